using Regroup.Formats;
using Regroup.Tests.Cli;

namespace Regroup.Tests.Tables;

/// <summary>What a header, a neighbour or a habit adds to a cell. The start is on 3 June at 06:00, in UTC+2.</summary>
public class PlainMeaningTests : TableScratch
{
    public PlainMeaningTests() => Save("mission.csv", "Start,2030-06-03 06:00\nTime zone,Europe/Vienna");

    [Theory]
    [InlineData("Work (ha)", "Rate (km²/h)", 5)]
    [InlineData("Work (km2)", "Rate (ha per hour)", 0.0005)]
    [InlineData("Work (m)", "Rate (km/min)", 3000)]
    [InlineData("Work (hectares)", "Rate (ha/h)", 0.05)]
    [InlineData("Work", "Rate (ha/h)", 0.05)]
    public void A_rate_takes_the_unit_of_the_work(string work, string rate, double perMinute)
    {
        Save("teams.csv", $"Team,Skill,{rate}\nRed,urban,3");

        Assert.Equal(perMinute, ReadWith("tasks", $"Task,Skill,{work}\nA,urban,2").Teams[0].Skills["urban"].Rate, 9);
    }

    [Theory]
    [InlineData("Due (UTC)", "11:00", 420)]
    [InlineData("Due (Zulu)", "1100", 420)]
    [InlineData("Due (UTC-3)", "2030-06-03 11:00", 600)]
    [InlineData("Due (Z)", "1100L", 300)]
    [InlineData("Due (UTC)", "90 min", 90)]
    [InlineData("Due\n,,,UTC", "11:00", 420)]
    [InlineData("Due", "2030-06-03", 1080)]
    [InlineData("Due date,Due time", "2030-06-04,07:30", 1530)]
    [InlineData("Due date,Due time (UTC)", "2030-06-04,07:30", 1650)]
    [InlineData("Due", "04/06/2030 07:30\nB,urban,5,14/06/2030 07:30", 1530)]
    [InlineData("Due", "06/04/2030 07:30\nB,urban,5,06/14/2030 07:30", 1530)]
    public void A_due_time_is_read_with_its_column(string header, string cells, int minute) =>
        Assert.Equal(minute, Task(header, cells).Tasks[0].Due);

    [Theory]
    [InlineData("Shift (UTC)", "0500-1500", 60, 660)]
    [InlineData("Shift", "0500-1500Z", 60, 660)]
    [InlineData("Shift", "0500Z-1500", 60, 660)]
    [InlineData("Shift", "7h-16h", 60, 600)]
    [InlineData("Shift", "7-16h30", 60, 630)]
    [InlineData("Shift", "2:00-6:00 pm", 480, 720)]
    [InlineData("Shift", "8-4pm", 120, 600)]
    [InlineData("Shift", "7-7pm", 60, 780)]
    [InlineData("Shift", "10-2am", 960, 1200)]
    [InlineData("Shift start,Shift end", "0700,1600", 60, 600)]
    public void Both_ends_of_a_window_are_read_alike(string header, string cells, int from, int until) =>
        Assert.Equal([new(from, until) { Every = 1440 }], Team(header, cells).Teams[0].Shifts);

    [Theory]
    [InlineData("Open", "8:00-4:00", "write 8:00-16:00")]
    [InlineData("Due", "16", "16 minutes after the start")]
    [InlineData("Not before,Due", "0700,15h", "15 hours after the start")]
    [InlineData("Due (EST)", "11:00", "'EST' is not read")]
    [InlineData("Prep", "0215", "write 2:15")]
    [InlineData("Priority", "High", "High or P2 is 2")]
    [InlineData("Lat (ED50),Lon (ED50)", "41.5,2.25", "ED50 is not converted")]
    [InlineData("Prep", "0\nEast total,urban,60,0", "if it sums up")]
    public void A_doubt_is_told(string header, string cells, string words)
    {
        Task(header, cells);

        Assert.Contains(words, string.Join('\n', Told));
    }

    [Theory]
    [InlineData("Open", "Mon-Sat 0700-1600", "days of the week are not read")]
    [InlineData("Due", "04/06/2030 07:30", "Write 2030-06-04 07:30 or 2030-04-06 07:30")]
    [InlineData("Prep", "\"1,500\"", "Write 1,5 or 1500")]
    [InlineData("Prep", "0\nSubtotal East,urban,60,0", "row of sums")]
    [InlineData("Lat (DDMM.mm),Lon (DDMM.mm)", "41.3000,2.1500", "could be read otherwise")]
    [InlineData("Lat,Lon", "4130.000,00215.000", "add E or W")]
    [InlineData("Lat,Lat ref,Lon,Lon ref", "-41.5,N,2.25,E", "has N beside it")]
    public void A_refusal_names_the_cause(string header, string cells, string words) =>
        Assert.Contains(words, Assert.Throws<InputException>(() => Task(header, cells)).Errors[0].Message);

    [Theory]
    [InlineData("Lat,Lat dir,Lon,Lon dir", "41.5,S,2.25,W")]
    [InlineData("Lat,N/S,Lon,E/W", "4130.000,S,00215.000,W")]
    [InlineData("Lat (DDMM.mm),Lon (DDDMM.mm)", "-4130.00,-215.00")]
    [InlineData("GPS", "\"https://maps.example/maps/@-41.5,-2.25,15z\"")]
    [InlineData("GPS", "\"https://maps.example/maps/place/Mill/@-41.4,-2.2,15z/data=!3d-41.5!4d-2.25\"")]
    public void A_position_is_read_with_its_columns(string header, string cells)
    {
        var place = Assert.Single(Task(header, cells).Places);

        Assert.Equal((-41.5, -2.25), (place.Lat, place.Lon));
    }

    [Fact]
    public void A_phone_number_that_was_rounded_gets_a_warning()
    {
        Team("Phone", "4.36641E+11");

        Assert.Contains("may have changed it", Assert.Single(Told));
    }

    [Fact]
    public void Work_in_hours_is_pointed_to_duration() => Assert.Contains("'Duration (hours)'",
        Assert.Throws<InputException>(() => ReadWith("tasks", "Task,Skill,Work (hours)\nA,urban,2")).Errors[0].Message);

    [Fact]
    public void An_activity_is_named_by_its_id()
    {
        var task = ReadWith("tasks", "Activity ID,Activity Name,Original Duration\nA10,Clear,2h").Tasks[0];

        Assert.Equal(("A10", "Clear", 120), (task.Id, task.Instructions, task.Work["urban"]));
    }

    [Fact]
    public void A_duration_serves_where_a_project_has_no_work() => Assert.Equal([180, 60],
        ReadWith("tasks", "Task,Duration,Work\nA,3 hrs,0 hrs\nB,2 hrs,1 hr").Tasks.Select(it => it.Work["urban"]));

    [Fact]
    public void An_event_s_other_unit_gets_a_warning()
    {
        Save("events.csv", "At,Event,Task,Work (ha)\n07:00,work,A,30");

        EventTable.Read(PathTo("events.csv"), new(Read()), new Remarks(Told.Add));

        Assert.Contains("not converted from ha", Assert.Single(Told));
    }

    [Fact]
    public void Solve_tells_of_priorities_idle_teams_and_hopeless_dues()
    {
        Save("teams.csv", "Team,Skill,Rate\nRed,urban,2\nBlue,boat,2");
        Save("tasks.csv", "Task,Skill,Work,Priority,Not before,Due\nA,urban,6,1,2030-06-04,15:00\nB,urban,6,3,,");
        using var here = new Workspace();

        string told = here.Regroup("solve --time-limit 0 -o plans.json", Folder.FullName).Expect(3).Error;

        Assert.Contains("none is more urgent than 'B'", told);
        Assert.Contains("No task needs a skill of 'Blue'", told);
        Assert.Contains("'A' cannot be on time", told);
    }

    private Mission Task(string header, string cells) =>
        ReadWith("tasks", $"Task,Skill,Work,{header}\nA,urban,60,{cells}");

    private Mission Team(string header, string cells) =>
        ReadWith("teams", $"Team,Skill,Rate,{header}\nRed,urban,2,{cells}");
}
