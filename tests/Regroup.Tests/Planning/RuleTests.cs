using static Regroup.Tests.Samples;
using static Regroup.Tests.Shorthand;

namespace Regroup.Tests.Planning;

/// <summary>Rests, speeds, deadlines, pins and limits, on missions small enough to work by hand.</summary>
public sealed class RuleTests
{
    private static readonly SearchOptions Brief = new() { Evaluations = 20_000, Threads = 1 };

    /// <summary>One team, 10 minutes from two tasks of 30 and 20.</summary>
    private static readonly Mission Lone = new()
    {
        Places = Places("base", "site"),
        Travel = new TravelMatrix([[0, 10], [10, 0]]),
        Teams = [Urban("T", from: "base")],
        Tasks = [Survey("A", 30, "site"), Survey("B", 20, "site")],
    };

    /// <summary>A slow, cheap team and a fast, dear one, for a task of 60.</summary>
    private static readonly Mission Pair = new()
    {
        Teams = [Urban("slow", rate: 1, cost: 1), Urban("fast", rate: 3, cost: 6)],
        Tasks = [Survey("A", 60)],
    };

    public static Pin CrewOf(params string[] teams) => new() { Crew = Map<IReadOnlyList<string>>(("urban", teams)) };

    [Fact]
    public void What_fits_before_a_rest_goes_first_and_the_rest_waits() => Assert.Equal(
        ["B 10-30 urban:T", "A 60-90 urban:T"], Only(Lone.WithTeam(0, team => team with { Rests = [new(35, 60)] })));

    [Fact]
    public void A_team_does_not_drive_in_its_rest() => Assert.Equal(
        60 + 10 + 50, Solve(Lone.WithTeam(0, team => team with { Rests = [new(25, 60), new(5, 30)] })).Makespan);

    [Theory]
    [InlineData(3, 4)]
    [InlineData(0.5, 20)]
    public void A_speed_factor_divides_each_leg(double factor, int leg) =>
        Assert.Equal(leg + 50, Solve(Lone.WithTeam(0, team => team with { SpeedFactor = factor })).Makespan);

    [Fact]
    public void A_task_waits_for_its_notBefore() =>
        Assert.Equal(
            ["B 10-30 urban:T", "A 45-75 urban:T"], Only(Lone.WithTask(0, task => task with { NotBefore = 45 })));

    [Fact]
    public void A_deadline_comes_before_cost()
    {
        var plans = Planner.Solve(Pair.WithTask(0, task => task with { Due = 20 }), Brief).Plans;
        Assert.Equal([(15, 105)], plans.Select(plan => (plan.Makespan, plan.Cost)));
        Assert.All(plans, plan => Assert.Empty(plan.Late));
    }

    [Theory]
    [InlineData(1, "B", 20)]
    [InlineData(4, "A", 40)]
    public void The_lower_priority_is_the_one_that_is_late(double priorityOfB, string late, double lateness)
    {
        // A first makes B 20 late; B first makes A 20 late.
        var plan = Solve(Lone
            .WithTask(0, task => task with { Due = 40, Priority = 2 })
            .WithTask(1, task => task with { Due = 40, Priority = priorityOfB }));
        Assert.Equal((late, 20, lateness), (Assert.Single(plan.Late).Task, plan.Late[0].Minutes, plan.Lateness));
    }

    [Theory]
    [InlineData(35, null, true, "cannot end before minute 40")]
    [InlineData(45, 45, true, "takes until minute 60")]
    [InlineData(55, 30, false, "A longer search")]
    public void Without_a_search_only_a_proof_makes_it_impossible(int dueOfA, int? dueOfB, bool impossible, string says)
    {
        var mission =
            Lone.WithTask(0, task => task with { Due = dueOfA }).WithTask(1, task => task with { Due = dueOfB });
        // A rest is beyond the proofs: A and B would fit in 55 minutes but for it.
        if (!impossible)
            mission = mission.WithTask(1, task => task with { Due = null }).WithTeam(0, team =>
                team with { Rests = [new(20, 30)] });
        var late = Planner.Solve(mission, new() { TimeLimit = TimeSpan.Zero }).Plans[0].Late[0];
        Assert.Equal(impossible, late.Impossible);
        Assert.Contains(says, late.Reason);
    }

    [Fact]
    public void Having_tried_every_plan_is_a_proof()
    {
        var late = Assert.Single(Solve(Lone.WithTask(0, task => task with { Due = 55 }).WithTeam(0, team =>
            team with { Rests = [new(20, 30)] })).Late);
        Assert.Equal((5, true), (late.Minutes, late.Impossible));
    }

    [Fact]
    public void A_pin_holds_the_crew_and_the_start() => Assert.Equal(
        ["A 7-22 urban:fast,slow"],
            Only(Pair.WithTask(0, task => task with { Pin = CrewOf("slow", "fast") with { Start = 7 } })));

    [Fact]
    public void Other_work_makes_way_for_a_pinned_start() =>
        Assert.Equal(["B 35-55 urban:T", "A 55-85 urban:T"],
            Only(Lone.WithTask(1, task => task with { Pin = new() { Start = 35 } })));

    [Fact]
    public void A_team_is_kept_off_even_if_the_task_goes_unserved()
    {
        Assert.Equal(
            ["A 0-60 urban:slow"], Only(Pair.WithTask(0, task => task with { Pin = new() { Without = ["fast"] } })));
        var unserved =
            Assert.Single(Solve(Lone.WithTask(0, task => task with { Pin = new() { Without = ["T"] } })).Unserved);
        Assert.Contains("Its pin keeps off 'T'", unserved.Reason);
    }

    [Fact]
    public void Pins_that_conflict_are_both_named()
    {
        var broken = Assert.Single(Solve(Lone with
        {
            Tasks = [.. Lone.Tasks.Select(task => task with { Pin = CrewOf("T") with { Start = 10 } })],
        }).BrokenPins);
        Assert.Equal(
            new("A",
                "It is pinned to minute 10, but starts at minute 30: 'T' is on 'B' (also pinned) until minute 30."),
                    broken);
    }

    [Theory]
    [InlineData("nobody", "tasks[0].pin.crew.urban[0]", "no team 'nobody'")]
    [InlineData("slow,slow", "tasks[0].pin.crew.urban[1]", "twice")]
    [InlineData("fast", "tasks[0].pin.crew.urban[0]", "kept off")]
    [InlineData("slow", "tasks[0].pin.crew", "takes 60 minutes")]
    public void A_pin_that_contradicts_its_task_is_refused(string crew, string path, string says)
    {
        var mission = Pair.WithTask(0, task =>
            task with { MaxDuration = 30, Pin = CrewOf(crew.Split(',')) with { Without = ["fast"] } });
        var error = Assert.Single(MissionValidator.Validate(mission));
        Assert.Equal(path, error.Path);
        Assert.Contains(says, error.Message);
    }

    [Theory]
    [InlineData(null, "A 5-24 urban:fast", 1)]
    [InlineData(40, "A 40-95 urban:slow", 0)]
    public void A_pinned_team_that_breaks_down_is_waited_for_or_else_reported(int? until, string rest, int broken)
    {
        var first = Planner.Solve(Pair.WithTask(0, task => task with { Pin = CrewOf("slow") }), Brief);
        var after = Planner.Replan(first, first.Plans[0], new(5, [new TeamDown("slow", until)]), options: Brief);
        var plan = Assert.Single(after.Plans);
        Assert.Equal(rest, plan.Assignments[^1].Brief());
        Assert.Equal(broken, plan.BrokenPins.Count(pin =>
            pin is { Task: "A" } && pin.Reason.Contains("'slow' is down until further notice")));
    }

    [Theory]
    [InlineData(null, 100.0, new[] { 60 })]
    [InlineData(60, null, new[] { 15, 60 })]
    [InlineData(59, null, new[] { 15 })]
    [InlineData(10, null, new[] { 15 })]
    public void Limits_leave_the_plans_within_them_or_else_the_nearest(int? makespan, double? cost, int[] makespans)
    {
        var limits = new PlanLimits { Makespan = makespan, Cost = cost };
        Assert.Equal(
            makespans, Planner.Solve(Pair with { Limits = limits }, Brief).Plans.Select(plan => plan.Makespan));
        Assert.Equal(
            makespans, Planner.Solve(Pair, Brief with { Limits = limits }).Plans.Select(plan => plan.Makespan));
    }

    [Fact]
    public void The_search_meets_deadlines_and_pins_that_a_known_plan_meets() => Seeds.ForEach(12, seed =>
    {
        var mission = new RandomMissions(seed) { MaxTasks = 30, MaxTeams = 10 }.NextMission();
        var teams = mission.Teams.Select((team, i) => team with { Rests = i % 4 == seed % 8 ? [new(60, 90)] : [] });
        mission = mission with { Teams = [.. teams] };
        var known = Planner.Solve(mission, Brief with { Evaluations = 2000, Seed = 7 })
            .Find("balanced").Assignments.ToDictionary(work => work.Task);
        var plan = Solve(mission with
        {
            Tasks = [.. mission.Tasks.Select((task, i) => known.GetValueOrDefault(task.Id) is not { } work ? task
                : task with { Due = i % 3 == 0 ? work.Finish : null, Pin = i % 10 == 1
                    ? new() { Start = work.Start }
                    : null })],
        });
        Assert.Empty(plan.Late);
        Assert.Empty(plan.BrokenPins);
    });

    private static Plan Solve(Mission mission) => Planner.Solve(mission, Brief).Plans[0];

    private static IEnumerable<string> Only(Mission mission) =>
        Assert.Single(Planner.Solve(mission, Brief).Plans).Assignments.Select(work => work.Brief());
}
