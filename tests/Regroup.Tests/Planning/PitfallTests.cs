using static Regroup.Tests.Samples;
using static Regroup.Tests.Shorthand;

namespace Regroup.Tests.Planning;

/// <summary>Small missions of the kinds that schedulers tend to get wrong.</summary>
public sealed class PitfallTests
{
    private static readonly SearchOptions Brief = new() { Evaluations = 20_000, Threads = 1 };

    [Fact]
    public void A_task_without_work_keeps_its_place_in_a_chain_listed_backwards()
    {
        MissionTask[] tasks = [Survey("B", 30) with { After = ["M"] }, new("M") { After = ["A"] }, Survey("A", 30)];
        Assert.Equal(["A 0-30 urban:T", "M 30-30", "B 30-60 urban:T"], Steps(Only(Plain([Urban("T")], tasks))));
    }

    [Fact]
    public void No_tasks_make_one_empty_plan()
    {
        var plan = Only(Plain([]));
        Assert.Equal((0, 0, 0, 0), (plan.Assignments.Count, plan.Makespan, plan.Cost, plan.QualityLoss));
    }

    [Fact]
    public void A_waiting_task_whose_work_is_revised_to_nothing_lasts_its_prep()
    {
        var set = Solve(Plain([Urban("T", cost: 1)], Survey("A", 30) with { Prep = 4 }));
        var plan = Assert.Single(Replan(set, 0, Revise("A", "urban", 0)).Plans);
        Assert.Equal(["A 0-4"], Steps(plan));
        Assert.Equal((0, 0), (plan.Cost, plan.QualityLoss));
    }

    [Theory]
    [InlineData(1, 100, "A 1-11 urban:T", "B 12-22 urban:T")]
    [InlineData(100, 1, "B 1-11 urban:T", "A 12-22 urban:T")]
    public void A_one_way_ring_is_driven_the_right_way(double on, double back, string first, string second)
    {
        var mission = Plain([Urban("T", from: "base")], Survey("A", 10, "a"), Survey("B", 10, "b")) with
        {
            Places = Places("base", "a", "b"),
            Travel = new TravelMatrix([[0, on, back], [back, 0, on], [on, back, 0]]),
        };
        Assert.Equal([first, second], Steps(Only(mission)));
    }

    [Fact]
    public void Losing_a_stop_that_was_a_short_cut_leaves_no_stale_times()
    {
        var set = Solve(Plain([Urban("T", from: "base")], Survey("B", 5, "b"), Survey("C", 5, "c")) with
        {
            Places = Places("base", "b", "c"),
            Travel = new TravelMatrix([[0, 10, 1000], [10, 0, 10], [1000, 10, 0]]),
        });
        Assert.Equal(30, set.Plans[0].Makespan);
        Assert.All(
            Replan(set, 0, Revise("B", "urban", 0)).Plans, plan => Assert.Contains("C 1000-1005 urban:T", Steps(plan)));
    }

    [Fact]
    public void A_place_without_roads_leaves_its_task_unserved_and_the_rest_planned()
    {
        var mission = Valley with { Travel = new TravelMatrix([[0, 10, null], [10, 0, null], [null, null, 0]]) };
        Assert.All(Solve(mission).Plans, plan =>
        {
            Assert.Equal("A", Assert.Single(plan.Assignments).Task);
            Assert.Contains("unreachable", Assert.Single(plan.Unserved).Reason);
        });
    }

    [Fact]
    public void A_crew_starts_when_its_last_team_arrives()
    {
        Team[] teams = [Urban("T", from: "near"), Urban("U", from: "far")];
        var mission = Plain(teams, Survey("A", 20, "site") with { MaxDuration = 10 }) with
        {
            Places = Places("near", "far", "site"),
            Travel = new TravelMatrix([[0, 50, 5], [50, 0, 40], [5, 40, 0]]),
        };
        Assert.Equal(["A 40-50 urban:T,U"], Steps(Only(mission)));
    }

    [Fact]
    public void A_chain_of_5000_tasks_is_planned()
    {
        var chain = Enumerable.Range(0, 5000)
            .Select(i => Survey($"t{i}", 1) with { After = i > 0 ? [$"t{i - 1}"] : [] });
        var set = Planner.Solve(Plain([Urban("T")], [.. chain.Reverse()]), Brief with { Evaluations = 200 });
        Assert.Equal(5000, Assert.Single(set.Plans).Makespan);
    }

    [Fact]
    public void Unserved_tasks_each_have_their_own_reason()
    {
        var plan = Only(Plain(
            [Urban("T"), Urban("U")],
            new MissionTask("X") { Work = Map(("diving", 1.0)) },
            Survey("Y", 40) with { MaxDuration = 20, MaxTeams = 1 },
            Survey("W", 1) with { After = ["X"] }));
        var reasons = plan.Unserved.ToDictionary(entry => entry.Task, entry => entry.Reason);
        Assert.Contains("'diving'", reasons["X"]);
        Assert.Contains("maxDuration of 40", reasons["Y"]);
        Assert.Contains("maxTeams of 2", reasons["Y"]);
        Assert.Contains("'X'", reasons["W"]);
    }

    [Fact]
    public void A_task_that_only_a_dear_and_distant_team_can_do_is_in_every_plan()
    {
        var divers = new Team("divers") { Base = "ridge", Skills = Map(("diving", new Ability(1, Cost: 1e6))) };
        var dive = new MissionTask("dive") { Place = "base", Work = Map(("diving", 500.0)) };
        var set = Solve(Valley with { Teams = [.. Valley.Teams, divers], Tasks = [.. Valley.Tasks, dive] });
        Assert.All(set.Plans, plan => Assert.Contains("dive 25-525 diving:divers", Steps(plan)));
    }

    [Fact]
    public void Without_a_trade_off_one_plan_has_every_label()
    {
        var plan = Only(Plain([Urban("T"), Urban("U")], Survey("A", 10)));
        Assert.Equal((5, 0, 1), (plan.Makespan, plan.Cost, plan.QualityLoss));
        Assert.Equal(["balanced", "best-quality", "cheapest", "fastest"], plan.Labels.Order(StringComparer.Ordinal));
    }

    [Theory]
    [InlineData(100.004)]
    [InlineData(100.001)]
    [InlineData(100.00100000001)]
    public void Nearly_equal_teams_make_no_second_plan(double otherCost)
    {
        Team[] teams = [Urban("dearer", cost: otherCost), Urban("T", cost: 100.001)];
        Assert.Equal(100.001, Only(Plain(teams, Survey("A", 1) with { MaxTeams = 1 })).Cost, precision: 6);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(300)]
    public void Two_thousand_tasks_open_to_any_of_countless_crews_are_planned(int evaluations)
    {
        var mission = Plain(
            [.. Enumerable.Range(0, 40).Select(i => Urban($"T{i}", rate: 1 + i / 40.0, cost: i))],
            [.. Enumerable.Range(0, 2000).Select(i => Survey($"t{i}", 50 + i % 90) with { MaxTeams = 20 })]);
        var options = evaluations == 0 ? new() { TimeLimit = TimeSpan.Zero } : Brief with { Evaluations = evaluations };
        var set = Planner.Solve(mission, options with { MaxPlans = 3 });
        Assert.Empty(Verifier.Verify(set));
        Assert.Equal(2000, set.Plans[0].Assignments.Count);
    }

    [Fact]
    public void The_longest_mission_within_the_limits_does_not_overflow()
    {
        var team = Urban("T", cost: Limits.Cost.Max) with { AvailableFrom = (int)Limits.Moment.Max };
        var set = Solve(Plain([team], [.. Enumerable.Range(0, 80).Select(i => Survey($"t{i}", Limits.Duration.Max))]));
        Assert.Equal(900_000_000, Assert.Single(set.Plans).Makespan);
    }

    [Fact]
    public void Bad_input_is_refused_with_its_field()
    {
        var looped = Valley.WithTask(0, task => task with { After = ["B"] });
        Assert.Equal("tasks[1].after[0]", Assert.Throws<InputException>(() => Solve(looped)).Errors[0].Path);
        var refusal = Assert.Throws<InputException>(() => Replan(Solve(Valley), 5, new TeamDown("T9")));
        Assert.Equal("events[0].team", refusal.Errors[0].Path);
    }

    [Fact]
    public void A_plan_that_an_event_has_outdated_cannot_be_followed()
    {
        var first = Solve(Valley);
        var second = Replan(first, 5, new Hazard(500) { Task = "B" });
        var refusal = Assert.Throws<InputException>(() => Planner.Replan(second, first.Plans[0], new(6, [])));
        Assert.Equal("following", refusal.Errors[0].Path);
    }

    [Fact]
    public void A_search_that_is_cancelled_at_once_still_gives_a_plan()
    {
        var endless = new SearchOptions { Evaluations = long.MaxValue };
        Assert.Empty(Verifier.Verify(Planner.Solve(Valley, endless, null, new CancellationToken(canceled: true))));
    }

    [Fact]
    public void Skills_that_differ_in_case_stay_apart_on_a_Turkish_system()
    {
        var medic = new Team("T") { Skills = Map(("MEDIC", new Ability(1))) };
        var mission = Plain([medic], new MissionTask("A") { Work = Map(("medic", 1.5)) });
        Assert.Equal("A", Assert.Single(InCulture("tr-TR", () => Only(mission)).Unserved).Task);
    }

    private static Mission Plain(Team[] teams, params MissionTask[] tasks) => new() { Teams = teams, Tasks = tasks };

    private static PlanSet Solve(Mission mission) => Planner.Solve(mission, Brief);

    private static PlanSet Replan(PlanSet set, int at, params MissionEvent[] events) =>
        Planner.Replan(set, set.Plans[0], new Disruption(at, events), RecoveryMode.Resume, Brief);

    private static Plan Only(Mission mission) => Assert.Single(Solve(mission).Plans);

    private static IEnumerable<string> Steps(Plan plan) =>
        plan.Assignments.OrderBy(step => (step.Start, step.Finish)).Select(step => step.Brief());
}
