using Regroup.Formats;

namespace Regroup.Server;

/// <summary>A plan set without its assignments.</summary>
/// <param name="MissionId">Empty in a report, as is the id.</param>
/// <param name="WhatIf">It is held in memory only, and cannot be chosen from.</param>
/// <param name="Outdated">A disruption or an edit has come since, so it cannot be chosen from.</param>
/// <param name="Mission">As it stands after the log, without its travel. Its start and zone give the clock.</param>
/// <param name="Cancelled">The mission's tasks that events have dropped.</param>
/// <param name="Now">The minute of the last disruption, or 0.</param>
/// <param name="Recommended">The id of least-change, or else of balanced.</param>
/// <param name="Plans">The fastest first. Few-changes comes last, unless it is the least change.</param>
internal sealed record PlanSetView(
    string Id, string MissionId, bool WhatIf, bool Outdated, Mission Mission, IReadOnlyList<string> Cancelled, int Now,
    IReadOnlyList<LogLine> Log, IReadOnlyList<Objective> Objectives, Bounds? Bounds, PlanLimits? Limits,
    int? MaxChanges, int Recommended, IReadOnlyList<PlanSummary> Plans, HoursView Hours);

/// <param name="Sentences">One for each event.</param>
/// <param name="Report">Its number among the mission's reports.</param>
/// <param name="Team">In a situation report, the team from whose phone it came.</param>
/// <param name="Said">What that team said.</param>
internal sealed record LogLine(
    int At, RecoveryMode Mode, IReadOnlyList<string> Sentences, int? Report = null, string? Team = null,
    string? Said = null);

/// <param name="QualityPercent">Of the best attainable or, in a set without bounds, of the best on offer.</param>
/// <param name="Exceeded">The objectives that are over their limits.</param>
/// <param name="Recrewed">After a disruption, how many tasks get another crew.</param>
/// <param name="NewOrders">After a disruption, the teams that must be told.</param>
internal sealed record PlanSummary(
    int Id, IReadOnlyList<string> Labels, int Makespan, double Cost, double QualityLoss, double? QualityPercent,
    bool OverLimits, double Lateness, IReadOnlyList<LateTask> Late, IReadOnlyList<BrokenPin> BrokenPins,
    IReadOnlyList<UnservedTask> Unserved, int? Recrewed, IReadOnlyList<string> NewOrders,
    double? Wait, IReadOnlyList<Objective> Exceeded);

/// <param name="Edition">Tells these orders from those that they replace.</param>
/// <param name="Places">Those that have a position.</param>
internal sealed record PlanView(
    int Id, string Edition, IReadOnlyList<Assignment> Assignments, IReadOnlyList<TeamView> Teams,
    IReadOnlyList<TaskView> Tasks, IReadOnlyList<DayView> Days, IReadOnlyList<PlaceView> Places);

/// <param name="Degrees">Latitude and longitude, such as "47.26850, 11.39330".</param>
/// <param name="Mgrs">Such as "32T PT 81038 37787". Null near the poles.</param>
internal sealed record PlaceView(string Place, string Degrees, string? Mgrs);

/// <summary>From midnight to midnight, or 24 hours in a mission without a start.</summary>
/// <param name="Day">From 1.</param>
/// <param name="Title">Such as "Day 2, Thu 13 Jun".</param>
internal sealed record DayView(int Day, int From, int Until, string Title);

/// <param name="Status">Planned, under way, done, cancelled or unserved.</param>
/// <param name="Deadline">Such as "due 12:00, 25m late". Empty for a task that is not due.</param>
/// <param name="Confirmed">A report vouches for the status. Otherwise "done" and "under way" are assumed.</param>
internal sealed record TaskView(string Task, string Status, string Deadline, bool Confirmed);

/// <param name="Steps">In order of time.</param>
/// <param name="Cautions">The closed sites and changed roads on its way.</param>
internal sealed record TeamView(
    string Team, string? Base, bool StandsBy, bool NewOrders, IReadOnlyList<StepView> Steps,
    IReadOnlyList<Caution> Cautions);

/// <param name="To">Null for a team that is down, or off shift, for good.</param>
/// <param name="Title">Such as "Drive to north".</param>
/// <param name="Status">Such as "planned", "under way" or "cut short, work kept".</param>
/// <param name="Task">The task worked on or set out for. A drive without one leads home, or back.</param>
/// <param name="Origin">The place that a drive leads away from.</param>
/// <param name="Place">Where the work is done, or where the drive leads.</param>
/// <param name="Partners">The rest of the crew, in words.</param>
/// <param name="BrokenOff">A drive that a disruption stopped before it reached its place.</param>
/// <param name="Prep">The first minutes of work, in which the crew prepares.</param>
/// <param name="Done">The share of the task that is done when this work ends, from 0 to 1.</param>
/// <param name="Day">A night shift belongs, whole, to the day on which it begins.</param>
/// <param name="Detour">The way round, in words, for a drive whose direct road an event has closed.</param>
/// <param name="Confirmed">A report vouches for the status. Otherwise what is past is only assumed.</param>
internal sealed record StepView(
    StepKind Kind, int From, int? To, string Title, string Status, string? Task, string? Skill, string? Origin,
    string? Place, string Partners, Cut? Cut, bool BrokenOff, bool WayHome, int Prep, double? Done, int Day,
    string? Detour, bool Confirmed);

internal enum StepKind
{
    Work,
    Drive,
    Rest,
    Down,

    /// <summary>The team was reported at a place. It takes no time.</summary>
    Seen,

    /// <summary>Between two shifts.</summary>
    Off,
}
