using System.Globalization;
using System.Text.RegularExpressions;

namespace Regroup.Formats;

/// <summary>Lengths of time as people type them: <c>90</c>, <c>1h30</c>, <c>1.5 h</c>, <c>1:30</c>.</summary>
internal static partial class Durations
{
    private const string Amount = "[0-9]+(?:[.,][0-9]+)?";

    /// <exception cref="FormatException">It is none.</exception>
    public static double Parse(string typed, string decimalMarks = ".") => TryParse(typed, decimalMarks)
        ?? throw new FormatException(
            $"'{FileError.Excerpt(typed)}' is not a length of time. Write minutes, as in 90, or 1h30.");

    /// <exception cref="FormatException">One of its numbers is ambiguous.</exception>
    public static double? TryParse(string typed, string decimalMarks = ".")
    {
        string text = Letters.Narrow(Spaces.Tidy(typed));
        if (Numbers.IsNumber(text))
            return Numbers.Parse(text, decimalMarks);
        if (Parts().Match(text) is not { Success: true } match || !text.Any(char.IsAsciiDigit))
            return null;
        return Part("d") * Calendar.Day + Part("h") * 60 + Part("m") + Part("s") / 60;

        double Part(string unit) =>
            match.Groups[unit].Success ? Numbers.Parse(match.Groups[unit].Value, decimalMarks) : 0;
    }

    /// <exception cref="FormatException">It has a fraction, or is too large.</exception>
    public static int Whole(double number, string what = "a whole number of minutes")
    {
        string shown = number.ToString(CultureInfo.InvariantCulture);
        if (Math.Abs(number) > int.MaxValue)
            throw new FormatException($"{shown} is out of range.");
        // Formulas and decimal hours leave dust in the last digits.
        return Math.Abs(number - Math.Round(number)) < 1e-6
            ? (int)Math.Round(number)
            : throw new FormatException($"{shown} is not {what}. Round it.");
    }

    [GeneratedRegex($$"""
        ^\+?\s?(?: (?<h>[0-9]+):(?<m>[0-5][0-9])(?::(?<s>[0-5][0-9]))?
        | (?:(?<d>{{Amount}})\s?d(?:ays?)?\s?(?=$|.*[hm]))? (?:(?<h>{{Amount}})\s?h(?:rs?|ours?)?\s?)?
          (?:(?<m>{{Amount}})\s?(?:m|mins?|minutes?)?)? )$
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Parts();
}
