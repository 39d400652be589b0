using static Regroup.Tests.Planning.Enumeration;

namespace Regroup.Tests.Planning;

/// <summary>
/// Compares the planner with enumeration on tiny missions, as first planned and after a disruption. It enumerates most
/// of them itself, so the annealers have <see cref="AnnealedFrontTests"/>.
/// </summary>
public sealed class ExactFrontTests
{
    /// <summary>Named, since one that is no real trade-off would otherwise be left out.</summary>
    public static readonly Objective[] All = [Objective.Makespan, Objective.Cost, Objective.Quality];

    [Fact]
    public void The_planner_finds_the_whole_front() => Seeds.ForEach(100, seed =>
    {
        foreach (var set in Tiny(seed, evaluations: 100_000))
        {
            var found = set.Plans.Select(plan => (plan.Makespan, plan.Cost, plan.QualityLoss)).ToList();
            Assert.DoesNotContain(FrontOf(set), exact => !found.Exists(figures => Covers(figures, exact)));
        }
    });

    [Fact]
    public void No_plan_is_better_than_the_exact_front_and_no_bound_is_worse() => Seeds.ForEach(300, seed =>
    {
        foreach (var set in Tiny(seed, evaluations: 500))
        {
            var front = FrontOf(set);
            var (makespan, cost, loss) = set.Bounds!;
            Assert.All(front, exact => Assert.True(Covers((makespan, cost, loss), exact), $"{set.Bounds} > {exact}"));
            Assert.All(set.Plans, plan =>
                Assert.Contains(front, exact => Covers(exact, (plan.Makespan, plan.Cost, plan.QualityLoss))));
        }
    });

    [Fact]
    public void Under_all_rules_and_events_the_planner_finds_the_whole_front() => Seeds.ForEach(300, seed =>
    {
        var options = new SearchOptions { Evaluations = 100_000, MaxPlans = 1000, Threads = 1, Objectives = All };
        options = options with { MaxChanges = seed % 3 == 0 ? seed % 2 : null };
        var missions = new RandomMissions(seed) { MaxTasks = 4, MaxTeams = 3, WithRules = true };
        foreach (var set in missions.Chain(disruptions: 2, options))
        {
            var (front, lateness) = Of(set);
            var found = set.Plans.Where(plan => plan.Labels is not ["least-change", ..]).ToList();
            Assert.All(found, plan => Assert.Equal(lateness, plan.Lateness, 1e-5));
            Assert.All(found, plan =>
                Assert.Contains(front, exact => Covers(exact, (plan.Makespan, plan.Cost, plan.QualityLoss))));
            Assert.All(front, exact =>
                Assert.Contains(set.Plans, plan => Covers((plan.Makespan, plan.Cost, plan.QualityLoss), exact)));
        }
    });

    [Fact]
    public void What_is_called_impossible_without_a_search_is_so() => Seeds.ForSome(400, 20, seed =>
    {
        var mission = new RandomMissions(seed) { MaxTasks = 4, MaxTeams = 2, WithRules = true }.NextMission();
        var set = Planner.Solve(mission, new SearchOptions { TimeLimit = TimeSpan.Zero, Threads = 1 });
        if (!set.Plans[0].Late.Any(late => late.Impossible))
            return false;
        Assert.True(Of(set).Lateness > 0);
        return true;
    });

    private static IEnumerable<PlanSet> Tiny(int seed, int evaluations) =>
        new RandomMissions(seed) { MaxTasks = 4, MaxTeams = 3 }
            .Chain(disruptions: 1, new() { Evaluations = evaluations, MaxPlans = 1000, Threads = 1, Objectives = All });
}
