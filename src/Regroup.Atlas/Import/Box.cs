using Regroup.Formats;

namespace Regroup.Atlas;

/// <summary>A range of degrees. One that lies across 180° has a west that is greater than its east.</summary>
internal readonly record struct Box(double West, double South, double East, double North)
{
    private double Width => East >= West ? East - West : East - West + 360;

    /// <summary>The narrowest box that holds the positions, of which there is at least one, and a margin.</summary>
    public static Box Around(IEnumerable<Position> positions, double marginKm)
    {
        var all = positions.ToArray();
        double[] lons = Array.ConvertAll(all, position => position.Lon);
        Array.Sort(lons);
        double west = lons[0], east = lons[^1], widestGap = west + 360 - east;
        for (int next = 1; next < lons.Length; next++)
        {
            if (lons[next] - lons[next - 1] > widestGap)
                (west, east, widestGap) = (lons[next], lons[next - 1], lons[next] - lons[next - 1]);
        }
        double south = Math.Max(-90, all.Min(position => position.Lat) - marginKm / Globe.KmPerDegree);
        double north = Math.Min(90, all.Max(position => position.Lat) + marginKm / Globe.KmPerDegree);
        double margin = marginKm / Globe.KmPerDegree / Math.Max(1e-9, double.CosPi(Math.Max(-south, north) / 180));
        return 2 * margin >= widestGap
            ? new(-180, south, 180, north)
            : new(Math.IEEERemainder(west - margin, 360), south, Math.IEEERemainder(east + margin, 360), north);
    }

    public Position Middle() => new(Math.IEEERemainder(West + Width / 2, 360), (South + North) / 2);

    public bool Contains(Position position) =>
        position.Lat >= South && position.Lat <= North && Eastward(position.Lon) <= Width;

    public bool Contains(Box other) =>
        other.South >= South && other.North <= North
        && (Width >= 360 || Eastward(other.West) + other.Width <= Width + 1e-9);

    private double Eastward(double lon) => lon >= West ? lon - West : lon - West + 360;
}
