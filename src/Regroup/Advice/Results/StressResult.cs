namespace Regroup;

/// <summary>How a plan fares when estimates are wrong, and when a team is lost.</summary>
/// <param name="Median">Half of the scenarios finish by this minute.</param>
/// <param name="Percentile90">Nine in ten do.</param>
/// <param name="OverLimit">The share that finish after the limit on the makespan, if there is one.</param>
/// <param name="Missed">For each unfinished task with a deadline, how often it is late. The most often first.</param>
/// <param name="Deciding">How often a task is on the chain that sets the finish, if ever. The most often first.</param>
/// <param name="LossAt">The minute at which each of the <paramref name="Losses"/> happens.</param>
/// <param name="Losses">One for each team that was tried, the gravest first.</param>
public sealed record StressResult(
    int Median,
    int Percentile90,
    double? OverLimit,
    IReadOnlyList<TaskShare> Missed,
    IReadOnlyList<TaskShare> Deciding,
    int LossAt,
    IReadOnlyList<TeamLoss> Losses)
{
    /// <summary>
    /// How often a task no longer fits into the shifts and open hours, if ever. The most often first. The finishes and
    /// waits of such a scenario leave it out, and it counts as late.
    /// </summary>
    public IReadOnlyList<TaskShare> Undone { get; init; } = [];

    /// <summary>The share of the scenarios that leave any planned task undone.</summary>
    public double AnyUndone { get; init; }

    /// <summary>Half of the scenarios have no longer a wait.</summary>
    public double MedianWait { get; init; }

    /// <summary>Nine in ten have none longer.</summary>
    public double Percentile90Wait { get; init; }

    /// <summary>The share that are over the limit on the wait, if there is one.</summary>
    public double? OverWaitLimit { get; init; }

    /// <summary>More than there are <see cref="Losses"/>, where only the busiest teams were tried.</summary>
    internal int TeamsAtRisk { get; init; }
}

/// <param name="Share">Of the scenarios, from 0 to 1.</param>
public sealed record TaskShare(string Task, double Share);

/// <summary>The least-change plan after one team is lost for good.</summary>
/// <param name="Recrewed">How many tasks get another crew.</param>
/// <param name="Unserved">The tasks that can no longer be done. The figures leave them out.</param>
/// <param name="Late">The tasks that become late, or later.</param>
public sealed record TeamLoss(
    string Team, PlanFigures Figures, int Recrewed, IReadOnlyList<string> Unserved, IReadOnlyList<string> Late);
