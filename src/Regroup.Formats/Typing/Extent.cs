using System.Text.RegularExpressions;

namespace Regroup.Formats;

/// <summary>A unit of area or of length, in which work may be measured.</summary>
/// <param name="Size">In square metres, or in metres.</param>
internal sealed partial record Extent(string Name, double Size, bool IsArea)
{
    public static Extent Kilometre { get; } = new("km", 1000, IsArea: false);

    /// <summary>The unit in the brackets of a header such as "Work (ha)" or "Rate (km²/h)".</summary>
    public static Extent? In(string heading) => Named(Leading().Match(heading).Groups[1].Value);

    /// <summary>The unit that a header such as "Cost (€/ha)" goes by.</summary>
    public static Extent? Per(string heading) => Named(Trailing().Match(heading).Groups[1].Value);

    public static Extent? Named(string? name) => Column.Key(name?.Replace('²', '2') ?? "").Replace("METER", "METRE")
        .Replace("KILOMETRE", "KM").Replace("METRE", "M").Replace("SQUARE", "SQ").TrimEnd('S') switch
    {
        "KM2" or "SQKM" => new("km2", 1e6, IsArea: true),
        "HA" or "HECTARE" => new("ha", 1e4, IsArea: true),
        "M2" or "SQM" => new("m2", 1, IsArea: true),
        "AC" or "ACRE" => new("acres", 4046.8564224, IsArea: true),
        "MI2" or "SQMI" or "SQMILE" => new("square miles", 1609.344 * 1609.344, IsArea: true),
        "FT2" or "SQFT" => new("square feet", 0.3048 * 0.3048, IsArea: true),
        "KM" => Kilometre,
        "M" => new("m", 1, IsArea: false),
        "MI" or "MILE" => new("miles", 1609.344, IsArea: false),
        "FT" or "FEET" => new("feet", 0.3048, IsArea: false),
        _ => null,
    };

    [GeneratedRegex(@"[(\[](?:in )?([^/)\]]+?)(?: ?/| per | an? |[)\]])",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Leading();

    [GeneratedRegex(@"(?:/|\bper )([^/)\]]+)[)\]]$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Trailing();
}
