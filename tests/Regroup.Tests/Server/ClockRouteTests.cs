using Regroup.Server;

namespace Regroup.Tests.Server;

public sealed class ClockRouteTests(SharedServer shared) : IClassFixture<SharedServer>
{
    private readonly RunningServer server = shared.Server;

    /// <summary>The plan ends at minute 100, so the mission is live from minute -120 to 1540.</summary>
    [Theory]
    [InlineData(-180, false)]
    [InlineData(-60, true)]
    [InlineData(45, true)]
    [InlineData(1500, true)]
    [InlineData(1600, false)]
    public void A_mission_is_live_from_shortly_before_its_start_to_a_day_after_its_end(int minute, bool isLive)
    {
        var start = DateTimeOffset.UtcNow.AddMinutes(-minute);
        var wharf = new Wharf(server, mission => mission["start"] = $"{start:yyyy-MM-dd'T'HH:mm}:00Z");

        var clock = wharf.View["clock"];

        Assert.Equal(isLive ? "live" : null, clock?.Text("kind"));
        if (isLive)
            Assert.InRange((double)clock!["minute"]!, minute, (DateTimeOffset.UtcNow - start).TotalMinutes + 1);
    }

    [Fact]
    public void An_exercise_is_set_by_the_missions_own_time_and_can_be_ended()
    {
        var wharf = new Wharf(server, mission => mission["start"] = "2001-05-07T07:00:00+02:00");
        string Set(string body) => server.Send($"PUT {wharf.Path}/clock", body).Expect(200)["clock"]!.ToJsonString();
        Assert.Null(wharf.View["clock"]);

        Assert.Equal("""{"kind":"exercise","minute":90,"speed":0}""", Set("""{"at": "08:30", "speed": 0}"""));
        Assert.Equal("""{"kind":"exercise","minute":1500,"speed":0}""", Set("""{"at": "2001-05-08 08:00"}"""));
        Assert.Contains("\"minute\":1470,", Set("""{"at": "07:30"}"""));
        Assert.Contains("\"speed\":60", Set("""{"speed": 60}"""));
        Assert.True((double)wharf.View["clock"]!["minute"]! > 1470);

        Assert.Null(server.Send($"DELETE {wharf.Path}/clock").Expect(200)["clock"]);
    }

    [Fact]
    public void An_exercise_clock_runs_at_its_speed_from_when_it_was_set()
    {
        var clock = new ExerciseClock(Minute: 30, DateTimeOffset.UnixEpoch, Speed: 10);

        Assert.Equal(55, clock.MinuteAt(DateTimeOffset.UnixEpoch.AddSeconds(150)));
        Assert.Equal(30, clock.MinuteAt(DateTimeOffset.UnixEpoch.AddSeconds(-150)));
    }

    [Fact]
    public void A_bad_setting_is_refused_and_leaves_the_clock_alone()
    {
        var wharf = new Wharf(server);
        wharf.Report(40, """{"type": "team-down", "team": "T6"}""");

        foreach (var (body, reason) in new Dictionary<string, string>
        {
            ["""{"at": 39}"""] = "the reports reach up to minute 40",
            ["""{"at": -1}"""] = "out of range",
            ["""{"at": "soon"}"""] = "'soon' is not a time",
            ["""{"at": "08:00"}"""] = "the mission has no start",
            ["""{"at": true}"""] = "Expected a minute or a time",
            ["""{"speed": -1}"""] = "0 pauses the clock",
            ["""{"sped": 1}"""] = "Did you mean 'speed'?",
        })
        {
            Assert.Contains(reason, server.Send($"PUT {wharf.Path}/clock", body).Refused(400));
        }
        Assert.Null(wharf.View["clock"]);
    }

    [Fact]
    public void Before_a_plan_is_adopted_nothing_is_overdue_and_there_is_no_report()
    {
        string mission = server.Create();

        var view = server.Send($"PUT {mission}/clock", """{"at": 300}""").Expect(200);

        Assert.Empty(view.All("overdue").Concat(view.All("toTell")));
        Assert.Contains("Adopt one first", server.Send($"GET {mission}/situation").Refused(409));
    }
}
