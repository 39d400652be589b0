using Regroup.Search;
using static Regroup.Tests.Shorthand;

namespace Regroup.Tests.Planning;

/// <summary>
/// What a commander expects of plans beyond their being valid, on missions that can be worked by hand.
/// </summary>
public sealed class SensiblePlanTests
{
    private static readonly SearchOptions Counted = new() { Evaluations = 60_000, Threads = 1 };
    private static readonly Window[] Days = [new(0, 600) { Every = 1440 }];

    [Theory]
    [InlineData(250.002, 250.004, "good")]
    [InlineData(250.002, 250.04, "good poor")]
    [InlineData(31_000.1, 31_000.4, "good")]
    public void A_saving_too_small_to_show_is_no_reason_for_a_worse_plan(double less, double more, string offered)
    {
        Team With(string id, double cost, double quality) =>
            new(id) { Skills = Samples.Map(("urban", new Ability(1, cost, quality))) };
        var mission = new Mission
        {
            Teams = [With("poor", less, 2), With("good", more, 3)],
            Tasks = [Survey("A", 1) with { MaxTeams = 1 }],
        };

        var plans = Planner.Solve(mission, Counted).Plans;

        Assert.Equal(offered, string.Join(' ', plans.Select(plan => plan.Assignments[0].Teams.Single()).Order()));
    }

    [Fact]
    public void A_team_that_takes_over_a_far_route_finishes_its_own_first()
    {
        var mission = new Mission
        {
            Places = Places("east", "west"),
            Travel = new TravelMatrix([[0, 60], [60, 0]]),
            Teams = [Urban("E", from: "east"), Urban("W", from: "west")],
            Tasks = [.. "123".SelectMany(n => new[] { Survey($"e{n}", 10, "east"), Survey($"w{n}", 10, "west") })],
        };
        var set = Planner.Solve(mission, Counted);

        var after = Planner.Replan(set, set.Find("fastest"), new(0, [new TeamDown("W")]), options: Counted);

        Assert.Equal(30 + 60 + 30, after.Find("least-change").Makespan);
    }

    [Fact]
    public void A_long_task_pauses_in_time_for_the_way_home()
    {
        var team = new Team("T")
        {
            Base = "base",
            Skills = Samples.Map(("urban", new Ability(1, 1))),
            Shifts = Days,
            ReturnToBase = true,
            TravelCost = 2,
        };
        var mission = new Mission
        {
            Places = Places("base", "site"),
            Travel = new TravelMatrix([[0, 40], [40, 0]]),
            Teams = [team],
            Tasks = [Survey("A", 700, at: "site") with { Prep = 20 }],
        };
        var plan = Assert.Single(Planner.Solve(mission, Counted with { Evaluations = 0 }).Plans);
        Assert.Equal(
            [(40, 560, Cut.Planned), (1480, 1700, null)], plan.Assignments.Select(a => (a.Start, a.Finish, a.Cut)));
        Assert.Equal((1700, 1700, 1060, 1), (plan.Makespan, plan.Wait, plan.Cost, plan.QualityLoss));
    }

    [Fact]
    public void The_night_shift_takes_over_where_the_day_shift_stops()
    {
        var mission = new Mission
        {
            Teams =
            [
                Urban("day", rate: 1) with { Shifts = Days },
                Urban("night", rate: 1) with { Shifts = [new(600, 1200) { Every = 1440 }] },
            ],
            Tasks = [Survey("A", 1000) with { Prep = 10 }],
        };
        var plan = Planner.Solve(mission, Counted).Find("fastest");
        Assert.Equal(["A 0-600 urban:day Planned", "A 600-1020 urban:night"], plan.Assignments.Select(a => a.Brief()));
    }

    [Fact]
    public void A_team_does_other_work_while_its_site_is_shut()
    {
        var mission = new Mission
        {
            Teams = [Urban("T", rate: 1)],
            Tasks = [Survey("shore", 300) with { Open = [new(0, 200) { Every = 720 }] }, Survey("hill", 500)],
        };
        Assert.Equal(820, Planner.Solve(mission, Counted).Find("fastest").Makespan);
    }

    [Fact]
    public void Where_time_runs_out_the_least_priority_is_left_undone()
    {
        var mission = new Mission
        {
            Teams = [Urban("T", rate: 1) with { AvailableUntil = 100 }],
            Tasks =
            [
                Survey("large", 90) with { Priority = 3 },
                Survey("a", 50) with { Priority = 2 },
                Survey("b", 50) with { Priority = 2 },
            ],
        };
        var plans = Planner.Solve(mission, Counted).Plans;
        Assert.All(plans, plan => Assert.Equal("large", Assert.Single(plan.Unserved).Task));
    }

    [Fact]
    public void Of_equally_short_plans_the_one_with_the_least_wait_is_offered()
    {
        // Too many tasks to try every order. The shortest first is best.
        int[] work = [70, 20, 110, 50, 90, 10, 120, 40, 80, 30, 100, 60];
        var mission = new Mission { Teams = [Urban("T", rate: 1)], Tasks = [.. work.Select(w => Survey($"J{w}", w))] };
        var plan = Assert.Single(Planner.Solve(mission, Counted).Plans);
        Assert.Equal(work.Order(), plan.Assignments.Select(a => a.Finish - a.Start));
    }

    [Fact]
    public void Equal_teams_that_cost_nothing_make_no_trade_off_unless_it_is_asked_for()
    {
        var skills = Samples.Map(("urban", new Ability(1)));
        var mission = new Mission
        {
            Teams = [.. Enumerable.Range(0, 3).Select(team => new Team($"T{team}") { Skills = skills })],
            Tasks = [.. Enumerable.Range(0, 3).Select(task => Survey($"J{task}", 100) with { Prep = 10 })],
        };
        var set = Planner.Solve(mission, Counted);
        var plan = Assert.Single(set.Plans);
        Assert.Equal([Objective.Makespan], set.Objectives);
        Assert.Equal(["fastest", "cheapest", "best-quality", "balanced"], plan.Labels);
        Assert.Equal((110, 3), (plan.Makespan, plan.Assignments.Sum(a => a.Teams.Count())));
        Assert.True(Planner.Solve(mission, Counted with { Objectives = ExactFrontTests.All }).Plans.Count > 1);
    }

    [Fact]
    public void Teams_go_round_their_sites_without_crossing()
    {
        // Two rings of 30 sites, 10 minutes apart along each ring, that meet at the base. Each team takes one.
        const int Sites = 30;
        (int Ring, int Step) At(int place) => place == 0 ? (0, 0) : ((place - 1) / Sites, 1 + (place - 1) * 7 % Sites);
        static int Around(int steps) => 10 * Math.Min(Math.Abs(steps), Sites + 1 - Math.Abs(steps));
        double? Leg(int from, int to) => At(from).Ring == At(to).Ring
            ? Around(At(from).Step - At(to).Step)
            : Around(At(from).Step) + Around(At(to).Step);
        var places = Enumerable.Range(0, 2 * Sites + 1);
        var mission = new Mission
        {
            Places = Places([.. places.Select(place => $"P{place}")]),
            Travel = new TravelMatrix([.. places.Select(from => places.Select(to => Leg(from, to)).ToArray())]),
            Teams = [Urban("T0", rate: 1, from: "P0"), Urban("T1", rate: 1, from: "P0")],
            Tasks = [.. places.Skip(1).Select(place => Survey($"J{place}", 1, at: $"P{place}") with { MaxTeams = 1 })],
        };
        var problem = mission.ToProblem();
        var tangled = new Repair(problem).FromScratch();
        var options = Counted with { Objectives = [Objective.Makespan], Evaluations = 200_000 };
        var run = new SearchRun(problem, options, null, default);
        run.Archive.Add(tangled);
        run.Search(new RegroupSearch());
        Assert.True(tangled.Score.Makespan > 1000);
        Assert.Equal(Sites * 11, Assert.Single(run.Archive.Solutions).Score.Makespan);
    }

    [Fact]
    public void A_small_saving_does_not_make_a_much_slower_plan_the_balanced_one()
    {
        static Solution Of(int makespan, double cost) => new([], [], new Score(makespan, cost, 1));
        Solution[] front = [Of(100, 108), Of(130, 104), Of(200, 100)];
        Assert.Equal(0, SubsetSelection.IndexOfBalanced(front, [Objective.Makespan, Objective.Cost]));
    }

    [Fact]
    public void A_team_that_goes_on_after_its_break_is_told_what_changes_after_that()
    {
        var mission = new Mission
        {
            Teams = [Urban("T", rate: 1) with { Rests = [new(50, 60) { Every = 1440 }] }],
            Tasks = [Survey("A", 80), Survey("B", 30) with { After = ["A"] }],
        };
        var set = Planner.Solve(mission, Counted);
        var after = Planner.Replan(set, set.Plans[0], new(20, [new TaskCancelled("B")]), options: Counted);
        Assert.Equal(["T"], after.Find("least-change").Stability!.NewOrders);
    }

    [Fact]
    public void A_replan_goes_on_by_the_wait()
    {
        Objective[] asked = [Objective.Wait, Objective.Cost];
        var set = Planner.Solve(Samples.Valley, Counted with { Objectives = asked });
        Assert.Equal(asked, Planner.Replan(set, set.Plans[0], new(5, []), options: Counted).Objectives);
    }
}
