using Regroup.Formats;

namespace Regroup.Tests.Cli;

/// <summary>Deadlines, pins, limits and stability, as the commands show them.</summary>
public sealed class RuleScreenTests : IDisposable
{
    private const string Solve = "solve m.json --evaluations 2000 -o p.json";

    private static readonly Mission Valley = Samples.Valley with { Start = new(2030, 6, 12, 6, 0, 0, TimeSpan.Zero) };

    private readonly Workspace here = new() { Variables = { ["COLUMNS"] = "200" } };

    public void Dispose() => here.Dispose();

    [Fact]
    public void A_late_task_is_told_by_the_clock_and_rests_are_drawn()
    {
        Save(Valley.WithTask(1, task => task with { Due = 60 })
            .WithTeam(0, team => team with { Rests = [new(100, 110)] })
            .WithTask(0, task => task with { NotBefore = 110 }));

        var late = here.Regroup($"{Solve} --json").Expect(3).Json["late"]![0]!;
        string screen = here.Regroup("show p.json --plan balanced").Expect(0).Output;

        Assert.Equal(("B", true), ((string?)late["task"], (bool?)late["impossible"]));
        Assert.Contains($"B: {Phrases.Duration((int)late["minutes"]!)} late, due 07:00 and done ", screen);
        Assert.Matches(@"Finish +Due +Late +Task", screen);
        Assert.Matches("T1 +·+z+", screen);
    }

    [Fact]
    public void A_broken_pin_is_named()
    {
        Save(Valley.WithTask(1, task => task with { Pin = new() { Start = 20 } }));

        Assert.Matches(@"1 pin broken.*:\s+- B: ", here.Regroup(Solve).Expect(3).Output);
    }

    [Theory]
    [InlineData("75")]
    [InlineData("1h15")]
    [InlineData("07:15")]
    public void Limits_narrow_the_plans(string time)
    {
        Save(Valley);

        string screen = here.Regroup($"{Solve} --done-by {time} --max-cost 1000 --max-quality-loss 9.5")
            .Expect(0).Output;

        Assert.Contains("Limits: done by 07:15 (minute 75), cost at most 1000, quality loss at most 9.5.", screen);
        Assert.All(PlanSetFile.Read(here.PathOf("p.json")).Plans, plan => Assert.InRange(plan.Makespan, 70, 75));
    }

    [Fact]
    public void A_limit_below_the_bound_is_impossible()
    {
        Save(Valley);

        string screen = here.Regroup($"{Solve} --max-cost 1").Expect(3).Output;
        var report = here.Regroup("show p.json --json").Json;

        Assert.Matches(@"nearest are on offer:\s+- Cost: impossible", screen);
        Assert.Equal("cost", (string?)report["limits"]!["impossible"]![0]);
        Assert.False((bool)report["plans"]![0]!["withinLimits"]!);
    }

    [Fact]
    public void Bad_limits_are_refused_together()
    {
        Save(Samples.Valley);

        string errors = here.Regroup($"{Solve} --done-by 18:00 --max-cost 1,5").Expect(2).Error;

        Assert.Matches(@"--done-by: .*no start[\s\S]*--max-cost: .*Write a point", errors);
    }

    [Fact]
    public void A_replan_tells_who_needs_new_orders_and_when_more_must_change_than_was_allowed()
    {
        var mission = Valley with { Tasks = [Valley.Tasks[0]] };
        Save(mission);
        here.Regroup(Solve).Expect(0);

        string summary = here.Regroup(
            "replan p.json --following fastest --at 20 --down T1 --max-changes 0 --evaluations 500 -o q.json")
            .Expect(0).Output;

        Assert.Matches(@"Tasks re-crewed( +1)+\s+New orders( +1)+\s", summary);
        Assert.Contains("The events force another crew on 1 task, more than --max-changes 0 allows.", summary);
        Assert.Contains("1 task re-crewed. New orders for T2.", here.Regroup("show q.json --plan least-change").Output);
    }

    private void Save(Mission mission) => MissionFile.Write(here.PathOf("m.json"), mission);
}
