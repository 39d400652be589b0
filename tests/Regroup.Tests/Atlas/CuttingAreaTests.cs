using Regroup.Atlas;

namespace Regroup.Tests.Atlas;

public class CuttingAreaTests
{
    private static readonly CuttingGround Ground = new();

    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 20)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_parts_of_any_area_are_about_equal_and_together_are_the_area(int seed)
    {
        var random = new Random(seed);
        var ground = (seed % 3) switch { 0 => new(179.98, 52), 1 => new(-40, -72), _ => Ground };
        int corners = 8 + random.Next(40), count = 2 + random.Next(20);
        Position[] shore = [.. Enumerable.Range(0, corners).Select(i =>
        {
            var (radius, angle) = (1200 + random.Next(800), 2 * Math.PI * i / corners);
            return ground.At(2000 + radius * Math.Cos(angle), 2000 + radius * Math.Sin(angle));
        })];
        var area = new Shape(
            [[[.. shore, shore[0]], ground.Box(1700, 1600, 2400, 2300)], [ground.Box(4200, 0, 4900, 900)]]);

        var parts = Cutter.CutArea(area, count, ground.Barriers(random, 4000));

        Assert.Equal(count, parts.Count);
        ground.AssertApart(parts);
        double even = ground.Drawn(area).Area / count;
        Assert.Equal(1, parts.Average(it => ground.Drawn(it).Area) / even, 1e-6);
        Assert.All(parts, part => Assert.InRange(ground.Drawn(part).Area / even, 0.65, 1.35));
        Assert.All(ground.Scatter(random, 300, 5000, 4000),
            at => Assert.Equal(ground.Holds(area, at) ? 1 : 0, parts.Count(part => ground.Holds(part, at))));
    }

    [Theory]
    [InlineData(2, 2)]
    [InlineData(3, 1)]
    [InlineData(3, 2)]
    public void A_rectangle_of_whole_squares_falls_into_them(int across, int up)
    {
        var parts = Cutter.CutArea(new([[Ground.Box(0, 0, 1000 * across, 1000 * up)]]), across * up, []);

        Assert.All(parts, part => Assert.Equal(1e6, Ground.Drawn(part).Area, 10.0));
        Assert.All(parts, part => Assert.Equal(4000, Ground.Drawn(part).Length, 1.0));
    }

    [Fact]
    public void A_river_near_the_middle_is_the_border_and_one_near_the_edge_is_not()
    {
        double[] Hectares(double east) =>
        [
            .. Cutter.CutArea(new([[Ground.Box(0, 0, 2000, 1000)]]), 2,
                    [new(Ground.Path(east, -100, east + 120, 500, east, 1100), BarrierKind.River)])
                .Select(part => Ground.Drawn(part).Area / 10_000).Order(),
        ];

        // Within the area, the bend lies 70 m east of the river's ends on average.
        Assert.Equal(90, Hectares(830)[0], 1.0);
        Assert.Equal(100, Hectares(300)[0], 0.01);
    }

    [Fact]
    public void Islands_of_nearly_one_size_stay_whole()
    {
        var parts = Cutter.CutArea(new([[Ground.Box(0, 0, 1000, 1000)], [Ground.Box(1500, 0, 2350, 1000)]]), 2, []);

        Assert.Equal([85, 100], parts.Select(part => Math.Round(Ground.Drawn(part).Area / 10_000)).Order());
    }

    [Fact]
    public void Cutting_can_be_cancelled() => Assert.Throws<OperationCanceledException>(() =>
        Cutter.CutArea(new([[Ground.Box(0, 0, 1000, 1000)]]), 2, [], new(canceled: true)));

    [Fact]
    public void An_outline_that_crosses_itself_is_cut_as_the_ground_it_covers()
    {
        var parts = Cutter.CutArea(new([[Ground.Path(0, 0, 2000, 1000, 2000, 0, 0, 1000, 0, 0)]]), 2, []);

        Assert.All(parts, part => Assert.Equal(500_000, Ground.Drawn(part).Area, 10.0));
    }
}
