using System.Globalization;
using System.Text.RegularExpressions;

namespace Regroup.Formats;

/// <summary>A time of day as it was typed, perhaps with a date before it and an offset from UTC after it.</summary>
internal sealed partial record ClockTime(DateTime? Date, TimeSpan Time, TimeSpan? Offset)
{
    private static readonly string[] DayFirst = ["d/M/yyyy", "d-M-yyyy", "d/M/yy"];
    private static readonly string[] MonthFirst = ["M/d/yyyy", "M-d-yyyy", "M/d/yy"];

    private static readonly string[] Unambiguous =
    [
        "yyyy-M-d", "yyyy/M/d", "yyyy.M.d", "yyyy年M月d日", "d.M.yyyy", "d MMM yyyy", "d MMMM yyyy", "d-MMM-yyyy",
        "MMM d, yyyy", "MMMM d, yyyy",
    ];

    /// <returns>Null where the text holds no time of day.</returns>
    /// <exception cref="FormatException">It does, but its date or its hour is wrong or ambiguous.</exception>
    /// <param name="near">A day that tells the month where the text names only the day.</param>
    public static ClockTime? Parse(string text, DateTime? near = null)
    {
        if (IsDate(text))
            throw new FormatException($"'{text}' is a date alone. Add the time of day, as in {text} 06:00.");
        if (Pattern().Match(RadioTimes.WithColon(text, near)) is not { Success: true } match)
            return null;
        int hour = Part("h");
        if (match.Groups["half"].Value is [var half] && hour is >= 1 and <= 12)
            hour = hour % 12 + (half is 'p' or 'P' ? 12 : 0);
        else if (match.Groups["half"].Success || hour * 60 + Part("m") > Calendar.Day)
            throw new FormatException($"'{text}' is no time of day. For time since the start, write +{text}.");

        var time = new TimeSpan(hour, Part("m"), Part("s")) + TimeSpan.FromTicks(Part("ticks", digits: 7));
        var offset = new TimeSpan(Part("oh"), Part("om"), 0) * (match.Groups["sign"].Value == "-" ? -1 : 1);
        if (offset.Duration() > TimeSpan.FromHours(14))
            throw new FormatException($"In '{text}', the offset from UTC is more than 14 hours.");
        var date = match.Groups["date"];
        return new ClockTime(date.Success ? ReadDate(date.Value, match.Value[date.Length..]) : null, time,
            match.Groups["offset"].Success ? offset : null);

        int Part(string name, int digits = 1) =>
            int.Parse(match.Groups[name].Value.PadRight(digits, '0'), CultureInfo.InvariantCulture);
    }

    public static bool IsDate(string text) => ParseDate(text, DayFirst, MonthFirst, Unambiguous) is not null;

    /// <summary>When the clock shows this time on that day: never, once or twice, as daylight saving has it.</summary>
    /// <param name="usual">The offset where there is no zone.</param>
    public IEnumerable<DateTimeOffset> On(DateTime day, TimeZoneInfo? zone, TimeSpan usual)
    {
        var local = DateTime.SpecifyKind(day + Time, DateTimeKind.Unspecified);
        if (Offset is not null || zone is null)
            return [new DateTimeOffset(local, Offset ?? usual)];
        var utc = new DateTimeOffset(local, TimeSpan.Zero);
        return new[] { utc.AddDays(-1), utc.AddDays(1) }.Select(zone.GetUtcOffset).Distinct()
            .Select(offset => new DateTimeOffset(local, offset))
            .Where(moment => zone.GetUtcOffset(moment) == moment.Offset);
    }

    /// <exception cref="FormatException">The clocks skipped the time, or showed it twice.</exception>
    public static DateTimeOffset Only(string text, IReadOnlyList<DateTimeOffset> moments) => moments switch
    {
        [var only] => only,
        [var first, var second, ..] => throw new FormatException($"'{text}' comes twice, as the clocks go back. "
            + $"Write {Show(first)} for the first time, or {Show(second)} for the second."),
        _ => throw new FormatException($"The clocks go forward then, and skip '{text}'. Give a time before or after."),
    };

    /// <summary>The text that is read back as exactly this moment.</summary>
    public static string Show(DateTimeOffset moment) => moment.ToString(
        moment.Ticks % TimeSpan.TicksPerMinute == 0 ? "yyyy-MM-dd HH:mm zzz" : "yyyy-MM-dd HH:mm:ss.FFFFFFF zzz",
        CultureInfo.InvariantCulture);

    /// <param name="time">What follows the date, for advice that can be typed as it stands.</param>
    private static DateTime ReadDate(string text, string time)
    {
        var (dayFirst, monthFirst) = (ParseDate(text, DayFirst), ParseDate(text, MonthFirst));
        if (dayFirst is { } one && monthFirst is { } other && one != other)
        {
            throw new FormatException(FormattableString.Invariant($"'{text}' could be {one:d MMMM} or {other:d MMMM}. ")
                + FormattableString.Invariant($"Write {one:yyyy-MM-dd}{time} or {other:yyyy-MM-dd}{time}."));
        }
        return (dayFirst ?? monthFirst ?? ParseDate(text, Unambiguous)) is { Year: > 1 and < 9999 } date
            ? date
            : throw new FormatException($"'{FileError.Excerpt(text)}' is not a date. Write it like 2026-03-01.");
    }

    private static DateTime? ParseDate(string text, params string[][] formats) => DateTime.TryParseExact(
        text, [.. formats.SelectMany(some => some)], CultureInfo.InvariantCulture, default, out var date) ? date : null;

    [GeneratedRegex("""
        ^(?:(?<date>[^:]{5,30}?),?[T\ ])? (?<h>[0-9]{1,3})
        (?: :(?<m>[0-5][0-9]) (?::(?<s>[0-5][0-9])(?:\.(?<ticks>[0-9]{1,7}))?)? | (?=\ ?[ap]\.?m) )
        (?:\ ?(?<half>[ap])\.?m\.?)?
        (?:\ ?(?<offset>Z|UTC|(?:UTC)?(?<sign>[+-])(?<oh>[0-9]{1,2})(?::?(?<om>[0-5][0-9]))?))?$
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Pattern();
}
