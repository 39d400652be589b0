namespace Regroup.Formats;

/// <summary>Measures on the Earth.</summary>
internal static class Globe
{
    public const double EquatorMetres = 6_378_137;
    public const double Flattening = 1 / 298.257223563;

    /// <summary>Of latitude, on the sphere that travel uses.</summary>
    public const double MetresPerDegree = 111_195;

    /// <summary>The same to 100 m, for margins and grids.</summary>
    public static readonly double KmPerDegree = Math.Round(MetresPerDegree / 1000, 1);

    public static Position? PositionOf(Place place) => place is { Lat: { } lat, Lon: { } lon } ? new(lon, lat) : null;

    /// <summary>Along the great circle, on the sphere that travel uses.</summary>
    public static double Kilometres(Position a, Position b)
    {
        static double Haversine(double degrees) => Math.Pow(double.SinPi(degrees / 360), 2);
        double angle = Haversine(b.Lat - a.Lat)
            + double.CosPi(a.Lat / 180) * double.CosPi(b.Lat / 180) * Haversine(b.Lon - a.Lon);
        return 2 * TravelTimes.EarthRadiusKm * Math.Asin(Math.Sqrt(Math.Clamp(angle, 0, 1)));
    }

    /// <summary>
    /// Along the WGS 84 ellipsoid: the chord, bent to the Earth's mean radius. That is within a part in a million up to
    /// 200 km, and the corners of a drawn line are much closer.
    /// </summary>
    public static double Metres(Position a, Position b)
    {
        const double diameter = 2000 * TravelTimes.EarthRadiusKm;
        var (p, q) = (Ellipsoid.Wgs84.InSpace(a), Ellipsoid.Wgs84.InSpace(b));
        double chord = double.Hypot(double.Hypot(p.X - q.X, p.Y - q.Y), p.Z - q.Z);
        return diameter * Math.Asin(Math.Min(1, chord / diameter));
    }

    /// <summary>
    /// The area in a closed ring on the WGS 84 ellipsoid. The ring is moved to the sphere of the same surface, by
    /// latitudes that keep all areas, and there each edge adds the spherical excess between itself and the equator.
    /// </summary>
    public static double SquareMetres(IReadOnlyList<Position> ring)
    {
        double pole = Zone(90), excess = 0;
        double[] heights = [.. ring.Select(corner => Math.Tan(Math.Asin(Zone(corner.Lat) / pole) / 2))];
        for (int i = 1; i < ring.Count; i++)
        {
            var (a, b) = (heights[i - 1], heights[i]);
            excess += 2 * Math.Atan2(double.TanPi((ring[i].Lon - ring[i - 1].Lon) / 360) * (a + b), 1 + a * b);
        }
        return Math.Abs(excess) * EquatorMetres * EquatorMetres * pole / 2;
    }

    private static double Zone(double latitude) => Ellipsoid.Wgs84.Zone(double.DegreesToRadians(latitude));
}
