using static Regroup.Tests.Shorthand;

namespace Regroup.Tests.Verification;

internal static class Verdicts
{
    public static PlanSet Offer(Mission mission, params Plan[] plans) => new() { Mission = mission, Plans = plans };

    /// <summary>A plan whose figures are those of another, for breaking a rule that is checked before them.</summary>
    public static Plan PlanOf(params Assignment[] assignments) => ValleyPlan with { Assignments = assignments };

    public static Plan Scoring(this Plan plan, int makespan, double cost, double loss) =>
        plan with { Makespan = makespan, Cost = cost, QualityLoss = loss };

    public static Plan Without(this Plan plan, params string[] tasks) =>
        plan with { Unserved = [.. tasks.Select(task => new UnservedTask(task, "No crew."))] };

    public static void IsValid(this PlanSet set) => Assert.Empty(Verifier.Verify(set));

    /// <summary>Asserts that the set has exactly one fault.</summary>
    public static Fault Breaks(this PlanSet set, string rule, string says)
    {
        var fault = Assert.Single(Verifier.Verify(set));
        Assert.Equal(rule, fault.Rule);
        Assert.Contains(says, fault.Message);
        return fault;
    }
}
