using static Regroup.Tests.TwoDays;

namespace Regroup.Tests.Missions;

public sealed class CalendarTests
{
    [Theory]
    [InlineData("2026-03-28T00:00+01:00", 420, 1140, 1800, 2520)] // The clocks go forward in the night.
    [InlineData("2026-10-24T00:00+02:00", 420, 1140, 1920, 2640)] // They go back.
    [InlineData("2026-03-27T00:00+01:00", 1140, 1860, 2580, 3240)] // A night shift loses an hour.
    [InlineData("2026-03-28T00:00+01:00", 150, 300, 1560, 1680)] // 02:30 is skipped, so it begins at 03:00.
    public void A_daily_window_keeps_its_clock_times(string start, int from, int until, int nextFrom, int nextUntil) =>
        Assert.Equal(new Period(nextFrom, nextUntil), new Calendar([Daily(from, until)], InVienna(start)).Next(until));

    [Fact]
    public void Without_a_zone_or_whole_days_a_repeat_counts_minutes()
    {
        var spring = InVienna("2026-03-28T00:00+01:00");
        Assert.Equal(1860, new Calendar([Daily(420, 1140)], spring with { TimeZone = null }).Next(1140).From);
        Assert.Equal(1860, new Calendar([new(420, 600) { Every = 720 }], spring).Next(1400).From);
    }

    [Fact]
    public void Clock_times_hold_years_later()
    {
        var calendar = new Calendar([Daily(420, 1140)], InVienna("2026-01-01T00:00+01:00"));
        const int winter = 1461 * 1440, summer = winter + 181 * 1440;
        Assert.Equal((winter + 420, summer + 360), (calendar.Next(winter).From, calendar.Next(summer).From));
    }

    [Fact]
    public void Windows_that_overlap_are_one_and_those_that_touch_are_two() => Assert.Equal(
        [new(-10, 30), new(30, 40), new(90, 120), new Period(190, 220)],
        new Calendar([new(-10, 20) { Every = 100 }, new(15, 30), new(30, 40)], null).Between(0, 200));

    [Fact]
    public void Windows_that_leave_no_gap_never_end() => Assert.Equal(
        new Period(0, Minutes.Never), new Calendar([Daily(0, 800), Daily(700, 1500)], null).Next(100_000));

    [Fact]
    public void Room_is_sought_between_rests_and_before_the_team_leaves()
    {
        var team = WithLunch.Teams[0] with { AvailableUntil = 1500 };
        var hours = new Calendars(WithLunch).HoursOf(team);
        Assert.Equal([260, 330, 1440, null], new[] { 260, 261, 561, 1461 }.Select(from => hours.FirstRoom(40, from)));
        Assert.Equal([null, 260, 560, 1460], new[] { 39, 369, 1479, 9000 }.Select(by => hours.LastRoom(40, 0, by)));
    }

    [Fact]
    public void Equal_hours_are_one_instance()
    {
        var calendars = new Calendars(WithLunch);
        var team = new Team("T") { Shifts = [Daily(0, 60), Daily(90, 120)] };
        Assert.Same(calendars.HoursOf(team), calendars.HoursOf(team with { Shifts = [.. team.Shifts.Reverse()] }));
        Assert.Same(TeamHours.Always, calendars.HoursOf(new Team("U")));
    }

    private static Mission InVienna(string start) => TwoDays.Mission with
    {
        Start = DateTimeOffset.Parse(start, System.Globalization.CultureInfo.InvariantCulture),
        TimeZone = "Europe/Vienna",
    };
}
