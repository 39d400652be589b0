using static System.FormattableString;

namespace Regroup.Formats;

/// <summary>What the formatters of advice share: a plan, a clock, and plain words for figures.</summary>
/// <param name="lastMinute">The latest that will be named, besides the plan's own.</param>
internal abstract class AdviceFormatter(PlanSet set, Plan plan, int lastMinute = 0)
{
    private readonly Clock clock = new(set.Mission, Math.Max(plan.Makespan, Math.Max(lastMinute, NowOf(set))));

    protected PlanSet Set { get; } = set;

    protected Plan Plan { get; } = plan;

    protected int Now => NowOf(Set);

    protected bool GoesByWait => Set.Objectives.Contains(Objective.Wait);

    protected string Title => $"Plan {Phrases.Name(Plan)}";

    /// <summary>Such as "14:30", or "minute 90".</summary>
    public string At(int minute) => clock.Short(minute);

    /// <summary>With no separator of thousands, which another country would take for a comma.</summary>
    protected static string Amount(double value) => value switch
    {
        >= 1000 or 0 => Invariant($"{value:0}"),
        >= 1 => Invariant($"{value:0.##}"),
        _ => Invariant($"{value:G3}"),
    };

    /// <summary>Rounding never turns a little into nothing, or nearly all into all.</summary>
    protected static string Percent(double share) => share switch
    {
        > 0 and < 0.01 => "under 1%",
        > 0.99 and < 1 => "over 99%",
        _ => Invariant($"{100 * share:0}%"),
    };

    protected string Span(int from, int to) => $"{At(from)} to {clock.At(to)}";

    protected string Span(IReadOnlyList<Assignment> visits) =>
        Span(visits[0].Start, visits[^1].Finish) + (visits.Count > 1 ? $" in {visits.Count} visits" : "");

    protected static string Length(int minutes) => minutes < 60 ? $"{minutes} min" : Phrases.Duration(minutes);

    protected static string Length(double minutes) => Length((int)Math.Round(minutes));

    protected string Why(UnservedTask task) => ReasonText.Of(task.Why, task.Reason, At);

    protected string Why(LateTask task) => ReasonText.Of(task.Why, task.Reason, At);

    public static string Count(int number, string noun) => $"{number} {noun}{(number == 1 ? "" : "s")}";

    protected static string Listed(IEnumerable<string> names, int most = 6) => names.ToList() switch
    {
        var all when all.Count > most + 1 => $"{string.Join(", ", all[..most])} and {all.Count - most} more",
        [_, .., var last] all => $"{string.Join(", ", all[..^1])} and {last}",
        var all => string.Concat(all),
    };

    protected static string CrewOf(Assignment work) => work.Crew.Count switch
    {
        0 => "no crew",
        1 => Listed(work.Teams, Limits.Teams),
        _ => string.Join(", ", work.Crew.Select(skill => $"{Listed(skill.Value, Limits.Teams)} ({skill.Key})")),
    };

    /// <summary>Each crew once, in the order in which they first come.</summary>
    protected static string CrewOf(IEnumerable<Assignment> visits) =>
        string.Join(", then ", visits.Select(CrewOf).Distinct());

    /// <summary>Joins the sentences that there are.</summary>
    protected static string Prose(params IEnumerable<string?> sentences) =>
        string.Join(' ', sentences.OfType<string>());

    /// <summary>A sentence for each figure. Lateness is left out where neither plan has any.</summary>
    protected IEnumerable<string> Changes(PlanFigures before, PlanFigures after)
    {
        yield return before.Makespan == after.Makespan
            ? $"The mission still ends at {At(after.Makespan)}."
            : $"The mission ends at {At(after.Makespan)}, {Shift(before.Makespan, after.Makespan)}.";
        if (GoesByWait && (before.Wait, after.Wait) is ({ } old, { } now))
            yield return Change("The mean wait", old, now, Length);
        if (before.Lateness > 0 || after.Lateness > 0)
            yield return Change("Lateness (minutes past deadlines, times priority)", before.Lateness, after.Lateness);
        yield return Change("The cost", before.Cost, after.Cost);
        yield return Change("The quality loss (less is better)", before.QualityLoss, after.QualityLoss);
    }

    protected static string Shift(int before, int after) =>
        $"{Length(Math.Abs(after - before))} {(after > before ? "later" : "sooner")}";

    private static string Change(string figure, double before, double after, Func<double, string>? words = null) =>
        (words ??= Amount)(before) == words(after)
            ? $"{figure} stays at {words(after)}."
            : $"{figure} {(after > before ? "rises" : "falls")} from {words(before)} to {words(after)}.";

    private static int NowOf(PlanSet set) => set.Log is [.., var last] ? last.Disruption.At : 0;
}
