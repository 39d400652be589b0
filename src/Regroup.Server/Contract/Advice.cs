using Regroup.Formats;

namespace Regroup.Server;

// Each has the fields that the command of the same name prints with --json.

internal sealed record ExplanationView(
    int Plan, IReadOnlyList<ChainLink> Chain, IReadOnlyList<SkillLoad> Skills, IReadOnlyList<TeamTime> Teams,
    IReadOnlyList<TaskShare> Waits, IReadOnlyList<Section> Sections);

internal sealed record TaskExplanationView(
    int Plan, string Task, Assignment? Assignment, IReadOnlyList<ChainLink> WaitsFor, int? Slack, OtherCrew? NextBest,
    IReadOnlyList<Assignment> Visits, IReadOnlyList<Section> Sections);

internal sealed record ComparisonView(
    int Plan, PlanFigures Before, PlanFigures After, IReadOnlyList<TaskChange> Tasks, IReadOnlyList<TeamChange> Teams,
    IReadOnlyList<Section> Sections);

internal sealed record StressView(
    int Plan, int Median, int Percentile90, double? OverLimit, IReadOnlyList<TaskShare> Missed,
    IReadOnlyList<TaskShare> Deciding, int LossAt, IReadOnlyList<TeamLoss> Losses, IReadOnlyList<TaskShare> Undone,
    double AnyUndone, double MedianWait, double Percentile90Wait, double? OverWaitLimit,
    IReadOnlyList<Section> Sections);

/// <summary>
/// What a report holds, by plan id. A large set has only some of its plans here, and the selected always.
/// </summary>
/// <param name="Comparisons">Against the plan that was being followed. Empty before the first disruption.</param>
internal sealed record ReportData(
    PlanSetView PlanSet, int Selected, Dictionary<int, PlanView> Plans, Dictionary<int, ExplanationView> Explanations,
    Dictionary<int, ComparisonView> Comparisons, Dictionary<int, StressView> Stress)
{
    /// <summary>Empty without roads. A plan that is missing here is drawn with straight lines.</summary>
    public Dictionary<int, WaysView> Ways { get; init; } = [];

    public Dictionary<int, CoverageView> Coverage { get; init; } = [];

    public EmbeddedMap? Map { get; init; }
}
