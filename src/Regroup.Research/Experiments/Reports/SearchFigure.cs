using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;
using static System.FormattableString;

namespace Regroup.Research;

/// <summary>The like of Figure 5: what one run of PPLS found, from three sides, by subregion and by time.</summary>
internal static class SearchFigure
{
    /// <summary>More would hide each other, and make the file slow to open.</summary>
    private const int MostBySubregion = 800, MostPerMoment = 250;

    private static readonly string[] AxisTitles = ["Makespan (minutes)", "Cost", "Quality loss"];
    private static readonly (int Across, int Up)[] Sides = [(0, 1), (0, 2), (1, 2)];

    public static string Svg(Case @case, Find[] finds)
    {
        string title = $"{@case.Instance.Name}, {@case.ModeName}";
        return Canvas.Svg(
        [
            ("Subregion's weight on\ntime, cost and quality",
                Row($"{title}: last front by subregion", finds, [.. BySubregion(finds)])),
            ("Budget spent", Row($"{title}: front by time", finds, [.. ByTime(finds)])),
        ]);
    }

    /// <summary>Sixteen colours are too many, so colour is the heaviest objective and shape does the rest.</summary>
    private static IEnumerable<Layer> BySubregion(Find[] finds)
    {
        static int Heaviest(double[] weight) =>
            weight.Count(part => part == weight.Max()) > 1 ? weight.Length : Array.IndexOf(weight, weight.Max());

        return Thinned(Find.FrontAt(1, finds), MostBySubregion)
            .GroupBy(find => string.Join(", ", find.Weight.Select(part => Invariant($"{part:0.00}"))))
            .OrderByDescending(subregion => subregion.Key, StringComparer.Ordinal)
            .GroupBy(subregion => Heaviest(subregion.First().Weight))
            .OrderBy(family => family.Key)
            .SelectMany(family => family.Select((subregion, i) => new Layer(
                subregion.Key, Canvas.Colors[family.Key], Canvas.Markers[i % Canvas.Markers.Count], [.. subregion])));
    }

    /// <summary>Earlier is lighter and on top, so a point that lasts shows when it came.</summary>
    private static IEnumerable<Layer> ByTime(Find[] finds) => Find.Moments.Reverse().Zip(
        OxyPalettes.Viridis(Find.Moments.Count).Colors,
        (moment, color) => new Layer(Invariant($"{100 * moment:0}%"), color, MarkerType.Circle,
            Thinned(Find.FrontAt(moment, finds), MostPerMoment)));

    private static Find[] Thinned(Find[] finds, int most) => finds.Length <= most
        ? finds
        : [.. Enumerable.Range(0, most).Select(i => finds[i * (finds.Length - 1) / (most - 1)])];

    private static PlotModel[] Row(string title, Find[] all, Layer[] layers) => Array.ConvertAll(Sides, side =>
    {
        var panel = Canvas.Panel(title, AxisOf(side.Across, all), AxisOf(side.Up, all));
        foreach (var layer in layers)
        {
            var series = new ScatterSeries
            {
                Title = layer.Title,
                MarkerFill = layer.Color,
                MarkerType = layer.Marker,
                MarkerSize = 2.5,
            };
            series.Points.AddRange(
                layer.Finds.Select(find => new ScatterPoint(find.Point[side.Across], find.Point[side.Up])));
            panel.Series.Add(series);
        }
        return panel;
    });

    /// <summary>Spans all finds, so that both rows have one scale.</summary>
    private static LinearAxis AxisOf(int objective, Find[] finds)
    {
        var (least, most) = (finds.Min(find => find.Point[objective]), finds.Max(find => find.Point[objective]));
        double margin = 0.04 * (most > least ? most - least : Math.Max(most, 1));
        return new() { Title = AxisTitles[objective], Minimum = least - margin, Maximum = most + margin };
    }

    private sealed record Layer(string Title, OxyColor Color, MarkerType Marker, Find[] Finds);
}
