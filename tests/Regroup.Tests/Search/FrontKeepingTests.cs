using Regroup.Research;
using Regroup.Search;
using Regroup.Tests.Planning;

namespace Regroup.Tests.Search;

/// <summary>The archive and the choice of a spread, against plain versions of both.</summary>
public sealed class FrontKeepingTests
{
    private static readonly Objective[] All = [Objective.Makespan, Objective.Cost, Objective.Quality];

    [Fact]
    public void The_archive_keeps_just_the_scores_that_no_other_beats() => Seeds.ForEach(50, seed =>
    {
        var random = new Random(seed);
        var objectives = All[..random.Next(1, 4)];
        var scores = Enumerable.Range(0, 300).Select(_ => NextScore(random, steps: 20)).ToList();
        var archive = new Archive(objectives);
        scores.ForEach(score => archive.Add(new Solution([], [], score)));

        string Key(Score score) => string.Join(' ', objectives.Select(objective => score[objective]));
        var unbeaten = scores.Where(score => !scores.Exists(other =>
            Key(other) != Key(score) && objectives.All(objective => other[objective] <= score[objective])));
        Assert.Equal(
            unbeaten.Select(Key).Distinct().Order(), archive.Solutions.Select(kept => Key(kept.Score)).Order());
    });

    [Fact]
    public void Each_pick_adds_the_most_hypervolume() => Seeds.ForEach(20, seed =>
    {
        var random = new Random(seed);
        var points = Enumerable.Range(0, 40).Select(_ => NextScore(random, steps: 1000))
            .Select(score => new Point(score.Makespan / 2000.0, score.Cost / 2000, score.Loss / 3000)).ToArray();
        double Volume(IEnumerable<int> picks) => Hypervolume.Of(
            [.. picks.Select(pick => new[] { points[pick].X, points[pick].Y, points[pick].Z })],
            [SubsetSelection.Corner, SubsetSelection.Corner, SubsetSelection.Corner]);

        var greedy = new SubsetSelection(points).Pick([0], count: 10, passes: 0);
        for (int count = 2; count <= 10; count++)
        {
            double most = Enumerable.Range(0, points.Length).Max(next => Volume(greedy.Take(count - 1).Append(next)));
            Assert.Equal(most, Volume(greedy.Take(count)), 1e-12);
        }
        Assert.True(Volume(new SubsetSelection(points).Pick([0], count: 10, passes: 3)) >= Volume(greedy) - 1e-12);
    });

    /// <summary>Near a plane, so that many scores are unbeaten.</summary>
    private static Score NextScore(Random random, int steps)
    {
        int x = random.Next(steps), y = random.Next(steps);
        return new Score(x, y, 2 * steps - x - y + random.Next(4));
    }
}
