using Regroup.Formats;

namespace Regroup.Tests.Cli;

/// <summary>
/// Ash is to search the barn and then the mill, an hour each, and is down from minute 10 to 190. Birch is idle.
/// </summary>
public sealed class FewChangesTests : IDisposable
{
    private readonly Workspace here = new();
    private readonly Outcome replanned;

    public FewChangesTests()
    {
        here.Write("m.json", """
            {"teams": [{"id": "Ash", "skills": {"search": {"rate": 1, "cost": 1}}},
                       {"id": "Birch", "skills": {"search": {"rate": 1, "cost": 2}}}],
             "tasks": [{"id": "Barn", "work": {"search": 60}, "maxTeams": 1},
                       {"id": "Mill", "work": {"search": 60}, "maxTeams": 1, "after": ["Barn"]}]}
            """);
        here.Regroup("solve m.json --evaluations 2000 -o first.json").Expect(0);
        replanned = here.Regroup("replan first.json --following cheapest --at 10 --down Ash --until 190 "
            + "--evaluations 20000 -o plans.json").Expect(0);
    }

    public void Dispose() => here.Dispose();

    [Fact]
    public void The_idle_team_steps_in_where_the_least_change_waits()
    {
        var set = PlanSetFile.Read(here.PathOf("plans.json"));

        Assert.Equal((190 + 50 + 60, 10 + 50 + 60), (set.Find("least-change").Makespan, set.FewChanges!.Makespan));
        Assert.Equal(["Ash", "Birch"], set.FewChanges.Stability!.NewOrders);
        Assert.Matches(@"least-change +few-changes", replanned.Output);
        Assert.Matches(@"New orders .* 1 +2\r?\n", replanned.Output);
        Assert.Equal(120, (int)here.Regroup("show plans.json --json").Json["fewChanges"]!["makespan"]!);
        Assert.Contains("few-changes", here.Regroup("show plans.json").Output);
    }

    [Fact]
    public void The_closing_lines_name_the_default_plan_and_the_quicker_one()
    {
        string said = string.Join(' ', replanned.Lines);

        Assert.Contains("the next replan (--following) take least-change.", said);
        Assert.Contains("Consider few-changes: it ends 3h", said);
    }

    [Fact]
    public void Every_command_takes_it()
    {
        foreach (string command in new[] { "show", "explain", "stress --scenarios 5", "export -o orders.csv" })
            here.Regroup($"{command} plans.json --plan few-changes").Expect(0);
        here.Regroup("replan plans.json --following few-changes --at 20 --time-limit 0 -o next.json").Expect(0);

        var next = PlanSetFile.Read(here.PathOf("next.json"));
        Assert.Equal(120, next.Find("least-change").Makespan);
        Assert.Null(next.FewChanges);
    }

    [Fact]
    public void A_thinned_set_keeps_it_under_the_next_id()
    {
        var mission = MissionFile.Read(Samples.InRepository("examples/earthquake.json"));
        var first = Planner.Solve(mission, new() { Evaluations = 3000, Threads = 1 });
        var followed = first.Find("balanced");
        var events = DisruptionFile.Read(Samples.InRepository("examples/earthquake.events.json"), first, followed);
        var set = Planner.Replan(first, followed, events, options: new() { Evaluations = 3000 });

        var kept = PlanSetFile.WriteWhatFits(here.PathOf("thin.json"), set, new(70_000, long.MaxValue));

        Assert.True(kept.Plans.Count < set.Plans.Count);
        Assert.Equal(kept.Plans.Count + 1, kept.FewChanges!.Id);
        Assert.Empty(Verifier.Verify(PlanSetFile.Read(here.PathOf("thin.json"))));
    }
}
