using static Regroup.Tests.Samples;
using static Regroup.Tests.Shorthand;

namespace Regroup.Tests.Planning;

/// <summary>A team without a base can go to any part of a split road network, but only to one.</summary>
public sealed class SplitRoadTests
{
    private static readonly SearchOptions Brief = new() { Evaluations = 500, Threads = 1, MaxPlans = 10 };

    [Fact]
    public void A_team_is_not_kept_for_a_task_that_cannot_start()
    {
        var dive = new MissionTask("dive") { Work = Map(("diving", 1.0)) };
        var blocked = Survey("E", 1, "east") with { After = ["dive"] };
        var mission = Islands([Urban("T")], dive, blocked, Survey("W", 1, "west"));
        Assert.Equal("W", Assert.Single(Planner.Solve(mission, Brief).Plans[0].Assignments).Task);
    }

    [Fact]
    public void A_team_is_not_kept_for_a_task_that_another_can_do()
    {
        var both = new Team("T") { Skills = Map(("urban", new Ability(2, Cost: 9)), ("diving", new Ability(1))) };
        var dive = new MissionTask("W") { Place = "west", Work = Map(("diving", 1.0)) };
        var set = Planner.Solve(Islands([both, Urban("U")], Survey("E", 10, "east"), dive), Brief);
        Assert.Empty(Verifier.Verify(set));
    }

    [Fact]
    public void Random_chains_are_valid() => Seeds.ForEach(1000, seed =>
    {
        var random = new RandomMissions(seed) { BaselessTeamsOnSplitRoads = true, WithRules = seed % 4 == 0 };
        Assert.All(random.Chain(disruptions: 3, Brief), set => Assert.Empty(Verifier.Verify(set)));
    });

    private static Mission Islands(Team[] teams, params MissionTask[] tasks) => new()
    {
        Places = Places("east", "west"),
        Travel = new TravelMatrix([[0, null], [null, 0]]),
        Teams = teams,
        Tasks = tasks,
    };
}
