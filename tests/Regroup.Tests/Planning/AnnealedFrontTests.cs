using Regroup.Search;
using Regroup.Tests.Search;
using static Regroup.Tests.Planning.Enumeration;

namespace Regroup.Tests.Planning;

/// <summary>Compares the annealers with the exact fronts of tiny missions, which they get no help to find.</summary>
public sealed class AnnealedFrontTests
{
    /// <summary>Evaluations. A longer search is made only where the shorter one misses a plan.</summary>
    private static readonly int[] Budgets = [2000, 20_000, 100_000];

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_moves_on_routes_find_the_whole_front(bool withRules) =>
        AssertFinds(share: 1, withRules, new OneAnnealer(Moves.Routes));

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_moves_on_paths_find_nearly_all_of_it(bool withRules) =>
        AssertFinds(share: 0.97, withRules, new OneAnnealer(Moves.Paths));

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void So_does_the_default_search_where_it_cannot_enumerate(bool withRules) =>
        AssertFinds(share: 0.99, withRules, algorithm: null);

    private static void AssertFinds(double share, bool withRules, Algorithm? algorithm)
    {
        var options = new SearchOptions
        {
            Algorithm = algorithm,
            Objectives = ExactFrontTests.All,
            MaxPlans = 1000,
            Threads = 1,
        };
        int all = 0, atOnce = 0, atLast = 0;
        Seeds.ForEach(100, seed =>
        {
            var missions = new RandomMissions(seed) { MaxTasks = 4, MaxTeams = 3, WithRules = withRules };
            foreach (var set in missions.Chain(disruptions: 1, new() { Evaluations = 0, Threads = 1 }))
            {
                if (FrontOf(set) is not { Count: > 1 } front)
                    continue;
                var bare = set with { Mission = algorithm is null ? Crowded(set.Mission) : set.Mission, Plans = [] };
                int found = 0;
                foreach (int budget in Budgets.TakeWhile(_ => found < front.Count))
                {
                    var plans = Planner.Improve(bare, options with { Evaluations = budget }, null, default).Plans;
                    found = front.Count(exact =>
                        plans.Any(plan => Covers((plan.Makespan, plan.Cost, plan.QualityLoss), exact)));
                    atOnce += budget == Budgets[0] ? found : 0;
                }
                (all, atLast) = (all + front.Count, atLast + found);
            }
        });
        Assert.True(all >= 150, $"The fronts have only {all} plans.");
        Assert.True(atLast >= share * all, $"It finds {atLast} of {all} plans.");
        Assert.True(atOnce >= 0.9 * all, $"The shortest search finds {atOnce} of {all} plans.");
    }

    /// <summary>With too many teams to enumerate. No task needs the new ones, so the front stays as it is.</summary>
    private static Mission Crowded(Mission mission)
    {
        var kitchens = Enumerable.Range(1, 9).Select(number => new Team($"Kitchen {number}")
        {
            Base = mission.Places[0].Id,
            Skills = Samples.Map(("cooking", new Ability(1, 1, 1))),
        });
        var crowded = mission with { Teams = [.. mission.Teams, .. kitchens] };
        Assert.Null(Enumerator.Of(crowded.ToProblem(), new Archive(ExactFrontTests.All)));
        return crowded;
    }
}
