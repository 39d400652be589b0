using Regroup.Formats;

namespace Regroup.Server;

/// <summary>Sums up a verified plan set.</summary>
internal static class Overview
{
    /// <summary>As a set that no server holds.</summary>
    public static PlanSetView Of(Replayed plans)
    {
        var (set, situation) = plans;
        var clock = ClockOf(set);
        return new(Id: "", MissionId: "", WhatIf: false, Outdated: false, situation.Mission with { Travel = null },
            [.. Roll.Cancelled(set)], situation.Now,
            [.. set.Log.Select(entry => new LogLine(entry.Disruption.At, entry.Mode, Sentences(set, entry, clock)))],
            set.Objectives, set.Bounds, set.Limits, set.MaxChanges, ExportFile.DefaultPlan(set).Id,
            [.. set.OnOffer.Select(plan => Summary(set, plan, clock))],
            HoursViews.Of(situation.Mission, situation.Now));
    }

    public static string LastDisruption(PlanSet set)
    {
        var (entry, clock) = (set.Log[^1], ClockOf(set));
        return $"At {clock.Short(entry.Disruption.At)}: {string.Join(' ', Sentences(set, entry, clock))}";
    }

    public static double Percent(double share) => Math.Round(100 * share, 2);

    private static Clock ClockOf(PlanSet set)
    {
        var lastMinutes = set.Log.Select(entry => Phrases.LastMinute(entry.Disruption))
            .Concat(set.OnOffer.Select(plan => plan.Makespan));
        return new(set.Mission, lastMinutes.Max()) { NamesMinutes = false };
    }

    private static string[] Sentences(PlanSet set, LogEntry entry, Clock clock) =>
        [.. entry.Disruption.Events.Select(happening => Phrases.Event(happening, set.Mission, clock))];

    private static PlanSummary Summary(PlanSet set, Plan plan, Clock clock) => new(
        plan.Id, plan.Labels, plan.Makespan, plan.Cost, plan.QualityLoss,
        Orders.QualityShare(set, plan) is { } share ? Percent(share) : null,
        Shortfalls.IsOverLimits(set, plan), plan.Lateness,
        [.. plan.Late.Select(late => late with { Reason = clock.Reason(late) })],
        [.. plan.BrokenPins.Select(pin => pin with { Reason = clock.Reason(pin) })],
        [.. plan.Unserved.Select(unserved => unserved with { Reason = clock.Reason(unserved) })],
        plan.Stability?.Recrewed, plan.Stability?.NewOrders ?? [],
        plan.Wait, set.Limits is { } limits ? [.. Shortfalls.Exceeded(limits, plan)] : []);
}
