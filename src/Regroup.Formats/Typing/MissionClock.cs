using System.Globalization;

namespace Regroup.Formats;

/// <summary>
/// Turns typed times into minutes of a mission. Each method throws a <see cref="FormatException"/> that says what to
/// write instead.
/// </summary>
internal sealed class MissionClock(DateTimeOffset? start, string? timeZone)
{
    private const int HalfDay = 12 * 60;

    /// <summary>A time of day that the clock showed this little before the last report can mean nothing else.</summary>
    private const int Lately = 6 * 60;

    public MissionClock(Mission? mission) : this(mission?.Start, mission?.TimeZone) { }

    /// <summary>Whether the mission has a start, and so times by the clock.</summary>
    public bool IsSet => start is { } zero && Limits.Year.Contains(zero.Year);

    private TimeZoneInfo? Zone => timeZone is null ? null : TimeZones.Find(timeZone);

    /// <summary>The start itself. Without an offset or a zone, it would depend on the machine that reads it.</summary>
    public DateTimeOffset Start(string typed)
    {
        string text = Letters.Narrow(Spaces.Tidy(typed));
        if (ClockTime.Parse(text) is not { Date: { } day } time)
            throw new FormatException($"'{FileError.Excerpt(text)}' is not a date and time, such as 2026-03-01 06:00.");
        return time.Offset is null && timeZone is null
            ? throw new FormatException($"'{text}' needs a time zone. Add the setting 'Time zone', such as "
                + $"Europe/Vienna, or the offset from UTC, as in {text} +01:00.")
            : ClockTime.Only(text, [.. time.On(day, Zone, TimeSpan.Zero)]);
    }

    /// <summary>
    /// When something happened: most likely from minute <paramref name="first"/> to <paramref name="last"/>, but
    /// before that if it is reported late.
    /// </summary>
    public int Moment(string typed, int first = 0, int last = 0, string decimalMarks = ".")
    {
        if (first > 0 && TimeOf(typed) is { Date: null } && Past(typed, first, decimalMarks) is var before
            && before < first && first - before < HalfDay)
        {
            int next = Next(typed, first, decimalMarks);
            return first - before <= Lately || next > last
                ? before
                : throw Either(typed.Trim(), Local(before), Local(next));
        }
        return Within(typed, first, last, "the last disruption", decimalMarks);
    }

    /// <summary>A time that lies ahead at the given minute, which is that of an event or the start.</summary>
    public int Ahead(string typed, int at, string decimalMarks = ".") =>
        Within(typed, at, at, "the event", decimalMarks);

    /// <summary>When something is due, which by its date may be before the start.</summary>
    public int Due(string typed, int at, string decimalMarks = ".")
    {
        try
        {
            return TimeOf(typed) is { Date: not null } ? Dated(typed) : Ahead(typed, at, decimalMarks);
        }
        catch (FormatException wrong) when (JustGone(typed, at) is { } gone)
        {
            throw new FormatException($"{wrong.Message} If it is overdue, write {Spellings(gone).Dated}.");
        }
    }

    /// <summary>From when something is possible. What has been so since before the start is so at once.</summary>
    public int Earliest(string typed, int at, string decimalMarks = ".", Action<string>? warn = null)
    {
        if (TimeOf(typed) is { Date: not null })
            return Math.Max(0, Dated(typed));
        if (JustGone(typed, at) is not { } gone)
            return Ahead(typed, at, decimalMarks);
        warn?.Invoke($"'{typed.Trim()}' has just gone by, and so means at once. For the next day, add the date.");
        return Math.Max(0, gone);
    }

    /// <summary>A time that has gone by at the given minute: the last time that the clock showed it.</summary>
    public int Past(string typed, int at, string decimalMarks = ".") =>
        Read(typed, Math.Max(0, at - 3 * HalfDay), decimalMarks,
            (_, next, later) => MinuteOf(later) <= at ? later : next);

    /// <summary>By the clock, the next time that it shows this from the given minute on.</summary>
    public int Next(string typed, int from, string decimalMarks = ".") =>
        Read(typed, from, decimalMarks, (_, next, _) => next);

    /// <summary>The end of something that begins at a given minute: the next time that the clock shows it.</summary>
    public int Until(string typed, int at, string decimalMarks = ".")
    {
        int until = Next(typed, at, decimalMarks);
        return until >= at ? until : throw new FormatException($"'{typed.Trim()}' is minute {until} of the mission, "
            + $"before the event at minute {at}. Times count from the mission's start, not from the event.");
    }

    /// <summary>The time by the clock that the text gives. Null for time since the start.</summary>
    public ClockTime? TimeOf(string typed)
    {
        string text = Letters.Narrow(Spaces.Tidy(typed));
        if (text is ['+', ..] || (start is null && TimeHabit.IsDoubtful(text)))
            return null;
        if (ClockTime.Parse(text, IsSet ? DayOf(0) : null) is not { } time)
        {
            return IsSet && text is ['0', _, _, _] && text.All(char.IsAsciiDigit)
                ? throw new FormatException($"'{text}' is no time of day. For minutes since the start, write +{text}.")
                : null;
        }
        if (start is null)
        {
            throw new FormatException($"'{text}' is a time by the clock, but the mission has no start. "
                + "Give it one, or write the time since the start, as in 90, 1h30 or +1:30.");
        }
        return IsSet
            ? time
            : throw new FormatException($"'{text}' goes by the mission's start, whose year is out of range.");
    }

    /// <summary>A time by the clock with this offset, unless it has its own or says that it is local.</summary>
    public string WithOffset(string typed, TimeSpan? offset) =>
        offset is { } shift && TimeOf(typed) is { Offset: null } time && !RadioTimes.IsLocal(typed)
            ? FormattableString.Invariant($"{time.Date:yyyy-MM-dd} {(int)time.Time.TotalHours:00}:{time.Time:mm} ")
                .TrimStart()
                + FormattableString.Invariant($"{(shift < TimeSpan.Zero ? '-' : '+')}{shift:hh\\:mm}")
            : typed;

    /// <summary>A time with its date, which may lie before the start.</summary>
    public int Dated(string typed) => TimeOf(typed) is { Date: { } date } time
        ? MinuteOf(ClockTime.Only(Spaces.Tidy(typed), [.. time.On(date, Zone, start!.Value.Offset)]))
        : throw new FormatException($"'{FileError.Excerpt(typed)}' has no date.");

    /// <summary>The end, by the clock, of a window that begins at a given minute.</summary>
    public int Closing(string typed, int from) =>
        TimeOf(typed) is { Date: not null } ? Dated(typed) : Next(typed, from + 1);

    public DateTime DayOf(int minute) => Local(minute).Date;

    /// <summary>When the clock shows the time on that day: the last time if twice, and the jump if never.</summary>
    public int MinuteOn(DateTime day, ClockTime time)
    {
        while (!time.On(day, Zone, start!.Value.Offset).Any())
            time = time with { Time = time.Time + TimeSpan.FromMinutes(1) };
        return MinuteOf(time.On(day, Zone, start.Value.Offset).Last());
    }

    /// <summary>Whether the minute is that of the time of day, as it is unless the clocks skip the time.</summary>
    public bool Shows(int minute, ClockTime time) => time.Offset is not null || Enumerable.Range(-1, 2).Any(days =>
        time.On(DayOf(minute).AddDays(days), Zone, start!.Value.Offset).Any(moment => MinuteOf(moment) == minute));

    /// <summary>A minute as a time of day, with its date, and with its offset too. The clock must be set.</summary>
    public (string Time, string Dated, string Exact) Spellings(int minute)
    {
        string As(string format) => Local(minute).ToString(format, CultureInfo.InvariantCulture);
        return (As("HH:mm"), As("yyyy-MM-dd HH:mm"), As("yyyy-MM-dd HH:mm zzz"));
    }

    /// <summary>The text that is read back as this minute. Null where the mission has no clock.</summary>
    public string? Write(int minute)
    {
        if (!IsSet)
            return null;
        var (_, dated, exact) = Spellings(minute);
        return Zone?.IsAmbiguousTime(Local(minute)) is true ? exact : dated;
    }

    /// <summary>The minute of a time of day that the clock showed shortly before this one, on its day.</summary>
    private int? JustGone(string typed, int at) => IsSet && TimeOf(typed) is { Date: null } time
        && MinuteOn(DayOf(at), time) is var minute && minute < at && at - minute <= Lately ? minute : null;

    /// <param name="since">What happened at <paramref name="first"/>, unless that is the start.</param>
    private int Within(string typed, int first, int last, string since, string decimalMarks) =>
        Read(typed, first, decimalMarks, (text, next, later) =>
        {
            if (MinuteOf(later) <= last)
                throw Either(text, next, later);
            // Far off and past midnight, it may as well mean a time that has just gone by. Not so 24:00.
            bool isFar = MinuteOf(next) > Math.Max(last, first + HalfDay) && next.Date > Local(first).Date
                && TimeOf(text)!.Time.Days == 0;
            return !isFar ? next : throw new FormatException($"'{text}' is earlier in the day than "
                + $"{(first == 0 ? "the start" : since)}, {ClockTime.Show(Local(first))}. "
                + $"For the next day, write {ClockTime.Show(next)}.");
        });

    /// <summary>A time of day, or a date of this century with one. Rounded, it would pass for a minute.</summary>
    private static bool IsSerial(double days) =>
        days is (> 0 and < 1) or (> 36_526 and < 73_051) && Math.Abs(days - Math.Round(days)) > 1e-6;

    private static FormatException Either(string text, DateTimeOffset one, DateTimeOffset other) =>
        new($"'{text}' could be {ClockTime.Show(one)} or {ClockTime.Show(other)}. Write it with its date.");

    /// <param name="choose">Given the next occurrence of a time without a date, and the same a day later.</param>
    private int Read(string typed, int first, string decimalMarks,
        Func<string, DateTimeOffset, DateTimeOffset, DateTimeOffset> choose)
    {
        string text = Letters.Narrow(Spaces.Tidy(typed));
        if (Numbers.IsNumber(text) && !TimeHabit.IsDoubtful(text) && IsSerial(Numbers.Parse(text, decimalMarks)))
        {
            throw new FormatException($"{text} looks like a spreadsheet's number for a time. "
                + "Format the cell as a time, or write the time, as in 14:30 or 2026-03-01 14:30.");
        }
        if (TimeOf(text) is not { } time)
        {
            return Durations.Whole(Durations.TryParse(text, decimalMarks) ?? throw new FormatException(
                $"'{FileError.Excerpt(text)}' is not a time. Write the time since the start (90, 1h30, +1:30), "
                + "or the time by the clock (14:30, 2026-03-01 14:30)."));
        }
        if (time.Date is not null)
        {
            return Dated(text) is >= 0 and var minute
                ? minute
                : throw new FormatException($"'{text}' is before the mission's start, {ClockTime.Show(Local(0))}.");
        }

        var now = time.Offset is { } offset ? Local(first).ToOffset(offset) : Local(first);
        List<DateTimeOffset> On(DateTime day) =>
            [.. time.On(day, Zone, start!.Value.Offset).Where(moment => MinuteOf(moment) >= first)];
        var nextDay = On(now.Date).Count > 0 || time.Time >= now.TimeOfDay ? now.Date : now.Date.AddDays(1);
        var next = ClockTime.Only(text, On(nextDay));
        return MinuteOf(choose(text, next, On(nextDay.AddDays(1)).FirstOrDefault(next.AddDays(1))));
    }

    /// <summary>The minute that is running then.</summary>
    private int MinuteOf(DateTimeOffset moment) => (int)Math.Floor(
        (moment - start!.Value.AddTicks(-(start.Value.Ticks % TimeSpan.TicksPerMinute))).TotalMinutes);

    private DateTimeOffset Local(int minute)
    {
        var moment = start!.Value.AddMinutes(Math.Clamp(minute, -Limits.Moment.Max, Limits.Moment.Max));
        return Zone is { } zone ? TimeZoneInfo.ConvertTime(moment, zone) : moment;
    }
}
