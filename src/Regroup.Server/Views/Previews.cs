using Regroup.Formats;

namespace Regroup.Server;

/// <summary>Says in words when a report is for and what it would do.</summary>
internal static class Previews
{
    /// <summary>The minutes past the last report, or past a running clock, from which a report is doubted.</summary>
    private const int PastLastReport = 120, PastClock = 15;

    /// <param name="now">Set if the sender has a running clock.</param>
    public static ReportPreview Of(Replayed plans, Plan following, Amendment entered, int? now)
    {
        var disruption = entered.Report.Disruption;
        var options = new SearchOptions { TimeLimit = TimeSpan.Zero, Threads = 1 };
        var kept = Planner.Improve(entered.Set with { Plans = [] }, options, null, default, entered.Situation)
            .Find(PlanLabels.LeastChange);
        var words = new ReportWords(entered.Set, entered.Report.Number, kept.Makespan);
        int? last = LoggedReport.In(plans.Set.Log).LastOrDefault()?.Disruption.At;
        var repeated = Repeats.Of(plans.Set, disruption);
        return new(disruption.At, When(disruption.At, last, now, words.Clock), disruption.At < last,
            words.Sentences(disruption), repeated is null ? [.. Effects(following, kept, words.Clock)] : [],
            repeated is null ? [.. entered.Clashes.Select(words.Of)] : [words.Repeats(repeated)],
            Question(disruption.At, plans.Situation.Now, now, following, words.Clock), repeated?.Number);
    }

    private static string When(int at, int? last, int? now, Clock clock)
    {
        var (minute, name) = now is { } present && !(at < last) ? (present, "now")
            : last is { } latest ? (latest, "the last report")
            : (0, "the start");
        string apart = at == minute ? name == "now" ? "which is now" : $"the same minute as {name}"
            : $"{Phrases.Duration(Math.Abs(at - minute))} {(at < minute ? "before" : "after")} {name}";
        return clock.IsSet
            ? $"{clock.DayName(clock.DayOf(at))}, {clock.TimeOfDay(at)}, {apart}"
            : $"Minute {at}, {apart}";
    }

    private static string? Question(int at, int reached, int? now, Plan following, Clock clock)
    {
        int from = Math.Max(reached, now ?? 0);
        if (at - from < (now is null ? PastLastReport : PastClock))
            return null;
        int done = following.Assignments.Count(work => work.Cut is null && work.Finish > from && work.Finish <= at);
        return $"This moves the mission on by {Phrases.Duration(at - from)}, to {clock.Short(at)}"
            + (done > 0 ? $", and takes {AdviceFormatter.Count(done, "more task")} as done" : "")
            + ". Is the time right?";
    }

    private static IEnumerable<string> Effects(Plan before, Plan after, Clock clock)
    {
        var known = before.Assignments.Select(old => (old.Task, old.Start, old.Cut)).ToHashSet();
        string[] cut =
        [
            .. from work in after.Assignments
               where work.Cut is Cut.Paused or Cut.Lost && !known.Contains((work.Task, work.Start, work.Cut))
               select work.Task,
        ];
        if (cut.Length > 0)
            yield return $"Work stops on {Remarks.Some(cut)}.";
        if (after.Unserved.Select(it => it.Task).Except(before.Unserved.Select(it => it.Task)).ToList() is [_, ..] left)
            yield return $"{Remarks.Some(left)} can no longer be done.";
        if (after.Late.Select(it => it.Task).Except(before.Late.Select(it => it.Task)).ToList() is [_, ..] late)
            yield return $"{Remarks.Some(late)} will be late.";
        yield return after.Stability?.NewOrders is [_, ..] told
            ? $"New orders for {Remarks.Some(told)}."
            : "No team needs new orders.";
        yield return after.Makespan == before.Makespan
            ? $"The end stays at {clock.Short(after.Makespan)}."
            : $"With the least change, the end moves from {clock.Short(before.Makespan)} to "
                + $"{clock.Short(after.Makespan)}.";
    }
}
