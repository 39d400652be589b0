using Regroup.Formats;

namespace Regroup.Tests.Cli;

public sealed class ReplanCommandTests : IDisposable
{
    private const string Replan = "replan valley.plans.json --following fastest --events events.json --evaluations 500";

    private readonly Workspace here = new();

    public ReplanCommandTests()
    {
        var set = Planner.Solve(Samples.Valley, new() { Evaluations = 2000 });
        PlanSetFile.Write(here.PathOf("valley.plans.json"), set);
        DisruptionFile.Write(here.PathOf("events.json"), new(20, [new TeamDown("T1", 45)]));
    }

    public void Dispose() => here.Dispose();

    [Theory]
    [InlineData("", Cut.Paused)]
    [InlineData("--mode repeat", Cut.Lost)]
    public void The_mode_decides_what_becomes_of_cut_work(string mode, Cut expected)
    {
        var replanned = here.Regroup($"{Replan} {mode}").Expect(0);

        Assert.Contains("T1 is down until minute 45.", replanned.Output);
        var plan = PlanSetFile.Read(here.PathOf("valley-at-20.plans.json")).Find("least-change");
        Assert.Equal(expected, plan.Assignments.MinBy(work => work.Start)!.Cut);
    }

    [Fact]
    public void The_followed_plan_must_be_named_the_first_time_and_is_least_change_after_that()
    {
        Assert.Contains("--following", here.Regroup("replan valley.plans.json --events events.json").Expect(2).Error);
        here.Regroup(Replan).Expect(0);
        DisruptionFile.Write(here.PathOf("events.json"), new(25, []));

        here.Regroup("replan valley-at-20.plans.json --events events.json --time-limit 0").Expect(0);

        var before = PlanSetFile.Read(here.PathOf("valley-at-20.plans.json")).Find("least-change");
        var after = PlanSetFile.Read(here.PathOf("valley-at-25.plans.json"));
        Assert.Equivalent(before.Assignments, after.Log[1].Following, strict: true);
        Assert.Equivalent(before.Assignments, after.Find("least-change").Assignments, strict: true);
    }

    [Fact]
    public void An_event_about_an_unknown_team_is_refused_with_its_file_and_line()
    {
        here.Write("events.json", "{\"at\": 20, \"events\": [\n{\"type\": \"team-down\", \"team\": \"T11\"}]}");

        var refused = here.Regroup($"{Replan} -o out.json").Expect(2);

        Assert.Contains("events.json:2", refused.Error);
        Assert.Contains("'T1'", refused.Error);
        Assert.DoesNotContain("out.json", here.Files);
    }

    [Fact]
    public void A_plan_with_a_fault_fails_verify_and_is_neither_shown_nor_followed()
    {
        var set = PlanSetFile.Read(here.PathOf("valley.plans.json"));
        var fastest = set.Find("fastest");
        var hurried = fastest with
        {
            Makespan = fastest.Makespan - 5,
            Assignments = [.. fastest.Assignments.Select(a => a with { Start = a.Start - 5, Finish = a.Finish - 5 })],
        };
        PlanSetFile.Write(here.PathOf("valley.plans.json"), set with { Plans = [hurried], Bounds = null });

        var verdict = here.Regroup("verify valley.plans.json --json").Expect(1).Json;

        Assert.False((bool)verdict["valid"]!);
        Assert.Equal("A", (string?)verdict["faults"]![0]!["task"]);
        Assert.Contains("Not valid", here.Regroup("verify valley.plans.json").Expect(1).Output);
        Assert.Equal("", here.Regroup("show valley.plans.json --plan 1").Expect(2).Output);
        Assert.Equal("", here.Regroup(Replan).Expect(2).Output);
    }
}
