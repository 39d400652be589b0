using Regroup.Formats;
using static Regroup.Tests.Samples;

namespace Regroup.Tests.Tables;

/// <summary>Reports, additions and pins in files. Minute 20 is 00:05.</summary>
public sealed class FieldEventTests : TableScratch
{
    private static readonly PlanSet Plans = Planner.Solve(
        Valley with { Start = new(2026, 3, 1, 23, 45, 0, TimeSpan.FromHours(1)) }, new() { Evaluations = 500 });

    [Fact]
    public void A_table_gives_reports_and_changes() => AssertEvents("events.csv", """
        At;Event;Team;Task;Place;Finish;Percent;Work done;Skill;After;From;To;Minutes;One way
        00:05;back;t1
        ;Team moved;t2;;Ridge
        ;cancel;;b
        ;done;;a;;23:59
        ;progress;;a;;;62,5 %
        ;progress;;a;;00:45
        ;progress;;b;;;;10;Urban
        ;progress;;b;;;;20;terrain
        ;after;;a;;;;;;b
        ;road closed;;;;;;;;;north;RIDGE;;yes
        ;road;;;;;;;;;north;ridge;1h
        """,
        new TeamBack("T1"), new TeamMoved("T2", "ridge"), new TaskCancelled("B"), new TaskDone("A", 14),
        new TaskProgress("A") { Percent = 62.5 }, new TaskProgress("A") { Finish = 60 },
        new TaskProgress("B") { Done = Map(("urban", 10.0), ("terrain", 20.0)) }, new PrecedenceAdded("A", "B"),
        new RoadChanged("north", "ridge", null) { OneWay = true }, new RoadChanged("north", "ridge", 60));

    [Fact]
    public void Any_row_may_name_what_another_adds() => AssertEvents("events.csv", """
        At,Event,Team,Task,Place,Skill,Work,Rate,Due,Rests,Pinned crew,Lat,Lon
        20,pin,,dam check,,,,,,,"t1, divers"
        ,new task,,Dam check,dam,Urban,30,,02:00
        ,new task,,dam check,,water,5
        ,new team,Divers,,DAM,water,,2,,01:00-01:30
        ,new place,,,Dam,,,,,,,47.1,11.2
        """,
        new TaskPinned("Dam check",
            new() { Crew = Map<IReadOnlyList<string>>(("urban", ["T1"]), ("water", ["Divers"])) }),
        new TaskAdded(new("Dam check") { Place = "Dam", Work = Map(("urban", 30.0), ("water", 5.0)), Due = 135 }),
        new TeamAdded(new("Divers") { Base = "Dam", Skills = Map(("water", new Ability(2))), Rests = [new(75, 105)] }),
        new PlaceAdded(new("Dam") { Lat = 47.1, Lon = 11.2 }));

    [Fact]
    public void In_json_an_end_lies_before_the_event_and_other_times_after_it() => AssertEvents("events.json", """
        {"at": "00:05", "events": [{"type": "task-done", "task": "A", "finish": "23:59"},
          {"type": "task-progress", "task": "A", "finish": "00:45"},
          {"type": "task-pinned", "task": "B", "start": "2h"},
          {"type": "task-added", "task": {"id": "C", "due": "2am"}}]}
        """,
        new TaskDone("A", 14), new TaskProgress("A") { Finish = 60 }, new TaskPinned("B", new() { Start = 120 }),
        new TaskAdded(new("C") { Due = 135 }));

    [Theory]
    [InlineData(1500, "06:30", 1470)]
    [InlineData(1500, "08:00", 120)]
    [InlineData(5000, "17:20", 5000)]
    [InlineData(5000, "17:21", 3561)]
    public void A_past_time_is_the_last_that_the_clock_showed(int at, string typed, int expected) =>
        Assert.Equal(expected, new MissionClock(new(2026, 3, 1, 6, 0, 0, TimeSpan.Zero), null).Past(typed, at));

    [Fact]
    public void A_workbook_holds_a_percentage_as_a_fraction()
    {
        string path = SaveWorkbook("events.xlsx", book =>
            AddSheet(book, "Events", ["At", "Event", "Task", "Percent"], [20, "progress", "A", 0.57])
                .Cell("D2").Style.NumberFormat.NumberFormatId = 9);

        Assert.Equal([new TaskProgress("A") { Percent = 57 }], DisruptionFile.Read(path).Events);
    }

    [Theory]
    [InlineData("Task,Percent\n20,progress,A,0.6", "column D (Percent)", "Write it with %")]
    [InlineData("Task,Percent,Finish\n20,progress,A,60,90", "column B (Event)", "exactly one")]
    [InlineData("Task,Finish\n10,progress,A,23:50", "column D (Finish)", "earlier in the day than the event")]
    [InlineData("Task,Percent\n20,done,A,60", "column D (Percent)", "no use for 'Percent'")]
    [InlineData("From,To,Minutes\n20,road,north,ridge,", "column E (Minutes)", "needs a value")]
    [InlineData("From,To,One way\n20,road-closed,north,ridge,up", "column E (One way)", "neither yes nor no")]
    [InlineData("Task,Pinned crew\n20,pin,Z,T1", "column C (Task)", "There is no task 'Z'")]
    public void An_error_names_its_cell(string text, string where, string cause)
    {
        var error = OnlyError(() => Read("events.csv", $"At,Event,{text}"));

        Assert.Equal($"row 2, {where}", error.Path);
        Assert.Contains(cause, error.Message);
    }

    private Disruption Read(string name, string text) =>
        DisruptionFile.Read(Save(name, text), Plans, Plans.Find("fastest"));

    private void AssertEvents(string name, string text, params MissionEvent[] expected) =>
        AssertSame(new(20, expected), Read(name, text));
}
