using Regroup.Formats;

namespace Regroup.Tests.Tables;

public sealed class TypedEventTests : TableScratch
{
    private const string Replan = "replan plans.json --following fastest --time-limit 0 -o out.json";

    private static readonly PlanSet Plans = Planner.Solve(
        Samples.Valley with { Start = new(2026, 3, 1, 23, 45, 0, TimeSpan.FromHours(1)) }, new() { Evaluations = 500 });

    private static readonly Disruption Expected = new(20,
    [
        new TeamDown("T1", 45), new Hazard(45) { Task = "A" }, new Hazard(45) { Place = "ridge" },
        new WorkChanged("A", Samples.Map(("urban", 150.5))), new WorkChanged("B", Samples.Map(("terrain", 0.0))),
    ]);

    [Theory]
    [InlineData("events.csv", """
        Time;Type;Team;Task;Place;Until;For;Skill;Work
        00:05;Team down;t1;;;00:30
        ;HAZARD;;a;;;25
        20;hazard;;;Ridge;+0:45
        ;work-changed;;A;;;;;150,5
        ;work;;B;;;;Terrain;0
        """)]
    [InlineData("events.json", """
        {"at": "00:05", "events": [{"type": "team-down", "team": "T1", "until": "2026-03-02 00:30"},
          {"type": "hazard", "task": "A", "until": "0h45"}, {"type": "hazard", "place": "ridge", "until": 45},
          {"type": "work-changed", "task": "A", "work": {"urban": 150.5}},
          {"type": "work-changed", "task": "B", "work": {"terrain": 0}}]}
        """)]
    public void A_file_gives_times_by_the_clock_across_midnight(string name, string text) =>
        AssertSame(Expected, DisruptionFile.Read(Save(name, text), Plans, Plans.Find("fastest")));

    [Fact]
    public void Options_give_the_same_events()
    {
        using var here = With(Plans);

        here.Regroup($"{Replan} --at 00:05 --down t1 --hazard A --closed ridge --until 00:30 "
            + "--work A=150,5 --work b:terrain=0").Expect(0);

        AssertSame(Expected, PlanSetFile.Read(here.PathOf("out.json")).Log[0].Disruption);
    }

    [Theory]
    [InlineData("At,Event,Team\n20,down,T1\n25,down,T2", "row 3, column A (At)", "another time")]
    [InlineData("Event,Team\ndown,T1", "row 1", "No row says when")]
    [InlineData("At,Event,Team,Untill\n20,down,T1,30", "row 1, column D (Untill)", "Did you mean 'Until'?")]
    [InlineData("At,Event,Task,Until\n20,hazard,A,", "row 2, column D (Until)", "needs a value")]
    [InlineData("At,Event,Task,Work\n20,work,B,5", "row 2, column D (Work)", "Name the skill")]
    [InlineData("At,Event,Task,Skill,Work\n20,work,B,urbn,5", "row 2, column D (Skill)", "Did you mean 'urban'?")]
    public void An_error_in_a_table_names_its_cell(string text, string where, string cause)
    {
        var error = OnlyError(() => DisruptionFile.Read(Save("events.csv", text), Plans, Plans.Find("fastest")));

        Assert.Equal(where, error.Path);
        Assert.Contains(cause, error.Message);
    }

    [Theory]
    [InlineData("--events events.csv --at 20", "events.csv: row 2, column B (Team): There is no team 'T11'")]
    [InlineData("--at 20 --down T1 --hazard Z --for 1h", "--hazard: There is no task 'Z'")]
    [InlineData("--at 20 --hazard A", "--until: Say how long")]
    [InlineData("--down T1", "--at: Say what happened and when")]
    public void The_command_points_to_where_a_mistake_was_typed(string options, string expected)
    {
        using var here = With(Plans);
        here.Write("events.csv", "Event,Team\ndown,T11");

        Assert.Contains(expected, here.Regroup($"{Replan} {options}").Expect(2).Error);
    }
}
