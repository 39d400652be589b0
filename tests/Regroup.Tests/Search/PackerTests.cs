using Regroup.Search;
using Regroup.Tests.Planning;

namespace Regroup.Tests.Search;

/// <summary>Project scheduling: a fixed headcount and duration for each task, also with travel and hours.</summary>
public sealed class PackerTests
{
    private static readonly SearchOptions Fastest = new()
    {
        Evaluations = 20_000,
        Threads = 1,
        Objectives = [Objective.Makespan],
        Algorithm = new RegroupSearch { Audits = true },
    };

    [Fact]
    public void A_rectangle_cut_into_tasks_is_packed_whole_again() => Seeds.ForEach(20, seed =>
    {
        const int Teams = 10, Minutes = 40;
        var random = new Random(seed);
        List<(int Headcount, int Duration)> pieces = [(Teams, Minutes)];
        while (pieces.Count < 10)
        {
            var (headcount, duration) = pieces.MaxBy(piece => piece.Headcount * piece.Duration);
            pieces.Remove((headcount, duration));
            bool across = headcount > 1 && random.Next(2) == 0;
            int cut = random.Next(1, across ? headcount : duration);
            pieces.Add(across ? (cut, duration) : (headcount, cut));
            pieces.Add(across ? (headcount - cut, duration) : (headcount, duration - cut));
        }
        var mission = new Mission
        {
            Teams = [.. Enumerable.Range(0, Teams).Select(team => Skilled($"T{team}", "a"))],
            Tasks = [.. pieces.Select((piece, i) => Fixed($"J{i}", piece.Duration, ("a", piece.Headcount)))],
        };

        Assert.NotNull(Pools.Of(mission.ToProblem()));
        Assert.Equal(Minutes, Planner.Solve(mission, Fastest).Plans[0].Makespan);
    });

    [Fact]
    public void Teams_with_several_skills_are_packed_validly_also_in_a_replan() => Seeds.ForEach(30, seed =>
    {
        var random = new Random(seed);
        string[] skills = ["a", "b", "c"];
        var mission = new Mission
        {
            Teams = [.. Enumerable.Range(0, 12).Select(team =>
                Skilled($"T{team}", skills[team % 3], skills[random.Next(3)]) with { AvailableFrom = random.Next(4) })],
            Tasks = [.. Enumerable.Range(0, 12).Select(i =>
                Fixed($"J{i}", random.Next(1, 9), (skills[i % 3], random.Next(1, 4)), (skills[(i + 1) % 3], 2))
                    with { After = i > 3 ? [$"J{random.Next(i)}"] : [] })],
        };
        var brief = Fastest with { Evaluations = 2000 };

        Assert.NotNull(Pools.Of(mission.ToProblem()));
        var set = Planner.Solve(mission, brief);
        var after = Planner.Replan(set, set.Plans[0], new(5, [new TeamDown("T0", 20)]), RecoveryMode.Repeat, brief);
        Assert.Empty(Verifier.Verify(set).Concat(Verifier.Verify(after)));
    });

    [Fact]
    public void Teams_are_chosen_for_where_they_must_go_next()
    {
        // Both pairs can be at C by 13, but only A's can be at D by then, though it is also the nearer to C.
        double?[][] legs = [[0, 4, 1, 3], [4, 0, 3, 7], [1, 3, 0, 4], [3, 7, 4, 0]];
        var mission = new Mission
        {
            Places = [new("A"), new("B"), new("C"), new("D")],
            Travel = new TravelMatrix(legs),
            Teams = [.. Enumerable.Range(0, 4).Select(team => Skilled($"T{team}", "a"))],
            Tasks = [.. "ABCD".Select(letter => $"{letter}").Select((place, i) =>
                Fixed(place, 10, ("a", 2)) with { Place = place, NotBefore = i < 2 ? 0 : 13 })],
        };

        var (makespan, isOnTime, solution) = PackOnce(Pools.Of(mission.ToProblem())!);
        Assert.Equal((23, true, 23), (makespan, isOnTime, solution.Score.Makespan));
        Assert.Equal(solution.Crews[0].ToHashSet(), [.. solution.Crews[3]]);
    }

    [Fact]
    public void No_task_runs_from_one_shift_into_the_next()
    {
        var mission = new Mission
        {
            Teams = [Skilled("T0", "a") with { Shifts = [new(0, 10), new(10, 99)] }, Skilled("T1", "a")],
            Tasks = [Fixed("A", 6, ("a", 2)), Fixed("B", 6, ("a", 2)), Fixed("C", 4, ("a", 2))],
        };

        // A and C fill the first shift, and B waits for the second.
        var (makespan, _, solution) = PackOnce(Pools.Of(mission.ToProblem())!);
        Assert.Equal((16, 16), (makespan, solution.Score.Makespan));
        Assert.Equal([0, 2, 1], solution.Order);
    }

    [Theory]
    [InlineData(true, false)]
    [InlineData(false, true)]
    public void Teams_that_were_counted_can_be_named(bool travel, bool hours) => Seeds.ForEach(100, seed =>
    {
        var pools = Pools.Of(Project(seed, tasks: 25, teams: 16, travel, hours).ToProblem())!;

        var (makespan, isOnTime, solution) = PackOnce(pools);
        Assert.True(isOnTime);
        Assert.InRange(solution.Score.Makespan, 1, makespan);
    });

    [Theory]
    [InlineData(true, false)]
    [InlineData(false, true)]
    [InlineData(true, true)]
    public void Packing_finds_the_best_of_all_orders_and_crews(bool travel, bool hours) => Seeds.ForEach(15, seed =>
    {
        var mission = Project(seed, tasks: 4, teams: 4, travel, hours);
        int[] headcounts = [2, 1, 2, 3];
        var problem = (mission with
        {
            Teams = [.. mission.Teams.Select(team => team with { Skills = Skilled("", "a").Skills })],
            Tasks = [.. mission.Tasks.Zip(headcounts, (task, headcount) =>
                Fixed(task.Id, task.MaxDuration!.Value, ("a", headcount)) with { Place = task.Place })],
        }).ToProblem();

        var (best, _) = Run(new Packer(Pools.Of(problem)!, audits: true), problem, evaluations: 5000);
        Assert.Equal(Optimum(problem, [], new Seat[4][]), best.Score.Makespan);
    });

    [Fact]
    public void Plans_with_travel_and_hours_are_valid_also_in_a_replan() => Seeds.ForEach(40, seed =>
    {
        var mission = Project(seed, tasks: 14, teams: 12, travel: true, hours: seed % 2 == 0);
        var random = new Random(seed);
        double?[] AnyLegs(int from) => [.. mission.Places.Select((_, to) => from == to ? 0.0 : random.Next(30))];
        if (seed % 4 == 1)
        {
            // Here a detour can be a short cut, so counting is too hopeful.
            var legs = new TravelMatrix([.. mission.Places.Select((_, from) => AnyLegs(from))]);
            mission = mission with { Travel = legs with { Modes = mission.Travel!.Modes } };
        }
        var brief = Fastest with { Evaluations = 4000 };

        Assert.NotNull(Pools.Of(mission.ToProblem()));
        var set = Planner.Solve(mission, brief);
        var after = Planner.Replan(set, set.Plans[0], new(15, [new TeamDown("T0", 20)]), RecoveryMode.Repeat, brief);
        Assert.Empty(Verifier.Verify(set).Concat(Verifier.Verify(after)));
    });

    [Fact]
    public void A_run_does_not_depend_on_the_runs_before()
    {
        var problem = Project(seed: 1, tasks: 20, teams: 12, travel: true, hours: true).ToProblem();
        var packer = new Packer(Pools.Of(problem)!, audits: false);

        var (first, second) = (Run(packer, problem, 100_000), Run(packer, problem, 100_000));
        Assert.Equal((first.Best.Score, first.Evaluations), (second.Best.Score, second.Evaluations));
        Assert.Equal(first.Best.Crews, second.Best.Crews);
    }

    [Fact]
    public void A_large_mission_keeps_to_its_budget()
    {
        var problem = Project(seed: 1, tasks: 1500, teams: 32, travel: true, hours: false).ToProblem();

        var (best, evaluations) = Run(new Packer(Pools.Of(problem)!, audits: true), problem, 200_000);
        // It may finish the trial under way, which must take no more than about a tenth of a second.
        Assert.InRange(evaluations, 200_000, 400_000);
        Assert.InRange(best.Score.Makespan, 1, Plain(problem).Score.Makespan / 2);
    }

    [Fact]
    public void Missions_that_packing_does_not_suit_are_left_to_the_annealers()
    {
        var mission = Project(seed: 1, tasks: 10, teams: 12, travel: true, hours: true);
        Mission Tasks(Func<MissionTask, MissionTask> edit) => mission with { Tasks = [.. mission.Tasks.Select(edit)] };
        Mission Teams(Func<Team, Team> edit) => mission with { Teams = [.. mission.Teams.Select(edit)] };
        Mission[] others =
        [
            Tasks(task => task with { Due = 50 }),
            Tasks(task => task with { Split = true }),
            Tasks(task => task with { Open = [new(0, 30) { Every = 40 }] }),
            Tasks(task => task with { MaxTeams = task.MaxTeams + 1 }),
            Tasks(task => task.Id == "J3" ? task with { Place = null } : task),
            Teams(team => team with { ReturnToBase = true }),
            Teams(team => team with { AvailableUntil = 30 }),
            Project(seed: 1, tasks: 200, teams: 200, travel: true, hours: false),
        ];

        Assert.NotNull(Pools.Of(mission.ToProblem()));
        Assert.Null(Pools.Of(mission.ToProblem() with { GoesByWait = true }));
        Assert.All(others, other => Assert.Null(Pools.Of(other.ToProblem())));
    }

    /// <summary>Two skills, and if asked for, two modes on a grid of streets and three kinds of hours.</summary>
    private static Mission Project(int seed, int tasks, int teams, bool travel, bool hours)
    {
        var random = new Random(seed);
        (int X, int Y)[] corners = [.. Enumerable.Range(0, 8).Select(_ => (random.Next(4), random.Next(4)))];
        TravelMatrix Grid(int pace) => new([.. corners.Select(from =>
            Array.ConvertAll(corners, to => (double?)pace * (Math.Abs(from.X - to.X) + Math.Abs(from.Y - to.Y))))]);
        string AnyPlace() => $"P{random.Next(corners.Length)}";
        Team WithHours(Team team, int kind) => kind switch
        {
            0 => team with { Rests = [new(7, 9), new(30, 36)] },
            1 => team with { Shifts = [new(0, 20) { Every = 50 }, new(20, 42) { Every = 50 }] },
            _ => team,
        };
        return new Mission
        {
            Places = [.. corners.Select((_, i) => new Place($"P{i}"))],
            Travel = travel ? Grid(1) with { Modes = new Dictionary<string, Travel> { ["foot"] = Grid(2) } } : null,
            Teams = [.. Enumerable.Range(0, teams).Select(team =>
                WithHours(Skilled($"T{team}", team % 2 == 0 ? "a" : "b"), hours ? random.Next(3) : -1) with
                {
                    Base = AnyPlace(),
                    AvailableFrom = random.Next(4),
                    Mode = travel && team % 4 == 1 ? "foot" : null,
                })],
            Tasks = [.. Enumerable.Range(0, tasks).Select(i =>
                Fixed($"J{i}", random.Next(1, 9), ("a", random.Next(1, 5)), ("b", random.Next(1, 4))) with
                {
                    Place = AnyPlace(),
                    NotBefore = random.Next(3) * random.Next(6),
                    After = i > 5 ? [$"J{random.Next(i)}"] : [],
                })],
        };
    }

    private static (int Makespan, bool IsOnTime, Solution Solution) PackOnce(Pools pools)
    {
        var (packing, rng) = (new Packing(pools), new Rng(1));
        Plain(pools.Problem).Order.CopyTo(packing.Order, 0);
        int makespan = new GapFiller(pools).Pack(packing, pools.Horizon, ref rng);
        var solution = new Dispatcher(pools).Name(packing, out bool isOnTime);
        return (makespan, isOnTime, solution);
    }

    private static (Solution Best, long Evaluations) Run(Packer packer, Problem problem, long evaluations)
    {
        var run = new SearchRun(problem, Fastest with { Evaluations = evaluations }, null, default);
        var found = new Archive(Fastest.Objectives);
        long made = packer.Run(Plain(problem), run.Budget(1, 0, 1), new Rng(1), found);
        return (found.Solutions.Single(), made);
    }

    private static Solution Plain(Problem problem) => new Decoder(problem).Evaluate(
        [.. problem.Jobs.Select(job => job.Index)], [.. problem.Jobs.Select(job => job.KnownCrew)]);

    /// <summary>Decodes every way to go on, where all teams have the one skill and no job waits for another.</summary>
    private static int Optimum(Problem problem, int[] order, Seat[][] crews)
    {
        if (order.Length == crews.Length)
            return new Decoder(problem).Evaluate(order, crews).Score.Makespan;
        var (best, sets) = (int.MaxValue, Enumerable.Range(0, 1 << problem.TeamCount));
        foreach (var job in problem.Jobs.ExceptBy(order, job => job.Index))
        {
            foreach (int set in sets.Where(set => int.PopCount(set) == job.MaxTeams))
            {
                var teams = Enumerable.Range(0, problem.TeamCount).Where(team => (set >> team & 1) == 1);
                crews[job.Index] = [.. teams.Select(team => new Seat(team, 0))];
                best = Math.Min(best, Optimum(problem, [.. order, job.Index], crews));
            }
        }
        return best;
    }

    private static Team Skilled(string id, params string[] skills) =>
        new(id) { Skills = skills.Distinct().ToDictionary(skill => skill, _ => new Ability(1)) };

    private static MissionTask Fixed(string id, int duration, params (string Skill, int Headcount)[] needs) => new(id)
    {
        Work = needs.ToDictionary(need => need.Skill, need => (double)need.Headcount * duration),
        MaxDuration = duration,
        MaxTeams = needs.Sum(need => need.Headcount),
    };
}
