using static Regroup.Tests.Samples;
using static Regroup.Tests.Shorthand;
using static Regroup.Tests.Verification.Verdicts;

namespace Regroup.Tests.Verification;

/// <summary>Each test breaks one rule of a first plan.</summary>
public sealed class PlanRuleTests
{
    private static readonly Assignment A = ValleyPlan.Assignments[0], B = ValleyPlan.Assignments[1];

    [Fact]
    public void The_worked_example_is_valid_in_any_order()
    {
        Offer(Valley, ValleyPlan).IsValid();
        Offer(Valley, PlanOf(B, A)).IsValid();
    }

    [Fact]
    public void A_fault_names_the_plan_the_task_the_team_and_the_times()
    {
        var mission = Valley.WithTeam(1, team => team with { AvailableFrom = 3 });
        var fault = Offer(mission, ValleyPlan).Breaks("travel", "");
        Assert.Equal((1, "A", "T2"), (fault.Plan, fault.Task, fault.Team));
        Assert.Equal(
            "plan 1: travel: Task 'A' (10 to 30) has team 'T2', which is free at 3 and cannot get from 'base' to "
            + "'north' before 13.",
            fault.ToString());
    }

    [Theory]
    [InlineData(10, 29, "urban:T1,T2", "duration", "lasts 19 minutes, but its crew takes 20")]
    [InlineData(10, 9, "urban:T1,T2", "duration", "lasts -1 minutes")]
    [InlineData(10, 30, "urban:T1", "duration", "takes 29")]
    [InlineData(10, 30, "", "skill-uncovered", "'urban'")]
    [InlineData(10, 30, "urban:T1 terrain:T2", "skill-unneeded", "'T2' on 'terrain'")]
    [InlineData(10, 30, "urban:T1,T1", "team-repeated", "'T1'")]
    [InlineData(10, 30, "urban:T1,T9", "unknown-team", "'T9'")]
    public void A_crew_fits_its_task(int start, int finish, string crew, string rule, string says) =>
        Offer(Valley, PlanOf(Assign("A", start, finish, crew), B)).Breaks(rule, says);

    [Theory]
    [InlineData("urban:T2 terrain:T1", "skill-lacking", "'T1' on 'terrain'")]
    [InlineData("urban:T2 terrain:T2", "team-repeated", "'T2'")]
    public void Each_skill_has_able_teams_of_its_own(string crew, string rule, string says) =>
        Offer(Valley, PlanOf(A, Assign("B", 50, 70, crew))).Breaks(rule, says);

    [Fact]
    public void A_task_keeps_its_limits()
    {
        Offer(Valley.WithTask(0, task => task with { MaxDuration = 19 }), ValleyPlan).Breaks("max-duration", "is 19");
        Offer(Valley.WithTask(0, task => task with { MaxTeams = 1 }), ValleyPlan).Breaks("max-teams", "has 2 teams");
    }

    [Fact]
    public void A_task_without_work_lasts_its_prep_with_no_crew()
    {
        var mission = new Mission { Teams = [Urban("T")], Tasks = [Survey("M", 0) with { Prep = 4 }] };
        Offer(mission, PlanOf(Assign("M", 0, 4)).Scoring(4, 0, 0)).IsValid();
        Offer(mission, PlanOf(Assign("M", 0, 5))).Breaks("duration", "takes 4");
        Offer(mission, PlanOf(Assign("M", 0, 4, "urban:T"))).Breaks("skill-unneeded", "'T'");
        Offer(mission, PlanOf(Assign("M", -1, 3))).Breaks("time-range", "(-1 to 3)");
        Offer(mission, PlanOf(Assign("M", int.MaxValue - 4, int.MaxValue))).Breaks("time-range", "1,000,000,000");
    }

    [Fact]
    public void Rounding_up_forgives_floating_point_noise()
    {
        var mission = new Mission { Teams = [Urban("T", rate: 0.3)], Tasks = [Survey("A", 2.1)] };
        Offer(mission, PlanOf(Assign("A", 0, 7, "urban:T")).Scoring(7, 0, 1)).IsValid();
    }

    [Fact]
    public void A_task_waits_for_those_before_it_and_for_its_teams()
    {
        var mission = new Mission { Teams = [Urban("T"), Urban("U")], Tasks = [Survey("A", 10), Survey("B", 10)] };
        var first = Assign("A", 0, 10, "urban:T");
        Offer(mission.WithTask(1, task => task with { After = ["A"] }), PlanOf(first, Assign("B", 9, 19, "urban:U")))
            .Breaks("precedence", "before 'A' finishes at 10");
        Offer(mission, PlanOf(first, Assign("B", 9, 19, "urban:T"))).Breaks("team-busy", "on 'A' until 10");
        var late = mission.WithTeam(1, team => team with { AvailableFrom = 3 });
        Offer(late, PlanOf(first, Assign("B", 2, 12, "urban:U"))).Breaks("team-busy", "not free until 3");
    }

    [Fact]
    public void Travel_counts_from_the_last_task_that_had_a_place()
    {
        var mission = Valley with
        {
            Teams = [Urban("T", from: "base")],
            Tasks = [Survey("A", 1, "north"), Survey("desk", 1), Survey("B", 1, "ridge")],
        };
        Assignment[] first = [Assign("A", 10, 11, "urban:T"), Assign("desk", 11, 12, "urban:T")];
        Offer(mission, PlanOf([.. first, Assign("B", 32, 33, "urban:T")]).Scoring(33, 0, 3)).IsValid();
        Offer(mission, PlanOf([.. first, Assign("B", 31, 32, "urban:T")])).Breaks("travel", "'north' to 'ridge'");
    }

    [Fact]
    public void A_team_needs_a_way_back()
    {
        var mission = new Mission
        {
            Places = Places("base", "pit"),
            Travel = new TravelMatrix([[0, 5], [null, 0]]),
            Teams = [Urban("T", from: "base")],
            Tasks = [Survey("A", 1, "pit")],
        };
        Offer(mission, PlanOf(Assign("A", 5, 6, "urban:T"))).Breaks("unreachable", "from 'base' to 'pit' and back");
        Offer(mission, PlanOf().Without("A").Scoring(0, 0, 0)).IsValid();
    }

    [Fact]
    public void Every_task_is_accounted_for_once()
    {
        Offer(Valley, PlanOf(A)).Breaks("task-missing", "'B'");
        Offer(Valley, PlanOf(A, B, Assign("A", 90, 110, "urban:T1,T2"))).Breaks("task-repeated", "(90 to 110)");
        Offer(Valley, ValleyPlan.Without("B")).Breaks("task-repeated", "'B' is listed as unserved");
        Offer(Valley, PlanOf(A, B, Assign("Z", 0, 0))).Breaks("unknown-task", "'Z'");
        Offer(Valley, ValleyPlan.Without("Z")).Breaks("unknown-task", "'Z'");
    }

    [Theory]
    [InlineData(71, 160, 0.95, "makespan is 70, not 71")]
    [InlineData(70, 160.001, 0.95, "cost is 160, not 160.001")]
    [InlineData(70, double.NaN, 0.95, "not NaN")]
    [InlineData(70, 160, 0.94, "quality loss is 0.95, not 0.94")]
    public void Objectives_are_as_written(int makespan, double cost, double loss, string says) =>
        InCulture("de-DE", () => Offer(Valley, ValleyPlan.Scoring(makespan, cost, loss)).Breaks("objective", says));

    [Fact]
    public void Seven_digits_are_enough() => Offer(Valley, ValleyPlan.Scoring(70, 160.00005, 0.9500001)).IsValid();

    [Fact]
    public void Overrides_count_in_cost_quality_and_horizon()
    {
        // T2 would take 100 minutes for B's urban work. T1 now costs 4 and gathers 5 there.
        AbilityOverride[] overrides = [new("T2", "urban") { Rate = 0.5 }, new("T1", "urban") { Cost = 4, Quality = 5 }];
        var mission = Valley.WithTask(1, task => task with { Overrides = overrides });
        Offer(mission, ValleyPlan.Scoring(70, 60 + 140, 0.5 + 1 + 1)).IsValid();
    }

    [Fact]
    public void Nulls_in_a_plan_are_faults()
    {
        Offer(Valley, PlanOf(A, B, null!)).Breaks("malformed", "lacks its task");
        Offer(Valley, ValleyPlan with { Unserved = [null!] }).Breaks("malformed", "lacks its task");
        Offer(Valley, ValleyPlan with { Assignments = null! }).Breaks("malformed", "null");
        Offer(Valley, ValleyPlan with { Labels = [null!] }).Breaks("malformed", "null");
    }

    [Fact]
    public void An_invalid_mission_is_bad_input() =>
        Assert.Throws<InputException>(() => Verifier.Verify(Offer(Valley with { Places = [] }, ValleyPlan)));
}
