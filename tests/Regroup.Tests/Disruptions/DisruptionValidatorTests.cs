using static Regroup.Tests.Samples;
using static Regroup.Tests.Shorthand;

namespace Regroup.Tests.Disruptions;

public sealed class DisruptionValidatorTests
{
    /// <summary>Each has one mistake: the entry, the path of the error, and a part of its message.</summary>
    private static readonly (LogEntry Entry, string Path, string Says)[] Mistakes =
    [
        (At(-1), "at", "-1 is out of range"),
        (At(int.MaxValue), "at", "out of range"),
        (At(5) with { Mode = (RecoveryMode)7 }, "mode", "'resume' or 'repeat'"),
        (At(5, new TeamDown("T1"), new TeamDown("t2")), "events[1].team", "Did you mean 'T2'?"),
        (At(5, new TeamDown("T1", int.MaxValue)), "events[0].until", "out of range"),
        (At(5, Revise("C", "urban", 1)), "events[0].task", "no task 'C'"),
        (At(5, Revise("B", "urban", double.NaN)), "events[0].work.urban", "NaN"),
        (At(5, Revise("B", "urban", 1e9)), "events[0].work.urban", "over 10,000,000 minutes"),
        (At(5, Revise("B", "urban", 1e-12)), "events[0].work.urban", "Write 0"),
        (At(5, new WorkChanged("B", null!)), "events[0].work", "null"),
        (At(5, new Hazard(9)), "events[0]", "exactly one"),
        (At(5, new Hazard(9) { Task = "A", Place = "north" }), "events[0]", "exactly one"),
        (At(5, new Hazard(9) { Place = "rigde" }), "events[0].place", "Did you mean 'ridge'?"),
        (At(5, new Hazard(-9) { Task = "A" }), "events[0].until", "-9"),
        (At(30, new Hazard(90) { Task = "A" }), "events[0].task", "finished at minute 30"),
        (At(40, Revise("A", "urban", 500)), "events[0].task", "Leave the event out"),
        (At(5, new ShiftChanged("T3", [])), "events[0].team", "no team 'T3'"),
        (At(5, new ShiftChanged("T1", [new(9, 5)])), "events[0].shifts[0].until", "cannot end at 5"),
        (At(5, new ShiftChanged("T1", null!)), "events[0].shifts", "null"),
        (At(5, new HoursChanged([])), "events[0]", "exactly one"),
        (At(5, new HoursChanged([new(0, 9) { Every = 5 }]) { Task = "A" }), "events[0].open[0].every", "lasts 9"),
        (At(30, new HoursChanged([]) { Task = "A" }), "events[0].task", "finished at minute 30"),
        (At(5, new RoadChanged("base", "north", 5) { Mode = "air" }), "events[0].mode", "no travel mode 'air'"),
        (At(5, new TeamAdded(Urban("T3") with { Mode = "air" })), "events[0].team.mode", "no travel mode 'air'"),
        (At(5, [null!]), "events[0]", "null"),
        (At(5) with { Disruption = null! }, "", "missing"),
    ];

    public static TheoryData<int> EachMistake => [.. Enumerable.Range(0, Mistakes.Length)];

    [Theory]
    [MemberData(nameof(EachMistake))]
    public void One_mistake_gives_one_error_at_its_field(int row)
    {
        var (entry, path, says) = Mistakes[row];
        var error = Assert.Single(DisruptionValidator.Validate(new Situation(Valley), entry));
        Assert.Equal(path, error.Path);
        Assert.Contains(says, error.Message);
    }

    [Fact]
    public void Odd_but_meaningful_events_pass()
    {
        LogEntry[] entries =
        [
            At(0),
            At(29, Revise("A", "urban", 0), Revise("B", "diving", 4)),
            At(40, new Hazard(90) { Place = "north" }),
            At(40, new Hazard(10) { Task = "B" }, new TeamDown("T1", 10)),
            At(500, new TeamDown("T1"), new TeamDown("T1")),
        ];
        Assert.All(entries, entry => Assert.Empty(DisruptionValidator.Validate(new Situation(Valley), entry)));
    }

    [Fact]
    public void Time_may_stand_still_but_not_go_back()
    {
        var situation = Replay.Of(Valley, [At(20)]);
        Assert.Empty(DisruptionValidator.Validate(situation, At(20)));
        Assert.Contains("order of time", Assert.Single(DisruptionValidator.Validate(situation, At(19))).Message);
    }

    [Fact]
    public void A_task_that_ended_at_its_cut_is_finished()
    {
        var situation = Replay.Of(Valley, [At(20, new TeamDown("T1"), Revise("A", "urban", 40))]);
        var entry = At(25, Revise("A", "urban", 99)).After([.. situation.Fixed]);
        Assert.Contains("finished at minute 20", Assert.Single(DisruptionValidator.Validate(situation, entry)).Message);
    }

    [Fact]
    public void Revisions_cannot_take_the_mission_over_its_total()
    {
        var mission = Valley with { Tasks = [.. Enumerable.Range(0, 100).Select(i => Survey($"t{i}", 1))] };
        var entry = At(0, [.. mission.Tasks.Select(task => Revise(task.Id, "urban", 3e7))]).After();
        Assert.Equal("events", Assert.Single(DisruptionValidator.Validate(new Situation(mission), entry)).Path);
    }

    [Fact]
    public void Replay_places_an_error_in_the_log_unless_the_entry_is_new()
    {
        var (first, bad) = (At(5), At(6, new TeamDown("T9")));
        string PathOf(Action replay) => Assert.Single(Assert.Throws<InputException>(replay).Errors).Path;
        Assert.Equal("log[1].events[0].team", PathOf(() => Replay.Of(Valley, [first, bad])));
        Assert.Equal("events[0].team", PathOf(() => Replay.After(Replay.Of(Valley, [first]), bad)));
    }
}
