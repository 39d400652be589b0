using System.Globalization;

namespace Regroup.Benchmarks;

internal static class Markdown
{
    public static IEnumerable<string> Details(Row row, Figure figure) =>
    [
        $"### {row.Title}: {figure.Name}",
        "",
        .. Header("Instance"),
        .. figure.Lines.Select(line => Cells(line.Instance, figure, line, Verdict(figure, figure.Meets(line)))),
        Cells("**Mean**", figure, figure.Mean, Overall(figure)),
        "",
    ];

    public static IEnumerable<string> Summary(IEnumerable<(Row Row, Figure Figure)> all) =>
    [
        "### Means over the instances",
        "",
        .. Header("Work and figure"),
        .. all.Select(one =>
            Cells($"`{one.Row.Name}` {one.Row.Title}: {one.Figure.Name}", one.Figure, one.Figure.Mean,
                Overall(one.Figure))),
    ];

    private static string[] Header(string first) =>
    [
        $"| {first} | Median | Least to most | Target | Verdict | Longest run, s | Peak MB |",
        "|---|--:|--:|--:|---|--:|--:|",
    ];

    private static string Verdict(Figure figure, bool isMet) =>
        figure.Goal == Goal.None ? "" : isMet ? "met" : "**not met**";

    private static string Overall(Figure figure) =>
        Verdict(figure, figure.IsMet) + (figure.Judged == Judged.OnTheMean || figure.Goal == Goal.None
            ? ""
            : $" ({figure.Lines.Count(figure.Meets)} of {figure.Lines.Length} pass)");

    private static string Cells(string name, Figure figure, Line line, string verdict)
    {
        string Number(double value) => double.IsNaN(value) ? "unknown"
            : double.IsInfinity(value) ? "no plan"
            : value.ToString(figure.Format, CultureInfo.InvariantCulture);

        string spread = line.Values.Length > 1 ? $"{Number(line.Values.Min())} to {Number(line.Values.Max())}" : "";
        string target = figure.Goal switch
        {
            Goal.AtLeast => $"≥ {Number(line.Target)}",
            Goal.Above => $"> {Number(line.Target)}",
            Goal.AtMost => $"≤ {Number(line.Target)}",
            _ => "",
        };
        return $"| {name} | {Number(line.Median)} | {spread} | {target} | {verdict} "
            + $"| {line.Runs.Max(run => run.Seconds):0.00} | {line.Runs.Max(run => run.PeakMegabytes):0} |";
    }
}
