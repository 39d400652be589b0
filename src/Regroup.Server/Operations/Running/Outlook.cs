using Regroup.Formats;
using static System.FormattableString;

namespace Regroup.Server;

/// <summary>
/// The least change holds until the commander adopts a plan, and it can be a poor one. Says what it costs, and whether
/// a much better plan is ready.
/// </summary>
internal static class Outlook
{
    /// <summary>Minutes by which the end may move without a word.</summary>
    private const int Slight = 30;

    /// <summary>The share of the time left, or of the cost, that is worth new orders.</summary>
    private const double Worthwhile = 0.1;

    /// <summary>The one that tells fewer teams first.</summary>
    private static readonly (string Label, string Name)[] Offers =
        [(PlanLabels.FewChanges, "Few changes"), (PlanLabels.Balanced, "Balanced")];

    /// <param name="kept">The least change.</param>
    public static OutlookView? Of(CachedPlanSet cached, Plan kept)
    {
        var (set, situation) = cached.Plans;
        var better = from offer in Offers
                     from plan in set.OnOffer
                     where plan.Labels.Contains(offer.Label)
                     let gains = Gains(kept, plan, situation.Now)
                     where gains is not null
                     select new BetterPlan(cached.Id, plan.Id, $"{offer.Name} {gains}.");
        var view = new OutlookView(Harm(situation.Issued ?? [], kept), better.FirstOrDefault());
        return view is { Harm: null, Better: null } ? null : view;
    }

    /// <summary>Such as "ends 44h 00m sooner and tells 1 more team". Null unless the other is much better.</summary>
    public static string? Gains(Plan kept, Plan other, int now)
    {
        int sooner = kept.Makespan - other.Makespan, served = kept.Unserved.Count - other.Unserved.Count;
        double time = Math.Abs(sooner) < Slight ? 0 : Saved(kept.Makespan - now, other.Makespan - now);
        double cost = Saved(kept.Cost, other.Cost), quality = Saved(kept.QualityLoss, other.QualityLoss);
        // A plan that only trades one objective for another is what the commander has already chosen against.
        if (served < 0 || (served == 0 && Math.Min(Math.Max(time, cost), time + cost + quality) < Worthwhile))
            return null;

        List<string> terms = [];
        if (served > 0)
            terms.Add($"serves {AdviceFormatter.Count(served, "more task")}");
        if (time != 0)
            terms.Add($"ends {Phrases.Duration(Math.Abs(sooner))} {(sooner > 0 ? "sooner" : "later")}");
        if (Math.Abs(cost) >= Worthwhile / 2)
            terms.Add(Invariant($"costs {100 * Math.Abs(cost):0}% {(cost > 0 ? "less" : "more")}"));
        int more = (other.Stability?.NewOrders ?? []).Except(kept.Stability?.NewOrders ?? []).Count();
        return $"{string.Join(", ", terms)} and tells "
            + (more == 0 ? "no further team" : AdviceFormatter.Count(more, "more team"));
    }

    private static double Saved(double before, double after) => before > 0 ? 1 - after / before : 0;

    private static string? Harm(IReadOnlyList<Assignment> before, Plan kept)
    {
        var planned = before.Where(work => work.Cut is null).Select(work => work.Task).ToHashSet();
        string[] lost = [.. kept.Unserved.Select(unserved => unserved.Task).Where(planned.Contains)];
        int slip = kept.Makespan - (before.Max(work => (int?)work.Finish) ?? kept.Makespan);
        List<string> harms = [];
        if (slip >= Slight)
            harms.Add($"the end slips {Phrases.Duration(slip)}");
        if (lost is not [])
            harms.Add($"{Remarks.Some(lost)} can no longer be done");
        return harms is [] ? null : $"With the last report, {string.Join(", and ", harms)}.";
    }
}
