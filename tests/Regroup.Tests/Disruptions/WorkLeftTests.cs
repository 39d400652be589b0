using static Regroup.Tests.Samples;
using static Regroup.Tests.Shorthand;

namespace Regroup.Tests.Disruptions;

/// <summary>In the followed plan, A runs from 10 to 30: five minutes of prep, then 120 of work at 8 a minute.</summary>
public sealed class WorkLeftTests
{
    private const int A = 0, B = 1;

    private static readonly Assignment Paused = Assign("A", 10, 20, "urban:T1,T2", Cut.Paused);

    [Fact]
    public void Only_what_started_before_the_disruption_is_fixed()
    {
        Assert.Empty(Replayed(At(10)).Fixed);
        Assert.Equal(["A 10-30 urban:T1,T2"], Past(Replayed(At(11))));
        Assert.Equal(30, Replayed(At(11)).SettledAt(A));
    }

    [Theory]
    [InlineData(20, 80)]
    [InlineData(13, 120)] // Still in prep.
    public void Resume_keeps_the_work_done_after_prep(int at, double left)
    {
        var situation = Replayed(At(at, new TeamDown("T1", 45)));
        Assert.Equal([$"A 10-{at} urban:T1,T2 Paused"], Past(situation));
        Assert.Equal([("urban", left)], situation.WorkLeft(A));
        Assert.Null(situation.SettledAt(A));
    }

    [Fact]
    public void Each_paused_part_counts_but_repeat_loses_them_all()
    {
        var first = At(20, new TeamDown("T1"));
        var second = At(35, new Hazard(40) { Task = "A" }).After(Paused, Assign("A", 20, 52, "urban:T2"));
        Assert.Equal([("urban", 50.0)], Replayed(first, second).WorkLeft(A));

        var repeated = Replayed(first, second with { Mode = RecoveryMode.Repeat });
        Assert.Equal(["A 10-20 urban:T1,T2 Lost", "A 20-35 urban:T2 Lost"], Past(repeated));
        Assert.Equal([("urban", 120.0)], repeated.WorkLeft(A));
    }

    [Fact]
    public void An_assignment_that_ends_at_the_disruption_is_not_cut() =>
        Assert.Equal(["A 10-30 urban:T1,T2"], Past(Replayed(At(30, new TeamDown("T1")))));

    [Fact]
    public void A_skill_that_is_done_drops_out() =>
        Assert.Equal([("terrain", 40.0)], Replayed(At(60, new TeamDown("T1"))).WorkLeft(B));

    [Fact]
    public void Overrides_set_the_rate_of_the_work_done()
    {
        var mission = Valley.WithTask(A, task => task with { Overrides = [new("T2", "urban") { Rate = 7 }] });
        var entry = At(20, new TeamDown("T1")).After(Assign("A", 10, 25, "urban:T1,T2"), ValleyPlan.Assignments[B]);
        Assert.Equal([("urban", 60.0)], Replay.Of(mission, [entry]).WorkLeft(A));
    }

    [Fact]
    public void More_work_cuts_a_running_task_and_less_does_not()
    {
        Assert.Equal([("urban", 160.0)], Replayed(At(20, Revise("A", "urban", 200))).WorkLeft(A));
        Assert.Equal([("urban", 80.0), ("terrain", 8.0)], Replayed(At(20, Revise("A", "terrain", 8))).WorkLeft(A));
        Assert.Equal(30, Replayed(At(20, Revise("A", "urban", 120))).SettledAt(A));
        Assert.Equal(30, Replayed(At(20, Revise("A", "urban", 10))).SettledAt(A));
    }

    [Theory]
    [InlineData(RecoveryMode.Resume, 40, 20)]
    [InlineData(RecoveryMode.Repeat, 40, null)]
    [InlineData(RecoveryMode.Repeat, 0, 20)]
    public void A_begun_task_without_work_left_finished_at_its_cut(RecoveryMode mode, double work, int? finish)
    {
        var entry = At(20, new TeamDown("T1"), Revise("A", "urban", work)) with { Mode = mode };
        Assert.Equal(finish, Replayed(entry).SettledAt(A));
    }

    [Fact]
    public void A_cut_task_that_never_had_a_crew_is_done_again()
    {
        var mission = new Mission { Teams = [], Tasks = [new("wait") { Prep = 10 }] };
        var entry = At(4, new Hazard(6) { Task = "wait" }).After(Assign("wait", 0, 10));
        Assert.Null(Replay.Of(mission, [entry]).SettledAt(0));
    }

    [Fact]
    public void A_hazard_at_a_place_cuts_and_closes_only_the_tasks_there()
    {
        var situation = Replayed(At(20, new Hazard(90) { Place = "north" }));
        Assert.Equal([Paused.Brief()], Past(situation));
        Assert.Equal((90, 20), (situation.OpensAt(A), situation.OpensAt(B)));
    }

    [Fact]
    public void The_latest_until_holds_within_a_disruption_and_a_later_disruption_replaces_it()
    {
        var first = At(0, new Hazard(50) { Task = "B" }, new Hazard(45) { Place = "ridge" });
        Assert.Equal(50, Replayed(first).OpensAt(B));
        Assert.Equal(50, Replayed(first, At(0)).OpensAt(B));
        Assert.Equal(7, Replayed(first, At(0, new Hazard(7) { Task = "B" })).OpensAt(B));
    }

    private static Situation Replayed(params LogEntry[] log) => Replay.Of(Valley, log);

    private static IEnumerable<string> Past(Situation situation) => situation.Fixed.Select(part => part.Brief());
}
