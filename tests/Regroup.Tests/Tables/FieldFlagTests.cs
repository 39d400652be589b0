using Regroup.Formats;
using Regroup.Tests.Cli;
using static Regroup.Tests.Samples;

namespace Regroup.Tests.Tables;

/// <summary>Reports, additions and pins through the command. The mission starts at 06:00.</summary>
public sealed class FieldFlagTests : TableScratch
{
    private const string Replan = "replan plans.json --following 1 --time-limit 0 -o plans.json";

    private static readonly PlanSet Plans = Planner.Solve(
        Valley with { Start = new(2026, 3, 1, 6, 0, 0, TimeSpan.Zero) }, new() { Evaluations = 500 });

    [Fact]
    public void Options_give_reports_and_changes()
    {
        using var here = With(Plans);

        AssertLogged(here, "--at 20 --down t2 --for 2h --progress a=25% --road north,RIDGE=1h --road-closed base,ridge",
            new TeamDown("T2", 140), new TaskProgress("A") { Percent = 25 }, new RoadChanged("base", "ridge", null),
            new RoadChanged("north", "ridge", 60));
        AssertLogged(here, "--at 06:22 --back t2 --moved t2=Base --progress a=07:00",
            new TeamBack("T2"), new TeamMoved("T2", "base"), new TaskProgress("A") { Finish = 60 });
        AssertLogged(here, "--at 06:40 --done a=06:35 --cancel b", new TaskCancelled("B"), new TaskDone("A", 35));
    }

    [Fact]
    public void Options_name_what_the_log_has_added_and_change_only_their_part_of_a_pin()
    {
        using var here = With(Plans);
        here.Write("events.csv", """
            At,Event,Team,Task,Place,Skill,Work,Rate,Pinned start
            06:20,new team,Red,,base,urban,,2,
            ,new task,,"Dam, x=1",ridge,urban,30,,09:00
            """);
        here.Regroup($"{Replan} --events events.csv").Expect(0);
        const string Dam = "Dam, x=1";
        var crew = Map<IReadOnlyList<string>>(("urban", ["Red", "T1"]));
        var pin = new Pin { Crew = crew, Start = 180, Without = ["T2"] };

        here.Regroup($"{Replan} --at 25", "--keep-off", "dam, X=1=t2", "--pin", $"{Dam}=red,t1", "--after", $"{Dam}=a")
            .Expect(0);
        AssertLast(here, new PrecedenceAdded(Dam, "A"), new TaskPinned(Dam, pin));
        here.Regroup($"{Replan} --at 26", "--pin-start", $"{Dam}=10:00").Expect(0);
        AssertLast(here, new TaskPinned(Dam, pin with { Start = 240 }));
        Assert.All(PlanSetFile.Read(here.PathOf("plans.json")).Plans,
            plan => Assert.Equal(240, plan.Assignments.Single(work => work.Task == Dam).Start));
        here.Regroup($"{Replan} --at 27", "--keep-off", $"{Dam}=red", "--unpin", Dam).Expect(0);
        AssertLast(here, new TaskPinned(Dam, new() { Without = ["Red"] }));
    }

    [Theory]
    [InlineData("--progress A=60", "--progress: '60' could be the share")]
    [InlineData("--progress A=160%", "--progress: 160 is out of range")]
    [InlineData("--done A=06:30", "--done: Minute 30 is still to come")]
    [InlineData("--moved T1", "--moved: 'T1' is incomplete. Write TEAM=PLACE")]
    [InlineData("--road north,rigde=5", "--road: There is no place 'rigde'")]
    [InlineData("--back T1 --after A=B", "--after: ")]
    [InlineData("--pin B=T1,T2", "--pin: 'T2' could work on urban or terrain")]
    [InlineData("--pin B=T1 --pin-start B=90", "--pin: The crew has no team on 'terrain'")]
    [InlineData("--pin-start B=10 --keep-off B=T1", "--pin-start: Minute 10 is past")]
    [InlineData("--events events.csv", "events.csv: row 3, column D (Work): -4 is out of range")]
    public void The_command_points_to_where_a_mistake_was_typed(string options, string expected)
    {
        using var here = With(Plans);
        here.Write("events.csv", "Event,Task,Skill,Work\nnew task,C,urban,4\nnew task,C,terrain,-4");

        Assert.Contains(expected, here.Regroup($"{Replan} --at 20 {options}").Expect(2).Error);
    }

    private void AssertLogged(Workspace here, string options, params MissionEvent[] expected)
    {
        here.Regroup($"{Replan} {options}").Expect(0);
        AssertLast(here, expected);
    }

    private void AssertLast(Workspace here, params MissionEvent[] expected)
    {
        var last = PlanSetFile.Read(here.PathOf("plans.json")).Log[^1].Disruption;
        AssertSame(new(last.At, expected), last);
    }
}
