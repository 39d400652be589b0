using System.Globalization;

namespace Regroup.Formats;

internal enum Figure
{
    Area,
    Line,
    Point,
}

/// <summary>A feature, measured.</summary>
/// <param name="At">Where teams go to.</param>
/// <param name="Size">Square metres of an area, kilometres of a line, or the work at a point.</param>
internal sealed record Site(Feature Feature, Figure Figure, Position At, double Size, Shape? Shape = null)
{
    public static Site Of(Feature feature, Area area) =>
        new(feature, Figure.Area, area.Inside, area.SquareMetres, area.Shape);

    public static Site Of(Feature feature, Position point) => new(feature, Figure.Point, point, 1);

    /// <summary>The lines of a feature, which are met halfway along the longest.</summary>
    /// <returns>Null for less than a metre.</returns>
    public static Site? Along(Feature feature)
    {
        var lines = feature.Lines.FindAll(line => line.Length > 1);
        return lines.Sum(Length) is >= 0.001 and var km
            ? new(feature, Figure.Line, Halfway(lines.MaxBy(Length)!), km, new Shape([]) { Lines = lines })
            : null;
    }

    /// <summary>A point has no size, so its property 'work' may give it one.</summary>
    public Site WithWork(string file)
    {
        if (Feature["work"] is not { } text)
            return this;
        return double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double work) && work > 0
            ? this with { Size = work }
            : throw FileError.At(file, Feature.Line, $"The 'work' of {Feature.Label} is '{FileError.Excerpt(text)}'. "
                + "Give a number above 0, such as 2.5, or rename the property.");
    }

    private static double Length(Position[] line) => line.Zip(line.Skip(1), Globe.Metres).Sum() / 1000;

    private static Position Halfway(Position[] line)
    {
        double left = 500 * Length(line);
        int end = 1;
        for (; end < line.Length - 1 && Globe.Metres(line[end - 1], line[end]) < left; end++)
            left -= Globe.Metres(line[end - 1], line[end]);
        var (from, to) = (line[end - 1], line[end]);
        double share = left / Globe.Metres(from, to);
        double lon = double.Lerp(from.Lon, Antimeridian.Near(from.Lon, to.Lon), share);
        return new(Math.Round(Antimeridian.Near(0, lon), 6), Math.Round(double.Lerp(from.Lat, to.Lat, share), 6));
    }
}
