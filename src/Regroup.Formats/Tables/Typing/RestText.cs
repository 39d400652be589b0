using System.Text.RegularExpressions;
using static System.FormattableString;

namespace Regroup.Formats;

/// <summary>Rests as people type them: <c>12:00-12:45; 22:00-06:00</c>, or <c>360-405</c>.</summary>
internal static partial class RestText
{
    private const string Dash = @"(?:[-–—~〜]|\ to\ )", OneTime = "(?:[^,;]|(?<=[0-9]),(?=[0-9])){0,50}";

    private const RegexOptions Lenient =
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    /// <param name="now">The minute after which times by the clock lie.</param>
    /// <exception cref="FormatException">A part is no pair of times.</exception>
    public static List<Rest> Parse(string typed, MissionClock clock, int now, string decimalMarks) =>
    [
        .. Separator().Split(Letters.Narrow(typed)).Select(Spaces.Tidy).Where(part => part != "").Select(part =>
        {
            if (Span().Match(part) is not { Success: true } span)
            {
                throw new FormatException($"'{FileError.Excerpt(part)}' is not a rest. "
                    + "Write when it begins and ends, as in 12:00-12:45 or 6h-6h45.");
            }
            int from = clock.Ahead(span.Groups["from"].Value, now, decimalMarks);
            return new Rest(from, clock.Next(span.Groups["until"].Value, from, decimalMarks));
        }),
    ];

    /// <summary>Whether it has a part such as 12-13, which is read as minutes but may mean hours of the day.</summary>
    public static bool LooksLikeHours(string typed) => Hours().IsMatch(typed);

    public static string Write(IEnumerable<Rest> rests) => string.Join("; ",
        rests.Select(rest => Invariant($"{rest.From}-{rest.Until}{(rest.Until <= 24 ? " min" : "")}")));

    /// <summary>A comma parts two rests, but is also found in a number or a date.</summary>
    [GeneratedRegex($@"[;、\r\n] | , (?<={Dash}{OneTime},) (?={OneTime}{Dash})", Lenient)]
    private static partial Regex Separator();

    /// <summary>Dates and offsets hold hyphens too, so a bare one counts last.</summary>
    [GeneratedRegex("""
        ^(?: (?<from>.+?) (?:\ (?:-|to|until|till)\ |[–—~〜]) (?<until>.+)
        | (?<from>.+?:[0-9]{2}\ ?(?:[ap]m)?) - (?<until>.+) | (?<from>[^-]+) - (?<until>[^-]+) )$
        """, Lenient)]
    private static partial Regex Span();

    [GeneratedRegex(@"(?:^|[;,])\s* [12]?[0-9] \s*[-–]\s* (?:1?[0-9]|2[0-4]) \s*(?:$|[;,])", Lenient)]
    private static partial Regex Hours();
}
