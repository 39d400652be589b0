using Regroup.Research;

namespace Regroup.Tests.Research;

public class HypervolumeTests
{
    [Fact]
    public void Matches_values_worked_by_hand()
    {
        Assert.Equal(0, Hypervolume.Of([], [4, 4]));
        Assert.Equal(3, Hypervolume.Of([[2], [1], [9]], [4]));
        Assert.Equal(3 + 2 + 1, Hypervolume.Of([[1, 3], [2, 2], [3, 1]], [4, 4]));
        // Boxes of 3×2×1 and 1×2×3 that share 1×2×1.
        Assert.Equal(6 + 6 - 2, Hypervolume.Of([[1, 2, 3], [3, 2, 1]], [4, 4, 4]));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Equals_the_count_of_dominated_grid_cells(int objectives)
    {
        const int Edge = 7;
        var random = new Random(objectives);
        double[] Point(Func<int, int> value) => [.. Enumerable.Range(0, objectives).Select(i => (double)value(i))];
        var cells = Enumerable.Range(0, (int)Math.Pow(Edge, objectives))
            .Select(cell => Point(axis => cell / (int)Math.Pow(Edge, axis) % Edge))
            .ToList();

        for (var trial = 0; trial < 200; trial++)
        {
            // A small grid brings ties, repeats and points beyond the reference.
            var points =
                Enumerable.Range(0, random.Next(1, 25)).Select(_ => Point(_ => random.Next(Edge + 2))).ToList();

            var dominated = cells.Count(cell => points.Any(point => point.Zip(cell).All(v => v.First <= v.Second)));

            Assert.Equal(dominated, Hypervolume.Of(points, Point(_ => Edge)));
        }
    }
}
