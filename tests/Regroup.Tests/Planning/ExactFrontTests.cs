using static Regroup.Tests.Planning.Enumeration;

namespace Regroup.Tests.Planning;

/// <summary>Compares the planner with enumeration on tiny missions, as first planned and after a disruption.</summary>
public sealed class ExactFrontTests
{
    [Fact]
    public void The_default_search_finds_the_whole_front() => Seeds.ForEach(100, seed =>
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

    private static IEnumerable<PlanSet> Tiny(int seed, int evaluations) =>
        new RandomMissions(seed) { MaxTasks = 4, MaxTeams = 3 }
            .Chain(disruptions: 1, new SearchOptions { Evaluations = evaluations, MaxPlans = 1000, Threads = 1 });
}
