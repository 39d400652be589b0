namespace Regroup.Formats;

/// <summary>A position in the Universal Transverse Mercator grid on WGS 84, in metres.</summary>
/// <param name="Zone">From 1 to 60.</param>
/// <param name="Northing">From the equator in the north, and from 10,000 km south of it in the south.</param>
internal readonly record struct Utm(int Zone, bool IsNorth, double Easting, double Northing)
{
    public const int SouthernLimit = -80, NorthernLimit = 84;

    private const double FalseEasting = 500_000, FalseNorthing = 10_000_000, CentralScale = 0.9996;

    private static readonly TransverseMercator Series = new(Ellipsoid.Wgs84);

    /// <returns>Null near the poles, where the grid ends.</returns>
    public static Utm? Of(Position at) =>
        at.Lat is >= SouthernLimit and < NorthernLimit ? InZone(ZoneOf(at), at) : null;

    public static Utm InZone(int zone, Position at)
    {
        var (east, north) = Series.ToGrid(
            double.DegreesToRadians(Math.IEEERemainder(at.Lon - MeridianOf(zone), 360)),
            double.DegreesToRadians(at.Lat));
        return new(zone, at.Lat >= 0,
            FalseEasting + CentralScale * east, CentralScale * north + (at.Lat >= 0 ? 0 : FalseNorthing));
    }

    public static int MeridianOf(int zone) => 6 * zone - 183;

    public Position ToPosition()
    {
        var (lon, lat) = Series.FromGrid(
            (Easting - FalseEasting) / CentralScale, (Northing - (IsNorth ? 0 : FalseNorthing)) / CentralScale);
        return new(
            Math.IEEERemainder(MeridianOf(Zone) + double.RadiansToDegrees(lon), 360), double.RadiansToDegrees(lat));
    }

    /// <summary>Zones are 6 degrees wide, but for those that keep south-west Norway and Svalbard whole.</summary>
    private static int ZoneOf(Position at) => at switch
    {
        { Lat: >= 56 and < 64, Lon: >= 3 and < 6 } => 32,
        { Lat: >= 72, Lon: >= 0 and < 42 } => 31 + 2 * (((int)at.Lon + 3) / 12),
        _ => ((int)Math.Floor(at.Lon) + 180) / 6 % 60 + 1,
    };
}
