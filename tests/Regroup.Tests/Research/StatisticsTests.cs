using System.Numerics;
using Regroup.Research;

namespace Regroup.Tests.Research;

public class StatisticsTests
{
    [Fact]
    public void The_rank_sum_test_equals_an_enumeration_of_all_splits()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 150; trial++)
        {
            var (size, distinct) = (random.Next(1, 7), random.Next(1, 15));
            double[] all =
                [.. Enumerable.Range(0, size + random.Next(1, 7)).Select(_ => (double)random.Next(distinct))];
            double[] sorted = [.. all.Order()];
            double[] ranks =
                Array.ConvertAll(all, x => (Array.IndexOf(sorted, x) + Array.LastIndexOf(sorted, x)) / 2.0 + 1);
            var sums = Enumerable.Range(0, 1 << all.Length).Where(split => BitOperations.PopCount((uint)split) == size)
                .Select(split => ranks.Where((_, i) => (split >> i & 1) == 1).Sum()).ToList();

            var test = RankSum.Of(all[..size], all[size..]);

            Assert.Equal(ranks[..size].Sum(), test.Sum);
            Assert.Equal((double)sums.Count(sum => sum <= test.Sum) / sums.Count, test.AtMost, 12);
            Assert.Equal((double)sums.Count(sum => sum >= test.Sum) / sums.Count, test.AtLeast, 12);
        }
    }

    [Theory]
    [InlineData(82, -1)]
    [InlineData(83, 0)]
    [InlineData(127, 0)]
    [InlineData(128, 1)]
    public void Ten_against_ten_has_the_limits_of_the_paper(int sum, int sign)
    {
        // From the ranks 1 to 10, the highest move up by as much as 10 each.
        double[] first =
            [.. Enumerable.Range(1, 10).Select(rank => rank + Math.Clamp(sum - 55.0 - 10 * (10 - rank), 0, 10))];

        var test = RankSum.Of(first, [.. Enumerable.Range(1, 20).Select(rank => (double)rank).Except(first)]);

        Assert.Equal((sum, sign), (test.Sum, test.Sign));
    }

    [Fact]
    public void Three_runs_are_the_fewest_that_can_differ()
    {
        Assert.Equal(0, RankSum.Of([1, 2], [3, 4]).Sign);
        Assert.Equal(-1, RankSum.Of([1, 2, 3], [4, 5, 6]).Sign);
    }

    [Fact]
    public void Deviation_and_signal_to_noise_match_values_worked_by_hand()
    {
        Assert.Equal(2, Sample.Deviation([1, 3, 5]));
        Assert.Equal(0, Sample.Deviation([0.1, 0.1, 0.1]));
        Assert.Equal(-10, Sample.SignalToNoise([0.5, 0.25]), 12);
    }

    [Theory]
    [InlineData(2, 9)]
    [InlineData(3, 9)]
    [InlineData(4, 9)]
    [InlineData(5, 27)]
    [InlineData(13, 27)]
    [InlineData(14, 81)]
    public void Any_two_factors_show_each_pair_of_levels_equally_often(int factors, int trials)
    {
        int[][] array = OrthogonalArray.Of(factors);

        Assert.Equal(trials, array.Length);
        for (int a = 0; a < factors; a++)
        {
            for (int b = 0; b < a; b++)
            {
                var counts = array.CountBy(row => (row[a], row[b])).Select(pair => pair.Value);
                Assert.Equal(Enumerable.Repeat(trials / 9, 9), counts);
            }
        }
    }
}
