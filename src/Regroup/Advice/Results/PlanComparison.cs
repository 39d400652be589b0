namespace Regroup;

/// <summary>What changes on going from one plan to another. Tasks and teams with no change are left out.</summary>
public sealed record PlanComparison(
    PlanFigures Before, PlanFigures After, IReadOnlyList<TaskChange> Tasks, IReadOnlyList<TeamChange> Teams);

public sealed record PlanFigures(int Makespan, double Cost, double QualityLoss, double Lateness)
{
    /// <summary>The mean finish of the served tasks, each weighted by its priority.</summary>
    public double? Wait { get; init; }

    internal static PlanFigures Of(Plan plan) =>
        new(plan.Makespan, plan.Cost, plan.QualityLoss, plan.Lateness) { Wait = plan.Wait };
}

/// <summary>The assignment that finishes a task in each plan; null in one that has none.</summary>
/// <param name="Recrewed">Both have one, and a skill with work left gets other teams.</param>
public sealed record TaskChange(string Task, Assignment? Before, Assignment? After, bool Recrewed)
{
    /// <summary>With <see cref="Before"/> as the last, those of a split task that have not ended.</summary>
    internal IReadOnlyList<Assignment> VisitsBefore { get; init; } = [];

    internal IReadOnlyList<Assignment> VisitsAfter { get; init; } = [];
}

/// <summary>The tasks that a team takes on, gives up, and keeps with another time or skill.</summary>
public sealed record TeamChange(
    string Team, IReadOnlyList<string> Gains, IReadOnlyList<string> Drops, IReadOnlyList<string> Shifts);
