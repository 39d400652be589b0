using Regroup.Advice;
using Regroup.Cli.Terminal;
using Regroup.Formats;

namespace Regroup.Cli.Views;

/// <summary>A line for each plan's curve, and one for each kind of team.</summary>
internal static class GainView
{
    private const string Levels = " ▁▂▃▄▅▆▇█";
    private const int CurveWidth = 24;

    /// <param name="plans">The selected one first.</param>
    public static void WriteCoverage(Page page, CoverageFormatter formatter, List<(Plan Plan, Curve[] Curves)> plans)
    {
        int end = plans.Max(it => it.Plan.Makespan);
        foreach (var (index, section) in formatter.Tell(plans[0].Curves).Sections.Index())
        {
            var curves = plans.ConvertAll(it => it.Curves[index]);
            Table TableOf(bool withCurves)
            {
                var table = new Table().Text("Plan", plans.Select(it => Phrases.Name(it.Plan)));
                foreach (var (mark, milestone) in curves[0].Milestones.Index())
                {
                    string name = CoverageFormatter.NameOf(milestone, curves[0]);
                    table.Figures($"{char.ToUpperInvariant(name[0])}{name[1..]} by", curves.Select(curve =>
                        curve.Milestones[mark].Minute is { } minute ? formatter.At(minute) : "never"));
                }
                return table.Figures(
                    $"Up to {formatter.At(end)}", curves.Select(curve => withCurves ? Drawn(curve, end) : ""));
            }

            Write(page, section);
            page.Line();
            (TableOf(withCurves: true) is var wide && wide.Fits(page) ? wide : TableOf(withCurves: false)).Write(page);
            page.Line();
        }
    }

    public static void WriteReinforcements(Page page, PlanSet set, Account account)
    {
        var result = (Reinforcements)account.Result;
        var (floor, gaining) = (result.Floor, result.Kinds.Where(kind => kind.With is not null).ToList());
        IEnumerable<string> Change(Func<Outcome, double> figure, Func<double, string> words) =>
            gaining.Select(kind => figure(kind.With!) - figure(floor)).Select(change =>
                words(Math.Abs(change)) is var size && size == words(0) ? "" : (change > 0 ? "+" : "-") + size);
        Func<double, string> ShareOf(double whole) => change => $"{(whole > 0 ? 100 * change / whole : 0):0}%";

        Write(page, account.Sections[0]);
        if (gaining.Count > 0)
            page.Line();
        new Table { StacksHeadings = true }
            .Text("One more like", gaining.Select(kind => kind.Kind))
            .Text("From", gaining.Select(kind => kind.Base ?? ""))
            .Figures("Tasks done", Change(it => it.Served, count => $"{count}"))
            .Figures("Tasks late", Change(it => it.Late, count => $"{count}"))
            .Figures("Mean wait", Change(it => it.Wait, Phrases.Duration))
            .Figures("Finish", Change(it => it.Makespan, Phrases.Duration))
            .Figures("Cost", Change(it => it.Cost, cost => floor.Cost >= 100 ? $"{cost:0}" : $"{cost:0.##}"))
            .Figures("Quality loss", set.Objectives.Contains(Objective.Quality)
                ? Change(it => it.QualityLoss, ShareOf(floor.QualityLoss))
                : [])
            .Write(page);
        foreach (var alike in result.Kinds.Except(gaining).GroupBy(kind => kind.Reason, kind => kind.Kind))
            page.Bullet($"No gain from one more like {string.Join(", ", alike)}. {alike.Key}".TrimEnd());
        page.Line();
        Write(page, account.Sections[1]);
    }

    private static void Write(Page page, Section section)
    {
        page.Paragraph(section.Heading, Page.Accent);
        page.Paragraph(section.Text);
    }

    /// <summary>A cell is full only once all is covered.</summary>
    private static string Drawn(Curve curve, int end) => string.Concat(Enumerable.Range(1, CurveWidth).Select(cell =>
    {
        double minute = (double)cell * end / CurveWidth;
        var from = curve.Points.Last(point => point.Minute <= minute);
        double share = curve.Points.FirstOrDefault(point => point.Minute > minute) is { } to
            ? double.Lerp(from.Share, to.Share, (minute - from.Minute) / (to.Minute - from.Minute))
            : from.Share;
        return Levels[(int)(share * (Levels.Length - 1))];
    }));
}
