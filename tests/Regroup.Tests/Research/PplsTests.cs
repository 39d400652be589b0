using Regroup.Research;
using Regroup.Search;
using Regroup.Tests.Planning;
using static Regroup.Tests.Shorthand;

namespace Regroup.Tests.Research;

public sealed class PplsTests
{
    private static readonly Problem Medium = new Mission
    {
        Teams = [.. Enumerable.Range(0, 8).Select(i => Urban($"T{i}", rate: 1 + i % 4, cost: 1 + i * 5 % 7))],
        Tasks = [.. Enumerable.Range(0, 20)
            .Select(i => Survey($"J{i}", 40 + 7 * i) with { Prep = 3, MaxDuration = 60 })],
    }.ToProblem();

    [Fact]
    public void Plans_are_valid_for_any_objectives_and_chain_of_disruptions() => Seeds.ForEach(70, seed =>
    {
        var options = new SearchOptions
        {
            Algorithm = new Ppls { Subregions = 1 + seed % 5, Population = 1 + seed % 6, InitialSigma = 0.2 },
            Objectives = [.. Enum.GetValues<Objective>().Where((_, bit) => ((seed % 7 + 1) >> bit & 1) == 1)],
            Evaluations = 1000,
            Threads = 1,
        };
        Assert.All(new RandomMissions(seed).Chain(disruptions: 2, options), set => Assert.Empty(Verifier.Verify(set)));
    });

    [Fact]
    public void The_whole_front_of_the_worked_example_is_found()
    {
        var set = Planner.Solve(Samples.Valley, new SearchOptions { Algorithm = new Ppls(), Evaluations = 5000 });
        Assert.All(Enumeration.FrontOf(set), exact => Assert.Contains(
            set.Plans, plan => Enumeration.Covers((plan.Makespan, plan.Cost, plan.QualityLoss), exact)));
    }

    [Theory]
    [InlineData(Objective.Makespan)]
    [InlineData(Objective.Cost)]
    [InlineData(Objective.Quality)]
    public void Each_objective_improves_on_the_random_start(Objective objective)
    {
        double Best(int evaluations) =>
            Search(new Ppls(), new() { Evaluations = evaluations, Objectives = [objective] })
                .Archive.Solutions.Single().Score[objective];
        Assert.InRange(Best(20_000), 0, 0.95 * Best(256));
    }

    [Fact]
    public void A_counted_run_is_exact_and_the_same_on_any_number_of_threads()
    {
        var runs = Array.ConvertAll(
            [1, 3], threads => Search(new Ppls(), new() { Evaluations = 20_001, Threads = threads }));
        Assert.All(runs, run => Assert.Equal(20_001, run.Evaluations));
        Assert.Equal(Scores(runs[0]), Scores(runs[1]));
    }

    [Fact]
    public void Criterion_2_changes_the_search_unless_it_is_left_out()
    {
        List<Score> With(Ppls ppls) => Scores(Search(ppls, new() { Evaluations = 20_000 }));
        var without = With(new Ppls { NegativeCorrelation = false });
        Assert.NotEqual(without, With(new Ppls()));
        Assert.NotEqual(without, With(new Ppls { Epsilon = 1.5 }));
        Assert.Equal(without, With(new Ppls { Epsilon = 1.5, NegativeCorrelation = false }));
    }

    [Fact]
    public void The_lenient_reading_lets_criterion_2_accept_far_more()
    {
        Verdicts Of(Ppls ppls)
        {
            Verdicts verdicts = default;
            Search(ppls with { OnEnded = counted => verdicts = counted }, new() { Evaluations = 20_000 });
            return verdicts;
        }
        var (none, usual, lenient) =
            (Of(new() { NegativeCorrelation = false }), Of(new()), Of(new() { IsLenient = true }));

        Assert.Equal(0, none.ByCriterion2);
        Assert.InRange(usual.ByCriterion2, 1, lenient.ByCriterion2 / 10);
        // All evaluations but those of 16 × 16 starting plans, and of the members that are taken from them.
        Assert.InRange(lenient.Mutants, 20_000 - 2 * 256, 20_000 - 256 - 16);
    }

    [Fact]
    public void The_lenient_fitness_is_that_of_the_mutants_best_objective()
    {
        // The mutant lies at a half, a quarter and the whole of each range.
        Outcome[] outcomes = [new(new(10, 100, 1), 0), new(new(30, 500, 2), 0), new(new(20, 200, 3), 0)];

        Assert.Equal(0.25, Acceptance.BestFitness(outcomes, new(1, 1, 1), new Point[3]));
        Assert.Equal(0.5, Acceptance.BestFitness(outcomes, new(1, 0, 1), new Point[3]));
    }

    [Fact]
    public void The_search_begins_from_the_warm_start()
    {
        var old = Search(new Ppls(), new() { Evaluations = 20_000 }).Archive.Solutions.MinBy(plan => plan.Score.Cost)!;
        var run = new SearchRun(Medium, new() { Evaluations = 16 }, null, default) { WarmStart = [old] };
        run.Archive.Add(new Repair(Medium).FromScratch());
        new Ppls().Search(run);
        Assert.Equal(old.Score.Cost, Scores(run).Min(score => score.Cost), 1e-6);
    }

    [Fact]
    public void Subregions_without_a_feasible_member_retire_after_a_quarter_of_the_budget()
    {
        // So high an ε accepts any mutant, and random keys hardly ever give every job one of the few teams it allows.
        var problem = new Mission
        {
            Teams = [Urban("Fast", rate: 9), .. Enumerable.Range(0, 9).Select(i => Urban($"T{i}"))],
            Tasks = [.. Enumerable.Range(0, 20).Select(i => Survey($"J{i}", 9) with { MaxDuration = 1, MaxTeams = 1 })],
        }.ToProblem();
        var run = new SearchRun(problem, new() { Evaluations = 4000 }, null, default);
        new Ppls { Subregions = 4, Population = 1, InitialSigma = 1, Epsilon = 1e9 }.Search(run);
        Assert.InRange(run.Evaluations, 1001, 1100);
    }

    [Fact]
    public void Cancelling_ends_a_run_that_has_no_other_end()
    {
        using var source = new CancellationTokenSource();
        var run = new SearchRun(Medium, new() { Evaluations = long.MaxValue }, new Canceller(source), source.Token);
        new Ppls().Search(run);
        Assert.InRange(run.Evaluations, 257, long.MaxValue - 1);
    }

    [Fact]
    public void Values_out_of_range_are_refused_by_name()
    {
        static string Refused(Func<Ppls> make) => Assert.Throws<InputException>(make).Errors.Single().Path;
        Assert.Equal("Subregions", Refused(() => new Ppls { Subregions = 0 }));
        Assert.Equal("Population", Refused(() => new Ppls() with { Population = 1001 }));
        Assert.Equal("InitialSigma", Refused(() => new Ppls { InitialSigma = double.NaN }));
        Assert.Equal("Beta", Refused(() => new Ppls { Beta = 1.01 }));
        Assert.Equal("Epsilon", Refused(() => new Ppls { Epsilon = 0 }));
    }

    private static SearchRun Search(Ppls ppls, SearchOptions options)
    {
        var run = new SearchRun(Medium, options, null, default);
        ppls.Search(run);
        return run;
    }

    private static List<Score> Scores(SearchRun run) => [.. run.Archive.Solutions.Select(solution => solution.Score)];

    private sealed class Canceller(CancellationTokenSource source) : IProgress<SearchProgress>
    {
        public void Report(SearchProgress value)
        {
            if (value.Evaluations > 256)
                source.Cancel();
        }
    }
}
