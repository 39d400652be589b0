using Regroup.Cli.Terminal;
using Regroup.Formats;

namespace Regroup.Cli.Views;

/// <summary>A whole plan set: its best plans side by side, or all of them in a list.</summary>
internal sealed class Overview(PlanSet set, Page page)
{
    private static readonly string[] LabelOrder =
    [
        PlanLabels.Balanced, PlanLabels.Fastest, PlanLabels.Cheapest, PlanLabels.BestQuality, PlanLabels.LeastChange,
        PlanLabels.FewChanges,
    ];

    private readonly Clock clock =
        new(set.Mission, set.OnOffer.Select(plan => plan.Makespan).DefaultIfEmpty().Max());

    private readonly bool unservedDiffer = set.OnOffer.Any(plan => plan.Unserved.Count != set.Plans[0].Unserved.Count);

    /// <summary>What to pass as <c>--plan</c> to look at first.</summary>
    public static string RecommendedName(PlanSet set) =>
        LabelOrder.FirstOrDefault(label => set.Plans.Any(plan => plan.Labels.Contains(label))) ?? $"{set.Plans[0].Id}";

    public static Plan RecommendedPlan(PlanSet set) => set.Find(RecommendedName(set));

    public void WriteSummary()
    {
        WriteHeading();
        var given = set.OnOffer.SelectMany(plan => plan.Labels).ToList();
        var labels = LabelOrder.Intersect(given).Union(given).ToList();
        var table = SideBySide(labels);
        if (labels.Contains(PlanLabels.FewChanges) && !table.Fits(page))
        {
            string[] close = [PlanLabels.LeastChange, PlanLabels.FewChanges];
            SideBySide(labels.Except(close)).Write(page);
            page.Line();
            table = SideBySide(labels.Intersect(close));
        }
        table.Write(page);
        WriteFootnotes();
    }

    public void WriteList()
    {
        WriteHeading();
        var table = new Table { StacksHeadings = set.Log.Count > 0 };
        // Beside further columns, a narrow page has no room to tell the makespan twice.
        bool isTight = (set.Log.Count > 0 || Shortfalls.MindsWait(set)) && page.Width < 100;
        foreach (var (name, of) in Measures().Where(measure => !isTight || measure.Name != "Time"))
            table.Figures(name, set.OnOffer.Select(of));
        table.Text("Labels", set.OnOffer.Select(plan => string.Join(", ", plan.Labels))).Write(page);
        WriteFootnotes();
    }

    private Table SideBySide(IEnumerable<string> labels)
    {
        var measures = Measures().Where(measure => set.OnOffer.Any(plan => measure.Of(plan).Length > 0)).ToList();
        var table = new Table().Text("", measures.Select(measure => measure.Name));
        foreach (string label in labels)
            table.Figures(label, measures.Select(measure => measure.Of(set.Find(label))));
        return table;
    }

    private Measure[] Measures() =>
    [
        new("Plan", plan => $"{plan.Id}"),
        new(Wording.Title(Objective.Wait), plan => Wording.Wait(set, plan)),
        new("Time", plan => Wording.Duration(plan.Makespan)),
        clock.IsSet ? new("Done at", plan => clock.At(plan.Makespan)) : new("Minutes", plan => $"{plan.Makespan}"),
        new("Cost", plan => Wording.Figure(plan.Cost)),
        new("Quality loss", plan => Wording.Figure(plan.QualityLoss)),
        new("Quality", plan => Wording.Quality(set, plan)),
        new("Unserved", plan => unservedDiffer ? $"{plan.Unserved.Count}" : ""),
        new("Late by", plan => plan.Late.Count > 0 ? Wording.LateBy(plan) : ""),
        new("Broken pins", plan => plan.BrokenPins.Count > 0 ? $"{plan.BrokenPins.Count}" : ""),
        new("Limits", plan => Shortfalls.IsOverLimits(set, plan) ? "over" : ""),
        new("Tasks re-crewed", plan => $"{plan.Stability?.Recrewed}"),
        new("New orders", plan => $"{plan.Stability?.NewOrders.Count}"),
    ];

    private void WriteHeading()
    {
        Notes.WriteTitle(page, set.Mission);
        page.Paragraph($"{Wording.Count(set.OnOffer.Count, "plan")} for "
            + $"{Wording.Count(Roll.Tasks(set).Count(), "task")} "
            + $"and {Wording.Count(Roll.Teams(set).Count(), "team")}.");
        Notes.WriteLimits(page, set);
        Notes.WriteLastDisruption(page, set);
        page.Line();
    }

    private void WriteFootnotes()
    {
        if (set.Plans[0].Assignments.Count > 0)
            WriteKey();
        new Caveats(set, page).WriteForSet();
    }

    private void WriteKey()
    {
        bool hasWait = Shortfalls.MindsWait(set), hasQuality = Orders.QualityShare(set, set.Plans[0]) is not null;
        if (hasWait || hasQuality)
            page.Line();
        if (hasWait)
            page.Paragraph("Mean wait is the time until a task is done, weighted by priority.");
        if (set.Bounds is { } bounds)
        {
            // No bound is known for the wait.
            var gaps = set.Objectives.Except([Objective.Wait]).Select(objective => Gap(objective, bounds)).ToList();
            string lead = gaps.Count > 0 ? " How good the best plans are:" : "";
            page.Paragraph($"Quality is a share of the best attainable.{lead}");
            gaps.ForEach(page.Bullet);
        }
        else if (hasQuality)
        {
            page.Paragraph("Quality is a share of the best on offer.");
        }
    }

    private string Gap(Objective objective, Bounds bounds)
    {
        string name = Wording.Title(objective);
        var (best, bound) = objective switch
        {
            Objective.Makespan => (set.Plans.Min(plan => (double)plan.Makespan), bounds.Makespan),
            Objective.Cost => (set.Plans.Min(plan => plan.Cost), bounds.Cost),
            _ => (set.Plans.Min(plan => plan.QualityLoss), bounds.QualityLoss),
        };
        // Both figures were rounded for the file.
        if (best <= bound * (1 + 1e-6))
            return $"{name}: optimal.";
        if (objective != Objective.Makespan && Wording.Figure(best) == Wording.Floor(bounds, objective))
            return $"{name}: optimal to the digits shown.";
        return $"{name}: at most {Math.Ceiling(1000 * (best - bound) / best) / 10:0.0}% left to gain; "
            + $"no plan can beat {Wording.Floor(bounds, objective)}.";
    }

    private sealed record Measure(string Name, Func<Plan, string> Of);
}
