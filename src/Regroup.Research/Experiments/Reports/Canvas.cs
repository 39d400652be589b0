using System.Globalization;
using System.Text;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;

namespace Regroup.Research;

/// <summary>Sets plots side by side in one SVG picture.</summary>
internal static class Canvas
{
    private const double PanelWidth = 410, PanelHeight = 350, LegendWidth = 210;

    /// <summary>Okabe and Ito's colours, which people with any common colour blindness can tell apart.</summary>
    public static IReadOnlyList<OxyColor> Colors { get; } =
        [.. "#0072B2 #E69F00 #009E73 #000000 #D55E00 #56B4E9 #CC79A7".Split(' ').Select(OxyColor.Parse)];

    public static IReadOnlyList<MarkerType> Markers { get; } =
        [MarkerType.Circle, MarkerType.Square, MarkerType.Triangle, MarkerType.Diamond];

    public static PlotModel Panel(string title, Axis across, Axis up)
    {
        (across.Position, up.Position) = (AxisPosition.Bottom, AxisPosition.Left);
        up.MajorGridlineStyle = LineStyle.Dot;
        (across.AxisTitleDistance, up.AxisTitleDistance) = (10, 12);
        return new()
        {
            Title = title,
            TitleFontSize = 13,
            PlotMargins = new(80, 0, 10, 44),
            DefaultFont = "Helvetica, Arial, sans-serif",
            Culture = CultureInfo.InvariantCulture,
            Axes = { across, up },
        };
    }

    /// <summary>The last panel of each row gets the legend, which stands for the whole row.</summary>
    public static string Svg(IReadOnlyList<(string Legend, PlotModel[] Panels)> rows)
    {
        double width = rows.Max(row => row.Panels.Length) * PanelWidth + LegendWidth, height = rows.Count * PanelHeight;
        using var stream = new MemoryStream();
        using (var svg = new SvgRenderContext(stream, width, height, true, new Ruler(), OxyColors.White, true))
        {
            foreach (var (row, (title, panels)) in rows.Index())
            {
                var legend = new Legend
                {
                    LegendTitle = $"{title}\n ",
                    LegendPlacement = LegendPlacement.Outside,
                    LegendFontSize = 11,
                    LegendLineSpacing = 4,
                };
                panels[^1].Legends.Add(legend);
                foreach (var (column, panel) in panels.Index())
                {
                    ((IPlotModel)panel).Update(updateData: true);
                    double room = panel.Legends.Count == 0
                        ? PanelWidth
                        : PanelWidth + legend.LegendMargin + legend.GetLegendSize(svg, new(width, height)).Width;
                    ((IPlotModel)panel).Render(svg, new(column * PanelWidth, row * PanelHeight, room, PanelHeight));
                }
            }
            svg.Complete();
            svg.Flush();
        }
        return Encoding.UTF8.GetString(stream.ToArray()).TrimStart('\uFEFF');
    }

#pragma warning disable CS0618 // The one text measurer that needs no native library.
    /// <summary>Leaves room for a reader's font that is wider than Helvetica, since legends are cut to size.</summary>
    private sealed class Ruler() : PdfRenderContext(1, 1, OxyColors.White)
    {
        public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight)
        {
            var size = base.MeasureText(text, fontFamily, fontSize, fontWeight);
            return new(1.4 * size.Width, size.Height);
        }
    }
#pragma warning restore CS0618
}
