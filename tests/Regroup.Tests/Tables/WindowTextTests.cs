using System.Globalization;
using Regroup.Formats;

namespace Regroup.Tests.Tables;

/// <summary>Unless a test says otherwise, the mission starts on 2026-06-01 at 08:00 in Vienna.</summary>
public sealed class WindowTextTests
{
    private static readonly MissionClock June = At("2026-06-01T08:00+02:00");

    [Theory]
    [InlineData("09:00-17:00", "60..540/1440")]
    [InlineData("9am to 5 pm daily", "60..540/1440")]
    [InlineData("Every day 09:00 – 17:00", "60..540/1440")]
    [InlineData("08:00-20:00", "0..720/1440")]
    [InlineData("06:00-18:00", "-120..600/1440")]
    [InlineData("20:00-06:00", "720..1320/1440")]
    [InlineData("21:00-09:00", "-660..60/1440")]
    [InlineData("04:00-08:00", "1200..1440/1440")]
    [InlineData("00:00-24:00", "-480..960/1440")]
    [InlineData("06:00-10:00, 15:00-19:00", "-120..120/1440 420..660/1440")]
    [InlineData("2026-06-02 09:00-17:00; 2026-06-04 22:00-04:00", "1500..1980 5160..5520")]
    [InlineData("2026-05-31 22:00-10:00", "-600..120")]
    [InlineData("daily from 2026-06-02 09:00-17:00", "1500..1980/1440")]
    [InlineData("10:00-14:00 every 12h25", "120..360/745")]
    [InlineData("09:00-17:00 every 2d", "60..540/2880")]
    [InlineData("0-10h every 1d", "0..600/1440")]
    [InlineData("-30-90", "-30..90")]
    [InlineData("Always", "")]
    public void A_shift_holds_every_day_unless_it_has_a_date(string typed, string expected) =>
        Assert.Equal(expected, Shown(new WindowText(WindowKind.Shift, June).Parse(typed)));

    [Theory]
    [InlineData("12:00-12:30", "240..270", true)]
    [InlineData("07:30-08:15", "0..15", true)]
    [InlineData("23:00-09:30", "0..90 900..1530", true)]
    [InlineData("daily 12:00-12:30", "240..270/1440", false)]
    [InlineData("23:00-09:30 (daily)", "-540..90/1440", false)]
    [InlineData("2026-05-31 23:00-09:30", "0..90", false)]
    [InlineData("240-270", "240..270", false)]
    public void A_rest_repeats_only_if_it_says_so(string typed, string expected, bool offersDaily)
    {
        List<string> doubts = [];

        Assert.Equal(expected, Shown(new WindowText(WindowKind.Rest, June) { Warn = doubts.Add }.Parse(typed)));
        Assert.Equal(offersDaily, doubts.Exists(doubt => doubt.Contains($"'daily {typed}'")));
    }

    [Theory]
    [InlineData(1500, "1380..2040/1440")]
    [InlineData(2040, "2820..3480/1440")]
    public void In_an_event_it_is_the_window_under_way_or_else_the_next(int now, string expected) =>
        Assert.Equal(expected, Shown(new WindowText(WindowKind.Shift, June, now).Parse("07:00-18:00")));

    [Theory]
    [InlineData("7-19", "Write it like 07:00-19:00")]
    [InlineData("day", "is not a shift")]
    [InlineData("2026-05-30 07:00-19:00", "is over when the mission starts")]
    [InlineData("07:00-19:00 every now and then", "not a length of time")]
    public void What_is_in_doubt_is_refused(string typed, string cause) => Assert.Contains(cause,
        Assert.Throws<FormatException>(() => new WindowText(WindowKind.Shift, June).Parse(typed)).Message);

    /// <summary>The clocks go forward on 2026-03-29 at 02:00, and back on 2026-10-25 at 03:00.</summary>
    [Theory]
    [InlineData("2026-03-28T12:00+01:00", "19:00-07:00")]
    [InlineData("2026-03-28T20:00+01:00", "02:30-10:00")]
    [InlineData("2026-03-28T20:00+01:00", "02:10-02:40")]
    [InlineData("2026-10-24T08:00+02:00", "07:00-07:00")]
    [InlineData("2026-10-24T20:00+02:00", "18:00-02:30")]
    public void Daily_hours_keep_their_clock_times_past_a_change_of_the_clocks(string start, string typed)
    {
        var mission = new Mission { Start = Moment(start), TimeZone = "Europe/Vienna", Teams = [], Tasks = [] };
        var clock = new MissionClock(mission);
        var shifts = new WindowText(WindowKind.Shift, clock).Parse(typed);

        var later = new Calendar(shifts, mission).Next(5 * Calendar.Day);

        Assert.Empty(MissionValidator.Validate(mission with { Teams = [new("T") { Shifts = shifts }] }));
        Assert.Equal(typed, $"{clock.Spellings(later.From).Time}-{clock.Spellings(later.Until).Time}");
    }

    [Theory]
    [InlineData("06:00-18:00; 2026-06-03 22:00-04:00")]
    [InlineData("daily 2026-06-02 09:00-17:00")]
    [InlineData("2026-06-01 10:00-14:00 every 745 min")]
    [InlineData("2026-06-01 10:00 to 2026-06-03 14:00")]
    public void Windows_are_worded_by_the_clock(string text)
    {
        var grammar = new WindowText(WindowKind.Open, June);

        Assert.Equal(text, grammar.Write(grammar.Parse(text)));
    }

    private static DateTimeOffset Moment(string text) => DateTimeOffset.Parse(text, CultureInfo.InvariantCulture);

    private static MissionClock At(string start) => new(Moment(start), "Europe/Vienna");

    private static string Shown(List<Window> windows) => string.Join(" ", windows.Select(window =>
        FormattableString.Invariant($"{window.From}..{window.Until}/{window.Every}").TrimEnd('/')));
}
