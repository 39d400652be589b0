using System.Text.RegularExpressions;

namespace Regroup.Formats;

/// <summary>What a map's figures mean. Only those systems exist that can be converted to within 10 m.</summary>
internal sealed partial record CoordinateSystem(string Name, Datum Datum)
{
    public const string Fix = "Save the layer in WGS 84 (EPSG:4326), with QGIS or with ogr2ogr -t_srs EPSG:4326.";

    public static CoordinateSystem Wgs84 { get; } =
        new("WGS 84", new("WGS 84", Ellipsoid.Wgs84, [new(-180, -90, 180, 90, [])]));

    /// <summary>Null if the figures are angles.</summary>
    public Projection? Projection { get; init; }

    /// <summary>The metres, or else degrees, in a unit of the figures.</summary>
    public double Unit { get; init; } = 1;

    /// <summary>How far east of Greenwich angles count from.</summary>
    public double Meridian { get; init; }

    /// <summary>Whether its figures are WGS 84 degrees as they stand.</summary>
    public bool IsPlain => this is { Projection: null, Unit: 1, Meridian: 0, Datum.IsLevel: true };

    /// <param name="text">Well-known text, or a name such as EPSG:25832 or urn:ogc:def:crs:EPSG::25832.</param>
    /// <exception cref="FormatException">It cannot be converted. The message names it, and says why.</exception>
    public static CoordinateSystem Parse(string text)
    {
        if (text.Contains('[') || Wkt.Parse(text) is not null)
            return WktSystem.Read(Wkt.Parse(text) ?? throw Refused(text.Trim(), "is damaged or cut short"));
        if (PlainName().IsMatch(text))
            return Wgs84;
        string code = Code().Match(text).Groups[1].Value;
        return Registry.SystemOf(code is "900913" or "3785" or "102100" or "102113" ? "3857" : code) ?? throw Refused(
            code == "" ? text.Trim() : $"EPSG:{code}", "is not among those that convert to within 10 m");
    }

    /// <summary>Whether the text names a system of degrees, be it one that can be converted or not.</summary>
    public static bool IsOfDegrees(string text) => Wkt.Parse(text) is { } wkt
        ? !wkt.Keyword.StartsWith("PROJ", StringComparison.Ordinal)
        : PlainName().IsMatch(text) || Nad27().IsMatch(text)
            || Registry.IsOfDegrees(Code().Match(text).Groups[1].Value);

    public static FormatException Refused(string name, string why) =>
        new($"The coordinate system '{FileError.Excerpt(name)}' {why}. {Fix}");

    /// <returns>Degrees on its own datum; null for figures that are far outside the system.</returns>
    public Position? ToDegrees(Position figures) => Projection is not null
        ? Projection.ToDegrees(figures.Lon * Unit, figures.Lat * Unit)
        : Math.Abs(figures.Lon * Unit) <= 360 && Math.Abs(figures.Lat * Unit) <= 90
            ? new(Math.IEEERemainder(figures.Lon * Unit + Meridian, 360), figures.Lat * Unit)
            : null;

    /// <returns>Null outside the area in which it can be converted.</returns>
    public Position? ToWgs84(Position figures) => ToDegrees(figures) is { } at ? Datum.ToWgs84(at) : null;

    [GeneratedRegex(@"(CRS:?8[34]h?|^\s*WGS[ _-]?84|[:/]4326)\s*$", RegexOptions.IgnoreCase)]
    private static partial Regex PlainName();

    [GeneratedRegex(@"(CRS|NAD)[ :]?27\s*$", RegexOptions.IgnoreCase)]
    private static partial Regex Nad27();

    /// <summary>The registry's version may stand before the code, and a system of heights after it.</summary>
    [GeneratedRegex(@"(?:^\s*|(?:EPSG|ESRI)(?:\.xml#|[:/](?:[\d.]*[:/])?\s*))(\d+)\s*(?:$|[,+/])",
        RegexOptions.IgnoreCase)]
    private static partial Regex Code();
}
