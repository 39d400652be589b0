using Regroup.Search;
using Regroup.Search.Bounding;
using Regroup.Tests.Planning;
using static Regroup.Tests.Shorthand;

namespace Regroup.Tests.Search;

/// <summary>The short cuts that keep a very large mission from taking time and memory by the square.</summary>
public sealed class LargeProblemTests
{
    [Fact]
    public void Without_a_table_of_legs_the_search_still_gives_valid_and_shorter_plans()
    {
        var random = new Random(1);
        Place[] places = [.. Enumerable.Range(0, Legs.MostTabled + 1)
            .Select(i => new Place($"P{i}") { Lat = 40 + random.NextDouble(), Lon = 10 + random.NextDouble() })];
        var mission = new Mission
        {
            Places = places,
            Travel = new TravelSpeed(60),
            Teams = [.. Enumerable.Range(0, 120).Select(i => Urban($"T{i}", rate: 1 + i % 5, from: "P0"))],
            Tasks = [.. places.Select(place => Survey(place.Id, random.Next(20, 200), place.Id) with { MaxTeams = 2 })],
        };
        Assert.Null(mission.ToProblem().Legs.Table);

        var options = new SearchOptions { Objectives = [Objective.Makespan], Evaluations = 0 };
        var (built, searched) =
            (Planner.Solve(mission, options), Planner.Solve(mission, options with { Evaluations = 300_000 }));
        Assert.Empty(Verifier.Verify(searched));
        Assert.True(searched.Plans[0].Makespan < built.Plans[0].Makespan);
    }

    [Fact]
    public void A_rough_bound_is_no_higher_than_the_searched_one() => Seeds.ForEach(200, seed =>
    {
        var jobs = new RandomMissions(seed).NextMission().ToProblem().Jobs;
        using var shortlists = new Shortlists(jobs);
        foreach (var job in jobs)
        {
            var (rough, exact) = (JobBounds.Rough(job), JobBounds.Of(job, shortlists, budget: 50_000));
            Assert.InRange(rough.Duration, 0, exact.Duration);
            Assert.InRange(rough.Cheapest.Bound, 0, exact.Cheapest.Value);
            Assert.InRange(rough.BestQuality.Bound, 0, exact.BestQuality.Value);
        }
    });
}
