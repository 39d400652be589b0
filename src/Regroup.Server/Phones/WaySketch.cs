using Regroup.Formats;

namespace Regroup.Server;

/// <summary>Lays a drive's way flat and thins it, since a phone keeps those of all its jobs and asks often.</summary>
internal static class WaySketch
{
    /// <summary>Points are kept this share of the drawing's size apart: a few pixels on a phone.</summary>
    private const double Grain = 0.015;

    /// <returns>Null where no way is known, or the drive has no length.</returns>
    public static PhoneWay? Of(Step drive, IWays ways)
    {
        if (ways.Of(drive) is not { } road || drive is not { Origin.Point: { } start, Place.Point: { } end })
            return null;
        Position[] way = [start, .. road, end];
        double across = Globe.MetresPerDegree * double.CosPi(start.Lat / 180);
        var points = Array.ConvertAll(way, at => (
            East: (int)Math.Round(Antimeridian.Near(0, at.Lon - start.Lon) * across),
            North: (int)Math.Round((at.Lat - start.Lat) * Globe.MetresPerDegree)));
        double size = points.Max(point => double.Hypot(point.East, point.North));
        if (size == 0)
            return null;

        List<(int East, int North)> kept = [points[0]];
        foreach (var point in points[1..^1])
        {
            if (double.Hypot(point.East - kept[^1].East, point.North - kept[^1].North) >= Grain * size)
                kept.Add(point);
        }
        kept.Add(points[^1]);
        return new(drive.Origin.Id, (int)way.Zip(way.Skip(1), Globe.Metres).Sum(),
            kept.ConvertAll(point => point.East), kept.ConvertAll(point => point.North), ways.Attribution);
    }
}
