using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;

namespace Regroup.Formats;

/// <summary>A drawn area, measured.</summary>
/// <param name="Inside">The centre of its largest part or, where that lies outside, another point within.</param>
/// <param name="IsTangled">Its lines cross or its parts overlap. Each piece of ground was counted once.</param>
internal sealed record Area(Shape Shape, double SquareMetres, Position Inside, bool IsTangled)
{
    /// <summary>About a decimetre.</summary>
    private const int Decimals = 6;

    /// <returns>Null for less than a square metre.</returns>
    public static Area? Measure(IEnumerable<Position[][]> drawn)
    {
        Position[][][] polygons =
        [
            .. drawn.Select(rings => Array.ConvertAll(rings, Closed))
                .Where(rings => rings is [{ Length: >= 4 }, ..])
                .Select(rings => Array.FindAll(rings, ring => ring.Length >= 4)),
        ];
        if (polygons.Length == 0)
            return null;

        double meridian = polygons[0][0][0].Lon;
        var flat = new MultiPolygon([.. polygons.Select(rings => Antimeridian.Flatten(rings, meridian))]);
        bool isValid = flat.IsValid;
        Polygon[] parts = [.. PolygonExtracter.GetPolygons(isValid ? flat : GeometryFixer.Fix(flat)).Cast<Polygon>()];
        double size = parts.Sum(SizeOf);
        if (size < 1)
            return null;
        bool isTangled = !isValid && Math.Abs(flat.Geometries.Cast<Polygon>().Sum(SizeOf) - size) > size / 1000;
        return new Area(new Shape(polygons), size, PointIn(parts.MaxBy(SizeOf)!), isTangled);
    }

    private static Position[] Closed(Position[] ring) => ring is [var first, .., var last] && first != last
        ? [.. ring, first]
        : ring;

    private static double SizeOf(Polygon part) => SizeOf(part.Shell) - part.Holes.Sum(SizeOf);

    private static double SizeOf(LinearRing ring) =>
        Globe.SquareMetres(Array.ConvertAll(ring.Coordinates, corner => new Position(corner.X, corner.Y)));

    private static Position PointIn(Polygon part)
    {
        static Point Rounded(Point at) => new(Math.Round(at.X, Decimals), Math.Round(at.Y, Decimals));
        var within = part.InteriorPoint;
        var best = Array.Find([Rounded(part.Centroid), Rounded(within)], part.Contains) ?? within;
        return new Position(Math.IEEERemainder(best.X, 360), best.Y);
    }
}
