namespace Regroup.Benchmarks;

/// <summary>What is kept of a plan.</summary>
internal sealed record Rating(int Makespan, double Cost, double Loss)
{
    public double Wait { get; init; }

    /// <summary>One for each team of each assignment.</summary>
    public int TeamVisits { get; init; }

    public bool IsBalanced { get; init; }

    /// <summary>It leaves a task unserved or late, so its objectives cannot be compared with a reference's.</summary>
    public bool FallsShort { get; init; }

    public static Rating Of(Plan plan) => new(plan.Makespan, plan.Cost, plan.QualityLoss)
    {
        Wait = plan.Wait ?? 0,
        TeamVisits = plan.Assignments.Sum(work => work.Teams.Count()),
        IsBalanced = plan.Labels.Contains(PlanLabels.Balanced),
        FallsShort = plan.Unserved.Count > 0 || plan.Late.Count > 0,
    };

    public double In(Objective objective) => objective switch
    {
        Objective.Makespan => Makespan,
        Objective.Wait => Wait,
        Objective.Cost => Cost,
        _ => Loss,
    };
}
