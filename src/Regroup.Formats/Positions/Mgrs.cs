using System.Globalization;

namespace Regroup.Formats;

/// <summary>A square metre in the Military Grid Reference System, which the US National Grid shares.</summary>
/// <param name="Band">The letter of a belt of latitude.</param>
/// <param name="Column">With <paramref name="Row"/>, it names a square of 100 km.</param>
/// <param name="Easting">Whole metres within that square, as is the northing.</param>
internal readonly record struct Mgrs(int Zone, char Band, char Column, char Row, int Easting, int Northing)
{
    private const string Letters = "ABCDEFGHJKLMNPQRSTUVWXYZ", Bands = "CDEFGHJKLMNPQRSTUVWX";
    private const int Square = 100_000, Columns = 8, Rows = 20, BandDegrees = 8;

    /// <summary>The square that holds the position: references are cut off, never rounded.</summary>
    /// <returns>Null near the poles, which have a grid of their own.</returns>
    public static Mgrs? Of(Position at)
    {
        if (Utm.Of(at) is not { } utm)
            return null;
        // A hair south of the equator, the northing rounds up to it.
        var (east, north) = ((int)utm.Easting, Math.Min((int)utm.Northing, 100 * Square - 1));
        int band = Math.Min(((int)Math.Floor(at.Lat) - Utm.SouthernLimit) / BandDegrees, Bands.Length - 1);
        return new(utm.Zone, Bands[band], Letters[FirstColumn(utm.Zone) + east / Square - 1],
            Letters[(FirstRow(utm.Zone) + north / Square) % Rows], east % Square, north % Square);
    }

    /// <summary>The middle of the square metre.</summary>
    /// <returns>Null if the zone and the band have no square with these letters.</returns>
    public Utm? ToUtm()
    {
        var (band, column, row) =
            (Bands.IndexOf(Band), Letters.IndexOf(Column) - FirstColumn(Zone), Letters.IndexOf(Row));
        if (Zone is < 1 or > 60 || band < 0 || column is < 0 or >= Columns || row is < 0 or >= Rows)
            return null;

        // The rows' letters come round every 2,000 km, and the band tells which round is meant.
        var (south, north) = Edges(Band);
        var middle = Utm.InZone(Zone, new(Utm.MeridianOf(Zone), (south + north) / 2.0));
        double inRound = (row - FirstRow(Zone)) * Square + Northing + 0.5;
        var utm = middle with
        {
            Easting = (column + 1) * Square + Easting + 0.5,
            Northing = middle.Northing + Math.IEEERemainder(inRound - middle.Northing, Rows * Square),
        };
        return IsNearBand(Band, utm.ToPosition().Lat) ? utm : null;
    }

    /// <summary>A square may reach over the edge of its band, by less than a degree.</summary>
    public static bool IsNearBand(char band, double lat) =>
        Bands.Contains(band) && Edges(band) is var (south, north) && lat > south - 1 && lat < north + 1;

    /// <summary>Such as "32T PT 81038 37787".</summary>
    public override string ToString() =>
        string.Create(CultureInfo.InvariantCulture, $"{Zone:00}{Band} {Column}{Row} {Easting:00000} {Northing:00000}");

    private static (int South, int North) Edges(char band)
    {
        int south = Utm.SouthernLimit + BandDegrees * Bands.IndexOf(band);
        return (south, band == Bands[^1] ? Utm.NorthernLimit : south + BandDegrees);
    }

    private static int FirstColumn(int zone) => (zone - 1) % 3 * Columns;

    private static int FirstRow(int zone) => zone % 2 == 0 ? 5 : 0;
}
