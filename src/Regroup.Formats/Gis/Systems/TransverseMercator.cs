using System.Numerics;

namespace Regroup.Formats;

/// <summary>
/// Krüger's series to the fourth order, which is right to a millimetre up to 1,500 km from the central meridian.
/// Metres count from where that crosses the equator, at true scale, and radians of longitude from the meridian.
/// </summary>
internal sealed class TransverseMercator
{
    private readonly Ellipsoid earth;
    private readonly double radius;
    private readonly double[] toGrid, fromGrid;

    public TransverseMercator(Ellipsoid earth)
    {
        double n = earth.Flattening / (2 - earth.Flattening), n2 = n * n, n3 = n2 * n, n4 = n3 * n;
        this.earth = earth;
        radius = earth.Radius / (1 + n) * (1 + n2 / 4 + n4 / 64);
        toGrid =
        [
            n / 2 - 2 * n2 / 3 + 5 * n3 / 16 + 41 * n4 / 180, 13 * n2 / 48 - 3 * n3 / 5 + 557 * n4 / 1440,
            61 * n3 / 240 - 103 * n4 / 140, 49561 * n4 / 161280,
        ];
        fromGrid =
        [
            n / 2 - 2 * n2 / 3 + 37 * n3 / 96 - n4 / 360, n2 / 48 + n3 / 15 - 437 * n4 / 1440,
            17 * n3 / 480 - 37 * n4 / 840, 4397 * n4 / 161280,
        ];
    }

    public (double East, double North) ToGrid(double lon, double lat)
    {
        double slope = Math.Sinh(earth.Isometric(lat));
        var sphere = new Complex(
            Math.Atan2(slope, Math.Cos(lon)), Math.Asinh(Math.Sin(lon) / double.Hypot(slope, Math.Cos(lon))));
        var grid = radius * (sphere + Series(toGrid, sphere));
        return (grid.Imaginary, grid.Real);
    }

    public (double Lon, double Lat) FromGrid(double east, double north)
    {
        var grid = new Complex(north, east) / radius;
        var sphere = grid - Series(fromGrid, grid);
        return (Math.Atan2(Math.Sinh(sphere.Imaginary), Math.Cos(sphere.Real)),
            earth.FromIsometric(Math.Atanh(Math.Sin(sphere.Real) / Math.Cosh(sphere.Imaginary))));
    }

    private static Complex Series(double[] terms, Complex angle)
    {
        var sum = Complex.Zero;
        for (int i = 0; i < terms.Length; i++)
            sum += terms[i] * Complex.Sin(2 * (i + 1) * angle);
        return sum;
    }
}
