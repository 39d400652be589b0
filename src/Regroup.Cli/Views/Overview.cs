using Regroup.Cli.Terminal;
using Regroup.Formats;

namespace Regroup.Cli.Views;

/// <summary>A whole plan set: its best plans side by side, or all of them in a list.</summary>
internal sealed class Overview(PlanSet set, Page page)
{
    private static readonly string[] LabelOrder =
        [PlanLabels.Balanced, PlanLabels.Fastest, PlanLabels.Cheapest, PlanLabels.BestQuality, PlanLabels.LeastChange];

    private readonly Clock clock = new(set.Mission, set.Plans.Select(plan => plan.Makespan).DefaultIfEmpty().Max());

    /// <summary>What to pass as <c>--plan</c> to look at first.</summary>
    public static string Recommended(PlanSet set) =>
        LabelOrder.FirstOrDefault(label => set.Plans.Any(plan => plan.Labels.Contains(label))) ?? $"{set.Plans[0].Id}";

    public static Plan RecommendedPlan(PlanSet set) => set.Find(Recommended(set));

    public void WriteSummary()
    {
        WriteHeading();
        var measures = Measures().Where(measure => set.Plans.Any(plan => measure.Of(plan).Length > 0)).ToList();
        var table = new Table().Text("", measures.Select(measure => measure.Name));
        foreach (string label in LabelOrder)
        {
            if (set.Plans.FirstOrDefault(plan => plan.Labels.Contains(label)) is { } labelled)
                table.Figures(label, measures.Select(measure => measure.Of(labelled)));
        }
        table.Write(page);
        WriteFootnotes();
    }

    public void WriteList()
    {
        WriteHeading();
        var table = new Table { StacksHeadings = set.Log.Count > 0 };
        // After a disruption, a narrow page has no room to tell the makespan twice.
        bool isTight = set.Log.Count > 0 && page.Width < 100;
        foreach (var (name, of) in Measures().Where(measure => !isTight || measure.Name != "Time"))
            table.Figures(name, set.Plans.Select(of));
        table.Text("Labels", set.Plans.Select(plan => string.Join(", ", plan.Labels))).Write(page);
        WriteFootnotes();
    }

    private (string Name, Func<Plan, string> Of)[] Measures() =>
    [
        ("Plan", plan => $"{plan.Id}"),
        ("Time", plan => Wording.Duration(plan.Makespan)),
        clock.IsSet ? ("Done at", plan => clock.At(plan.Makespan)) : ("Minutes", plan => $"{plan.Makespan}"),
        ("Cost", plan => Wording.Figure(plan.Cost)),
        ("Quality loss", plan => Wording.Figure(plan.QualityLoss)),
        ("Quality", plan => Wording.Quality(set, plan)),
        ("Late by", plan => plan.Late.Count > 0 ? Wording.LateBy(plan) : ""),
        ("Broken pins", plan => plan.BrokenPins.Count > 0 ? $"{plan.BrokenPins.Count}" : ""),
        ("Limits", plan => Shortfalls.IsOverLimits(set, plan) ? "over" : ""),
        ("Tasks re-crewed", plan => $"{plan.Stability?.Recrewed}"),
        ("New orders", plan => $"{plan.Stability?.NewOrders.Count}"),
    ];

    private void WriteHeading()
    {
        Notes.WriteTitle(page, set.Mission);
        page.Paragraph($"{Wording.Count(set.Plans.Count, "plan")} for {Wording.Count(Roll.Tasks(set).Count(), "task")} "
            + $"and {Wording.Count(Roll.Teams(set).Count(), "team")}.");
        Notes.WriteLimits(page, set);
        Notes.WriteLastDisruption(page, set);
        page.Line();
    }

    private void WriteFootnotes()
    {
        if (set.Bounds is { } bounds && set.Plans[0].Assignments.Count > 0)
        {
            page.Line();
            page.Paragraph("Quality is a share of the best attainable. How good the best plans are:");
            foreach (var objective in set.Objectives)
                page.Bullet(Gap(objective, bounds));
        }
        new Caveats(set, page).WriteForSet();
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
        return $"{name}: at most {Math.Ceiling(1000 * (best - bound) / best) / 10:0.0}% left to gain; "
            + $"no plan can beat {Wording.Floor(bounds, objective)}.";
    }
}
