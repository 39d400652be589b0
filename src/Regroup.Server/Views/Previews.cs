using Regroup.Atlas;
using Regroup.Formats;

namespace Regroup.Server;

/// <summary>Says in words when a report is for and what it would do.</summary>
internal static class Previews
{
    /// <param name="now">Set if the sender has a running clock.</param>
    public static ReportPreview Of(Replayed plans, Plan following, Amendment entered, int? now, Region? roads)
    {
        var disruption = entered.Report.Disruption;
        var options = new SearchOptions { TimeLimit = TimeSpan.Zero, Threads = 1 };
        var kept = Planner.Improve(entered.Set with { Plans = [] }, options, null, default, entered.Situation)
            .Find(PlanLabels.LeastChange);
        var words = new ReportWords(entered.Set, entered.Report.Number, kept.Makespan);
        int? last = LoggedReport.In(plans.Set.Log).LastOrDefault()?.Disruption.At;
        var repeated = Repeats.Of(plans.Set, disruption);
        var (lost, regained) = (Beyond(entered.Situation, plans.Situation), Beyond(plans.Situation, entered.Situation));
        var effects = Reach(lost, disruption.Events.Any(it => it is RoadReopened) ? regained : [], entered.Situation)
            .Concat(Effects(following, kept, entered.Situation.Now, words.Clock));
        if (CutOff.Stranded(entered.Situation).Except(CutOff.Stranded(plans.Situation)).ToList() is [_, ..] stranded)
            effects = effects.Prepend($"No way back to base for {Remarks.Some(stranded)}.");
        return new(disruption.At, When(disruption.At, last, now, words.Clock), disruption.At < last,
            words.Sentences(disruption), repeated is null ? [.. effects] : [],
            repeated is null ? [.. entered.Clashes.Select(words.Of)] : [words.Repeats(repeated)],
            Questions.About(plans, following, entered, now, words.Clock), repeated?.Number,
            [.. disruption.Events.OfType<RoadBlocked>().Select(block => RoadViews.Block(block, roads))], lost);
    }

    /// <summary>The places that are cut off in one situation, for a mode that reaches them in the other.</summary>
    private static List<CutOffView> Beyond(Situation one, Situation other)
    {
        var anyway = CutOff.In(other).ToDictionary(site => site.Place, site => site.Modes);
        return RoadViews.CutOffIn(one)
            .FindAll(site => site.Modes.Except(anyway.GetValueOrDefault(site.Place) ?? []).Any());
    }

    private static IEnumerable<string> Reach(List<CutOffView> lost, List<CutOffView> regained, Situation after)
    {
        int modes = after.Mission.Teams.DistinctBy(team => team.Mode).Count();
        foreach (var same in lost.GroupBy(site => site.Modes.Count == modes ? "" : string.Join(" and ", site.Modes)))
            yield return $"It cuts off {Remarks.Some([.. same.Select(site => site.Place)])}"
                + (same.Key == "" ? "." : $" for teams that go by {same.Key}.");
        if (regained is not [])
            yield return $"{Remarks.Some([.. regained.Select(site => site.Place)])} can be reached again.";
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

    private static IEnumerable<string> Effects(Plan before, Plan after, int now, Clock clock)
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
        var goingOn = after.Assignments.Where(work => work.Finish > now).Select(work => work.Task).ToHashSet();
        var freed = before.Assignments.Where(work => work.Start < now && work.Finish > now)
            .Where(work => !goingOn.Contains(work.Task)).SelectMany(work => work.Teams);
        yield return (after.Stability?.NewOrders ?? []).Union(freed).ToList() is [_, ..] told
            ? $"New orders for {Remarks.Some(told)}."
            : "No team needs new orders.";
        yield return after.Makespan == before.Makespan
            ? $"The end stays at {clock.Short(after.Makespan)}."
            : $"With the least change, the end moves from {clock.Short(before.Makespan)} to "
                + $"{clock.Short(after.Makespan)}.";
    }
}
