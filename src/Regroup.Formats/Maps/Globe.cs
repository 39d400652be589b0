namespace Regroup.Formats;

/// <summary>Measures on the Earth.</summary>
internal static class Globe
{
    public const double EquatorMetres = 6_378_137;
    public const double Flattening = 1 / 298.257223563;

    public static readonly double Eccentricity = Math.Sqrt(Flattening * (2 - Flattening));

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
        var (p, q) = (InSpace(a), InSpace(b));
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

    private static (double X, double Y, double Z) InSpace(Position at)
    {
        var (sin, cos) = double.SinCosPi(at.Lat / 180);
        double e2 = Eccentricity * Eccentricity, normal = EquatorMetres / Math.Sqrt(1 - e2 * sin * sin);
        var (east, front) = double.SinCosPi(at.Lon / 180);
        return (normal * cos * front, normal * cos * east, normal * (1 - e2) * sin);
    }

    /// <summary>The surface between the equator and a latitude, in units of the equator's disc.</summary>
    private static double Zone(double latitude)
    {
        double e = Eccentricity, sin = double.SinPi(latitude / 180);
        return (1 - e * e) * (sin / (1 - e * e * sin * sin) + Math.Atanh(e * sin) / e);
    }
}
