using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;

namespace Regroup.Formats;

/// <summary>
/// Regroup takes every edge the short way round. Map programs do not, so what crosses 180° is cut there for them
/// (RFC 7946, 3.1.9).
/// </summary>
internal static class Antimeridian
{
    /// <summary>The same longitude, within half a turn of a meridian.</summary>
    public static double Near(double meridian, double lon) => lon - 360 * Math.Round((lon - meridian) / 360);

    /// <summary>Keeps longitudes near one meridian, so that an area across 180° stays in one piece.</summary>
    public static Polygon Flatten(IEnumerable<IReadOnlyList<Position>> rings, double meridian)
    {
        Coordinate Flat(Position at) => new(Near(meridian, at.Lon), at.Lat);
        LinearRing[] flat = [.. rings.Select(ring => new LinearRing([.. ring.Select(Flat)]))];
        return new Polygon(flat[0], flat[1..]);
    }

    public static Shape Cut(Shape shape) =>
        new([.. shape.Polygons.SelectMany(Cut)]) { Lines = [.. shape.Lines.SelectMany(Cut)] };

    public static List<IReadOnlyList<Position>> Cut(IReadOnlyList<Position> line)
    {
        List<List<Position>> parts = [[line[0]]];
        foreach (var (from, to) in line.Zip(line.Skip(1)))
        {
            if (Crosses(from, to))
            {
                double edge = Math.CopySign(180, from.Lon), span = Near(from.Lon, to.Lon) - from.Lon;
                double lat = span == 0 ? to.Lat : double.Lerp(from.Lat, to.Lat, (edge - from.Lon) / span);
                if (from != new Position(edge, lat))
                    parts[^1].Add(new(edge, lat));
                parts.Add(to == new Position(-edge, lat) ? [] : [new(-edge, lat)]);
            }
            parts[^1].Add(to);
        }
        // A corner on the meridian itself leaves a part without length.
        return parts.FindAll(part => part.Exists(at => at != part[0])) is [_, ..] kept ? [.. kept] : [parts[0]];
    }

    private static bool Crosses(Position from, Position to) => Math.Abs(to.Lon - from.Lon) > 180;

    private static IEnumerable<IReadOnlyList<IReadOnlyList<Position>>> Cut(IReadOnlyList<IReadOnlyList<Position>> rings)
    {
        if (!rings[0].Zip(rings[0].Skip(1), Crosses).Contains(true))
            return [rings];
        var whole = GeometryFixer.Fix(Flatten(rings, 180));
        return
            from west in (double[])[0, 180]
            let half = whole.Intersection(whole.Factory.ToGeometry(new Envelope(west, west + 180, -90, 90)))
            from part in PolygonExtracter.GetPolygons(half).Cast<Polygon>()
            where !part.IsEmpty
            select Array.ConvertAll([part.Shell, .. part.Holes], ring =>
                Array.ConvertAll(ring.Coordinates, at => new Position(Math.Round(at.X - 2 * west, 9), at.Y)));
    }
}
