using System.Text;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;
using Regroup.Formats;

namespace Regroup.Benchmarks;

/// <summary>Hypervolume against time. Each point is its own run, since a search paces itself by its limit.</summary>
internal static class Plot
{
    private static readonly double[] Limits = [0.3, 0.5, 1, 2, 5, 10];

    // From the palette of Okabe and Ito. Markers and dashes tell the lines apart without colour.
    private static readonly OxyColor Blue = OxyColor.Parse("#0072B2"), Vermilion = OxyColor.Parse("#D55E00");

    public static void Write(string file, DataFolder data, Runner runner)
    {
        OutputFile.CheckWritable(file);
        var (mission, disruption) = (data.Missions[^1], data.Disruptions.Last(one => one.Mode == RecoveryMode.Resume));
        var plot = Frame();
        foreach (var instance in new[] { mission, disruption })
        {
            double[] longer = instance == disruption ? [.. Limits.Append(runner.BaselineSeconds).Distinct()] : Limits;
            plot.Series.Add(Curve("regroup", instance, Blue, MarkerType.Circle,
                Limits.Select(seconds => runner.Timed(instance, seconds, seed: 1))));
            plot.Series.Add(Curve("ppls", instance, Vermilion, MarkerType.Square,
                longer.Select(seconds => runner.Ppls(instance, seconds))));
        }
        var exporter = new SvgExporter
        {
            Width = 800,
            Height = 560,
            TextMeasurer = new RoomyText(),
            // Not every viewer knows dominant-baseline.
            UseVerticalTextAlignmentWorkaround = true,
        };
        OutputFile.Write(file, stream => stream.Write(Encoding.UTF8.GetBytes(exporter.ExportToString(plot))));
        Console.WriteLine($"Wrote {file}.");
    }

    private static PlotModel Frame() => new()
    {
        Title = "Hypervolume against time",
        Subtitle = $"One run for each point, on {Runner.Threads} threads",
        Background = OxyColors.White,
        DefaultFont = "Helvetica, Arial, sans-serif",
        DefaultFontSize = 13,
        Padding = new OxyThickness(16),
        Legends =
        {
            new Legend
            {
                LegendPlacement = LegendPlacement.Outside,
                LegendPosition = LegendPosition.BottomLeft,
                LegendOrientation = LegendOrientation.Vertical,
                LegendSymbolLength = 40,
                LegendLineSpacing = 4,
            },
        },
        Axes =
        {
            new LogarithmicAxis
            {
                Position = AxisPosition.Bottom,
                Title = "Wall time of the whole process, seconds",
                MajorGridlineStyle = LineStyle.Solid,
                Minimum = 0.1,
                Maximum = 100,
            },
            new LinearAxis
            {
                Position = AxisPosition.Left,
                Title = "Share of the reference front's hypervolume",
                MajorGridlineStyle = LineStyle.Solid,
                AxisTitleDistance = 12,
                MinimumPadding = 0.05,
                MaximumPadding = 0.05,
            },
        },
    };

    private static LineSeries Curve(
        string algorithm, Instance instance, OxyColor colour, MarkerType marker, IEnumerable<Outcome> runs) => new()
        {
            Title = $"{algorithm}: {instance.Command[0]} {instance.Name}",
            Color = colour,
            LineStyle = instance.Events is null ? LineStyle.Solid : LineStyle.Dash,
            MarkerType = marker,
            MarkerSize = 4,
            MarkerStroke = colour,
            MarkerFill = instance.Events is null ? colour : OxyColors.White,
            ItemsSource = runs.OrderBy(run => run.Seconds)
                .Select(run => new DataPoint(run.Seconds, instance.Front.ShareOf(run.Scores))).ToList(),
        };

    /// <summary>Leaves room for the widest font that a viewer is likely to pick, so that no label is clipped.</summary>
    private sealed class RoomyText : RenderContextBase
    {
        public override int ClipCount => 0;

        public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
            new(0.65 * fontSize * text.Length, 1.2 * fontSize);

        public override void PushClip(OxyRect clippingRectangle) { }

        public override void PopClip() { }

        public override void DrawLine(IList<ScreenPoint> points, OxyColor stroke, double thickness,
            EdgeRenderingMode edgeRenderingMode, double[] dashArray, LineJoin lineJoin)
        { }

        public override void DrawPolygon(IList<ScreenPoint> points, OxyColor fill, OxyColor stroke, double thickness,
            EdgeRenderingMode edgeRenderingMode, double[] dashArray, LineJoin lineJoin)
        { }

        public override void DrawText(ScreenPoint p, string text, OxyColor fill, string fontFamily, double fontSize,
            double fontWeight, double rotate, HorizontalAlignment halign, VerticalAlignment valign, OxySize? maxSize)
        { }
    }
}
