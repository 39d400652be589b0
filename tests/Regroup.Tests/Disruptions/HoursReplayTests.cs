using static Regroup.Tests.Samples;
using static Regroup.Tests.Shorthand;
using static Regroup.Tests.TwoDays;

namespace Regroup.Tests.Disruptions;

/// <summary>T drives out from 0 to 40, works until 560 and is home at 600. It works again from 1480 to 1700.</summary>
public sealed class HoursReplayTests
{
    private static readonly Mission Days = TwoDays.Mission;
    private static readonly Mission Camping = Days.WithTeam(0, team => team with { ReturnToBase = false });
    private static readonly RoadChanged Closed = new("base", "site", null);

    [Theory]
    [InlineData(100, "site", 560, 40)]
    [InlineData(560, "site", 560, 40)]
    [InlineData(561, "base", 600, 80)]
    [InlineData(1000, "base", 1000, 80)]
    [InlineData(1441, "site", 1480, 120)]
    [InlineData(5000, "base", 5000, 160)]
    public void A_team_goes_home_after_each_shift(int at, string place, int freeAt, int driven) =>
        Assert.Equal((place, freeAt, driven), TeamIn(After(News(at))));

    [Fact]
    public void A_drive_before_a_rest_is_over_when_the_rest_begins()
    {
        var mission = Days.WithTeam(0, team => team with { Rests = [new(50, 90)] });
        LogEntry Late(int at, params MissionEvent[] events) =>
            At(at, events).After(Pause(90, 560), Finish(1480, 1750));
        var hazard = new Hazard(200) { Task = "A" };
        Assert.Equal(("base", 10, 0), TeamIn(Replay.Of(mission, [Late(10)])));
        Assert.Equal(("site", 50, 40), TeamIn(Replay.Of(mission, [Late(11)])));
        Assert.Equal(("base", 50, 40), TeamIn(Replay.Of(mission, [Late(30, hazard)])));
        Assert.Equal(("site", 60, 40), TeamIn(Replay.Of(mission, [Late(60, hazard)])));
    }

    [Fact]
    public void A_team_that_is_cut_off_on_its_way_home_turns_back_and_stays()
    {
        var situation = After(News(570, Closed));
        Assert.Equal(("site", 580, 60), TeamIn(situation));
        Assert.Equal(TravelTimes.Nowhere, situation.HomeOf(0));
    }

    [Fact]
    public void A_road_event_concerns_one_mode()
    {
        var mission = Days.WithTeam(0, team => team with { Mode = "air" })
            with
        { Travel = Days.Travel! with { Modes = Map(("air", Days.Travel)) } };
        Assert.Equal(("site", 40, 40), TeamIn(Replay.Of(mission, [News(10, Closed)])));
        Assert.Equal(("base", 20, 20), TeamIn(Replay.Of(mission, [News(10, Closed with { Mode = "air" })])));
    }

    [Fact]
    public void A_team_that_breaks_down_on_its_way_home_drives_on_off_duty() =>
        Assert.Equal(("base", 730, 80), TeamIn(After(News(570, new TeamDown("T", 700)))));

    [Fact]
    public void A_breakdown_into_the_night_sends_a_team_home_or_holds_it_until_morning()
    {
        var down = new TeamDown("T", 590);
        Assert.Equal(("base", 600, 20), TeamIn(After(News(10, down))));
        var camping = At(10, down).After(Pause(40, 600), Finish(1440, 1620));
        Assert.Equal(("site", 1470, 40), TeamIn(Replay.Of(Camping, [camping])));
    }

    [Fact]
    public void A_team_that_is_lost_drives_no_further() =>
        Assert.Equal(("base", Minutes.Never, 50), TeamIn(After(News(570, new TeamDown("T")))));

    [Fact]
    public void A_running_visit_counts_to_its_pause()
    {
        var situation = After(News(100));
        Assert.Equal(("A 40-560 urban:T Planned", 200), TaskIn(situation));
        Assert.Equal((null, 560), (situation.SettledAt(0), situation.OpensAt(0)));
    }

    [Theory]
    [InlineData(RecoveryMode.Resume, "Paused", 100)]
    [InlineData(RecoveryMode.Repeat, "Lost", 200)]
    public void A_cut_keeps_the_work_of_earlier_visits(RecoveryMode mode, string cut, double left) => Assert.Equal(
        ($"A 40-560 urban:T Planned; A 1480-1600 urban:T {cut}", left),
        TaskIn(After(News(1600, new TeamDown("T", 1650)) with { Mode = mode })));

    [Fact]
    public void Repeating_keeps_a_report_from_before_the_lost_visit()
    {
        var cut = At(1500, new TeamDown("T", 1650)).After(First, Finish(1480, 1850))
            with
        { Mode = RecoveryMode.Repeat };
        Assert.Equal(350, TaskIn(After(News(700, new TaskProgress("A") { Percent = 50 }), cut)).Left);
    }

    [Fact]
    public void Cancelling_loses_every_visit() =>
        Assert.Equal("A 40-560 urban:T Lost", TaskIn(After(News(700, new TaskCancelled("A")))).Parts);

    [Theory]
    [InlineData(300, 20, "A 40-560 urban:T Planned", 300)]
    [InlineData(300, 80, "A 40-440 urban:T", 140)]
    [InlineData(700, 50, "A 40-560 urban:T Planned", 350)]
    [InlineData(1600, 20, "A 40-560 urban:T Planned; A 1480-2000 urban:T Planned", 160)]
    [InlineData(2500, 90, "A 40-560 urban:T Planned; A 1480-2000 urban:T Planned", 70)]
    public void Progress_decides_whether_a_visit_pauses(int at, double percent, string parts, double left) =>
        Assert.Equal((parts, left), TaskIn(After(News(at, new TaskProgress("A") { Percent = percent }))));

    [Theory]
    [InlineData(300, null, "A 40-300 urban:T")]
    [InlineData(1500, 550, "A 40-550 urban:T")]
    public void A_task_can_end_in_its_first_visit(int at, int? finish, string parts)
    {
        var situation = After(News(at, new TaskDone("A", finish)));
        Assert.Equal((parts, finish ?? at), (TaskIn(situation).Parts, situation.SettledAt(0)));
        Assert.Equal(at, TeamIn(situation).FreeAt);
    }

    [Theory]
    [InlineData(1760, "site", 120)]
    [InlineData(1800, "base", 160)]
    public void A_late_finish_puts_the_way_home_off(int at, string place, int driven) =>
        Assert.Equal((place, at, driven), TeamIn(After(News(at, new TaskDone("A", 1750)))));

    [Theory]
    [InlineData(300, 400, "A 40-360 urban:T Planned", 360)]
    [InlineData(300, 200, "A 40-300 urban:T Planned", 300)]
    [InlineData(300, 700, "A 40-660 urban:T Planned", 660)]
    [InlineData(300, 900, "A 40-760 urban:T", 760)]
    [InlineData(50, 100, "A 40-50 urban:T Paused", 50)]
    public void A_new_shift_moves_the_pause(int at, int shiftEnd, string parts, int freeAt)
    {
        var situation = After(News(at, new ShiftChanged("T", [Daily(0, shiftEnd)])));
        Assert.Equal((parts, freeAt), (TaskIn(situation).Parts, TeamIn(situation).FreeAt));
    }

    [Theory]
    [InlineData(null, "A 10-25 urban:T1,T2 Paused")]
    [InlineData(true, "A 10-28 urban:T1,T2 Planned")]
    public void A_site_that_closes_early_pauses_only_a_task_that_may_be_split(bool? split, string parts)
    {
        var mission = Valley.WithTask(0, task => task with { Split = split });
        var cordon = At(25, new HoursChanged([new(0, 28)]) { Place = "north" });
        Assert.Equal(parts, TaskIn(Replay.Of(mission, [cordon])).Parts);
    }

    [Fact]
    public void The_hours_of_a_place_hold_for_tasks_that_come_later()
    {
        var cordon = News(0, new HoursChanged([Daily(0, 700)]) { Place = "site" });
        var situation = After(cordon, News(10, new TaskAdded(Survey("B", 5, at: "site"))));
        Assert.Same(situation.OpenHoursOf(0), situation.OpenHoursOf(1));
        Assert.Null(situation.OpenHoursOf(1).At(700));
    }

    [Theory]
    [InlineData(200, null, 330)]
    [InlineData(310, null, 330)]
    [InlineData(310, 331, null)]
    public void A_crew_can_go_on_after_a_rest_if_it_is_there_then(int at, int? downUntil, int? resumes)
    {
        var entry = At(at, downUntil is null ? [] : [new TeamDown("T", downUntil)]);
        Assert.Equal(resumes, Replay.Of(WithLunch, [entry.After(Pause(40, 300), Finish(330, 490))]).ResumesAt(0));
    }

    [Fact]
    public void A_visit_after_a_rest_works_from_its_first_minute()
    {
        var entry = At(340, new TeamDown("T", 350)).After(Pause(40, 300), Finish(330, 490));
        Assert.Equal(150, TaskIn(Replay.Of(WithLunch, [entry])).Left);
    }

    [Fact]
    public void An_itinerary_has_the_drives_the_nights_and_how_far_each_visit_gets() => Assert.Equal(
        [
            "0-40 base>site", "40-560 prep 20 done 71", "560-600 site>base home", "600-1440 Off",
            "1440-1480 base>site", "1480-1700 prep 20 done 100", "1700-1740 site>base home",
        ],
        new Itinerary(After(), [First, Second]).Of(0).Select(Brief));

    [Fact]
    public void What_lies_ahead_begins_with_the_step_under_way()
    {
        Assignment[] plan = [Pause(40, 300), Finish(330, 490)];
        Assert.Equal(
            ["300-330 Rest", "330-490 prep 0 done 100", "490-530 site>base home"],
            new Itinerary(Replay.Of(WithLunch, [At(310).After(plan)]), plan).Ahead(0).Select(Brief));
    }

    [Fact]
    public void The_past_keeps_the_shifts_that_held_then()
    {
        var situation = After(News(1000, new ShiftChanged("T", [Daily(1100, 1500)])));
        Assert.Equal(
            ["600-1100 Off"],
            new Itinerary(situation, [First, Finish(1140, 1360)]).Of(0).Where(s => s.Duty == Duty.Off).Select(Brief));
    }

    private static Situation After(params LogEntry[] log) => Replay.Of(Days, log);

    private static (string Place, int FreeAt, int Driven) TeamIn(Situation situation) =>
        (situation.PlaceAt(situation.Teams[0].Place)!.Id, situation.Teams[0].FreeAt, situation.DrivenBy(0));

    private static (string Parts, double Left) TaskIn(Situation situation) => (
        string.Join("; ", situation.PartsOf(0).Select(part => part.Brief())),
        Math.Round(situation.WorkLeft(0).Sum(left => left.Work), 6));

    private static string Brief(Step step) => $"{step.From}-{step.To} " + step.Duty switch
    {
        Duty.Drive => $"{step.Origin!.Id}>{step.Place!.Id}{(step.IsWayHome ? " home" : "")}",
        Duty.Work => $"prep {step.Prep} done {100 * step.Done:0}",
        _ => step.Duty.ToString(),
    };
}
