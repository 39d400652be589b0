using static Regroup.Tests.Samples;
using static Regroup.Tests.Shorthand;

namespace Regroup.Tests.Disruptions;

/// <summary>T1 drives north from 0 to 10, works until 30, drives to the ridge until 50, and works until 70.</summary>
public sealed class TeamStateTests
{
    private static readonly Hazard RidgeClosed = new(200) { Place = "ridge" };

    [Theory]
    [InlineData(0, "base", 0)]
    [InlineData(1, "north", 10)]
    [InlineData(20, "north", 30)]
    [InlineData(30, "north", 30)] // About to leave.
    [InlineData(31, "ridge", 50)]
    [InlineData(99, "ridge", 99)]
    public void A_team_finishes_its_leg_or_its_task(int at, string place, int freeAt) =>
        Assert.Equal((place, freeAt), T1(At(at)));

    [Fact]
    public void A_team_leaves_just_in_time()
    {
        Assignment[] late = [ValleyPlan.Assignments[0], Assign("B", 80, 100, "urban:T1 terrain:T2")];
        Assert.Equal(("north", 60), T1(At(60).After(late)));
        Assert.Equal(("ridge", 80), T1(At(61).After(late)));
    }

    [Fact]
    public void A_cut_frees_the_whole_crew_there_and_then() =>
        Assert.Equal(("north", 20), T1(At(20, new TeamDown("T2"))));

    [Fact]
    public void A_hazard_turns_back_only_those_who_are_heading_for_it()
    {
        Assert.Equal(("north", 40), T1(At(35, RidgeClosed)));
        Assert.Equal(("north", 10), T1(At(5, RidgeClosed)));
    }

    [Fact]
    public void A_later_hazard_turns_back_a_team_that_is_still_on_the_road()
    {
        Assignment[] late = [ValleyPlan.Assignments[0], Assign("B", 80, 100, "urban:T1 terrain:T2")];
        Assert.Equal(("north", 54), T1(At(35), At(42, RidgeClosed).After(late)));
        Assert.Equal(("ridge", 55), T1(At(35), At(55, RidgeClosed).After(late)));
    }

    [Fact]
    public void A_team_turns_back_only_once()
    {
        Assignment[] late = [ValleyPlan.Assignments[0], Assign("B", 200, 220, "urban:T1 terrain:T2")];
        Assert.Equal(("north", 50), T1(At(40, RidgeClosed), At(42, RidgeClosed).After(late)));
    }

    [Theory]
    [InlineData(20, 45, "north", 45)]
    [InlineData(20, 5, "north", 20)]
    [InlineData(35, 100, "ridge", 115)]
    [InlineData(35, null, "ridge", Minutes.Never)]
    public void A_team_that_is_down_drives_on_when_it_is_back(int at, int? until, string place, int freeAt) =>
        Assert.Equal((place, freeAt), T1(At(at, new TeamDown("T1", until))));

    [Fact]
    public void A_team_that_is_down_and_turned_back_has_the_way_back_to_drive() =>
        Assert.Equal(("north", 105), T1(At(35, new TeamDown("T1", 100), RidgeClosed)));

    [Fact]
    public void The_latest_until_holds_within_a_disruption()
    {
        Assert.Equal(("base", 60), T1(At(0, new TeamDown("T1", 60), new TeamDown("T1", 40))));
        Assert.Equal(("base", Minutes.Never), T1(At(0, new TeamDown("T1"), new TeamDown("T1", 40))));
    }

    [Fact]
    public void A_lost_team_can_come_back_with_the_rest_of_its_drive()
    {
        var back = At(90, new TeamDown("T1", 100)).After(ValleyPlan.Assignments[0]);
        Assert.Equal(("ridge", 115), T1(At(35, new TeamDown("T1")), back));
    }

    [Fact]
    public void Being_down_never_makes_a_team_available_sooner()
    {
        var mission = new Mission { Teams = [Urban("T1") with { AvailableFrom = 50 }], Tasks = [] };
        Assert.Equal(50, Replay.Of(mission, [At(5, new TeamDown("T1", 10)).After()]).Teams[0].FreeAt);
    }

    [Fact]
    public void A_task_without_a_place_leaves_its_teams_where_they_were()
    {
        var mission = Valley.WithTask(1, task => task with { Place = null });
        Assert.Equal(new TeamState(Place: 1, FreeAt: 70), Replay.Of(mission, [At(60)]).Teams[0]);
    }

    private static (string Place, int FreeAt) T1(params LogEntry[] log)
    {
        var state = Replay.Of(Valley, log).Teams[0];
        return (Valley.Places[state.Place].Id, state.FreeAt);
    }
}
