using System.Numerics;

namespace Regroup.Formats;

/// <summary>
/// A position in the Universal Transverse Mercator grid on WGS 84, in metres. The projection is Krüger's series to the
/// fourth order, which is right to well under a millimetre within a zone.
/// </summary>
/// <param name="Zone">From 1 to 60.</param>
/// <param name="Northing">From the equator in the north, and from 10,000 km south of it in the south.</param>
internal readonly record struct Utm(int Zone, bool IsNorth, double Easting, double Northing)
{
    public const int SouthernLimit = -80, NorthernLimit = 84;

    private const double FalseEasting = 500_000, FalseNorthing = 10_000_000, CentralScale = 0.9996;

    /// <summary>The third flattening and its powers.</summary>
    private const double N = Globe.Flattening / (2 - Globe.Flattening), N2 = N * N, N3 = N2 * N, N4 = N3 * N;

    /// <summary>Grid metres for each radian along the central meridian.</summary>
    private const double Radius = CentralScale * Globe.EquatorMetres / (1 + N) * (1 + N2 / 4 + N4 / 64);

    private static readonly double[]
        ToGrid =
        [
            N / 2 - 2 * N2 / 3 + 5 * N3 / 16 + 41 * N4 / 180, 13 * N2 / 48 - 3 * N3 / 5 + 557 * N4 / 1440,
            61 * N3 / 240 - 103 * N4 / 140, 49561 * N4 / 161280,
        ],
        FromGrid =
        [
            N / 2 - 2 * N2 / 3 + 37 * N3 / 96 - N4 / 360, N2 / 48 + N3 / 15 - 437 * N4 / 1440,
            17 * N3 / 480 - 37 * N4 / 840, 4397 * N4 / 161280,
        ];

    /// <returns>Null near the poles, where the grid ends.</returns>
    public static Utm? Of(Position at) =>
        at.Lat is >= SouthernLimit and < NorthernLimit ? InZone(ZoneOf(at), at) : null;

    public static Utm InZone(int zone, Position at)
    {
        double east = double.DegreesToRadians(Math.IEEERemainder(at.Lon - MeridianOf(zone), 360));
        double sin = double.SinPi(at.Lat / 180);
        double slope = Math.Sinh(Math.Atanh(sin) - Flattened(sin));
        var sphere = new Complex(
            Math.Atan2(slope, Math.Cos(east)), Math.Asinh(Math.Sin(east) / double.Hypot(slope, Math.Cos(east))));
        var grid = Radius * (sphere + Series(ToGrid, sphere));
        return new(zone, at.Lat >= 0, FalseEasting + grid.Imaginary, grid.Real + (at.Lat >= 0 ? 0 : FalseNorthing));
    }

    public static int MeridianOf(int zone) => 6 * zone - 183;

    public Position ToPosition()
    {
        var grid = new Complex(Northing - (IsNorth ? 0 : FalseNorthing), Easting - FalseEasting) / Radius;
        var sphere = grid - Series(FromGrid, grid);
        double east = Math.Atan2(Math.Sinh(sphere.Imaginary), Math.Cos(sphere.Real));
        double isometric = Math.Atanh(Math.Sin(sphere.Real) / Math.Cosh(sphere.Imaginary)), stretched = isometric;
        // Each round gains two digits.
        for (int round = 0; round < 7; round++)
            stretched = isometric + Flattened(Math.Tanh(stretched));
        return new(Math.IEEERemainder(MeridianOf(Zone) + double.RadiansToDegrees(east), 360),
            double.RadiansToDegrees(Math.Atan(Math.Sinh(stretched))));
    }

    /// <summary>Zones are 6 degrees wide, but for those that keep south-west Norway and Svalbard whole.</summary>
    private static int ZoneOf(Position at) => at switch
    {
        { Lat: >= 56 and < 64, Lon: >= 3 and < 6 } => 32,
        { Lat: >= 72, Lon: >= 0 and < 42 } => 31 + 2 * (((int)at.Lon + 3) / 12),
        _ => ((int)Math.Floor(at.Lon) + 180) / 6 % 60 + 1,
    };

    /// <summary>By how much the ellipsoid's isometric latitude falls short of a sphere's, at this sine.</summary>
    private static double Flattened(double sin) => Globe.Eccentricity * Math.Atanh(Globe.Eccentricity * sin);

    private static Complex Series(double[] terms, Complex angle) =>
        terms.Select((term, index) => term * Complex.Sin(2 * (index + 1) * angle)).Aggregate(Complex.Add);
}
