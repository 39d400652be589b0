using System.Text.RegularExpressions;
using static System.FormattableString;

namespace Regroup.Formats;

/// <summary>Rates and costs go by the minute, unless they say <c>3/h</c> or <c>Rate (per hour)</c>.</summary>
internal static partial class PerHour
{
    /// <summary>Whether a header ends in "per hour", in brackets or not.</summary>
    public static bool IsSaidIn(string header) =>
        Hourly().IsMatch(header) || Unit().Match(header.TrimEnd(')', ']', ' ')).Groups["hour"].Success;

    /// <summary>A header without its unit of time.</summary>
    public static string Without(string header) => Unit().Replace(header, "");

    /// <returns>The figure per minute.</returns>
    /// <param name="isHourly">Whether a bare number is per hour.</param>
    /// <exception cref="FormatException">It is no number.</exception>
    public static double Parse(string typed, string decimalMarks, bool isHourly)
    {
        string text = Letters.Narrow(Spaces.Tidy(typed));
        if (Unit().Match(text) is { Success: true, Index: > 0 } unit)
            (text, isHourly) = (text[..unit.Index], unit.Groups["hour"].Success);
        if (!Numbers.IsNumber(text))
        {
            throw new FormatException($"'{FileError.Excerpt(Spaces.Tidy(typed))}' is not a number. "
                + "Write digits alone, as in 1.5, or 90/h for a figure per hour.");
        }
        return Numbers.Parse(text, decimalMarks) / (isHourly ? 60 : 1);
    }

    /// <summary>Per hour, where that spares a long row of digits and reads back exactly.</summary>
    public static Cell Write(double? perMinute)
    {
        Cell plain = perMinute;
        double hourly = Math.Round(60 * perMinute ?? 0, 2);
        return plain.Text.Length > 15 && hourly / 60 == perMinute ? Invariant($"{hourly}/h") : plain;
    }

    [GeneratedRegex(@" ?(?:/ ?|\b(?:per|an?) )(?:(?<hour>h|hr|hour)|min|minute)\.?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Unit();

    [GeneratedRegex(@"\bhourly\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Hourly();
}
