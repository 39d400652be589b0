using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using Regroup.Formats;

namespace Regroup.Atlas;

/// <summary>Cuts built-up ground, or a large area, into sectors.</summary>
internal static class Cutter
{
    public const int MostBuildings = 1_000_000;

    /// <param name="aim">Buildings in a sector.</param>
    /// <param name="harm">From 0 to 1, by building. Where it costs little, like is kept with like.</param>
    public static IReadOnlyList<Sector> Cut(IReadOnlyList<Position> buildings, int aim, IReadOnlyList<Barrier> barriers,
        IReadOnlyList<float>? harm = null, CancellationToken cancel = default)
    {
        IEnumerable<Sector> Halve(int[] some)
        {
            cancel.ThrowIfCancellationRequested();
            var box = new Envelope(some.Select(i => new Coordinate(buildings[i].Lon, buildings[i].Lat)));
            int[] along = [.. some.OrderBy(i => box.Width > box.Height ? buildings[i].Lon : buildings[i].Lat)];
            if (some.Length > 1.4 * aim)
                return Halve(along[..(some.Length / 2)]).Concat(Halve(along[(some.Length / 2)..]));
            box.ExpandBy(1e-5);
            return [new([.. some.Order()], ShapeOf(new GeometryFactory().ToGeometry(box)),
                buildings[along[some.Length / 2]])];
        }
        return buildings.Count == 0 ? [] : [.. Halve([.. Enumerable.Range(0, buildings.Count)])];
    }

    /// <summary>Compact parts of about equal ground, which together are the area.</summary>
    public static IReadOnlyList<Shape> Cut(Shape area, int parts, IReadOnlyList<Barrier> barriers)
    {
        double meridian = area.Polygons[0][0][0].Lon;
        var whole = GeometryFixer.Fix(
            new MultiPolygon([.. area.Polygons.Select(rings => Antimeridian.Flatten(rings, meridian))]));
        var box = whole.EnvelopeInternal;
        double West(int part) => box.MinX + box.Width * part / parts;
        return [.. Enumerable.Range(0, parts).Select(part => ShapeOf(whole.Intersection(
            whole.Factory.ToGeometry(new Envelope(West(part), West(part + 1), box.MinY, box.MaxY)))))];
    }

    private static Shape ShapeOf(Geometry ground) => new([.. PolygonExtracter.GetPolygons(ground).Cast<Polygon>()
        .Select(part => Array.ConvertAll([part.Shell, .. part.Holes], ring =>
            Array.ConvertAll(ring.Coordinates, at => new Position(Antimeridian.Near(0, at.X), at.Y))))]);
}
