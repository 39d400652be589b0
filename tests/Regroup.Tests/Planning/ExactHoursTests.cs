using static Regroup.Tests.Shorthand;

namespace Regroup.Tests.Planning;

/// <summary>Compares the planner and the verifier with enumeration, on tiny missions with days of 30 minutes.</summary>
public sealed class ExactHoursTests
{
    private const int Missions = 120, Day = 30;

    private static readonly Lazy<VisitEnumeration>[] Exact =
        [.. Enumerable.Range(1, Missions).Select(seed => new Lazy<VisitEnumeration>(() => new(Tiny(seed))))];

    [Fact]
    public void The_verifier_accepts_the_best_plans_of_the_enumeration() => Seeds.ForEach(Missions, seed =>
    {
        var (facts, exact) = (new Facts(Replay.Begin(Tiny(seed))), Exact[seed - 1].Value);
        if (exact is not { Shortest: { } shortest, Promptest: { } promptest })
            return;
        FaultList faults = [];
        Assert.Equal(exact.Makespan, new ScheduleCheck(facts, shortest, [], faults).Makespan);
        Assert.Equal(exact.Wait, new ScheduleCheck(facts, promptest, [], faults).Wait, 1e-9);
        Assert.Empty(faults);
    });

    [Fact]
    public void The_search_finds_the_least_makespan() => Seeds.ForEach(Missions, seed =>
    {
        if (Exact[seed - 1].Value is { Shortest: { } best } exact)
            AssertMatches(exact.Makespan, best, seed, Objective.Makespan, plan => plan.Makespan);
    });

    [Fact]
    public void The_search_finds_the_least_wait() => Seeds.ForEach(Missions, seed =>
    {
        if (Exact[seed - 1].Value is { Promptest: { } best } exact)
            AssertMatches(exact.Wait, best, seed, Objective.Wait, plan => plan.Wait!.Value);
    });

    [Fact]
    public void The_tiny_missions_reach_the_hard_cases()
    {
        var plans = Exact.Select(exact => exact.Value.Shortest).OfType<Assignment[]>().ToList();
        var tasks = plans.SelectMany(plan => plan.GroupBy(visit => visit.Task)).ToList();
        Assert.InRange(plans.Count, 0.8 * Missions, Missions);
        Assert.Contains(tasks, visits => visits.Count() > 2);
        Assert.Contains(tasks, visits => visits.Any(visit => !visit.KeepsCrew(visits.First().Crew)));
    }

    /// <summary>Nearly all take a short search. A few get one of about a second.</summary>
    private static void AssertMatches(
        double least, Assignment[] best, int seed, Objective objective, Func<Plan, double> figure)
    {
        static string Listing(IEnumerable<Assignment> plan) => string.Join("; ", plan.Select(visit => visit.Brief()));
        bool Matches(Plan plan) => plan.Unserved.Count == 0 && Math.Abs(figure(plan) - least) < 1e-4;
        Plan Search(int evaluations) =>
            Planner.Solve(Tiny(seed), new() { Objectives = [objective], Evaluations = evaluations, Threads = 1 })
                .Find(PlanLabels.Fastest);
        var found = Search(20_000) is var quick && Matches(quick) ? quick : Search(1_000_000);
        Assert.True(
            Matches(found), $"{figure(found)} by [{Listing(found.Assignments)}], not {least} by [{Listing(best)}].");
    }

    private static Mission Tiny(int seed)
    {
        var random = new Random(seed);
        bool OneIn(int count) => random.Next(count) == 0;
        Window Daily(int from, int length) => new(from, from + length) { Every = Day };

        Team NextTeam(int index) => Urban($"T{index}", rate: random.Next(1, 3), from: "base") with
        {
            Shifts = [Daily(OneIn(2) ? 0 : random.Next(15), random.Next(15, 25))],
            Rests = OneIn(3) && random.Next(6, 14) is var noon ? [new(noon, noon + 3) { Every = Day }] : [],
            ReturnToBase = OneIn(2),
        };
        MissionTask NextTask(int index) => Survey($"J{index}", random.Next(3, 24), at: $"P{index}") with
        {
            Prep = random.Next(3),
            Priority = random.Next(1, 4),
            MaxTeams = OneIn(4) ? 1 : null,
            After = index > 0 && OneIn(5) ? [$"J{index - 1}"] : [],
            Open = OneIn(4) ? [Daily(random.Next(8), random.Next(12, 25))] : [],
            Split = OneIn(8) ? false : null,
        };
        double?[] NextRow(int _) => [.. Enumerable.Range(0, 4).Select(_ => (double?)random.Next(1, 5))];

        return new Mission
        {
            Places = Places("base", "P0", "P1", "P2"),
            Travel = new TravelMatrix([.. Enumerable.Range(0, 4).Select(NextRow)]),
            Teams = [.. Enumerable.Range(0, random.Next(1, 3)).Select(NextTeam)],
            Tasks = [.. Enumerable.Range(0, random.Next(2, 4)).Select(NextTask)],
        };
    }
}
