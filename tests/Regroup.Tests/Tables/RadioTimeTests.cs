using System.Globalization;
using Regroup.Formats;

namespace Regroup.Tests.Tables;

/// <summary>Times without a colon, and times before the start, which is on 3 June at 06:00, in UTC+2.</summary>
public class RadioTimeTests : TableScratch
{
    private const string Start = "\"start\": \"2030-06-03T06:00+02:00\"";

    private static readonly MissionClock Clock =
        new(DateTimeOffset.Parse("2030-06-03T06:00+02:00", CultureInfo.InvariantCulture), "Europe/Vienna");

    public RadioTimeTests() => Save("mission.csv", "Start,2030-06-03 06:00\nTime zone,Europe/Vienna");

    [Theory]
    [InlineData("0915", 195)]
    [InlineData("０９１５", 195)]
    [InlineData("0915h", 195)]
    [InlineData("1415 hrs", 495)]
    [InlineData("1415L", 495)]
    [InlineData("0915Z", 315)]
    [InlineData("09h15", 195)]
    [InlineData("09 h 15", 195)]
    [InlineData("09h", 180)]
    [InlineData("09.00", 180)]
    [InlineData("14.15", 495)]
    [InlineData("2.15 pm", 495)]
    [InlineData("9 Uhr", 180)]
    [InlineData("14:15 Uhr", 495)]
    [InlineData("2030-06-04 1415", 1935)]
    [InlineData("4.6.2030 14.00", 1920)]
    [InlineData("040915Z JUN 30", 1755)]
    [InlineData("040915Bjun30", 1635)]
    [InlineData("04 0915R JUN 2030", 2055)]
    [InlineData("040915JUN30", 1635)]
    [InlineData("040915Z", 1755)]
    [InlineData("1h30", 90)]
    [InlineData("12h", 720)]
    [InlineData("1.25h", 75)]
    [InlineData("11.25h", 675)]
    [InlineData("14.30h", 510)]
    [InlineData("+0915", 915)]
    [InlineData("0915 min", 915)]
    public void A_time_needs_no_colon(string typed, int minute) => Assert.Equal(minute, Clock.Moment(typed));

    [Theory]
    [InlineData("0975", "no time of day")]
    [InlineData("040915L JUN 30", "local time or UTC+11")]
    [InlineData("310915Z JUN 30", "not a date")]
    public void A_wrong_one_is_refused(string typed, string cause) =>
        Assert.Contains(cause, Assert.Throws<FormatException>(() => Clock.Moment(typed)).Message);

    [Theory]
    [InlineData("0645", "1330", 450, "")]
    [InlineData("0645", "2400", 1080, "")]
    [InlineData("0645", "930", 210, "is read as 09:30")]
    [InlineData("0645", "130", 130, "counts from the start")]
    [InlineData("0645", "2880", 2880, "")]
    [InlineData("0645", "2h30", 150, "")]
    [InlineData("06h45", "13h30", 450, "")]
    [InlineData("06.45", "13.00", 420, "")]
    [InlineData("45", "1330", 1330, "By the clock, write 13:30")]
    [InlineData("06:45", "13h30", 810, "By the clock, write 13:30")]
    [InlineData("2030-06-03 06:45 +0200", "1330", 1330, "By the clock, write 13:30")]
    [InlineData("06.45", "13.00h", 420, "")]
    [InlineData("45", "13.50 h", 810, "By the clock, write 13:50")]
    [InlineData("45", "+1330", 1330, "")]
    public void One_table_shows_how_another_is_meant(string available, string due, int minute, string warning)
    {
        Save("teams.csv", $"Team,Skill,Rate,Available from\nRed,urban,2,{available}");

        var mission = ReadWith("tasks", $"Task,Skill,Work,Due\nA,urban,60,{due}");

        Assert.Equal((45, minute), (mission.Teams[0].AvailableFrom, mission.Tasks[0].Due));
        Assert.Equal(warning == "" ? 0 : 1, Told.Count);
        Assert.All(Told, told => Assert.Contains(warning, told));
    }

    [Fact]
    public void Without_a_start_a_leading_zero_gets_a_warning()
    {
        Save("mission.csv", "Name,Drill");

        Assert.Equal(915, ReadWith("tasks", "Task,Skill,Work,Due\nA,urban,60,0915").Tasks[0].Due);
        Assert.Contains("give the mission a start", Assert.Single(Told));
    }

    [Theory]
    [InlineData("0700-1900", 60, 780)]
    [InlineData("2200-0800", -480, 120)]
    [InlineData("700-1900", 60, 780)]
    [InlineData("1000-2400", 240, 1080)]
    [InlineData("7.00-19.00", 60, 780)]
    [InlineData("07.30 - 17.45", 90, 705)]
    [InlineData("8h00-17h30", 120, 690)]
    [InlineData("08h-17h", 120, 660)]
    [InlineData("0700h-1900h", 60, 780)]
    [InlineData("daily 2030-06-04 2200-0400", 2400, 2760)]
    public void A_shift_needs_no_colons(string typed, int from, int until) =>
        Assert.Equal([new(from, until) { Every = 1440 }], new WindowText(WindowKind.Shift, Clock).Parse(typed));

    [Theory]
    [InlineData("\"21:00-08:30\"")]
    [InlineData("\"2100-0830\"")]
    [InlineData("\"21h00-08h30\"")]
    [InlineData("\"2030-06-02 2100-0830\"")]
    [InlineData("[{\"from\": \"2100\", \"until\": \"0830\"}]")]
    [InlineData("[{\"from\": -540, \"until\": 150}]")]
    public void A_rest_under_way_at_the_start_counts(string rests)
    {
        var mission = MissionFile.Parse($$"""{{{Start}}, "teams": [{"id": "T", "rests": {{rests}}}], "tasks": []}""");

        Assert.Equal(new Rest(0, 150), mission.Teams[0].Rests[0]);
    }

    [Fact]
    public void Text_in_json_is_read_alike_and_numbers_are_minutes()
    {
        var tasks = MissionFile.Parse($$"""
            {{{Start}}, "teams": [],
             "tasks": [{"id": "A", "due": "1330"}, {"id": "B", "due": 1330, "notBefore": "0645"}]}
            """).Tasks;

        Assert.Equal((450, 1330, 45), (tasks[0].Due, tasks[1].Due, tasks[1].NotBefore));
    }

    [Fact]
    public void Events_are_read_alike_in_a_table_and_as_options()
    {
        var plans = Planner.Solve(Read(), new() { TimeLimit = TimeSpan.Zero });
        Save("events.csv", "At,Event,Team,Until\n0610,down,Red,1330");
        using var here = With(plans);

        here.Regroup("replan plans.json --at 0610 --down Red --until 1330 --time-limit 0 -o next.json --following",
            "fastest").Expect(0);

        var expected = new Disruption(10, [new TeamDown("Red", 450)]);
        AssertSame(expected, PlanSetFile.Read(here.PathOf("next.json")).Log[0].Disruption);
        AssertSame(expected, EventTable.Read(PathTo("events.csv"), new(plans.Mission), Remarks.Unheard).Disruption);
    }

    [Fact]
    public void What_is_overdue_at_the_start_goes_first_and_is_late_by_the_whole_time()
    {
        Save("teams.csv", "Team,Skill,Rate,Available from\nRed,urban,2,2030-06-01 09:00\nBlue,air,1,05:00");
        var mission = ReadWith("tasks",
            "Task,Skill,Work,Due,Not before\nA,urban,20,,\nB,urban,60,2030-06-02 21:00,2030-06-02 08:00");

        var plans = Planner.Solve(mission, new() { TimeLimit = TimeSpan.Zero });

        Assert.Equal([0, 0], mission.Teams.Select(team => team.AvailableFrom));
        Assert.Equal([("B", 540 + 30)], plans.Plans[0].Late.Select(late => (late.Task, late.Minutes)));
        Assert.Contains("due 2 Jun 21:00 and done 06:30", Shortfalls.Late(plans, plans.Plans[0], new(mission, 40))[0]);
        MissionTables.Write(PathTo("copy"), mission);
        MissionFile.Write(PathTo("copy.json"), Read(PathTo("copy")));
        Assert.Equal(-540, MissionFile.Read(PathTo("copy.json")).Tasks[1].Due);
    }

    [Fact]
    public void A_due_time_just_before_the_start_needs_its_date() => Assert.Contains("overdue, write 2030-06-03 05:00",
        Assert.Throws<FormatException>(() => Clock.Due("05:00", 0)).Message);
}
