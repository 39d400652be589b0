using static Regroup.Tests.Samples;
using static Regroup.Tests.Shorthand;
using static Regroup.Tests.Verification.Verdicts;

namespace Regroup.Tests.Verification;

/// <summary>The manual's disruption: T1 is down from 20 to 45, and T2 does the rest of A alone.</summary>
public sealed class ReplanRuleTests
{
    private static readonly LogEntry Breakdown = At(20, new TeamDown("T1", 45));

    private static readonly Assignment Paused = Assign("A", 10, 20, "urban:T1,T2", Cut.Paused);
    private static readonly Assignment Rest = Assign("A", 20, 52, "urban:T2");
    private static readonly Assignment B = Assign("B", 72, 92, "urban:T1 terrain:T2");

    [Fact]
    public void A_paused_part_costs_and_gathers() =>
        Replanned(Breakdown, PlanOf(Paused, Rest, B).Scoring(92, 30 + 32 + 100, 60.0 / (60 + 64) + 0.45)).IsValid();

    [Fact]
    public void A_lost_part_only_costs()
    {
        var plan = PlanOf(
            Paused with { Cut = Cut.Lost }, Assign("A", 20, 65, "urban:T2"), B with { Start = 85, Finish = 105 });
        Replanned(Breakdown with { Mode = RecoveryMode.Repeat }, plan.Scoring(105, 175, 60.0 / 90 + 0.45)).IsValid();
    }

    [Fact]
    public void A_skill_that_is_done_gets_no_team_but_keeps_its_quality()
    {
        var entry = At(60, new TeamDown("T1", 60));
        Assignment[] past = [ValleyPlan.Assignments[0], Assign("B", 50, 60, "urban:T1 terrain:T2", Cut.Paused)];
        Replanned(entry, PlanOf([.. past, Assign("B", 60, 70, "terrain:T2")]).Scoring(70, 140, 1.2)).IsValid();
        Replanned(entry, PlanOf([.. past, Assign("B", 60, 70, "urban:T1 terrain:T2")])).Breaks("skill-unneeded", "T1");
    }

    [Fact]
    public void The_horizon_follows_the_revised_work()
    {
        var plan = PlanOf(ValleyPlan.Assignments[0], Assign("B", 50, 90, "urban:T1 terrain:T2"));
        Replanned(At(5, Revise("B", "terrain", 160)), plan.Scoring(90, 260, 0.95)).IsValid();
    }

    [Fact]
    public void The_part_of_an_unserved_task_costs_but_loses_no_quality()
    {
        var plan = PlanOf(Paused).Without("A", "B").Scoring(20, 30, 0);
        Replanned(At(20, new TeamDown("T1"), new TeamDown("T2")), plan).IsValid();
    }

    [Fact]
    public void The_past_stays_as_it_was()
    {
        Replanned(Breakdown, PlanOf(Rest, B)).Breaks("fixed-past", "(10 to 20) is fixed by the log, but missing");
        Replanned(Breakdown, PlanOf(Paused, Paused, Rest, B)).Breaks("task-repeated", "twice");
        Assignment[] forgeries =
        [
            Paused with { Finish = 19 },
            Paused with { Cut = null },
            Paused with { Cut = Cut.Lost },
            Assign("A", 10, 20, "urban:T1,T1", Cut.Paused),
            Assign("A", 10, 20, "urban:T1,T2 terrain:T2", Cut.Paused),
        ];
        Assert.All(forgeries, forged =>
            Replanned(Breakdown, PlanOf(forged, Rest, B)).Breaks("fixed-past", "paused at 20 with the crew [T1, T2]"));
    }

    [Fact]
    public void Only_the_log_adds_to_the_past()
    {
        Replanned(Breakdown, PlanOf(Paused, Rest with { Cut = Cut.Paused }, B)).Breaks("fixed-past", "marked as cut");
        var mission = new Mission { Teams = [], Tasks = [new("M")] };
        (Offer(mission, PlanOf(Assign("M", 4, 4))) with { Log = [At(5).After(Assign("M", 5, 5))] })
            .Breaks("fixed-past", "before the disruption at 5");
    }

    [Fact]
    public void A_running_task_is_not_assigned_again() =>
        Replanned(At(20), PlanOf([.. ValleyPlan.Assignments, Rest])).Breaks("task-repeated", "(20 to 52)");

    [Fact]
    public void The_rest_takes_prep_again() =>
        Replanned(Breakdown, PlanOf(Paused, Rest with { Finish = 47 }, B)).Breaks("duration", "takes 32");

    [Fact]
    public void Events_bind_the_new_plan()
    {
        Replanned(Breakdown, PlanOf(Paused, Assign("A", 44, 65, "urban:T1"), B with { Start = 85, Finish = 105 }))
            .Breaks("team-busy", "not free until 45");
        Replanned(At(20, new TeamDown("T1")), PlanOf(Paused, Rest, B)).Breaks("team-lost", "'T1'");
        Replanned(At(20, new Hazard(51) { Place = "ridge" }), ValleyPlan).Breaks("hazard", "ends at 51");
    }

    [Fact]
    public void A_bad_log_entry_is_a_fault()
    {
        Replanned(At(20, new TeamDown("T9")), ValleyPlan).Breaks("log", "log[0].events[0].team");
        Replanned(At(20).After(ValleyPlan.Assignments[0]), ValleyPlan).Breaks("log", "(needlessly-unserved)");
        Replanned(At(20) with { Following = null! }, ValleyPlan).Breaks("log", "log[0].following");
        (Offer(Valley, ValleyPlan) with { Log = [At(20), At(19)] }).Breaks("log", "log[1].at");
    }

    [Fact]
    public void A_followed_plan_must_be_valid_for_the_state_before()
    {
        var stale = Offer(Valley, ValleyPlan) with { Log = [At(5, new Hazard(60) { Task = "B" }), At(6)] };
        stale.Breaks("log", "log[1].following: This plan is invalid (hazard)");
    }

    private static PlanSet Replanned(LogEntry entry, Plan plan) => Offer(Valley, plan) with { Log = [entry] };
}
