using static Regroup.Tests.Samples;
using static Regroup.Tests.Shorthand;
using static Regroup.Tests.TwoDays;
using static Regroup.Tests.Verification.Verdicts;

namespace Regroup.Tests.Verification;

/// <summary>Plans for <see cref="TwoDays"/> and its variants, worked by hand.</summary>
public sealed class HoursRuleTests
{
    private static readonly Mission Days = TwoDays.Mission;
    private static readonly Plan Worked = PlanOf(First, Second).Scoring(1700, 1060, 1) with { Wait = 1700 };
    private static readonly Mission Camping = Team(team => team with { ReturnToBase = false });
    private static readonly Mission Short = Task(task => task with { Work = Map(("urban", 100.0)) });

    private static readonly Mission Relay =
        Days with { Teams = [Days.Teams[0], Days.Teams[0] with { Id = "N", Shifts = [Daily(500, 1100)] }] };

    /// <summary>The mission, the visits, and the one rule that they break, with a part of its message.</summary>
    private static readonly (Mission Mission, Assignment[] Visits, string Rule, string Says)[] Mistakes =
    [
        (Short, [Finish(700, 820)], "shift", "off shift at its start"),
        (Short, [Finish(500, 620)], "shift", "shift ends at 600"),
        (Short.WithTeam(0, team => team with { AvailableUntil = 159 }), [Finish(40, 160)], "shift", "ends at 159"),
        (Camping, [Pause(40, 600), Finish(1440, 1621)], "duration", "takes 180"),
        (Camping.WithTeam(0, team => team with { Shifts = [new(0, 30), new(100, 900)] }), [Finish(100, 820)],
            "shift", "driving from 'base' to 'site' off shift"),
        (Short, [Finish(441, 561)], "way-home", "from 'site' to 'base' by 600"),
        (Short.WithTeam(0, team => team with { Rests = [new(570, 580)] }), [Finish(420, 540)], "way-home", "by 600"),
        (Days, [First, Finish(1479, 1699)], "travel", "before 1480"),
        (Short.WithTask(0, task => task with { Open = [Daily(41, 500)] }), [Finish(40, 160)], "open-hours", "closed"),
        (Short.WithTask(0, task => task with { Open = [new(0, 100), new(100, 200)] }), [Finish(40, 160)],
            "open-hours", "closes at 100"),
        (Task(task => task with { Split = false }), [First, Second], "split", "may not be split"),
        (Task(task => task with { MaxDuration = 600 }), [First, Second], "split", "may not be split"),
        (Relay, [First, Finish(559, 779, "N")], "split", "previous visit ends at 560"),
        (Days, [Pause(40, 559), Finish(1480, 1701)], "pause", "could stay"),
        (Days, [Pause(540, 560), Pause(1480, 2000), Finish(2920, 3140)], "pause", "before any work"),
        (Days, [First], "task-missing", "no visit finishes"),
        (WithLunch, [Finish(40, 460)], "rest", "from 300 to 330"),
        (WithLunch, [Pause(40, 300), Finish(330, 510)], "duration", "takes 160"),
        (WithLunch, [Pause(40, 300), Finish(331, 491)], "duration", "takes 180"),
        (Flying(speedFactor: 1), [Finish(9, 129)], "travel", "before 10"),
    ];

    public static TheoryData<int> EachMistake => [.. Enumerable.Range(0, Mistakes.Length)];

    [Theory]
    [MemberData(nameof(EachMistake))]
    public void One_mistake_breaks_one_rule(int row)
    {
        var (mission, visits, rule, says) = Mistakes[row];
        Offer(mission, PlanOf(visits)).Breaks(rule, says);
    }

    [Fact]
    public void The_worked_example_is_valid() => Offer(Days, Worked).IsValid();

    [Fact]
    public void The_cost_holds_all_four_drives() =>
        Offer(Days, Worked with { Cost = 980 }).Breaks("objective", "cost is 1060");

    [Fact]
    public void A_team_that_stays_out_works_to_the_end_of_its_shift_and_prepares_again() =>
        Offer(Camping, PlanOf(Pause(40, 600), Finish(1440, 1620)).Scoring(1620, 740 + 2 * 40, 1)).IsValid();

    [Fact]
    public void The_next_shift_may_take_the_work_over() =>
        Offer(Relay, PlanOf(First, Finish(560, 780, "N")).Scoring(780, 1060, 1)).IsValid();

    [Fact]
    public void A_crew_that_waits_out_a_rest_does_not_prepare_again() =>
        Offer(WithLunch, PlanOf(Pause(40, 300), Finish(330, 490)).Scoring(490, 420 + 160, 420.0 / 400)).IsValid();

    [Fact]
    public void A_drive_may_come_before_a_rest() => Offer(
        Short.WithTeam(0, team => team with { Rests = [new(40, 90)] }),
        PlanOf(Finish(90, 210)).Scoring(210, 120 + 160, 1)).IsValid();

    [Fact]
    public void A_team_drives_in_its_own_mode_at_its_own_speed() =>
        Offer(Flying(speedFactor: 2), PlanOf(Finish(5, 125)).Scoring(125, 120 + 2 * (5 + 8), 1)).IsValid();

    [Fact]
    public void A_finished_skill_gets_no_team_on_the_next_visit()
    {
        var diver = Days.Teams[0] with { Id = "D", Skills = Map(("diving", new Ability(1))), TravelCost = 0 };
        var mission = Task(task => task with { Work = Map(("urban", 700.0), ("diving", 100.0)) })
            with
        { Teams = [Days.Teams[0], diver] };
        var both = Assign("A", 40, 560, "urban:T diving:D", Cut.Planned);
        Offer(mission, PlanOf(both, Second).Scoring(1700, 1060, 1 + 720.0 / 500)).IsValid();
        Offer(mission, PlanOf(both, Assign("A", 1480, 1700, "urban:T diving:D"))).Breaks("skill-unneeded", "diving");
    }

    [Fact]
    public void The_wait_is_checked_where_it_is_given_and_needed_where_it_is_an_objective()
    {
        Offer(Days, Worked with { Wait = null }).IsValid();
        Offer(Days, Worked with { Wait = 560 }).Breaks("objective", "wait is 1700");
        (Offer(Days, Worked with { Wait = null }) with { Objectives = [Objective.Wait] }).Breaks("objective", "1700");
        (Offer(Days, Worked) with { Objectives = [Objective.Wait, Objective.Makespan] })
            .Breaks("malformed", "only one");
    }

    [Fact]
    public void Numbers_labels_dominance_and_limits_go_by_the_wait()
    {
        var mission = new Mission
        {
            Teams = [Urban("T")],
            Tasks = [Survey("A", 10) with { Priority = 3 }, Survey("B", 10)],
        };
        var aFirst = PlanOf(Finish(0, 10), Assign("B", 10, 20, "urban:T")).Scoring(20, 0, 2) with { Wait = 12.5 };
        var bFirst = PlanOf(Assign("B", 0, 10, "urban:T"), Finish(10, 20)).Scoring(20, 0, 2) with { Wait = 17.5 };
        var set = Offer(mission, bFirst with { Labels = ["fastest"] }, aFirst with { Id = 2 })
            with
        { Objectives = [Objective.Wait], Limits = new() { Wait = 15 } };
        Assert.Equal(
            [("numbering", 2), ("dominated", 1), ("label", 1), ("limit", 1)],
            Verifier.Verify(set).Select(fault => (fault.Rule, fault.Plan!.Value)));
    }

    [Fact]
    public void A_task_is_left_unserved_only_if_no_team_has_time_for_it()
    {
        var none = PlanOf().Scoring(0, 0, 0).Without("A");
        Offer(Short.WithTeam(0, team => team with { Shifts = [new(0, 199)] }), none).IsValid();
        Offer(Short.WithTeam(0, team => team with { Shifts = [new(0, 199), new(300, 500)] }), none)
            .Breaks("needlessly-unserved", "from 340 to 460");
        Offer(Short.WithTask(0, task => task with { Open = [Daily(600, 1440)] }), none).IsValid();
    }

    [Fact]
    public void The_least_priority_left_undone_ranks_first()
    {
        var mission = new Mission
        {
            Teams = [Urban("T", cost: 1) with { AvailableUntil = 12 }],
            Tasks = [Survey("A", 10) with { Priority = 3, Due = 5 }, Survey("B", 8)],
        };
        var onlyB = PlanOf(Assign("B", 0, 8, "urban:T")).Scoring(8, 8, 1).Without("A");
        var onlyA = PlanOf(Finish(0, 10)).Scoring(10, 10, 1).Without("B")
            with
        { Id = 2, Lateness = 15, Late = [new("A", 5, true, "")] };
        var faults = Verifier.Verify(Offer(mission, onlyB, onlyA)).Where(fault => fault.Rule != "dominated");
        Assert.Equal([("undone", 1)], faults.Select(fault => (fault.Rule, fault.Plan!.Value)));
    }

    [Fact]
    public void A_pinned_start_is_for_the_first_visit_and_a_pinned_crew_for_all()
    {
        Offer(Task(task => task with { Pin = new() { Start = 40 } }), Worked).IsValid();
        var pinned = Relay.WithTask(0, task => task with { Pin = new() { Crew = First.Crew } });
        Offer(pinned, Worked).IsValid();
        Offer(pinned, PlanOf(First, Finish(560, 780, "N")).Scoring(780, 1060, 1)).Breaks("pin", "does not keep");
    }

    [Fact]
    public void A_task_is_recrewed_only_by_a_crew_that_none_of_its_open_visits_had()
    {
        Assignment[] relayed = [First, Finish(560, 780, "N")];
        int Recrewed(int at) => new StandingOrders(Replay.Of(Relay, [At(at).After(relayed)]))
            .Against([First, Second]).Recrewed;
        Assert.Equal((0, 1), (Recrewed(at: 100), Recrewed(at: 560)));
    }

    [Fact]
    public void A_plan_with_few_changes_stands_outside_the_front()
    {
        var few = Worked with { Id = 2, Labels = [PlanLabels.FewChanges] };
        var set = Offer(Days, Worked) with { Log = [News(0)], FewChanges = few };
        set.IsValid();
        (set with { Log = [] }).Breaks("label", "no disruption");
        (set with { FewChanges = few with { Labels = [] } }).Breaks("label", "must be labelled");
        (set with { FewChanges = few with { Id = 1 } }).Breaks("numbering", "number of its own");
    }

    [Fact]
    public void Among_the_plans_only_the_least_change_may_be_beaten()
    {
        PlanSet With(params string[] labels) =>
            Offer(Days, Worked, Worked with { Id = 2, Labels = labels }) with { Log = [News(0)] };
        With(PlanLabels.LeastChange, PlanLabels.FewChanges).IsValid();
        With(PlanLabels.FewChanges).Breaks("dominated", "no better than plan 1");
    }

    private static Mission Team(Func<Team, Team> change) => Days.WithTeam(0, change);

    private static Mission Task(Func<MissionTask, MissionTask> change) => Days.WithTask(0, change);

    private static Mission Flying(double speedFactor) =>
        Short.WithTeam(0, team => team with { Mode = "air", SpeedFactor = speedFactor }) with
        {
            Travel = Days.Travel! with { Modes = Map<Travel>(("air", new TravelMatrix([[0, 10], [15, 0]]))) },
        };
}
