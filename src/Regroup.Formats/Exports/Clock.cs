using System.Globalization;
using System.Text.RegularExpressions;

namespace Regroup.Formats;

/// <summary>Tells a mission's minutes by the clock, naming the day only if the mission outlasts its first.</summary>
internal sealed partial class Clock
{
    private readonly DateTimeOffset? start;
    private readonly TimeZoneInfo? zone;
    private readonly int lastMinute;
    private readonly string pattern = "HH:mm";

    public Clock(Mission mission, int lastMinute)
    {
        if (mission.Start is not { } first || (DateTimeOffset.MaxValue - first).TotalDays < lastMinute / 1440.0 + 1)
            return;
        (start, this.lastMinute) = (first, lastMinute);
        if (mission.TimeZone is { } name)
            TimeZoneInfo.TryFindSystemTimeZoneById(name, out zone);
        int days = (Local(lastMinute).Date - Local(0).Date).Days;
        pattern = days switch { 0 => pattern, < 7 => "ddd HH:mm", < 360 => "d MMM HH:mm", _ => "yyyy-MM-dd HH:mm" };
    }

    public bool IsSet => start is not null;

    /// <summary>How far past midnight minute 0 lies, so that an axis can mark round times.</summary>
    public int MinuteOfDay => IsSet ? (int)Local(0).TimeOfDay.TotalMinutes : 0;

    /// <summary>The bare minute, for a mission without a start.</summary>
    public string At(int minute) => IsSet
        ? Local(minute).ToString(pattern, CultureInfo.InvariantCulture)
        : minute.ToString(CultureInfo.InvariantCulture);

    /// <summary>For use in a sentence.</summary>
    public string Describe(int minute) => IsSet ? $"{At(minute)} (minute {minute})" : $"minute {minute}";

    /// <summary>The same without the minute, where there is a clock.</summary>
    public string Short(int minute) => IsSet ? At(minute) : $"minute {minute}";

    /// <summary>Adds the time by the clock wherever one of the planner's reasons names a minute.</summary>
    public string Annotate(string reason) => !IsSet ? reason : NamedMinute().Replace(reason, named =>
        int.Parse(named.Groups[1].Value, CultureInfo.InvariantCulture) is var minute && minute <= lastMinute
            ? Describe(minute)
            : named.Value);

    /// <summary>With the offset that holds at that minute. Only for a clock that is set.</summary>
    public DateTimeOffset Local(int minute)
    {
        var moment = start!.Value.AddMinutes(minute);
        return zone is null ? moment : TimeZoneInfo.ConvertTime(moment, zone);
    }

    [GeneratedRegex(@"\bminute ([0-9]{1,9})\b")]
    private static partial Regex NamedMinute();
}
