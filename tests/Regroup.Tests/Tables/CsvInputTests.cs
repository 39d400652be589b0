using System.Globalization;
using System.Text;
using Regroup.Formats;

namespace Regroup.Tests.Tables;

public sealed class CsvInputTests : TableScratch
{
    [Theory]
    [InlineData("\uFEFFTask;Skill;Work\r\nA;urban;1,5")]
    [InlineData("Task\tSkill\tWork\nA\turban\t1,5")]
    [InlineData("sep=|\nTask|Skill|Work\nA|urban|1.5")]
    [InlineData("Task,Skill,Work\nA,urban,\"1,5\"")]
    [InlineData("Flood, day 2, north\nMade by A, B\n\n;;\nTask;Skill;Work\n;;\n\nA;urban;1,5\n;;")]
    [InlineData("Tasks\nWORK (km2), skills ,\u00A0ID,Notes,# Owner\n 1.5\u00A0, URBAN , A ,\"x, y\",me")]
    [InlineData("Task,Skill,Work\n# From the field\nA,ｕｒｂａｎ,１．５")]
    [InlineData("Task,Urban\nA,1.5")]
    [InlineData("Task,Work: urban\nA,1.5")]
    [InlineData("Task,Skills\nA,urban: 1.5")]
    public void A_table_as_people_save_it_reads_like_the_clean_one(string text)
    {
        var task = Assert.Single(ReadWith("tasks", text).Tasks);

        Assert.Equal(("A", new KeyValuePair<string, double>("urban", 1.5)), (task.Id, Assert.Single(task.Work)));
        Assert.Empty(Told);
    }

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    public void The_language_of_the_system_plays_no_part(string culture)
    {
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = CultureInfo.GetCultureInfo(culture);
        try
        {
            Save("teams.csv", "ID,SKILL,RATE\nRed,medic,1.5");
            var mission = ReadWith("tasks", "id;SKİLL;work\nA;MEDIC;1,5\nB;MEDİC;2");

            Assert.Equal(1.5, mission.Teams[0].Skills["medic"].Rate);
            Assert.Equal([1.5, 2], mission.Tasks.Select(task => task.Work["medic"]));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Theory]
    [InlineData(1200, "Größe", null)]
    [InlineData(1252, "Größe", "Windows-1252")]
    [InlineData(1252, "Hötting Süd", "Windows-1252")]
    [InlineData(932, "輪島市", "Shift JIS")]
    public void A_code_page_is_named_where_it_is_guessed(int codePage, string id, string? guess)
    {
        Save("tasks.csv", Encode(codePage, $"Task\n{id}"));

        Assert.Equal(id, Read().Tasks[0].Id);
        Assert.Equal(guess is null ? [] : [true],
            Told.Select(remark => remark.Contains(guess!) && remark.Contains(id)));
    }

    [Fact]
    public void An_accent_matches_whether_it_is_joined_to_its_letter_or_not() => Assert.Equal(
        ["Süd", "ガス"], ReadWith("tasks", "Task,After\nSüd\nガス\nC,su\u0308d; カ\u3099ス").Tasks[2].After);

    [Fact]
    public void Another_code_page_is_refused_and_so_is_damaged_text()
    {
        Save("tasks.csv", Encode(1251, "Task\nСевер"));
        Assert.Contains("save it as UTF-8", OnlyError(() => Read()).Message);

        Save("tasks.csv", [.. "Task\nSüd\nHötting"u8, 0xE9]);
        Assert.Contains("save it as UTF-8", OnlyError(() => Read()).Message);
    }

    [Theory]
    [InlineData("1,234;0,5", 1.234)]
    [InlineData("1.234;0.5", 1.234)]
    [InlineData("0,125;", 0.125)]
    [InlineData("1.234,5;", 1234.5)]
    [InlineData("1,234.5;", 1234.5)]
    [InlineData("1\u00A0234;", 1234)]
    public void Other_numbers_of_the_table_can_settle_the_decimal_mark(string rateAndCost, double rate) =>
        Assert.Equal(rate, ReadWith("teams", $"Team;Skill;Rate;Cost\nRed;a;{rateAndCost}").Teams[0].Skills["a"].Rate);

    [Theory]
    [InlineData("Team,Skills,Rate,Cost\nRed,\"a, b\",2,3")]
    [InlineData("Team,Skill,Rate,Cost\nRed,a,2,3\nRED,b,2,3")]
    [InlineData("Team,Skills,Cost\nRed,a: 2; b = 2,3")]
    [InlineData("Team,a rate,a cost,Rate b,Cost b,c rate\nRed,2,3,2,3,0")]
    [InlineData("Team,a,b,Cost\nRed,2,2,3")]
    public void Skills_can_be_written_in_several_ways(string text) => Assert.Equal(
        Samples.Map(("a", new Ability(2, 3)), ("b", new Ability(2, 3))),
        Assert.Single(ReadWith("teams", text).Teams).Skills);

    [Theory]
    [InlineData("tasks", "Task;Skill;Work\nA;urban;1,234", "row 2, column C (Work)", "Write 1,2340 or 1234")]
    [InlineData("tasks", "Task;Skill;Work\nA;urban;1.234", "row 2, column C (Work)", "decimals or thousands")]
    [InlineData("tasks", "Task,Skill,Work\nA,urban,1,5", "row 2, column D", "write 1.5 for 1,5")]
    [InlineData("tasks", "Task,Skill,Work\n\"A,urban,1\nB,urban,1", "row 2", "does not close")]
    [InlineData("tasks", "Task,Max taems\nA,2", "row 1, column B (Max taems)", "Did you mean 'Max teams'?")]
    [InlineData("tasks", "Task,Aftr\nA,\nB,A", "row 1, column B (Aftr)", "Did you mean 'After'?")]
    [InlineData("tasks", "Task,Prep (h)\nA,2", "row 1, column B (Prep (h))", "in minutes")]
    [InlineData("tasks", "Task,Prep,prep\nA,2,3", "row 1, column C (prep)", "Column B has this name too")]
    [InlineData("tasks", "Task,diving\nA,2", "row 1, column B (diving)", "'diving work'")]
    [InlineData("tasks", "Task,Prep\nA,2.5", "row 2, column B (Prep)", "not a whole number")]
    [InlineData("tasks", "Task,Prep\n,2", "row 2, column A (Task)", "has no name")]
    [InlineData("tasks", "Task,After\nsheds,\n\nB,shed", "row 4, column B (After)", "Did you mean 'sheds'?")]
    [InlineData("tasks", "Task,After\nA,B\nB,A", "row 3, column B (After)", "'A'")]
    [InlineData("tasks", "Task,Skill,Work\nA,urban,1e308", "row 2, column C (Work)", "out of range")]
    [InlineData("tasks", "Task,urban\nA,2\nTotal,2", "row 3, column A (Task)", "row of sums")]
    [InlineData("tasks", "A,urban,60", "row 1", "No column is named 'Task'")]
    [InlineData("teams", "Team,Skill,Rate\nRed,a,1\nRed,a,2", "row 3, column A (Team)", "also in row 2")]
    [InlineData("teams", "Team,Base,Skill,Rate\nRed,x,a,1\nRed,y,b,2", "row 3, column B (Base)", "Row 2 gives")]
    [InlineData("teams", "Team,Skill,Rate\nRed,a,1\nRed,b,-2", "row 3, column C (Rate)", "-2 is out of range")]
    [InlineData("teams", "Team,Skill,Rate\nRed,a,", "row 2, column B (Skill)", "needs a number")]
    [InlineData("teams", "Team,Available from\nRed,14:30", "row 2, column B (Available from)", "has no start")]
    [InlineData("places", "Place,Lat,Lon\nx,136.9,37.4", "row 2, column B (Lat)", "swapped")]
    [InlineData("travel", ",x,y\nx,0,5\ny,,0", "row 3, column B (x)", "from 'y' to 'x'")]
    [InlineData("overrides", "Task,Team,Skill,Rate\nA,Rod,urban,1", "row 2, column B (Team)", "Did you mean 'Red'?")]
    [InlineData("overides", "Task,Team,Skill,Rate\nA,Red,urban,1", "", "Did you mean 'Overrides'?")]
    [InlineData("mission", "Sped,30\nName,x", "row 1, column A", "Did you mean 'Speed (km/h)'?")]
    [InlineData("mission", "Start,2026-03-01 06:00", "row 1, column B", "needs a time zone")]
    public void An_error_names_its_file_cell_and_cause(string table, string text, string where, string cause)
    {
        var error = OnlyError(() => ReadWith(table, text));

        Assert.Equal((PathTo($"{table}.csv"), where), (error.File, error.Path));
        Assert.Contains(cause, error.Message);
    }

    [Fact]
    public void A_column_that_is_not_read_gets_a_warning()
    {
        ReadWith("tasks", "Task,Skill,Work,Risk\nA,urban,1,high");

        Assert.Contains("column D (Risk): This column is not read", Assert.Single(Told));
    }

    [Theory]
    [InlineData("Minutes\n,Y,x\nx,5,\ny,0,7", 7)]
    [InlineData("From,To,Minutes\nx,y,5", 5)]
    [InlineData("From,To,Minutes\nx,y,5\ny,x,1h", 60)]
    public void Travel_runs_from_the_row_to_the_column(string text, double back)
    {
        Save("places.csv", "Place\nx\ny");

        Assert.Equal([[0, 5], [back, 0]], ((TravelMatrix)ReadWith("travel", text).Travel!).Minutes);
    }

    [Fact]
    public void A_lone_table_of_teams_names_its_bases_or_gives_their_coordinates()
    {
        string path = Save("crews.csv", "Name;Base;Lat;Lon;Skill;Rate\n"
            + "Red;NORTH;;;URBAN;1\nBlue;47.26, 11.34;;;urban;1\nGreen;;47,262;11,404;urban;1");

        var mission = MissionTables.ReadTeams(path, Samples.Valley with { Travel = null, Teams = [] });

        Assert.Equal(["north", "47.26, 11.34", "Green base"], mission.Teams.Select(team => team.Base));
        Assert.Equal([(47.26, 11.34), (47.262, 11.404)], mission.Places.Skip(3).Select(at => (at.Lat, at.Lon)));
        Assert.Equal(["urban"], mission.Teams[0].Skills.Keys);
    }

    private static byte[] Encode(int codePage, string text) =>
        (CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage)).GetBytes(text);
}
