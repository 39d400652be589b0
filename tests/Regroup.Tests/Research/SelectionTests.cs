using Regroup.Research;
using Regroup.Search;
using Regroup.Tests.Planning;

namespace Regroup.Tests.Research;

public sealed class SelectionTests
{
    private static readonly Objective[] All = Enum.GetValues<Objective>();

    [Fact]
    public void Ranks_are_those_of_peeling_off_one_front_after_another() => Seeds.ForEach(100, seed =>
    {
        var rng = new Rng(seed);
        Score[] scores = [.. Enumerable.Range(0, 40).Select(_ => new Score(rng.Next(6), rng.Next(6), rng.Next(6)))];
        bool Beats(int a, int b) =>
            All.All(goal => scores[a][goal] <= scores[b][goal]) && (scores[a] != scores[b] || a < b);
        var ranks = new int[scores.Length];
        for (int[] left = [.. Enumerable.Range(0, scores.Length)]; left.Length > 0;)
        {
            left = [.. left.Where(b => left.Any(a => Beats(a, b)))];
            Array.ForEach(left, beaten => ranks[beaten]++);
        }
        int most = rng.Between(1, 45);

        var best = new Ranking(All).Best([.. scores.Select(score => new Outcome(score, 0))], most).ToArray();

        Assert.Equal(ranks.Order().Take(most), best.Select(standing => standing.Rank));
        Assert.All(best, standing => Assert.Equal(ranks[standing.Index], standing.Rank));
    });

    [Fact]
    public void Within_a_front_the_ends_come_first_and_the_most_crowded_last()
    {
        Score[] front = [new(0, 10, 7), new(1, 8, 3), new(2, 7, 9), new(10, 0, 5)];

        var best = new Ranking([Objective.Makespan, Objective.Cost])
            .Best([.. front.Select(score => new Outcome(score, 0))], 4).ToArray();

        Assert.Equal([0, 3, 2, 1], best.Select(standing => standing.Index));
        Assert.Equal(0.9 + 0.8, best[2].Room, 1e-9);
        Assert.Equal(0.2 + 0.3, best[3].Room, 1e-9);
    }

    [Fact]
    public void A_crowded_archive_is_thinned_without_losing_its_ends_or_leaving_gaps()
    {
        var run = new SearchRun(Samples.Valley.ToProblem(), new(), null, default);
        for (int i = 0; i <= 4500; i++)
            run.Archive.Add(new Solution([], [], new Score(i, 4500 - i, 1)));

        Thinning.Bound(run);

        int[] kept = [.. run.Archive.Solutions.Select(solution => solution.Score.Makespan).Order()];
        Assert.InRange(kept.Length, 2000, 3003);
        Assert.Equal((0, 4500), (kept[0], kept[^1]));
        Assert.InRange(kept.Zip(kept[1..], (a, b) => b - a).Max(), 1, 5);
    }

    [Fact]
    public void A_population_that_cannot_fit_in_memory_is_refused()
    {
        var layout = new KeyLayout(Generator.Mission(Generator.Presets[^1].Shape, 1).ToProblem());
        var refusal = Assert.Throws<InputException>(() => layout.RequireMemoryFor(int.MaxValue));
        Assert.Equal("population", refusal.Errors.Single().Path);
    }
}
