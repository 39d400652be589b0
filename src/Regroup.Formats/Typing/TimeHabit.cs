using System.Globalization;
using System.Text.RegularExpressions;

namespace Regroup.Formats;

/// <summary>
/// How the author of a table, a document or a command writes times. <c>1100</c>, <c>11h00</c> and <c>11.00</c> are
/// time since the start, unless a time such as <c>0800</c>, <c>08h00</c> or <c>08.00</c> shows that they are not.
/// </summary>
internal sealed partial class TimeHabit
{
    private const RegexOptions Lenient =
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    /// <summary>Before this hour, 130 or 2h30 are so usual as lengths of time that they raise no doubt.</summary>
    private const int Dawn = 5;

    private readonly Lazy<HashSet<string>> marks;

    /// <param name="times">All the text that the author gave as times. It is read only in case of doubt.</param>
    public TimeHabit(IEnumerable<string> times) => marks = new(() => [.. times.SelectMany(MarksIn)]);

    public static TimeHabit Unknown { get; } = new([]);

    /// <summary>Whether the text could be a time of day as well as a time since the start.</summary>
    public static bool IsDoubtful(string typed) => Reading(typed) is not null;

    /// <summary>Such as 12h, which is so usual as a length of time that it raises no doubt.</summary>
    public static bool IsWholeHours(string typed) => typed is [.., 'h' or 'H'] && !typed.Contains('.');

    /// <summary>The hour of the day that 9, 17 or 14h may stand for.</summary>
    public static int? DaytimeHour(string typed) =>
        int.TryParse(typed.Trim().TrimEnd('h', 'H', ' '), NumberStyles.None, CultureInfo.InvariantCulture, out int hour)
        && hour is >= Dawn and <= 24 && typed.Trim()[0] != '0' ? hour : null;

    /// <summary>A doubtful time as a time of day.</summary>
    public static string ByClock(string typed) => Reading(typed)?.Time ?? typed;

    /// <summary>Whether the author writes times of day as this doubtful one is written.</summary>
    public bool Covers(string typed) => Reading(typed) is { } reading && marks.Value.Contains(reading.Mark);

    /// <summary>The text for the clock to read.</summary>
    public string Spell(string typed, MissionClock clock, Action<string>? warn)
    {
        if (Reading(typed) is not var (text, time, mark, hour))
            return typed;
        bool hasLostZero = mark == "" && text.Length == 3, hasZero = text is ['0', >= '0' and <= '9', ..];
        if (!clock.IsSet)
        {
            if (hasZero)
                warn?.Invoke($"'{text}' counts from the start. To read it as {time}, give the mission a start.");
            return typed;
        }
        if (RadioTimes.WithColon(text) != text || (hasLostZero && hour == 0))
            return typed;
        if (Covers(text) && (hour >= Dawn || !hasLostZero))
        {
            if (hasLostZero)
                warn?.Invoke($"'{text}' is read as {time}, like the other times. For minutes, write +{text}.");
            return time;
        }
        if (Covers(text) || (hour >= Dawn && !IsWholeHours(text) && (!hasLostZero || IsRound(time))))
            warn?.Invoke($"'{text}' counts from the start. By the clock, write {time}; or else +{text}.");
        return typed;

        static bool IsRound(string time) => time[^2..] is "00" or "15" or "30" or "45";
    }

    private static (string Text, string Time, string Mark, int Hour)? Reading(string typed)
    {
        string text = Letters.Narrow(Spaces.Tidy(typed));
        if (Doubtful().Match(text) is not { Success: true } match || text is ['0', '.', ..])
            return null;
        int hour = int.Parse(match.Groups["h"].Value, CultureInfo.InvariantCulture);
        string minute = match.Groups["m"].Value.PadRight(2, '0');
        return hour < 24 || (hour, minute) is (24, "00")
            ? (text, $"{match.Groups["h"].Value.PadLeft(2, '0')}:{minute}", MarkOf(match), hour)
            : null;
    }

    private static IEnumerable<string> MarksIn(string typed) => Sure().Matches(Letters.Narrow(typed)).Select(MarkOf);

    private static string MarkOf(Match time) => time.Groups["mark"].Value.ToUpperInvariant();

    [GeneratedRegex("""
        ^(?: (?<h>[0-9]{1,2}) (?: (?<mark>[.h])? (?<m>[0-5][0-9]) | (?<mark>h) )
        | (?<h>[0-9]{2}) (?<mark>\.) (?<m>[0-5][0-9]) \ ?(?:h|hrs?|hours) )$
        """, Lenient)]
    private static partial Regex Doubtful();

    /// <summary>Not so the parts of a date, or an offset from UTC.</summary>
    [GeneratedRegex("""
        (?<![0-9.:+/]|:[0-9]{2}\ ?-|[0-9]d\ ?)
        (?: 0[0-9] (?: (?<mark>[.h])? [0-5][0-9] | (?<mark>h) )
        | (?:[1-9]|1[0-9]|2[0-3]) (?<mark>\.) (?!00)[0-5][0-9] (?!\ ?[hd])
        | [12][0-9][0-5][0-9] (?=\ ?(?:h|hrs|z|l)\b) )
        (?![0-9]|\.[0-9]|\ ?min)
        """, Lenient)]
    private static partial Regex Sure();
}
