using Regroup.Formats;
using static Regroup.Tests.Advice.Days;
using static Regroup.Tests.Shorthand;

namespace Regroup.Tests.Advice;

public sealed class DayExplanationTests
{
    [Fact]
    public void The_chain_leads_home_through_the_night_and_out_again()
    {
        var (set, plan) = Solved(With(Orchard));

        var (chain, _, teams) = Advisor.Explain(set, plan);

        Assert.Equal(
            ["0-30 Drive Red", "30-450 Work Orchard", "450-480 WayHome Red", "480-1440 OffShift Red",
                "1440-1470 Drive Red", "1470-1670 Work Orchard"],
            chain.Brief());
        Assert.Equal([new TeamTime("Red", 620, 90, 0, 0, 0) { OffShift = 960 }], teams);
    }

    [Fact]
    public void A_task_that_may_not_be_split_waits_for_the_next_shift()
    {
        var barn = Survey("Barn", 200, "farm") with { Split = false, After = ["Field"] };
        var (set, plan) = Solved(With(Survey("Field", 300, "farm"), barn));

        Assert.Equal(
            ["30-330 Work Field", "330-360 WayHome Red", "360-480 BeforeShiftEnd Red", "480-1440 OffShift Red",
                "1440-1470 Drive Red"],
            Advisor.Explain(set, plan, "Barn").WaitsFor.Brief());
    }

    [Fact]
    public void A_sites_hours_are_on_the_chain()
    {
        var beach = Survey("Beach", 100) with { Split = false, Open = [new(20, 80), new(200, 400)] };
        var (set, plan) = Solved(new() { Teams = [Urban("T")], Tasks = [beach] });

        Assert.Equal(
            ["0-20 OutsideHours", "20-80 BeforeClosing", "80-200 OutsideHours", "200-300 Work Beach"],
            Advisor.Explain(set, plan).Chain.Brief());
    }

    [Fact]
    public void A_long_row_of_breaks_is_told_as_one_step()
    {
        var team = Urban("T") with { Rests = [.. Enumerable.Range(1, 5).Select(i => new Rest(i * 60, i * 60 + 10))] };
        var (set, plan) = Solved(new() { Teams = [team], Tasks = [Survey("A", 70)] });

        Assert.Equal(
            [
                "Minute 0 to 310: A waits through 5 breaks of its crew or site, since it fits between no two of them.",
                "Minute 310 to 380: T works on A (1h 10m).",
            ],
            ExplanationFormatter.Tell(set, plan, Advisor.Explain(set, plan)).Sections[0].Points);
    }

    [Fact]
    public void A_day_that_the_plan_lets_pass_is_not_put_down_to_the_shift()
    {
        var plan = ValleyPlan with
        {
            Makespan = 1570,
            Cost = 0,
            QualityLoss = 1,
            Assignments = [Assign("Field", 1470, 1570, "urban:Red")],
        };
        var set = new PlanSet { Mission = With(Survey("Field", 100, "farm")), Plans = [plan] };

        Assert.Equal(["0-480 Held", "480-1440 OffShift Red"], Advisor.Explain(set, plan).Chain.Brief()[..2]);
    }

    [Fact]
    public void A_split_task_tells_how_far_each_visit_gets()
    {
        var (set, plan) = Solved(With(Orchard));

        var task = Advisor.Explain(set, plan, "Orchard");

        Assert.Equal(["Orchard 30-450 urban:Red Planned", "Orchard 1470-1670 urban:Red"],
            task.Visits.Select(visit => visit.Brief()));
        Assert.Equal(["0-30 Drive Red"], task.WaitsFor.Brief());
        Assert.Equal(0, task.Slack);
        Assert.Equal(["Minute 30 to 450: Red, until 68% is done.", "Minute 1470 to 1670: Red, to the end."],
            ExplanationFormatter.Tell(set, plan, task).Sections.Single(part => part.Heading == "Its visits").Points);
    }

    [Fact]
    public void The_wait_is_put_down_to_its_tasks_where_it_is_an_objective()
    {
        var mission = new Mission
        {
            Teams = [Urban("T")],
            Tasks = [Survey("Shed", 50), Survey("Clinic", 100) with { Priority = 4 }],
        };
        var (set, plan) = Solved(mission with { Objectives = [Objective.Wait, Objective.Cost] });
        var (other, fastest) = Solved(mission);

        var explanation = Advisor.Explain(set, plan);

        // 4 × 100 and 1 × 150, over a priority of 5.
        Assert.Equal([new("Clinic", 400 / 550.0), new TaskShare("Shed", 150 / 550.0)], explanation.Waits);
        Assert.Contains("is 1h 50m.", ExplanationFormatter.Tell(set, plan, explanation).Sections[0].Text);
        Assert.Empty(Advisor.Explain(other, fastest).Waits);
    }

    [Fact]
    public void A_comparison_sees_a_change_in_an_earlier_visit()
    {
        var (set, plan) = Solved(With(Orchard));
        set = Planner.Replan(set, plan, new(0, [new TeamDown("Red", Until: 60)]), options: Valleys.NoSearch);

        var (before, after, tasks, teams) = Advisor.CompareWithFollowed(set, set.Find(PlanLabels.LeastChange));

        Assert.Equal((1670, 1730), (before.Wait, after.Wait));
        Assert.Equal([90, 1470], Assert.Single(tasks).VisitsAfter.Select(visit => visit.Start));
        Assert.Equal(["Orchard"], Assert.Single(teams).Shifts);
    }
}
