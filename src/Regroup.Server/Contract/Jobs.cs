using System.Text.Json;

namespace Regroup.Server;

/// <param name="TimeLimit">In seconds. Default: 10.</param>
/// <param name="Evaluations">Stops by count instead, which makes a first solve repeatable.</param>
/// <param name="Limits">Each takes the place of the mission's own.</param>
/// <param name="MaxChanges">After a disruption, the most tasks that may get another crew.</param>
internal sealed record SearchRequest(
    double? TimeLimit = null, long? Evaluations = null, int? Seed = null, int? MaxPlans = null,
    IReadOnlyList<Objective>? Objectives = null, PlanLimits? Limits = null, int? MaxChanges = null);

/// <param name="At">A minute, or a time as in a file of events, such as "14:30".</param>
/// <param name="Events">As in a file of events.</param>
/// <param name="Id">The sender's own name for it. However often it is sent, it applies once.</param>
/// <param name="Following">Default: the adopted plan, or least-change if none was since the last disruption.</param>
/// <param name="Search">For the replan that improves on the repaired plans.</param>
/// <param name="Now">The present minute, before which no new plan begins. Default: that of the last report.</param>
/// <param name="Confirms">The events only say that things went by plan, so they give way to late reports.</param>
internal sealed record DisruptionRequest(
    JsonElement At, JsonElement Events, string? Id = null, RecoveryMode? Mode = null, Choice? Following = null,
    SearchRequest? Search = null, int? Now = null, bool? Confirms = null);

/// <param name="PlanSet">The old plans, repaired.</param>
/// <param name="Job">The search for better ones.</param>
/// <param name="Repeated">It had been applied before, and this request changed nothing.</param>
/// <param name="Report">The number of the report that was made or withdrawn. Null for a what-if.</param>
/// <param name="Notes">On what it repeats, corrects or clashes with.</param>
internal sealed record DisruptionResult(
    PlanSetView PlanSet, JobView Job, bool Repeated, int? Report, IReadOnlyList<string> Notes);

/// <param name="PlanSet">The id of its result, once it is done.</param>
/// <param name="Error">Why it failed.</param>
internal sealed record JobView(
    string Id, string Mission, JobKind Kind, JobState State, JobProgress? Progress, string? PlanSet, string? Error);

internal enum JobKind
{
    Solve,
    Replan,
    WhatIf,
}

internal enum JobState
{
    Queued,
    Running,
    Done,

    /// <summary>An edit, a disruption or a newer what-if made its result useless.</summary>
    Superseded,
    Failed,
}

/// <param name="Fraction">The share of the time or evaluations that is spent, from 0 to 1.</param>
/// <param name="Plans">How many plans that no other beats are known.</param>
/// <param name="Front">The figures of up to 100 of them, the fastest first.</param>
internal sealed record JobProgress(double Fraction, long Evaluations, int Plans, IReadOnlyList<FrontPoint> Front);

internal sealed record FrontPoint(int Makespan, double Cost, double QualityLoss, double QualityPercent, double Wait);
