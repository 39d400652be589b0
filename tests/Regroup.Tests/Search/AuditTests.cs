using Regroup.Search;
using Regroup.Tests.Planning;

namespace Regroup.Tests.Search;

/// <summary>The checking mode finds nothing wrong with the search, and does find what is broken on purpose.</summary>
public sealed class AuditTests
{
    [Fact]
    public void Every_incremental_value_equals_the_one_from_scratch() => Seeds.ForEach(60, seed =>
    {
        var options = new SearchOptions
        {
            Evaluations = 2000,
            Threads = 1,
            Algorithm = new RegroupSearch { Audits = true },
        };
        var missions = new RandomMissions(seed) { MaxTasks = 25, MaxTeams = 12, WithRules = seed % 3 == 0 };
        Assert.All(missions.Chain(disruptions: 1, options), set => Assert.Empty(Verifier.Verify(set)));
    });

    [Fact]
    public void With_hours_the_routes_keep_the_times_that_the_decoder_gives() => Seeds.ForEach(60, seed =>
    {
        var options = new SearchOptions
        {
            Evaluations = 1500,
            Threads = 1,
            Objectives = [seed % 2 == 0 ? Objective.Wait : Objective.Makespan, Objective.Cost],
            Algorithm = new RegroupSearch { Audits = true },
        };
        var missions = new RandomMissions(seed) { MaxTasks = 15, WithHours = true, WithRules = seed % 3 == 0 };
        Assert.All(missions.Chain(disruptions: 1, options), set => Assert.Empty(Verifier.Verify(set)));
    });

    /// <summary>The whole search may enumerate a small mission, or leave it to the other family.</summary>
    [Theory]
    [InlineData(nameof(Moves.Paths))]
    [InlineData(nameof(Moves.Routes))]
    public void Each_family_of_moves_keeps_track_on_any_mission(string moves) => Seeds.ForEach(40, seed =>
    {
        var annealer = new OneAnnealer(Enum.Parse<Moves>(moves), Audits: true);
        var options = new SearchOptions { Evaluations = 500, Threads = 1, Algorithm = annealer };
        var missions = new RandomMissions(seed) { WithHours = seed % 4 == 0, WithRules = seed % 3 == 0 };
        Assert.All(missions.Chain(disruptions: 1, options), set => Assert.Empty(Verifier.Verify(set)));
    });

    [Fact]
    public void An_edit_of_the_routes_that_was_never_timed_is_caught()
    {
        var problem = Samples.Valley.ToProblem();
        var chain = new RouteChain(problem, new Neighbours(problem));
        Seat[][] crews = [[new(0, 0), new(1, 0)], [new(0, 0), new(1, 1)]];
        chain.Load(new Decoder(problem).Evaluate([0, 1], crews));
        Audit.CheckRoutes(chain);

        chain.Routes.Lift(0);
        chain.Routes.Drop(0, [new(0, 0)], problem.Jobs[0].EffortOf([new(0, 0)])!.Value, [Routes.Head(0)]);
        AssertCaught("the routes score", () => Audit.CheckRoutes(chain));
    }

    [Fact]
    public void A_wrong_total_is_caught()
    {
        var (chain, audit, _) = Audited();
        chain.Paths.Total *= 1.0001;
        AssertCaught("the paths weigh", audit.CheckPaths);
    }

    [Fact]
    public void A_stale_effort_is_caught()
    {
        var (chain, audit, _) = Audited();
        chain.Draft.Efforts[0] = chain.Draft.Efforts[0] with { Cost = 1 };
        AssertCaught("stale effort", audit.CheckPaths);
    }

    [Fact]
    public void An_order_against_precedence_is_caught()
    {
        var (chain, audit, _) = Audited();
        Array.Reverse(chain.Draft.Order);
        AssertCaught("too early", audit.CheckPaths);
    }

    [Fact]
    public void A_wrong_score_is_caught()
    {
        var (chain, _, score) = Audited();
        AssertCaught("the draft scores", () =>
            Audit.CheckScore(Samples.Valley.ToProblem(), chain.Draft, score with { Makespan = score.Makespan - 1 }));
    }

    private static void AssertCaught(string cause, Action check) =>
        Assert.Contains(cause, Assert.Throws<InvalidOperationException>(check).Message);

    private static (Chain, Audit, Score) Audited()
    {
        var problem = Samples.Valley.ToProblem();
        var (chain, solution) = (new Chain(problem), new Repair(problem).FromScratch());
        chain.Draft.Load(solution);
        chain.Paths.Reset(softness: 5);
        var audit = new Audit(problem, chain);
        audit.CheckPaths();
        Audit.CheckScore(problem, chain.Draft, solution.Score);
        return (chain, audit, solution.Score);
    }
}
