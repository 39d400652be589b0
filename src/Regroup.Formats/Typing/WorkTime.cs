using System.Text.RegularExpressions;

namespace Regroup.Formats;

/// <summary>
/// Work as programs for project plans give it: <c>3 hrs?</c>, <c>2 days</c>, <c>1d 4h</c> or <c>PT8H0M0S</c>. Their
/// days and weeks are working ones, unless they are marked as elapsed, as in <c>2 edays</c>.
/// </summary>
internal static partial class WorkTime
{
    public const int Day = 8 * 60;

    private const string Unit =
        "(?<unit>e?(?:mo(?:n(?:th)?s?)?|m(?:in(?:ute)?s?)?|h(?:(?:ou)?rs?)?|d(?:a?ys?)?|w(?:(?:ee)?ks?)?)|s)";

    private const RegexOptions Lenient =
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    /// <param name="isExpected">Whether the column is one of times. In any other, "500 m" is a length.</param>
    public static bool IsIn(string typed, bool isExpected = false) => !Numbers.IsNumber(typed) && (Spans(typed).Success
        ? Spans(typed).Groups["unit"].Captures is not [{ Value: "m" or "M" or "s" }] || isExpected
        : Hours().IsMatch(Tidy(typed)));

    public static bool HasDays(string typed) =>
        Spans(typed).Groups["unit"].Captures.Any(unit => unit.Value[0] is not ('e' or 'E') && Minutes(unit.Value) > 60);

    /// <summary>In minutes.</summary>
    /// <exception cref="FormatException">One of its numbers is ambiguous.</exception>
    public static double Parse(string typed, string decimalMarks) => Spans(typed) is { Success: true } spans
        ? spans.Groups["amount"].Captures.Zip(spans.Groups["unit"].Captures)
            .Sum(span => Numbers.Parse(span.First.Value, decimalMarks) * Minutes(span.Second.Value))
        : Durations.Parse(Tidy(typed), decimalMarks);

    /// <summary>The minutes of the unit in a header such as "Duration (days)". Null if it has none.</summary>
    public static double? UnitOf(string header) =>
        InBrackets().Match(header) is { Success: true } match ? Minutes(match.Groups["unit"].Value) : null;

    private static double Minutes(string unit) => unit.ToLowerInvariant() switch
    {
        ['e', 'm', 'o', ..] => 30 * Calendar.Day,
        ['e', 'w', ..] => 7 * Calendar.Day,
        ['e', 'd', ..] => Calendar.Day,
        ['m', 'o', ..] => 20 * Day,
        ['w', ..] => 5 * Day,
        ['d', ..] => Day,
        ['h', ..] or ['e', 'h', ..] => 60,
        "s" => 1 / 60.0,
        _ => 1,
    };

    /// <summary>A question mark stands for an estimate.</summary>
    private static string Tidy(string typed) => Letters.Narrow(Spaces.Tidy(typed)).TrimEnd('?', ' ');

    private static Match Spans(string typed) => Parts().Match(Tidy(typed));

    [GeneratedRegex($@"^(?:PT?)? (?:(?<amount>[0-9]+(?:[.,][0-9]+)?)\ ?{Unit}\.?\ ?)+$", Lenient)]
    private static partial Regex Parts();

    [GeneratedRegex(@"^\+?[0-9]+(?:h[0-5][0-9]|(?::[0-5][0-9]){1,2})$", Lenient)]
    private static partial Regex Hours();

    [GeneratedRegex($@"[(\[](?:in\ )?(?:(?:work(?:ing)?|business|decimal)[-\ ]?)?{Unit}\.?[)\]]", Lenient)]
    private static partial Regex InBrackets();
}
