using static Regroup.Tests.Samples;
using static Regroup.Tests.Shorthand;

namespace Regroup.Tests.Verification;

/// <summary>The worked example's plan, against missions whose rules it breaks or keeps.</summary>
public sealed class CaveatRuleTests
{
    private static readonly Mission Due = Valley.WithTask(1, task => task with { Due = 60, Priority = 2 });
    private static readonly Plan Late = ValleyPlan with { Lateness = 20, Late = [new("B", 10, false, "")] };
    private static readonly Plan Unpinned = ValleyPlan with { BrokenPins = [new("A", "")] };

    /// <summary>T2 alone does A from 10 to 55.</summary>
    private static readonly Plan Slow = new()
    {
        Id = 2,
        Makespan = 95,
        Cost = 145,
        QualityLoss = 60.0 / 90 + 0.45,
        Assignments = [Assign("A", 10, 55, "urban:T2"), Assign("B", 75, 95, "urban:T1 terrain:T2")],
    };

    private static readonly (PlanSet Set, string? Rule)[] Cases =
    [
        (Offer(Valley.WithTeam(0, team => team with { Rests = [new(70, 80)] })), null),
        (Offer(Valley.WithTeam(0, team => team with { Rests = [new(69, 80)] })), "rest"),
        (Offer(Valley.WithTeam(0, team => team with { Rests = [new(35, 36)] })), "rest"),
        (Offer(Valley.WithTeam(0, team => team with { Rests = [new(30, 40)], SpeedFactor = 2 })), null),
        (Offer(Valley.WithTeam(0, team => team with { SpeedFactor = 0.99 })), "travel"),
        (Offer(Valley.WithTask(1, task => task with { NotBefore = 51 })), "not-before"),
        (Offer(Due), "lateness"),
        (Offer(Due, Late), null),
        (Offer(Due, Late with { Lateness = 10 }), "lateness"),
        (Offer(Valley, Late), "lateness"),
        (Offer(Due, Late, Slow with { Lateness = 70, Late = [new("B", 35, false, "")] }), "lateness"),
        (Offer(Pinned(new() { Without = ["T1"] })), "pin"),
        (Offer(Pinned(Planning.RuleTests.CrewOf("T1")), Unpinned), "pin"),
        (Offer(Pinned(new() { Start = 5 })), "pin"),
        (Offer(Pinned(new() { Start = 5 }), Unpinned), null),
        (Offer(Pinned(new() { Start = 15 }), Unpinned), "pin"),
        (Offer(Pinned(new() { Start = 10 }), Unpinned), "pin"),
        (Offer(Valley, ValleyPlan, Slow), null),
        (Offer(Valley, ValleyPlan, Slow) with { Limits = new() { Makespan = 80 } }, "limit"),
        (Offer(Valley, Slow with { Stability = new(1, ["T1"]) }) with { Log = [At(0)] }, null),
        (Offer(Valley, Slow with { Stability = new(1, ["T1"]) }) with { Log = [At(0)], MaxChanges = 0 }, "limit"),
        (Offer(Valley, Slow with { Stability = new(0, ["T1"]) }) with { Log = [At(0)] }, "stability"),
        (Offer(Valley, Slow with { Stability = new(1, ["T2"]) }) with { Log = [At(0)] }, "stability"),
    ];

    public static TheoryData<int> EachCase => [.. Enumerable.Range(0, Cases.Length)];

    [Theory]
    [MemberData(nameof(EachCase))]
    public void Just_the_broken_rule_is_reported(int row) => Assert.Equal(
        Cases[row].Rule is { } rule
            ? [rule]
            : [], Verifier.Verify(Cases[row].Set).Select(fault => fault.Rule).Distinct());

    private static Mission Pinned(Pin pin) => Valley.WithTask(0, task => task with { Pin = pin });

    private static PlanSet Offer(Mission mission, params Plan[] plans) =>
        new() { Mission = mission, Plans = plans.Length > 0 ? plans : [ValleyPlan] };
}
