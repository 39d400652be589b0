using Regroup.Formats;
using Regroup.Tests.Formats;
using static Regroup.Tests.Shorthand;

namespace Regroup.Tests.Logging;

/// <summary>Red does A from 0 to 40, and B from 40 to 110.</summary>
public sealed class LogTests : Scratch
{
    private static readonly SearchOptions AtOnce = new() { Evaluations = 0 };
    private static readonly Assignment[] Planned = [Assign("A", 0, 40, "urban:Red"), Assign("B", 40, 110, "urban:Red")];

    private static readonly PlanSet Unplanned = new()
    {
        Mission = new() { Teams = [Urban("Red")], Tasks = [Survey("A", 40), Survey("B", 70)] },
        Plans = [],
    };

    [Fact]
    public void The_verifier_finds_a_team_in_two_places_unless_the_log_is_of_the_first_version()
    {
        var first = At(90, new TaskDone("B")).After(Planned);
        var second = At(100, new TaskDone("A")).After(Planned[0], Planned[1] with { Finish = 90 });
        var old = Repaired(Unplanned with { Log = [first, second] });

        var fault = Assert.Single(Verifier.Verify(old with { Log = [first, second with { Report = 2 }] }));

        Assert.Contains("team 'Red' on 'A' and on 'B' at once", fault.Message);
        Assert.Empty(Verifier.Verify(old));
    }

    [Fact]
    public void A_log_without_numbers_shows_by_its_plans_that_nothing_was_adopted()
    {
        var set = Repaired(Unplanned with { Log = [At(10, new TeamDown("Red", 500)).After(Planned)] });
        var later = At(20, Revise("B", "urban", 80)).After([.. set.Find("least-change").Assignments]);
        set = Repaired(set with { Log = [.. set.Log, later] });

        var without = BookOf(set).Withdraw(1);

        var kept = Repaired(without.Set).Find("least-change");
        Assert.Equal("A 0-40 urban:Red; B 40-120 urban:Red", Listing(kept));
        Assert.Equal(["Red"], kept.Stability!.NewOrders);
    }

    [Fact]
    public void A_late_report_far_back_in_a_long_log_counts_as_if_it_had_come_on_time()
    {
        PlanSet Taken(IEnumerable<Disruption> reports) => reports.Aggregate(
            Repaired(Unplanned with { Log = [At(0).After(Planned)] }),
            (set, report) => Planner.Replan(set, set.Find("least-change"), report, options: AtOnce));
        Disruption[] quiet = [.. Enumerable.Range(1, 80).Select(minute => new Disruption(minute, []))];

        var late = Taken([.. quiet, new(50, [new TeamDown("Red", 60)])]);

        Assert.Equal("A 0-40 urban:Red; B 40-50 urban:Red Paused; B 60-120 urban:Red",
            Listing(late.Find("least-change")));
        PlanSetFile.Write(PathTo("late.json"), late);
        Assert.Empty(Verifier.Verify(PlanSetFile.Read(PathTo("late.json"))));
    }

    [Fact]
    public void A_confirmation_gives_way_to_a_late_report_and_a_report_from_the_field_does_not()
    {
        var set = Repaired(Unplanned with { Log = [At(0).After(Planned)] });
        var (done, early) = (new Disruption(50, [new TaskDone("A", 40)]), new Disruption(30, [new TaskDone("A")]));

        var (confirmed, reported) = (Entered(set, done, confirms: true), Entered(set, done));

        Assert.Equal(ClashKind.Overruled, Assert.Single(BookOf(confirmed).Enter(early, default).Clashes).Kind);
        Assert.StartsWith("A 0-30", Listing(Entered(confirmed, early).Find("least-change")));
        Assert.StartsWith("A 0-40", Listing(Entered(reported, early).Find("least-change")));
        var unrelated = Entered(confirmed, new(20, [Revise("B", "urban", 90)]));
        Assert.Equal(40, Replay.Of(unrelated).ReportedFinish("A"));
    }

    [Fact]
    public void Teams_that_are_each_kept_off_a_task_add_up_in_any_order_and_are_withdrawn_singly()
    {
        var mission = Unplanned.Mission with { Teams = [Urban("Red"), Urban("Blue"), Urban("Green")] };
        var set = Repaired(Unplanned with { Mission = mission, Log = [At(0).After(Planned)] });
        Disruption Off(int at, string team) =>
            new(at, [new TaskPinned("B", new() { Without = [team] }) { Adds = true }]);

        set = Entered(Entered(set, Off(20, "Red")), Off(15, "Blue"));

        Assert.Equal(["Blue", "Red"], Replay.Of(set).Tasks[1].Pin!.Without);
        Assert.Equal(["Red"], BookOf(set).Withdraw(3).Situation.Tasks[1].Pin!.Without);
    }

    [Fact]
    public void A_plan_adopted_after_a_later_report_stays_when_an_earlier_one_is_withdrawn()
    {
        var set = Entered(Repaired(Unplanned with { Log = [At(0).After(Planned)] }), new(20, []));
        set = Entered(set, new(10, [new TeamAdded(Urban("Blue"))]));
        var adopted = set.Plans[0] with { Labels = [], Assignments = [Planned[0], Assign("B", 20, 90, "urban:Blue")] };

        var without = new Logbook(set, Replay.Of(set), adopted).Withdraw(2);

        Assert.Equal(Listing(adopted), Listing(Repaired(without.Set).Find("least-change")));
    }

    [Fact]
    public void A_report_is_no_repeat_once_another_of_that_minute_has_overtaken_it()
    {
        var (down, back) = (new Disruption(9, [new TeamDown("Red")]), new Disruption(9, [new TeamBack("Red")]));
        var set = Entered(Repaired(Unplanned with { Log = [At(0).After(Planned)] }), down);

        Assert.Equal(2, Repeats.Of(set, down)?.Number);
        Assert.Null(Repeats.Of(Entered(set, back), down));
    }

    [Theory]
    [InlineData("""[{"at": 1, "from": 0, "count": 1}]""")]
    [InlineData("""[{"at": 0, "from": 1, "count": 2}]""")]
    [InlineData("""[{"at": 0, "from": 0, "count": 2}, {"at": 2, "from": 0, "count": 2}]""")]
    public void Runs_that_do_not_fit_the_plan_before_are_refused(string runs)
    {
        PlanSetFile.Write(PathTo("log.json"), Unplanned with { Log = [At(5).After(Planned), At(6).After([])] });
        string text = File.ReadAllText(PathTo("log.json")).Replace("\"at\": 6", $"\"asBefore\": {runs}, \"at\": 6");

        Assert.Contains("entry 2 does not fit", OnlyError(() => PlanSetFile.Read(Save("log.json", text))).Message);
    }

    private static Logbook BookOf(PlanSet set) => new(set, Replay.Of(set), set.Find("least-change"));

    private static PlanSet Entered(PlanSet set, Disruption report, bool confirms = false) =>
        Repaired(BookOf(set).Enter(report, RecoveryMode.Resume, confirms).Set);

    private static PlanSet Repaired(PlanSet set) => Planner.Improve(set, AtOnce, null, default);
}
