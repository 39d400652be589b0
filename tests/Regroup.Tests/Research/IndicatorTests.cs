using Regroup.Research;

namespace Regroup.Tests.Research;

public class IndicatorTests
{
    private static readonly double[][] Better = [[0, 8], [3, 4], [6, 0]];
    private static readonly double[][] Worse = [[3, 12], [6, 1]];

    [Fact]
    public void A_front_drops_what_is_beaten_or_repeated()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 100; trial++)
        {
            double[][] points = [.. Enumerable.Range(0, 20).Select(_ => random.GetItems<double>([0, 1, 2, 3], 3))];

            var unbeaten = points.Where(p =>
                !points.Any(q => q.Zip(p).All(v => v.First <= v.Second) && q.Sum() < p.Sum()));

            Assert.Equal(
                unbeaten.Select(point => string.Concat(point)).Distinct().Order(),
                Front.Of(points).Select(point => string.Concat(point)));
        }
    }

    [Fact]
    public void Raw_indicators_match_values_worked_by_hand()
    {
        var yardstick = new Yardstick([Better, Worse]);
        var (better, worse) = (yardstick.Rate(Better), yardstick.Rate(Worse));

        Assert.Equal(Better, yardstick.Merged);
        Assert.Equal((3, 0), (yardstick.CountOnMerged(Better), yardstick.CountOnMerged(Worse)));
        // Up to (6, 12), the better front covers 6 × 4 and 3 × 4 more. It is its own target, and evenly spaced.
        Assert.Equal([0, 0, 0, 0, 36], Measure.In(Units.Raw).Select(measure => better[measure]));
        // From the merged points to the nearest: (3, 4), (3, −3) and (0, 1). IGD+ leaves out the −3.
        Assert.Equal((5 + Math.Sqrt(18) + 1) / 3, worse[new(Indicator.Igd, Units.Raw)], 12);
        Assert.Equal((5 + 3 + 1) / 3.0, worse[new(Indicator.IgdPlus, Units.Raw)], 12);
        // The points lie 5 and 1 from the merged front, about a mean of 3.
        Assert.Equal(Math.Sqrt((4 + 4) / 3.0), worse[new(Indicator.PaperSpacing, Units.Raw)], 12);
        Assert.Equal(0, worse[new(Indicator.Hypervolume, Units.Raw)]);
    }

    [Fact]
    public void Normalised_indicators_match_values_worked_by_hand()
    {
        double[][] ends = [[10, 900, 7], [30, 500, 7]], middle = [[20, 700, 7]];

        var values = new Yardstick([ends, middle]).Rate(middle);

        // The points become (0, 1), (1, 0) and (0.5, 0.5). The third objective does not vary.
        Assert.Equal(2 * Math.Sqrt(0.5) / 3, values[new(Indicator.Igd, Units.Normalised)], 12);
        Assert.Equal(2 * 0.5 / 3, values[new(Indicator.IgdPlus, Units.Normalised)], 12);
        Assert.Equal(0.36 / (0.36 + 0.05 + 0.05), values[new(Indicator.Hypervolume, Units.Normalised)], 12);
    }

    [Fact]
    public void Schotts_spacing_is_the_deviation_of_city_block_gaps()
    {
        // The gaps are 2, 2 and 8, about a mean of 4.
        Assert.Equal(Math.Sqrt((4 + 4 + 16) / 2.0), Distances.SchottSpacing([[0, 5], [1, 4], [5, 0]]), 12);
        Assert.Equal(0, Distances.SchottSpacing([[1, 1]]));
    }
}
