using Regroup.Research;
using Regroup.Search;
using Regroup.Tests.Planning;

namespace Regroup.Tests.Research;

public sealed class RivalTests
{
    private static readonly Problem Medium = Generator.Mission(new(12, 8, 2, 1, 0.75, [0.6]), seed: 1).ToProblem();

    public static TheoryData<string> Rivals => ["emois", "moiwo", "motla"];

    [Theory]
    [MemberData(nameof(Rivals))]
    public void Plans_are_valid_for_any_objectives_and_chain_of_disruptions(string rival) => Seeds.ForEach(35, seed =>
    {
        var options = new SearchOptions
        {
            Algorithm = WithPopulation(rival, 1 + seed % 9),
            Objectives = [.. ExactFrontTests.All.Where((_, bit) => ((seed % 7 + 1) >> bit & 1) == 1)],
            Evaluations = 300,
            Threads = 1,
        };
        Assert.All(new RandomMissions(seed).Chain(disruptions: 2, options), set => Assert.Empty(Verifier.Verify(set)));
    });

    [Theory]
    [MemberData(nameof(Rivals))]
    public void Each_objective_improves(string rival) => Assert.All(ExactFrontTests.All, goal =>
    {
        double Best(int evaluations) => Scores(Search(rival, new() { Evaluations = evaluations, Objectives = [goal] }))
            .Single()[goal];
        Assert.InRange(Best(5000), 0, 0.97 * Best(30));
    });

    [Theory]
    [MemberData(nameof(Rivals))]
    public void A_counted_run_is_exact_and_the_same_on_any_number_of_threads(string rival)
    {
        var runs = Array.ConvertAll([1, 3], threads => Search(rival, new() { Evaluations = 3001, Threads = threads }));
        Assert.All(runs, run => Assert.Equal(3001, run.Evaluations));
        Assert.Equal(Scores(runs[0]), Scores(runs[1]));
        Assert.NotEqual(Scores(runs[0]), Scores(Search(rival, new() { Evaluations = 3001, Seed = 2 })));
    }

    [Theory]
    [MemberData(nameof(Rivals))]
    public void The_search_begins_from_the_warm_start(string rival)
    {
        var old = Search(rival, new() { Evaluations = 3000 }).Archive.Solutions.MinBy(plan => plan.Score.Cost)!;
        var run = new SearchRun(Medium, new() { Evaluations = 1 }, null, default) { WarmStart = [old] };
        WithPopulation(rival, 30).Search(run);
        Assert.Equal(old.Score.Cost, Scores(run).Single().Cost, 1e-6);
    }

    [Fact]
    public void Cancelling_ends_a_generation_midway_and_keeps_its_finds()
    {
        using var source = new CancellationTokenSource();
        var run = new SearchRun(Medium, new() { Evaluations = long.MaxValue, Threads = 1 }, null, source.Token);
        var population = new Population(run, 10);
        run.Archive.Clear();

        population.Compete(1000, (child, keys, ref _) =>
        {
            population[0].CopyTo(keys);
            if (child == 5)
                source.Cancel();
        });

        // Ten starting plans are built, and then decoded from their keys.
        Assert.Equal(10 + 10 + 6, run.Evaluations);
        Assert.Single(run.Archive.Solutions);
    }

    [Fact]
    public void A_survivor_is_made_again_exactly_as_it_was_judged()
    {
        var run = new SearchRun(Medium, new() { Evaluations = 9999, Objectives = [Objective.Cost] }, null, default);
        var population = new Population(run, 5);
        double before = Scores(run).Single().Cost;

        population.Compete(200, (_, keys, ref rng) =>
        {
            population[0].CopyTo(keys);
            population.Layout.Mutate(keys, 0, population[0], population[0], ref rng);
        });

        var decoder = new KeyDecoder(Medium);
        var costs = Enumerable.Range(0, 5).Select(member => decoder.Decode(population[member]))
            .Where(outcome => outcome.IsFeasible).Select(outcome => outcome.Score.Cost);
        Assert.InRange(Scores(run).Single().Cost, 0, before - 1);
        Assert.Equal(Scores(run).Single().Cost, costs.First(), 1e-6);
    }

    [Fact]
    public void Weeds_scatter_fewer_seeds_by_place_and_closer_with_time()
    {
        Assert.Equal([8, 7, 6, 5, 4, 3], Enumerable.Range(0, 6).Select(place => new Moiwo().Seeds(place, 6)));
        Assert.Equal([0.2, 0.05125, 0.03], Array.ConvertAll([0, 0.5, 1], t => Math.Round(new Moiwo().Sigma(t), 9)));
    }

    private static Algorithm WithPopulation(string rival, int size) =>
        Methods.Create(rival, new Dictionary<string, string> { ["population"] = $"{size}" })!;

    private static SearchRun Search(string rival, SearchOptions options)
    {
        var run = new SearchRun(Medium, options, null, default);
        WithPopulation(rival, 30).Search(run);
        return run;
    }

    private static List<Score> Scores(SearchRun run) => [.. run.Archive.Solutions.Select(solution => solution.Score)];
}
