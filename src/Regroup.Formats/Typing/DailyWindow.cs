namespace Regroup.Formats;

/// <summary>From one time of day to another, which lies on the next day unless it is later.</summary>
internal sealed class DailyWindow(MissionClock clock, ClockTime begin, ClockTime end)
{
    /// <summary>The one that began before the minute, and ends after it.</summary>
    public Window? UnderWayAt(int minute) => On(FirstDayEndingAfter(minute)) is var first && first.From < minute
        ? first
        : null;

    public Window? LaterOnTheDayOf(int minute) => On(clock.DayOf(minute)) is var today && today.From >= minute
        ? today
        : null;

    /// <summary>Each that ends after the minute, for ever.</summary>
    public List<Window> From(int minute)
    {
        var first = On(FirstDayEndingAfter(minute));
        if (first.Until <= first.From)
            return From(Math.Max(first.From, first.Until));
        // One whose times the clocks skip, or that they make longer than a day, is no pattern for the days after it.
        bool isPattern = clock.Shows(first.From, begin) && clock.Shows(first.Until, end)
            && first.Until - first.From <= Calendar.Day;
        return isPattern ? [first with { Every = Calendar.Day }] : [first, .. From(first.Until)];
    }

    private DateTime FirstDayEndingAfter(int minute)
    {
        var day = clock.DayOf(minute).AddDays(-2);
        while (On(day).Until <= minute)
            day = day.AddDays(1);
        return day;
    }

    private Window On(DateTime day)
    {
        int from = clock.MinuteOn(day, begin);
        // Only with an offset from UTC can a time be earlier than it reads.
        bool isSameDay = (begin.Offset ?? end.Offset) is null ? end.Time > begin.Time : clock.MinuteOn(day, end) > from;
        return new(from, clock.MinuteOn(isSameDay ? day : day.AddDays(1), end));
    }
}
