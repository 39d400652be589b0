using NetTopologySuite.Geometries;
using Regroup.Formats;

namespace Regroup.Atlas;

/// <summary>Rough geometry for what is near: a building, a campus, a village.</summary>
internal static class Nearby
{
    private static readonly double MetresPerDegree = 1000 * Globe.KmPerDegree;

    /// <summary>The centre of gravity of a ring, which may be open, and the ground in it in square metres.</summary>
    public static (Position Centre, double Area) Measure(IReadOnlyList<Position> ring)
    {
        var origin = ring[0];
        double area = 0, x = 0, y = 0;
        for (int at = 2; at < ring.Count; at++)
        {
            var (a, b) = (From(origin, ring[at - 1]), From(origin, ring[at]));
            double triangle = a.X * b.Y - a.Y * b.X;
            (area, x, y) = (area + triangle, x + triangle * (a.X + b.X) / 3, y + triangle * (a.Y + b.Y) / 3);
        }
        double metres = Math.Abs(area) / 2 * MetresPerDegree * MetresPerDegree * double.CosPi(origin.Lat / 180);
        var centre = new Position(Math.IEEERemainder(origin.Lon + x / area, 360), origin.Lat + y / area);
        // A ring that crosses itself can have its centre anywhere.
        return (metres >= 0.01 && Spans(ring, centre) ? centre : origin, metres);
    }

    /// <summary>Metres to the east and to the north of an origin.</summary>
    public static Coordinate Metres(Position origin, Position at)
    {
        var (x, y) = From(origin, at);
        return new(x * MetresPerDegree * double.CosPi(origin.Lat / 180), y * MetresPerDegree);
    }

    public static Envelope Around(Position at, double metres)
    {
        double tall = metres / MetresPerDegree, wide = tall / Math.Max(0.01, double.CosPi(at.Lat / 180));
        return new(at.Lon - wide, at.Lon + wide, at.Lat - tall, at.Lat + tall);
    }

    public static bool Encloses(Position[] ring, Position at) => ring.Length > 3
        && NetTopologySuite.Algorithm.PointLocation.IsInRing(new(at.Lon, at.Lat), Figure.CoordinatesOf(ring));

    private static (double X, double Y) From(Position origin, Position at) =>
        (Antimeridian.Near(origin.Lon, at.Lon) - origin.Lon, at.Lat - origin.Lat);

    private static bool Spans(IReadOnlyList<Position> ring, Position at)
    {
        int sides = 0;
        for (int corner = 0; corner < ring.Count; corner++)
        {
            var (x, y) = From(at, ring[corner]);
            sides |= (x < 0 ? 1 : 2) | (y < 0 ? 4 : 8);
        }
        return sides == 15;
    }
}
