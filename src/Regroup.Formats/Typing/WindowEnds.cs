using System.Text.RegularExpressions;
using static System.FormattableString;

namespace Regroup.Formats;

/// <summary>People write a window's pm, h or Z only once, and mean it for both ends.</summary>
internal static partial class WindowEnds
{
    private const RegexOptions Lenient = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private const int HalfDay = Calendar.Day / 2;

    /// <summary>The beginning of 1:00-5:00 pm or 9-5pm, which is the last such time before the end.</summary>
    public static string WithHalfOfDay(string from, string until, MissionClock clock)
    {
        if (!clock.IsSet || !Half().IsMatch(until) || TwelveHour().Match(from.Trim()) is not { Success: true } begin
            || clock.TimeOf(until) is not { Date: null } end)
            return from;
        int minute = Part("h") * 60 + Part("m"), last = (int)end.Time.TotalMinutes;
        int first = (last - 1 - (last - 1 - minute + Calendar.Day) % HalfDay + Calendar.Day) % Calendar.Day;
        return Invariant($"{first / 60:00}:{first % 60:00}");

        int Part(string name) => (int)PositionText.NumberOf($"0{begin.Groups[name]}");
    }

    /// <summary>8h-17h, 8-17h or 22h-6h30 as times of day. Null for anything else.</summary>
    public static (string From, string Until)? InHours(string from, string until, MissionClock clock)
    {
        string end = until.Replace(" ", "");
        return clock.IsSet && TimeHabit.DaytimeHour(from) is { } hour and < 24 && clock.TimeOf(from) is null
            && end.Contains('h', StringComparison.OrdinalIgnoreCase) && TimeHabit.IsDoubtful(end)
            ? (Invariant($"{hour:00}:00"), TimeHabit.ByClock(end))
            : null;
    }

    /// <param name="usual">The offset of times that have none.</param>
    public static (string From, string Until) InOneZone(string from, string until, MissionClock clock, TimeSpan? usual)
    {
        // Between two dates, the clocks may have changed.
        var offset = clock.TimeOf(until) is { Date: null } end
            ? end.Offset ?? (from.TrimEnd() is [.., 'Z' or 'z'] ? TimeSpan.Zero : null)
            : null;
        return (clock.WithOffset(from, offset ?? usual), clock.WithOffset(until, offset ?? usual));
    }

    /// <summary>The end in the afternoon that 9:00-5:00 probably means. Null if there is no such doubt.</summary>
    public static string? Afternoon(string from, string until, MissionClock clock) =>
        until.Trim() is [not '0', ':', _, _] && clock.TimeOf(until) is { Time: var end }
        && clock.TimeOf(from) is { Time: var begin } && (begin.Hours <= 12 || Half().IsMatch(from))
        && end <= begin && (begin - end).TotalMinutes < HalfDay
            ? Invariant($"{end.Hours + 12}:{end.Minutes:00}")
            : null;

    [GeneratedRegex(@"[0-9] ?[ap]\.?m\b", Lenient)]
    private static partial Regex Half();

    [GeneratedRegex("^(?<h>[1-9]|1[0-2])(?:[:.](?<m>[0-5][0-9]))?$")]
    private static partial Regex TwelveHour();
}
