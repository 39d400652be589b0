using Regroup.Formats;

namespace Regroup.Server;

/// <summary>Sums up a verified plan set.</summary>
internal static class Overview
{
    /// <summary>As a set that no server holds.</summary>
    public static PlanSetView Of(Replayed plans)
    {
        var (set, situation) = plans;
        var words = new ReportWords(set);
        var clock = words.Clock;
        return new(Id: "", MissionId: "", WhatIf: false, Outdated: false, situation.Mission with { Travel = null },
            [.. Roll.Cancelled(set)], situation.Now,
            [.. Lines(set.Log, words)],
            set.Objectives, set.Bounds, set.Limits, set.MaxChanges, ExportFile.DefaultPlan(set).Id,
            [.. set.OnOffer.Select(plan => Summary(set, plan, clock))],
            HoursViews.Of(situation.Mission, situation.Now));
    }

    public static double Percent(double share) => Math.Round(100 * share, 2);

    private static IEnumerable<LogLine> Lines(IReadOnlyList<LogEntry> log, ReportWords words) =>
        from each in log.Index()
        let entry = each.Item
        where entry.Report != LogEntry.Marker
        let sentences = words.Sentences(entry.Disruption)
        select new LogLine(entry.Disruption.At, entry.Mode, sentences, entry.NumberAt(each.Index));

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
