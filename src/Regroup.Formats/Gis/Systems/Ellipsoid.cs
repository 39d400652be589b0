namespace Regroup.Formats;

/// <summary>A figure of the Earth. Latitudes are in radians.</summary>
/// <param name="Radius">Of the equator, in metres.</param>
internal sealed record Ellipsoid(double Radius, double Flattening)
{
    public static Ellipsoid Wgs84 { get; } = new(Globe.EquatorMetres, Globe.Flattening);

    /// <summary>The eccentricity.</summary>
    public double E { get; } = Math.Sqrt(Flattening * (2 - Flattening));

    /// <param name="inverseFlattening">0 for a sphere.</param>
    public static Ellipsoid Of(double radius, double inverseFlattening) =>
        new(radius, inverseFlattening == 0 ? 0 : 1 / inverseFlattening);

    /// <summary>The radius of a parallel, in metres.</summary>
    public double Parallel(double lat) => Normal(Math.Sin(lat)) * Math.Cos(lat);

    /// <summary>The northing on Mercator's map, in units of the equator's radius.</summary>
    public double Isometric(double lat) => Math.Atanh(Math.Sin(lat)) - Flattened(Math.Sin(lat));

    public double FromIsometric(double isometric)
    {
        double stretched = isometric;
        // Each round gains two digits.
        for (int round = 0; round < 7; round++)
            stretched = isometric + Flattened(Math.Tanh(stretched));
        return Math.Atan(Math.Sinh(stretched));
    }

    /// <summary>The surface between the equator and a latitude, in units of the equator's disc.</summary>
    public double Zone(double lat)
    {
        double sin = Math.Sin(lat);
        return (1 - E * E) * (sin / (1 - E * E * sin * sin) + Math.Atanh(E * sin) / E);
    }

    /// <summary>The latitude on the sphere of the same surface, which keeps all areas.</summary>
    public double Authalic(double lat) => Math.Asin(Math.Clamp(Zone(lat) / Zone(Math.PI / 2), -1, 1));

    public double FromAuthalic(double lat)
    {
        double e2 = E * E, e4 = e2 * e2, e6 = e4 * e2;
        return lat + (e2 / 3 + 31 * e4 / 180 + 517 * e6 / 5040) * Math.Sin(2 * lat)
            + (23 * e4 / 360 + 251 * e6 / 3780) * Math.Sin(4 * lat) + 761 * e6 / 45360 * Math.Sin(6 * lat);
    }

    /// <summary>Metres from the Earth's centre.</summary>
    public (double X, double Y, double Z) InSpace(Position at)
    {
        var (sin, cos) = double.SinCosPi(at.Lat / 180);
        var (east, front) = double.SinCosPi(at.Lon / 180);
        double normal = Normal(sin);
        return (normal * cos * front, normal * cos * east, normal * (1 - E * E) * sin);
    }

    /// <summary>What lies under a point in space, by Bowring's formula.</summary>
    public Position Under(double x, double y, double z)
    {
        double fromAxis = double.Hypot(x, y), squat = 1 - Flattening, bulge = E * E * Radius;
        var (sin, cos) = Math.SinCos(Math.Atan2(z, squat * fromAxis));
        double lat = Math.Atan2(z + bulge / squat * sin * sin * sin, fromAxis - bulge * cos * cos * cos);
        return new(double.RadiansToDegrees(Math.Atan2(y, x)), double.RadiansToDegrees(lat));
    }

    private double Normal(double sin) => Radius / Math.Sqrt(1 - E * E * sin * sin);

    /// <summary>By how much the isometric latitude falls short of a sphere's, at this sine.</summary>
    private double Flattened(double sin) => E * Math.Atanh(E * sin);
}
