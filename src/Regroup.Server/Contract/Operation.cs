namespace Regroup.Server;

/// <summary>Where an operation stands under the plan in force.</summary>
/// <param name="Clock">Null for a mission that is neither live nor an exercise.</param>
/// <param name="AsOf">The minute that the lists hold for: the clock's, or the last report's if that is later.</param>
/// <param name="Overdue">The oldest first.</param>
/// <param name="ToTell">The most urgent first.</param>
/// <param name="News">The last few entries of the history, the oldest first.</param>
/// <param name="Outlook">Set while the least change is in force, if it costs much or can be much bettered.</param>
internal sealed record OperationView(
    ClockView? Clock, int AsOf, IReadOnlyList<OverdueView> Overdue, IReadOnlyList<TeamToTell> ToTell,
    IReadOnlyList<NewsView> News, OutlookView? Outlook);

/// <param name="Harm">What the last report has cost, in a sentence.</param>
internal sealed record OutlookView(string? Harm, BetterPlan? Better);

/// <param name="Text">What it gains over the plan in force, in a sentence.</param>
internal sealed record BetterPlan(string PlanSet, int Plan, string Text);

/// <param name="Minute">Of the mission, with its fraction. Below 0 shortly before a live mission starts.</param>
/// <param name="Speed">Minutes of the mission in a real one. 0 while an exercise is paused.</param>
internal sealed record ClockView(ClockKind Kind, double Minute, double Speed);

internal enum ClockKind
{
    Live,
    Exercise,
}

/// <param name="At">A minute, or a time such as "14:30". Default: where the clock stands, or the last report.</param>
/// <param name="Speed">0 pauses the clock. Default: as it is, or 1.</param>
internal sealed record ClockRequest(object? At = null, double? Speed = null);

/// <param name="Since">The minute at which it was expected.</param>
/// <param name="Teams">Those who would know.</param>
/// <param name="Confirmation">The event that reports it as planned. A task that is past due has none.</param>
/// <param name="Untold">Those of the teams that were never told of this work.</param>
internal sealed record OverdueView(
    OverdueKind Kind, int Since, string? Task, IReadOnlyList<string> Teams, string Text,
    IReadOnlyDictionary<string, object>? Confirmation, IReadOnlyList<string> Untold);

internal enum OverdueKind
{
    /// <summary>A task should have ended.</summary>
    End,

    /// <summary>A visit should have ended, with more of the task to come.</summary>
    Pause,

    /// <summary>Work should have begun a while ago.</summary>
    Start,

    /// <summary>A task is past its due time, and not done even by the plan.</summary>
    Due,

    /// <summary>A team should be in service again.</summary>
    Back,

    /// <summary>A team should be at its base.</summary>
    Home,
}

/// <param name="Edition">Names these orders, for marking them told.</param>
/// <param name="Text">What to tell the team.</param>
internal sealed record TeamToTell(string Team, string Edition, string Text);

/// <param name="Teams">The edition that each team was told.</param>
internal sealed record ToldRequest(IReadOnlyDictionary<string, string> Teams);

/// <param name="Number">Rises with each entry.</param>
/// <param name="Team">The one from whose phone it came.</param>
/// <param name="Urgent">A team is down or cannot get through, or its report was refused.</param>
internal sealed record NewsView(
    long Number, HistoryKind Kind, string Text, string? Team, string? PlanSet, int? Plan, bool Urgent);

/// <summary>One day of the operation, as it stands now.</summary>
/// <param name="Days">All that there is a report for: from the first to the present one.</param>
/// <param name="AsOf">The present minute, or the end of a day that is over.</param>
/// <param name="Edition">The plan in force.</param>
/// <param name="ExpectedEnd">The minute at which the last work ends.</param>
/// <param name="Done">The tasks and visits that ended on this day.</param>
/// <param name="Overdue">What was expected by then, and is still not reported.</param>
/// <param name="Down">The teams that are out of service at that minute, and not merely delayed.</param>
internal sealed record SituationReport(
    int Day, IReadOnlyList<DayView> Days, int AsOf, string Edition, int ExpectedEnd, TaskTally Tasks,
    IReadOnlyList<WorkLine> Done, IReadOnlyList<WorkLine> UnderWay, IReadOnlyList<OverdueView> Overdue,
    IReadOnlyList<DownLine> Down, IReadOnlyList<UnservedLine> Unserved, IReadOnlyList<LogLine> Reports,
    IReadOnlyList<TeamLine> Teams);

/// <param name="Place">Null for a team that is on the way.</param>
/// <param name="Doing">Such as "Rest, until 12:30".</param>
/// <param name="Confirmed">A report has put the team at that place.</param>
internal sealed record TeamLine(string Team, string? Place, string Doing, bool Confirmed);

/// <summary>Each task of the whole mission counts once.</summary>
/// <param name="Begun">Under way, or between two visits.</param>
internal sealed record TaskTally(int Confirmed, int Assumed, int Begun, int ToCome, int Unserved, int Cancelled);

/// <param name="From">Null for a task that was reported done without any work of the plan.</param>
/// <param name="Percent">How far a visit that pauses gets its task.</param>
/// <param name="Confirmed">A report vouches for it. Otherwise only the plan says so.</param>
internal sealed record WorkLine(
    string Task, IReadOnlyList<string> Teams, int? From, int To, int? Percent, bool Confirmed);

/// <param name="To">Null for a team that is down until further notice.</param>
internal sealed record DownLine(string Team, int From, int? To);

internal sealed record UnservedLine(string Task, string Reason);
