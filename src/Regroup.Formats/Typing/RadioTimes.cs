using System.Globalization;
using System.Text.RegularExpressions;
using static System.FormattableString;

namespace Regroup.Formats;

/// <summary>
/// Times of day that have no colon, and yet can be nothing else: <c>0800</c>, <c>1400 hrs</c>, <c>08h30</c>,
/// <c>14.30</c>, or the date-time group <c>100800Z MAY 27</c>. <see cref="TimeHabit"/> decides the others.
/// </summary>
internal static partial class RadioTimes
{
    private const RegexOptions Lenient =
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    /// <summary>The text with its time of day written with a colon. Any other text stays as it is.</summary>
    /// <param name="near">A day that tells the month of a date-time group which names none.</param>
    /// <exception cref="FormatException">It is a date-time group that is wrong or ambiguous.</exception>
    public static string WithColon(string text, DateTime? near = null)
    {
        if (Group().Match(text) is { Success: true } group)
            return Spell(group, near);
        if (Time().Match(text) is not { Success: true } time)
            return text;
        var (date, hour, minute, mark, word, zone) =
            (Part("date"), Part("h"), Part("m"), Part("mark"), Part("word"), Part("zone"));
        bool isFull = hour.Length == 2;
        bool isSure = (isFull && hour[0] == '0') || zone != "" || (date != "" && (isFull || mark != ""))
            || word.Equals("Uhr", StringComparison.OrdinalIgnoreCase) || IsLocal(text)
            // 10.25h is as likely to be ten hours and a quarter.
            || (word != "" && isFull && minute != "" && !(mark == "." && minute is "00" or "25" or "50"))
            || (mark == "." && hour != "0" && minute != "00" && word == "");
        if (!isSure || (minute == "" && mark == "" && word == ""))
            return text;
        return int.Parse(hour + minute.PadRight(2, '0'), CultureInfo.InvariantCulture) > 2400 && hour[0] != '0'
            ? text
            : $"{date}{hour}:{minute.PadRight(2, '0')}{zone}";

        string Part(string name) => time.Groups[name].Value;
    }

    /// <summary>Whether a time says that it is local, as 1400L does.</summary>
    public static bool IsLocal(string typed) =>
        Time().Match(typed.Trim()).Groups["word"].Value.ToUpperInvariant() is "LOCAL" or "L" or "LT" or "J";

    private static string Spell(Match group, DateTime? near)
    {
        int Number(string name) => int.Parse(group.Groups[name].Value, CultureInfo.InvariantCulture);
        string offset = group.Groups["zone"].Value.ToUpperInvariant() switch
        {
            "" or "J" => "",
            "Z" => "Z",
            "L" => throw new FormatException(
                $"In '{group}', L could be local time or UTC+11. Write J for local time, or Z for UTC."),
            [< 'N' and var east] => Invariant($"+{east - (east < 'J' ? '@' : 'A')}"),
            var west => Invariant($"-{west[0] - 'M'}"),
        };
        string month = group.Groups["month"].Value.ToUpperInvariant() switch
        {
            "MRZ" or "MÄR" => "MAR",
            "MAI" => "MAY",
            "OKT" => "OCT",
            "DEZ" => "DEC",
            var english => english,
        };
        string time = $"{group.Groups["h"]}:{group.Groups["m"]}{offset}";
        if (group.Groups["year"].Success)
            return Invariant($"{Number("day")} {month} {2000 + Number("year")} {time}");
        var days = Enumerable.Range(0, near is null ? 0 : 367)
            .Select(step => near!.Value.AddDays(step % 2 == 0 ? -step / 2 : (step + 1) / 2));
        foreach (var day in days.Where(day => day.Day == Number("day")))
        {
            if (Invariant($"{day:MMM}").StartsWith(month, StringComparison.OrdinalIgnoreCase))
                return Invariant($"{day:yyyy-MM-dd} {time}");
        }
        throw new FormatException($"'{group}' needs its month and year, as in 010800Z MAR 26.");
    }

    [GeneratedRegex("""
        ^(?<date>[^:]{5,30}?[0-9],?[T\ ])? (?<h>[0-9]{1,2}?)
        (?: (?<mark>[.:]|\ ?h\ ?)? (?<m>[0-5][0-9]) | (?=\ ?Uhr$) | (?<mark>h)$ )
        (?:\ ?(?<word>h|hrs?|hours|Uhr|local|LT?|J)\.?)?
        (?<zone>\ ?(?:Z|UTC|[ap]\.?m\.?) | \ (?:UTC)?[+-][0-9]{2}:?[0-9]{2})?$
        """, Lenient)]
    private static partial Regex Time();

    [GeneratedRegex("""
        ^(?<day>[0-3][0-9])\ ?(?<h>[0-2][0-9])(?<m>[0-5][0-9])\ ?
        (?: (?<zone>[a-z])??\ ?(?<month>JAN|FEB|M[AÄ]R|MRZ|APR|MA[YI]|JU[NL]|AUG|SEP|O[CK]T|NOV|DE[CZ])
            (?:\ ?(?:20)?(?<year>[0-9]{2}))?
        | (?<zone>[ZJ]) )$
        """, Lenient)]
    private static partial Regex Group();
}
