namespace Regroup.Advice;

/// <summary>What a task counts for in a <see cref="Curve"/>.</summary>
internal enum Measure
{
    Work,
    Priority,

    /// <summary>All count the same.</summary>
    Tasks,
}

/// <summary>How much of the mission a plan has covered, over time.</summary>
/// <param name="Unit">That of the work, if it is the measure and the mission names one.</param>
/// <param name="Total">The whole, with the unserved tasks and without the cancelled.</param>
/// <param name="Points">To be joined by straight lines. The share stays at the last one.</param>
internal sealed record Curve(
    Measure Measure, string? Unit, double Total, IReadOnlyList<Covered> Points, IReadOnlyList<Milestone> Milestones);

internal sealed record Covered(int Minute, double Share);

/// <param name="Minute">The first by which the share is covered. Null if it never is.</param>
internal sealed record Milestone(double Share, int? Minute);

/// <summary>What one more team would bring.</summary>
/// <param name="Holds">The objectives in which no plan was to be much worse than the one in hand.</param>
/// <param name="Floor">The best plan that the same search finds with no new team.</param>
/// <param name="Margin">The minutes of finish or wait that may be luck. Less counts as no gain.</param>
/// <param name="Kinds">Those that were tried, the greatest gain first.</param>
/// <param name="Untried">How many more kinds there are.</param>
/// <param name="IsRough">The mission is too large for so short a search to find all of a gain.</param>
internal sealed record Reinforcements(
    IReadOnlyList<Objective> Holds, Outcome Floor, int Margin, IReadOnlyList<Reinforcement> Kinds, int Untried,
    bool IsRough);

/// <param name="Teams">Those of the kind that the mission has.</param>
/// <param name="With">Null where it brings no gain.</param>
internal sealed record Reinforcement(string Kind, IReadOnlyList<string> Teams, string? Base, Outcome? With)
{
    /// <summary>Why it brings no gain, where that is known.</summary>
    public string? Reason { get; init; }
}

/// <summary>The figures of a verified plan.</summary>
/// <param name="Served">How many tasks it gets done.</param>
/// <param name="Late">How many of them are late.</param>
internal sealed record Outcome(
    int Makespan, double Wait, double Cost, double QualityLoss, double Lateness, int Served, int Late);
