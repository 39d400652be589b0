namespace Regroup;

/// <summary>A disruption as it was reported.</summary>
/// <param name="Number">From 1, in the order in which the reports came. The log is in the order of time.</param>
internal sealed record LoggedReport(int Number, Disruption Disruption)
{
    /// <summary>In the order of time, without the markers.</summary>
    public static IEnumerable<LoggedReport> In(IReadOnlyList<LogEntry> log) => log
        .Select((entry, position) => new LoggedReport(entry.NumberAt(position), entry.Disruption))
        .Where(report => report.Number != LogEntry.Marker);

    /// <summary>Those in the log, and then the withdrawn ones.</summary>
    public static IEnumerable<LoggedReport> Ever(PlanSet set) => In(set.Log).Concat(set.Withdrawn);

    public static int LastNumber(PlanSet set) => Ever(set).Max(report => (int?)report.Number) ?? 0;

    /// <summary>The one that came last, of those that are not withdrawn.</summary>
    public static LoggedReport? Newest(PlanSet set) => In(set.Log).MaxBy(report => report.Number);
}
