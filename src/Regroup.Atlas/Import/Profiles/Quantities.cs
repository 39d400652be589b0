using System.Globalization;
using System.Xml;

namespace Regroup.Atlas;

/// <summary>Reads the values of tags as mappers write them. What cannot be read is null.</summary>
internal static class Quantities
{
    /// <summary>From "50", "30 mph", or a zone such as "DE:urban" and "FR:zone30".</summary>
    public static double? Kmh(string? text)
    {
        if (text is null)
            return null;
        if (Leading(text, out string unit) is { } number)
            return number * unit switch { "mph" => 1.609344, "knots" => 1.852, _ => 1 };
        string zone = text[(text.LastIndexOf(':') + 1)..].Replace("zone", "", StringComparison.Ordinal);
        return zone switch
        {
            "walk" or "living_street" => 7,
            "urban" or "nsl_restricted" => 50,
            "rural" or "nsl_single" => 90,
            "trunk" or "nsl_dual" => 110,
            "motorway" or "none" => 130,
            _ => Leading(zone, out _) * (text.StartsWith("GB:", StringComparison.Ordinal) ? 1.609344 : 1),
        };
    }

    /// <summary>From "3.5", "3,5 m" or 11'6".</summary>
    public static double? Metres(string? text) => Leading(text, out string unit) * unit switch
    {
        "ft" => 0.3048,
        "cm" => 0.01,
        ['\'', ..] => 0.3048,
        _ => 1,
    } + (unit is ['\'', .. var inches] ? 0.0254 * (Leading(inches.Trim(), out _) ?? 0) : 0);

    public static double? Tonnes(string? text) =>
        Leading(text, out string unit) * unit switch { "kg" => 0.001, "lbs" => 0.000453592, "st" => 0.907185, _ => 1 };

    /// <summary>From minutes, "hh:mm", "hh:mm:ss" or "PT1H30M".</summary>
    public static double? Seconds(string? text)
    {
        if (text is ['P', ..])
        {
            try
            {
                return XmlConvert.ToTimeSpan(text).TotalSeconds is > 0 and var stated ? stated : null;
            }
            catch (Exception error) when (error is FormatException or OverflowException)
            {
                return null;
            }
        }
        double? seconds = text?.Split(':') switch
        {
            [var minutes] => 60 * Number(minutes),
            [var hours, var minutes] => 3600 * Number(hours) + 60 * Number(minutes),
            [var hours, var minutes, var rest] => 3600 * Number(hours) + 60 * Number(minutes) + Number(rest),
            _ => null,
        };
        return seconds > 0 ? seconds : null;
    }

    /// <summary>The positive number that the text begins with. Of a list, such as "50;30", the first counts.</summary>
    private static double? Leading(string? text, out string unit)
    {
        unit = "";
        if (text is null)
            return null;
        int end = 0;
        while (end < text.Length && text[end] is (>= '0' and <= '9') or '.' or ',')
            end++;
        unit = text[end..].Split(';')[0].Trim();
        return Number(text[..end].Replace(',', '.')) is > 0 and var number ? number : null;
    }

    private static double? Number(string text) =>
        double.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out double number)
        && double.IsFinite(number) ? number : null;
}
