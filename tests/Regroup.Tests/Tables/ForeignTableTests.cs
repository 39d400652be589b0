namespace Regroup.Tests.Tables;

/// <summary>Tables as other programs and other trades keep them.</summary>
public class ForeignTableTests : TableScratch
{
    [Theory]
    [InlineData("Task,Skill,Work\n#activity,#sector,#indicator+num")]
    [InlineData("Task,Skill,Work\n#x_code,,#affected +f +children")]
    [InlineData("Survey of June\nLieu,Secteur,Besoin\n#loc +name +i_fr,#Sector,#inneed")]
    [InlineData("#activity+name,#sector,#targeted")]
    [InlineData("#task,#skill,#work")]
    [InlineData("Task,Skill,Work\n,,m²")]
    [InlineData("Task,Skill,Work\n,,-")]
    [InlineData("Task,Skill,Work\n(text),(text),[ha]")]
    public void Tags_and_units_below_the_header_are_no_task(string header)
    {
        var task = Assert.Single(ReadWith("tasks", $"{header}\nMill,urban,35").Tasks);

        Assert.Equal(("Mill", 35), (task.Id, task.Work["urban"]));
    }

    [Fact]
    public void Tags_name_a_position_and_an_error_names_the_header()
    {
        const string Header = "Ort,Nord,Ost,Fach,Menge\n#loc,#geo+lat,#geo+lon,#sector,#indicator+num\n";

        var place = Assert.Single(ReadWith("tasks", $"{Header}Mill,46.5,11.25,urban,35").Places);

        Assert.Equal((46.5, 11.25), (place.Lat, place.Lon));
        Assert.Equal("row 3, column E (Menge)", ErrorOf("tasks", $"{Header}Mill,46.5,11.25,urban,much").Path);
    }

    [Fact]
    public void A_row_of_units_counts_as_part_of_the_header()
    {
        var ability = ReadWith("teams", "Team,Skill,Rate,Cost\n,,m2/h,€ per hour\nRed,urban,120,30").Teams[0];

        Assert.Equal(new Ability(2, 0.5, 1), ability.Skills["urban"]);
        Assert.Contains("not in 'h'", ErrorOf("tasks", "Task,Skill,Work,Prep\n,,m2,h\nA,urban,5,2").Message);
    }

    [Theory]
    [InlineData(",Team,Skill,Rate\n,Red,urban,1/h")]
    [InlineData("Notes,Team,Skill,Cost\n,Red,urban: 2,$90/h")]
    [InlineData(",Team,Skill,Rate\n,,,m2/h\n,Red,urban,6")]
    public void A_row_with_a_name_in_any_column_holds_no_units(string teams) =>
        Assert.Equal("Red", Assert.Single(ReadWith("teams", teams).Teams).Id);

    [Fact]
    public void A_duration_in_an_unknown_unit_is_not_taken_for_minutes() =>
        Assert.Contains("not in 'days'", ErrorOf("tasks", "Task,Duration (crew days)\nA,2").Message);

    [Theory]
    [InlineData("A,1|B,2.1|C,2.2|D,3.1.1", "A B C D")]
    [InlineData("B,1.1|C,1.2|A,1|D,10", "B C D")]
    [InlineData("A,1.0|B,1.1|C,1.10|D,2.0", "B C D")]
    [InlineData("A,1|B,1.4.2|C,|D,2.1", "B C D")]
    public void A_row_sums_up_only_those_whose_code_begins_with_its_own(string rows, string tasks) => Assert.Equal(
        tasks.Split(' '),
        ReadWith("tasks", $"Task,WBS,Duration\n{rows.Replace("|", ",5\n")},5").Tasks.Select(task => task.Id));

    [Fact]
    public void A_row_of_sums_is_skipped_only_if_it_adds_up()
    {
        const string Rows = "Task,Skill,Work,Prep\nA,urban,15,5\nB,urban,20.5,\n";

        Assert.Equal(2, ReadWith("tasks", $"{Rows},,35.5,5\n,Total,35.5,").Tasks.Count);
        Assert.Equal(2, Told.Count(told => told.Contains("row of sums is skipped")));
        Assert.Contains("if this is a row of sums", ErrorOf("tasks", $"{Rows},,36,5").Message);
        Assert.Single(Assert.Throws<InputException>(() => ReadWith("tasks", $"{Rows}Subtotal,,35.5,5")).Errors);
    }

    [Theory]
    [InlineData("$4", 4)]
    [InlineData("4,50 €", 4.5)]
    [InlineData("£1,200.50", 1200.5)]
    [InlineData("CHF 12.–", 12)]
    [InlineData("US$ 90/h", 1.5)]
    [InlineData("30 EUR per hour", 0.5)]
    [InlineData("￥500", 500)]
    [InlineData(" $ -  ", 0)]
    public void A_cost_may_have_its_currency(string typed, double cost) => Assert.Equal(cost,
        ReadWith("teams", $"Team,Skill,Rate,Cost\nRed,urban,2,\"{typed}\"").Teams[0].Skills["urban"].Cost);

    [Fact]
    public void Two_currencies_get_a_warning_and_a_wage_is_no_rate()
    {
        ReadWith("teams", "Team,Skill,Rate,Cost\nRed,urban,2,€4\nBlue,urban,2,5 EUR\nGrey,urban,2,$4");

        Assert.Contains("row 4", Assert.Single(Told));
        Assert.Contains("under Cost", ErrorOf("teams", "Team,Skill,Rate\nRed,urban,$40/h").Message);
    }

    [Theory]
    [InlineData("Duration", "45", 45)]
    [InlineData("Duration", "3 hrs?", 180)]
    [InlineData("Duration", "2 days", 960)]
    [InlineData("Duration", "1 eday", 1440)]
    [InlineData("Duration", "1d 2h", 600)]
    [InlineData("Duration", "0.5 wks", 1200)]
    [InlineData("Duration", "45m", 45)]
    [InlineData("Duration", "PT2H30M0S", 150)]
    [InlineData("Duration", "1:45", 105)]
    [InlineData("Duration (h)", "1.5", 90)]
    [InlineData("Duration (working days)", "2", 960)]
    [InlineData("Work", "4 hrs", 240)]
    public void A_time_serves_as_the_work(string header, string typed, double work)
    {
        Assert.Equal(work, ReadWith("tasks", $"Task,{header}\nA,{typed}").Tasks[0].Work["urban"]);
        Assert.Contains("serve as the work", Assert.Single(Told));
    }

    [Theory]
    [InlineData("7FS+20 min")]
    [InlineData("7SS")]
    [InlineData("7FF-1 day")]
    [InlineData("7FS +2d")]
    [InlineData("7-FS=P2D")]
    [InlineData("7AA")]
    [InlineData("7+50%")]
    public void A_lag_or_another_kind_of_link_is_named_as_such(string link)
    {
        var error = ErrorOf("tasks", $"ID,Skill,Work,Predecessors\n7,urban,5,\n8,urban,5,{link}");

        Assert.Equal("row 3, column D (Predecessors)", error.Path);
        Assert.Contains("lags and links other than finish to start are not read", error.Message);
    }

    [Theory]
    [InlineData("ID,Outline Level", "1,1|2,2|3,2|4,1|5,2|6,2")]
    [InlineData("ID,WBS", "1,1|2,1.1|3,1.2|4,2|5,2.1|6,2.2")]
    [InlineData("Notes,Outline Level", ",1|,2|,2|,1|,2|,2")]
    public void Summary_rows_hand_their_links_to_their_tasks(string header, string numbers)
    {
        string[] rows = ["Clear,3h,", "Cut,1h,", "Haul,2h,2FS", "Mend,2h,1", "Fill,1h,", "Roll,1h,5FS+0 days"];
        var lines = numbers.Split('|').Zip(rows, (number, row) => $"{number},{row},Mon 3/6/30\n");

        var tasks = ReadWith("tasks", $"{header},Task Name,Duration,Predecessors,Finish\n{string.Concat(lines)}").Tasks;

        Assert.Equal(["Cut:", "Haul:Cut", "Fill:Cut Haul", "Roll:Fill Cut Haul"],
            tasks.Select(task => $"{task.Id}:{string.Join(' ', task.After)}"));
    }

    [Fact]
    public void GanttProject_counts_in_days_and_links_by_number()
    {
        var task = ReadWith("tasks", "ID,Name,Begin date,End date,Duration,Predecessors\n"
            + "0,Cut,6/3/30,6/3/30,1,\n4,Haul,6/4/30,6/5/30,2,0").Tasks[1];

        Assert.Equal(("4", "Haul", 960, "0"), (task.Id, task.Instructions, task.Work["urban"], task.After.Single()));
    }

    [Theory]
    [InlineData("teams", "Team,Skill,Rate,Count\nRed 2,urban,1,\nRed,urban,1,2", "names row 2 and row 3")]
    [InlineData("teams", "Team,Skill,Rate,Shift\nRed,urban,1,0-10h every 5h", "write 'every 1d'")]
    [InlineData("tasks", "Task,Skill,Work,Not before,Pinned start\nA,urban,60,50,20", "task's Not before")]
    [InlineData("tasks", "Task,Skill,Work,Max duration,Pinned crew\nA,urban,60,5,Red", "task's Max duration")]
    [InlineData("tasks", "Task,Skill,Work,Max teams,Pinned crew\nA,urban,60,0,Red", "task's Max teams")]
    public void A_validator_speaks_of_rows_and_columns(string table, string text, string words)
    {
        var error = ErrorOf(table, text);

        Assert.StartsWith("row ", error.Path);
        Assert.Contains(words, error.Message);
    }

    [Fact]
    public void An_error_of_a_whole_table_names_its_file()
    {
        string rows = string.Concat(Enumerable.Range(0, 90).Select(task => $"T{task},urban,19000000\n"));

        var error = ErrorOf("tasks", $"Task,Skill,Work\n{rows}");

        Assert.Equal((PathTo("tasks.csv"), ""), (error.File, error.Path));
    }

    private InputError ErrorOf(string table, string text) =>
        Assert.Throws<InputException>(() => ReadWith(table, text)).Errors[0];
}
