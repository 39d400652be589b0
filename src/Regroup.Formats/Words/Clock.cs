using System.Globalization;

namespace Regroup.Formats;

/// <summary>Tells a mission's minutes by the clock, naming the day only if the mission outlasts its first.</summary>
internal sealed class Clock
{
    private const string TimeAlone = "HH:mm";

    private readonly Mission mission;
    private readonly DateTimeOffset? start;
    private readonly TimeZoneInfo? zone;
    private readonly int lastMinute;
    private readonly string pattern = TimeAlone;

    public Clock(Mission mission, int lastMinute)
    {
        (this.mission, this.lastMinute) = (mission, lastMinute);
        if (mission.Start is not { } first
            || (DateTimeOffset.MaxValue - first).TotalDays < (double)lastMinute / Calendar.Day + 1)
            return;
        start = first;
        if (mission.TimeZone is { } name)
            zone = TimeZones.Find(name);
        pattern = DayOf(lastMinute) switch
        {
            1 => TimeAlone,
            <= 7 => "ddd HH:mm",
            <= 360 => "d MMM HH:mm",
            _ => "yyyy-MM-dd HH:mm",
        };
    }

    public bool IsSet => start is not null;

    /// <summary>Whether sentences give the minute beside the time by the clock.</summary>
    public bool NamesMinutes { get; init; } = true;

    /// <summary>How far past midnight a minute lies, so that an axis can mark round times.</summary>
    public int MinuteOfDay(int minute) => IsSet ? (int)Local(minute).TimeOfDay.TotalMinutes : minute % Calendar.Day;

    /// <summary>From 1. Days turn at midnight or, for a mission without a start, every 24 hours.</summary>
    public int DayOf(int minute) => 1 + (IsSet ? (Local(minute).Date - Local(0).Date).Days : minute / Calendar.Day);

    /// <summary>Such as "Day 2, Thu 13 Jun".</summary>
    public string DayName(int day) =>
        IsSet ? $"Day {day}, {Local(0).Date.AddDays(day - 1).ToString("ddd d MMM", Invariant)}" : $"Day {day}";

    /// <summary>The bare minute, for a mission without a start.</summary>
    public string At(int minute) => Format(minute, minute < 0 && DayOf(minute) < 1 ? "d MMM HH:mm" : pattern);

    /// <summary>The same without the day.</summary>
    public string TimeOfDay(int minute) => Format(minute, TimeAlone);

    /// <summary>For use in a sentence.</summary>
    public string Describe(int minute) => IsSet && NamesMinutes ? $"{At(minute)} (minute {minute})" : Short(minute);

    /// <summary>The same without the minute, where there is a clock.</summary>
    public string Short(int minute) => IsSet ? At(minute) : $"minute {minute}";

    /// <summary>The reason in words, with its times by the clock.</summary>
    public string Reason(UnservedTask task) => Word(task.Why, task.Reason);

    /// <inheritdoc cref="Reason(UnservedTask)"/>
    public string Reason(LateTask task) => Word(task.Why, task.Reason);

    /// <inheritdoc cref="Reason(UnservedTask)"/>
    public string Reason(BrokenPin pin) => Word(pin.Why, pin.Reason);

    /// <summary>With the offset that holds at that minute. Only for a clock that is set.</summary>
    public DateTimeOffset Local(int minute)
    {
        var moment = start!.Value.AddMinutes(minute);
        return zone is null ? moment : TimeZoneInfo.ConvertTime(moment, zone);
    }

    private static CultureInfo Invariant => CultureInfo.InvariantCulture;

    private string Format(int minute, string format) =>
        IsSet ? Local(minute).ToString(format, Invariant) : minute.ToString(Invariant);

    /// <summary>A reason may name a minute after the plan's end, which needs a clock that reaches further.</summary>
    private string Word(IReadOnlyList<Reason> why, string written) => ReasonText.Of(why, written, minute =>
        (minute <= lastMinute ? this : new Clock(mission, minute) { NamesMinutes = NamesMinutes }).Describe(minute));
}
