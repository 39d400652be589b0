using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.Buffer;
using NetTopologySuite.Operation.Overlay;
using NetTopologySuite.Operation.OverlayNG;
using NetTopologySuite.Operation.Polygonize;
using NetTopologySuite.Precision;
using NetTopologySuite.Simplify;
using Regroup.Formats;

namespace Regroup.Server;

/// <summary>Splits and joins areas. It works in degrees, near the first corner's meridian.</summary>
internal static class Outlines
{
    /// <summary>In degrees, about 5 cm: the rounded ends of a split lie this near to a neighbour's edge.</summary>
    private const double Hair = 5e-7;

    private static readonly PrecisionModel Centimetres = new(1e7);

    /// <summary>The same ground, without lines that cross.</summary>
    public static Shape Untangled(Shape area) => ShapeOf(Flat(area, MeridianOf(area)));

    /// <returns>From north to south, or from west to east.</returns>
    /// <exception cref="InputException">The line divides nothing.</exception>
    public static List<Shape> Split(Shape area, IReadOnlyList<Position> line)
    {
        double meridian = MeridianOf(area);
        var ground = Flat(area, meridian);
        var knife = new LineString([.. line.Select(at => new Coordinate(Antimeridian.Near(meridian, at.Lon), at.Lat))]);
        var faces = new Polygonizer();
        faces.Add(OverlayNGRobust.Overlay(ground.Boundary, knife, SpatialFunction.Union));
        var parts = faces.GetPolygons().Where(face => ground.Contains(face.InteriorPoint))
            .ToLookup(face => face.Distance(knife) < Hair && face.Area > ground.Area / 1e4);
        var pieces = parts[true].Select(face => new List<Geometry> { face }).ToList();
        if (pieces.Count < 2)
        {
            throw new InputException("line",
                "The line does not divide the area. Begin outside it, and end outside it on another side.");
        }
        // Slivers, and islands that the line misses, stay with what is nearest.
        foreach (var rest in parts[false])
            pieces.MinBy(piece => piece[0].Distance(rest))!.Add(rest);

        var extent = new MultiPoint([.. pieces.Select(piece => piece[0].Centroid)]).EnvelopeInternal;
        return [.. pieces.OrderBy(piece => extent.Width > extent.Height ? piece[0].Centroid.X : -piece[0].Centroid.Y)
            .Select(piece => ShapeOf(OverlayNGRobust.Union(piece)))];
    }

    public static Shape Merge(IReadOnlyList<Shape> areas)
    {
        var square = new BufferParameters { JoinStyle = JoinStyle.Mitre };
        var grown = OverlayNGRobust.Union(areas.Select(area => Flat(area, MeridianOf(areas[0])).Buffer(Hair, square)));
        return ShapeOf(TopologyPreservingSimplifier.Simplify(grown.Buffer(-Hair, square), Hair));
    }

    /// <summary>The points that each area holds. One on a shared edge goes to the first.</summary>
    public static List<Position>[] Sort(IReadOnlyList<Shape> areas, IEnumerable<Position> points)
    {
        double meridian = MeridianOf(areas[0]);
        var locators = areas.Select(area => new IndexedPointInAreaLocator(Flat(area, meridian))).ToList();
        List<Position>[] held = [.. areas.Select(_ => new List<Position>())];
        foreach (var point in points)
        {
            var at = new Coordinate(Antimeridian.Near(meridian, point.Lon), point.Lat);
            if (locators.FindIndex(locator => locator.Locate(at) != Location.Exterior) is >= 0 and var index)
                held[index].Add(point);
        }
        return held;
    }

    private static double MeridianOf(Shape area) => area.Polygons[0][0][0].Lon;

    private static Geometry Flat(Shape area, double meridian) =>
        GeometryFixer.Fix(new MultiPolygon([.. area.Polygons.Select(rings => Antimeridian.Flatten(rings, meridian))]));

    private static Shape ShapeOf(Geometry ground) => new([
        .. PolygonExtracter.GetPolygons(GeometryPrecisionReducer.Reduce(ground, Centimetres)).Cast<Polygon>()
            .Where(part => !part.IsEmpty)
            .Select(part => Array.ConvertAll([part.Shell, .. part.Holes], ring => Array.ConvertAll(ring.Coordinates,
                at => new Position(PositionText.Rounded(Antimeridian.Near(0, at.X)), PositionText.Rounded(at.Y))))),
    ]);
}
