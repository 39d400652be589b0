using System.Globalization;
using System.Text.RegularExpressions;

namespace Regroup.Formats;

/// <summary>Numbers as text, with a decimal point or a decimal comma.</summary>
internal static partial class Numbers
{
    /// <param name="decimalMarks">Those known to mark decimals, which decides <c>1,234</c> and <c>1.234</c>.</param>
    /// <exception cref="FormatException">It is no number, or could be either of two.</exception>
    public static double Parse(string typed, string decimalMarks = ".")
    {
        string text = Tidy(typed);
        if (Ambiguous().Match(text).Groups["mark"].Value is [var mark] && !decimalMarks.Contains(mark))
        {
            string fraction = text is [.., '0'] ? text.TrimEnd('0').TrimEnd(mark) : $"{text}0";
            throw new FormatException($"In '{text}', the '{mark}' could mark decimals or thousands. "
                + $"Write {fraction} or {text.Replace($"{mark}", "")}.");
        }
        return Plain(text) ?? throw new FormatException(
            $"'{FileError.Excerpt(text)}' is not a number. Write digits alone, as in 1.5.");
    }

    /// <returns>Null for text that does not end in a percent sign.</returns>
    /// <exception cref="FormatException">No number stands before it.</exception>
    public static double? Percent(string typed, string decimalMarks = ".") =>
        Tidy(typed) is [.. var number, '%'] ? Parse(number, decimalMarks) : null;

    public static bool IsNumber(string typed) => Plain(Tidy(typed)) is not null;

    /// <summary>The decimal mark of a number that can be read in one way only.</summary>
    public static char? DecimalMarkOf(string typed) =>
        Tidy(typed) is var text && !Ambiguous().IsMatch(text) && Plain(text) is not null
        && Ungrouped(text).Where(letter => letter is '.' or ',').ToArray() is [var mark] ? mark : null;

    private static string Tidy(string typed) => Letters.Narrow(Spaces.Tidy(typed)).Replace('−', '-');

    private static double? Plain(string text) => double.TryParse(
        Ungrouped(text).Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
        && double.IsFinite(number) ? number : null;

    private static string Ungrouped(string text) =>
        !Ambiguous().IsMatch(text) && Grouped().Match(text) is { Success: true } grouped
            ? text.Replace(grouped.Groups["group"].Value, "")
            : text;

    [GeneratedRegex("^[+-]?[1-9][0-9]{0,2}(?<mark>[.,])[0-9]{3}$")]
    private static partial Regex Ambiguous();

    [GeneratedRegex(@"^[+-]?[1-9][0-9]{0,2}(?<group>[., '’])[0-9]{3}(\k<group>[0-9]{3})*((?!\k<group>)[.,][0-9]+)?$")]
    private static partial Regex Grouped();
}
