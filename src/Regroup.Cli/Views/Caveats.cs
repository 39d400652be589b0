using Regroup.Cli.Commands;
using Regroup.Cli.Terminal;
using Regroup.Formats;

namespace Regroup.Cli.Views;

/// <summary>What a reader must know before following a plan. A plan that does all that was asked has none.</summary>
internal sealed class Caveats(PlanSet set, Page page)
{
    /// <summary>The recommended plan speaks for the set: only those that change little can fall shorter.</summary>
    public void WriteForSet()
    {
        var plan = Overview.RecommendedPlan(set);
        Write(plan, set.OnOffer.Count > 1 ? $" in plan {plan.Id}" : "");
        if (set.Plans.FirstOrDefault(other => other.Labels.Contains(PlanLabels.LeastChange)) is { } kept)
            WriteFlaws(PlanLabels.LeastChange, kept, plan);
        if (set.FewChanges is { } few)
            WriteFlaws(PlanLabels.FewChanges, few, plan);
    }

    public void WriteFor(Plan plan) => Write(plan, "");

    /// <summary>Where a plan that keeps close to the old one falls short of the recommended plan.</summary>
    private void WriteFlaws(string label, Plan kept, Plan plan)
    {
        List<string> flaws = [];
        if (kept.Unserved.Count > plan.Unserved.Count)
            flaws.Add($"leaves {Wording.Count(kept.Unserved.Count, "task")} unserved");
        if (kept.Lateness > plan.Lateness)
            flaws.Add($"has {Wording.Count(kept.Late.Count, "task")} late, by {Wording.LateBy(kept)}");
        if (kept.BrokenPins.Count > plan.BrokenPins.Count)
            flaws.Add($"breaks {Wording.Count(kept.BrokenPins.Count, "pin")}");
        if (Shortfalls.IsOverLimits(set, kept) && !Shortfalls.IsOverLimits(set, plan))
            flaws.Add("is outside the limits");
        if (flaws.Count > 0)
            Warn($"The {label} plan {string.Join(" and ", flaws)}. The others do better.");
    }

    private void Write(Plan plan, string where)
    {
        var clock = new Clock(set.Mission, Math.Max(plan.Makespan, set.Log is [.., var last] ? last.Disruption.At : 0));
        // Where time runs out, other plans may leave other tasks undone.
        var undone = plan.Unserved.Select(unserved => unserved.Task).ToHashSet();
        bool isForAll = set.OnOffer.All(other => undone.SetEquals(other.Unserved.Select(unserved => unserved.Task)));
        Notes.WriteUnserved(page, plan, clock, isForAll ? "" : where);
        if (LongPlans.Found(set.Mission, plan.Makespan) is { } doubt)
            Warn(doubt);
        if (plan.Late.Count > 0)
        {
            Warn($"{Wording.Count(plan.Late.Count, "task")} late{where}:");
            Notes.WriteList(page, Shortfalls.Late(set, plan, clock), passage => passage);
        }
        if (plan.BrokenPins.Count > 0)
        {
            Warn($"{Wording.Count(plan.BrokenPins.Count, "pin")} broken{where}:");
            Notes.WriteList(page, Shortfalls.BrokenPins(plan, clock), passage => passage);
        }
        if (Shortfalls.IsOverLimits(set, plan))
            WriteLimits(plan, set.Limits!);
        int forced = set.Plans.Min(each => each.Stability?.Recrewed) ?? 0;
        if (set.MaxChanges is { } most && forced > most)
            Warn($"The events force another crew on {Wording.Count(forced, "task")}, "
                + $"more than {LimitFlags.MaxChanges.Name} {most} allows.");
    }

    private void WriteLimits(Plan plan, PlanLimits limits)
    {
        if (set.Plans.Any(limits.Admit))
        {
            Warn("This plan is outside the limits, which the other plans keep.");
            return;
        }
        Warn("No plan found is within the limits, so the nearest are on offer:");
        var impossible = Shortfalls.ImpossibleLimits(set).ToList();
        foreach (var objective in Shortfalls.Exceeded(limits, plan))
        {
            page.Bullet($"{Wording.Title(objective)}: " + (impossible.Contains(objective)
                ? $"impossible, since no plan can beat {Wording.Floor(set.Bounds!, objective)}."
                : "not proved impossible. A longer search may meet the limit, unless the other demands rule it out."));
        }
    }

    private void Warn(string text)
    {
        page.Line();
        page.Paragraph(text, Page.Warning);
    }
}
