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

    public void WriteSummary()
    {
        WriteHeading();
        var measures = Measures().Where(measure => measure.Of(set.Plans[0]).Length > 0).ToList();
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
        var table = new Table();
        foreach (var (name, of) in Measures())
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
    ];

    private void WriteHeading()
    {
        var mission = set.Mission;
        Notes.WriteTitle(page, mission);
        page.Paragraph($"{Wording.Count(set.Plans.Count, "plan")} for {Wording.Count(mission.Tasks.Count, "task")} "
            + $"and {Wording.Count(mission.Teams.Count, "team")}.");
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
        Notes.WriteUnserved(page, set.Plans[0]);
    }

    private string Gap(Objective objective, Bounds bounds)
    {
        var (name, best, bound) = objective switch
        {
            Objective.Makespan => ("Time", set.Plans.Min(plan => (double)plan.Makespan), bounds.Makespan),
            Objective.Cost => ("Cost", set.Plans.Min(plan => plan.Cost), bounds.Cost),
            _ => ("Quality loss", set.Plans.Min(plan => plan.QualityLoss), bounds.QualityLoss),
        };
        // Both figures were rounded for the file.
        if (best <= bound * (1 + 1e-6))
            return $"{name}: optimal.";
        string floor = objective == Objective.Makespan ? Wording.Duration(bounds.Makespan) : Wording.Figure(bound);
        return $"{name}: at most {Math.Ceiling(1000 * (best - bound) / best) / 10:0.0}% left to gain; "
            + $"no plan can beat {floor}.";
    }
}
