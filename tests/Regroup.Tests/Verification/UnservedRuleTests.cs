using static Regroup.Tests.Samples;
using static Regroup.Tests.Shorthand;
using static Regroup.Tests.Verification.Verdicts;

namespace Regroup.Tests.Verification;

public sealed class UnservedRuleTests
{
    [Fact]
    public void A_task_that_can_be_done_is_never_left_out()
    {
        Offer(Valley, PlanOf(ValleyPlan.Assignments[0]).Without("B")).Breaks("needlessly-unserved", "[T1, T2]");
        NothingServed(new Mission { Teams = [], Tasks = [new("M")] }).Breaks("needlessly-unserved", "needs no crew");
    }

    [Fact]
    public void What_comes_after_an_unserved_task_is_unserved_too()
    {
        var mission = Valley.WithTask(0, task => task with { Work = Map(("diving", 1.0)) });
        NothingServed(mission).IsValid();
        Offer(mission, PlanOf(ValleyPlan.Assignments[1]).Without("A")).Breaks("precedence", "'A', which is unserved");
    }

    [Theory]
    [InlineData(20, 2, true)]
    [InlineData(19, 2, false)]
    [InlineData(29, 1, true)]
    [InlineData(28, 1, false)]
    [InlineData(4, 2, false)]
    [InlineData(60, 0, false)]
    public void The_limits_decide_whether_a_task_can_be_done(int maxDuration, int maxTeams, bool possible)
    {
        var mission = Valley.WithTask(0, task => task with { MaxDuration = maxDuration, MaxTeams = maxTeams });
        Assert.Equal(possible ? ["A"] : [], Verifier.Verify(NothingServed(mission)).Select(fault => fault.Task));
    }

    [Fact]
    public void The_search_for_a_crew_takes_back_a_bad_choice()
    {
        // The fastest urban team is the only one for terrain.
        var mission = Valley.WithTeam(0, _ => Urban("T1")) with { Tasks = [Valley.Tasks[1] with { After = [] }] };
        NothingServed(mission).Breaks("needlessly-unserved", "[T1, T2]");
        NothingServed(mission with { Teams = [Valley.Teams[1]] }).IsValid();
    }

    [Fact]
    public void The_search_for_a_crew_ends_where_crews_are_too_many_to_list()
    {
        // Skills a and b need 21 of the same 40 teams each. The others only make the head count look sufficient.
        var both = Map(("a", new Ability(1)), ("b", new Ability(1)));
        var teams = Enumerable.Range(0, 60).Select(i => i < 40 ? new Team($"T{i}") { Skills = both } : Urban($"T{i}"));
        var task = new MissionTask("X") { Work = Map(("a", 21.0), ("b", 21.0), ("urban", 1.0)), MaxDuration = 1 };
        NothingServed(new Mission { Teams = [.. teams], Tasks = [task] }).IsValid();
    }

    [Fact]
    public void A_team_without_a_base_counts_only_in_the_part_where_the_plan_sends_it()
    {
        var islands = new Mission
        {
            Places = Places("east", "west"),
            Travel = new TravelMatrix([[0, null], [null, 0]]),
            Teams = [Urban("T")],
            Tasks = [Survey("E", 1, "east"), Survey("W", 1, "west")],
        };
        var east = Assign("E", 0, 1, "urban:T");
        Offer(islands, PlanOf(east).Without("W").Scoring(1, 0, 1)).IsValid();
        Offer(islands, PlanOf(east, Assign("W", 1, 2, "urban:T"))).Breaks("unreachable", "'east' to 'west'");
        Assert.Equal(["E", "W"], Verifier.Verify(NothingServed(islands)).Select(fault => fault.Task));
    }

    private static PlanSet NothingServed(Mission mission) =>
        Offer(mission, PlanOf().Without([.. mission.Tasks.Select(task => task.Id)]).Scoring(0, 0, 0));
}
