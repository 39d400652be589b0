using System.Globalization;
using Regroup.Formats;

namespace Regroup.Tests.Tables;

public sealed class TypedTimeTests
{
    // In Vienna, 02:00 becomes 03:00 on 29 March 2026, and 03:00 becomes 02:00 on 25 October.
    private const string Morning = "2026-03-01T06:00+01:00";
    private const string Spring = "2026-03-28T22:00+01:00";
    private const string Autumn = "2026-10-24T22:00+02:00";

    [Theory]
    [InlineData(Morning, "90", 90)]
    [InlineData(Morning, "1h30", 90)]
    [InlineData(Morning, " 1 H 30 min", 90)]
    [InlineData(Morning, "1,5h", 90)]
    [InlineData(Morning, "+1:30", 90)]
    [InlineData(Morning, "1d 2h", 1560)]
    [InlineData(Morning, "06:00", 0)]
    [InlineData(Morning, "14:30", 510)]
    [InlineData(Morning, "2:30 pm", 510)]
    [InlineData(Morning, "23:00", 1020)]
    [InlineData(Morning, "2026-03-02 06:10", 1450)]
    [InlineData(Morning, "2.3.2026 06:10", 1450)]
    [InlineData(Morning, "13/3/2026 06:00", 17_280)]
    [InlineData(Morning, "2026-03-01T06:00Z", 60)]
    [InlineData(Spring, "01:30", 210)]
    [InlineData(Spring, "03:30", 270)]
    [InlineData(Autumn, "03:30", 390)]
    [InlineData(Autumn, "02:30+02:00", 270)]
    [InlineData(Autumn, "2026-10-25 02:30 +01:00", 330)]
    public void A_time_becomes_its_minute(string start, string typed, int minute) =>
        Assert.Equal(minute, Clock(start).Moment(typed));

    [Theory]
    [InlineData(Morning, "05:30", "write 2026-03-02 05:30")]
    [InlineData(Morning, "2026-03-01 05:30", "before the mission's start")]
    [InlineData(Morning, "2/3/2026 06:00", "2 March or 3 February")]
    [InlineData(Morning, "2026-03-02", "a date alone")]
    [InlineData(Morning, "25:30", "write +25:30")]
    [InlineData(Morning, "14.3", "not a whole number")]
    [InlineData(Morning, "soon", "not a time")]
    [InlineData(Morning, "99999999999", "out of range")]
    [InlineData(Spring, "02:30", "skip")]
    [InlineData(Autumn, "02:30", "comes twice")]
    public void A_doubtful_time_is_refused_with_the_cause(string start, string typed, string cause) =>
        Assert.Contains(cause, Assert.Throws<FormatException>(() => Clock(start).Moment(typed)).Message);

    [Fact]
    public void The_day_of_an_event_is_the_one_on_which_the_plan_is_under_way()
    {
        var clock = Clock(Morning);

        Assert.Equal(1410, clock.Moment("05:30", first: 0, last: 1500));
        Assert.Equal(1950, clock.Moment("14:30", first: 1300, last: 2000));
        Assert.Contains("with its date", Assert.Throws<FormatException>(() => clock.Moment("14:30", 0, 2000)).Message);
    }

    [Fact]
    public void A_time_shortly_before_the_last_report_is_a_late_one_and_not_tomorrows()
    {
        var clock = Clock(Morning);

        Assert.Equal(80, clock.Moment("07:20", first: 100, last: 2000));
        Assert.Equal(1070, clock.Moment("23:50", first: 1100, last: 9000));
        Assert.Equal(80, clock.Moment("07:20", first: 700, last: 900));
        string doubt = Assert.Throws<FormatException>(() => clock.Moment("07:20", first: 700, last: 2000)).Message;
        Assert.Contains("with its date", doubt);
    }

    [Fact]
    public void An_end_is_the_next_time_that_the_clock_shows_it()
    {
        Assert.Equal(1440, Clock(Morning).Until("06:00", at: 510));
        Assert.Equal(330, Clock(Autumn).Until("02:30", at: 280));
        Assert.Throws<FormatException>(() => Clock(Morning).Until("+1:30", at: 510));
    }

    private static MissionClock Clock(string start) =>
        new(DateTimeOffset.Parse(start, CultureInfo.InvariantCulture), "Europe/Vienna");
}
