using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace Regroup.Research;

/// <summary>The like of Figure 4: each method's mean by mission size, normalised to share an axis.</summary>
internal static class PerformanceFigure
{
    private static readonly Indicator[] Shown = [Indicator.Igd, Indicator.PaperSpacing, Indicator.Hypervolume];

    /// <param name="methods">All that ran, so that a method looks the same in every figure.</param>
    public static string Svg(Contest contest, Case[] cases, string[] methods) => Canvas.Svg([.. cases
        .GroupBy(@case => @case.Mode)
        .Select(mode => ("Method", Array.ConvertAll(Shown, indicator =>
            Panel(contest, [.. mode], new(indicator, Units.Normalised), methods))))]);

    private static PlotModel Panel(Contest contest, Case[] cases, Measure measure, string[] methods)
    {
        var panel = Canvas.Panel(
            $"{measure.Indicator.Title}, {cases[0].ModeName} mode: {measure.Indicator.Direction}",
            new LinearAxis { Title = "Tasks", MinimumMajorStep = 5, MinimumPadding = 0.06, MaximumPadding = 0.06 },
            new LinearAxis { Title = $"Mean {measure.Title}", MinimumPadding = 0.06, MaximumPadding = 0.06 });
        foreach (var (column, method) in contest.Methods.Index())
        {
            int style = Array.IndexOf(methods, method);
            var color = Canvas.Colors[style % Canvas.Colors.Count];
            var line = new LineSeries
            {
                Title = method,
                Color = color,
                MarkerFill = color,
                MarkerType = Canvas.Markers[style % Canvas.Markers.Count],
                MarkerSize = 4,
                StrokeThickness = 1.5,
                LineStyle = style < Canvas.Markers.Count ? LineStyle.Solid : LineStyle.Dash,
            };
            line.Points.AddRange(cases.Select(@case =>
                new DataPoint(@case.Tasks, contest.On(@case, measure)[column].Mean)));
            panel.Series.Add(line);
        }
        return panel;
    }
}
