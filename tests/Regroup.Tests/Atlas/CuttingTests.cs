using Regroup.Atlas;
using Barrier = Regroup.Atlas.Barrier;

namespace Regroup.Tests.Atlas;

public class CuttingTests
{
    private static readonly CuttingGround Ground = new();

    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 30), 205];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Any_country_is_cut_into_sectors_that_hold_their_own_buildings_and_mostly_meet_the_aim(int seed)
    {
        var random = new Random(seed);
        var ground = (seed % 4) switch { 0 => new(179.99, -17), 1 => new(15, 78), 2 => new(-0.01, 0), _ => Ground };
        double side = 1000 + random.Next(6000);
        Position[] Somewhere(int count, double width, double height) =>
            ground.Scatter(random, count, width, height, side * random.NextDouble(), side * random.NextDouble());
        Position[] buildings =
        [
            .. Somewhere(random.Next(1200), 600, 500), // a town
            .. Somewhere(random.Next(400), 3000, 40), // a ribbon
            .. Enumerable.Range(0, random.Next(25)).SelectMany(_ => Somewhere(1 + random.Next(30), 90, 90)), // hamlets
            .. ground.Scatter(random, random.Next(200), side, side), // farms
            .. ground.Rows(side / 2, 0, random.Next(20), 15, 8), // a camp
        ];
        buildings = [.. buildings, .. buildings.Where(_ => random.Next(20) == 0)];
        int aim = (int)(10 * Math.Pow(40, random.NextDouble()));

        var sectors = ground.Cut(buildings, aim, ground.Barriers(random, side));

        AssertNineInTen(sectors, aim);
        // A neighbour's ground may part a lone house from its sector, as twice for the last seed.
        Assert.InRange(sectors.Count(it => it.Outline.Polygons.Count > 1), 0, 1 + sectors.Count / 100);
        Assert.InRange(sectors.Average(it => it.Outline.Polygons[0][0].Count), 4, 20 + 4 * Math.Sqrt(aim));
    }

    [Theory]
    [InlineData(10, 25)]
    [InlineData(2000, 25)]
    [InlineData(10, 500)]
    [InlineData(150, 500)]
    public void Even_ground_gives_compact_sectors_near_the_aim(int aim, double apart)
    {
        int count = Math.Max(1500, 6 * aim);
        double side = apart * Math.Sqrt(count);

        var sectors = Ground.Cut(Ground.Scatter(new(aim), count, side, side), aim);

        AssertNineInTen(sectors, aim);
        Assert.InRange((double)count / sectors.Count / aim, 0.8, 1.2);
        // A square scores 0.79, and a strip five times as long as it is wide 0.44.
        Assert.InRange(sectors.Select(it => Ground.Drawn(it.Outline))
            .Average(it => 4 * Math.PI * it.Area / it.Length / it.Length), 0.5, 1);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void A_winding_barrier_is_the_border(int kind)
    {
        static double Course(double east) => 300 + 90 * Math.Sin(east / 130);
        Position[] line = [.. Enumerable.Range(-5, 60).Select(i => Ground.At(20 * i, Course(20 * i)))];
        double Beyond(Position at) => Ground.Metres(at).North - Course(Ground.Metres(at).East);
        Position[] buildings = [.. Ground.Scatter(new(kind), 1500, 1000, 600).Where(at => Math.Abs(Beyond(at)) > 15)];

        var sectors = Ground.Cut(buildings, 120, [new(line, (BarrierKind)kind)]);

        Assert.All(sectors, sector =>
        {
            int bank = Assert.Single(sector.Buildings.Select(i => Math.Sign(Beyond(buildings[i]))).Distinct());
            Assert.All(sector.Outline.Polygons[0][0], corner => Assert.True(bank * Beyond(corner) > -15));
        });
    }

    [Fact]
    public void A_few_houses_between_a_road_and_a_river_join_those_across_the_road()
    {
        Position[] buildings =
            [.. Ground.Rows(0, 0, 10, 10), .. Ground.Rows(230, 60, 1, 4), .. Ground.Rows(260, 0, 10, 10)];
        Barrier road = new(Ground.Path(205, -500, 205, 500), BarrierKind.MainRoad);
        Barrier river = new(Ground.Path(245, -500, 245, 500), BarrierKind.River);

        var sectors = Ground.Cut(buildings, 100, [road, river]);

        Assert.Equal([(0, 103), (104, 203)], sectors.Select(it => (it.Buildings[0], it.Buildings[^1])).Order());
    }

    [Fact]
    public void A_hut_belongs_to_the_village_down_its_road_and_not_to_a_nearer_one_across_country()
    {
        Position[] buildings = [Ground.At(0, 0), .. Ground.Rows(-2680, 0, 10, 10), .. Ground.Rows(2000, 0, 10, 10)];

        var sectors = Ground.Cut(buildings, 100, [new(Ground.Path(-3000, -30, 0, -30), BarrierKind.MainRoad)]);

        Assert.Equal([(0, 100), (101, 200)], sectors.Select(it => (it.Buildings[0], it.Buildings[^1])).Order());
    }

    [Fact]
    public void Huts_ten_kilometres_apart_are_never_joined()
    {
        var sectors = Ground.Cut([.. Ground.Rows(0, 0, 3, 1), .. Ground.Rows(10_000, 0, 2, 1)], 5);

        Assert.Equal([2, 3], sectors.Select(it => it.Buildings.Count).Order());
    }

    [Fact]
    public void Only_the_most_remote_hut_stays_alone_if_nine_in_ten_allow_just_one()
    {
        Position[] villages = [.. Enumerable.Range(0, 12).SelectMany(i => Ground.Rows(1000 * i, 0, 5, 4))];

        var sectors = Ground.Cut([Ground.At(0, 5000), Ground.At(5000, 2000), Ground.At(9000, -3000), .. villages], 20);

        Assert.Equal(13, sectors.Count);
        Assert.Equal([0], Assert.Single(sectors, it => it.Buildings.Count < 10).Buildings);
    }

    [Fact]
    public void An_outline_keeps_to_the_valleys()
    {
        Position[] buildings = [.. Ground.Rows(0, 0, 100, 1, 40), .. Ground.Rows(0, 40, 1, 100, 40)];

        var outline = Assert.Single(Ground.Cut(buildings, 200)).Outline;

        Assert.False(Ground.Holds(outline, Ground.At(700, 700)));
        Assert.InRange(Assert.Single(Assert.Single(outline.Polygons)).Count, 6, 20);
    }

    [Fact]
    public void Like_harm_stays_together_where_any_cut_would_do()
    {
        var buildings = Ground.Rows(0, 0, 14, 14);
        foreach (var isHarmed in (Func<int, bool>[])[i => i % 14 < 7, i => i / 14 < 7])
        {
            var sectors = Ground.Cut(buildings, 98, harm: [.. buildings.Select((_, i) => isHarmed(i) ? 1f : 0)]);

            Assert.Equal(2, sectors.Count);
            Assert.All(sectors, sector => Assert.Single(sector.Buildings.Select(isHarmed).Distinct()));
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(500)]
    public void Buildings_at_one_point_are_one_small_sector(int count)
    {
        var sector = Assert.Single(Ground.Cut([.. Enumerable.Repeat(Ground.At(0, 0), count)], 10));

        Assert.InRange(Ground.Drawn(sector.Outline).Area, 500, 5000);
    }

    [Theory]
    [InlineData(12, 0)]
    [InlineData(0, 12)]
    [InlineData(2, 2)]
    public void A_straight_row_is_cut_into_runs(double east, double north)
    {
        var sectors = Ground.Cut([.. Enumerable.Range(0, 300).Select(i => Ground.At(i * east, i * north))], 30);

        AssertNineInTen(sectors, 30);
        Assert.All(sectors, it => Assert.Equal(it.Buildings.Count - 1, it.Buildings[^1] - it.Buildings[0]));
    }

    [Fact]
    public void Towns_on_different_continents_are_each_cut()
    {
        Position[] buildings =
            [.. new CuttingGround(-70, -33).Rows(0, 0, 8, 5), .. new CuttingGround(85, 28).Rows(0, 0, 8, 5)];

        var sectors = Ground.Cut(buildings, 20);

        Assert.Equal(4, sectors.Count);
    }

    [Fact]
    public void The_order_of_the_buildings_changes_no_outline()
    {
        var random = new Random(1);
        var (buildings, barriers) = (Ground.Scatter(random, 800, 2000, 2000), Ground.Barriers(random, 2000));
        Position[] Corners() => [.. Cutter.Cut(buildings, 40, barriers).SelectMany(it => it.Outline.Polygons[0][0])];
        var before = Corners();

        random.Shuffle(buildings);

        Assert.Equal(before, Corners());
    }

    [Fact]
    public void No_buildings_make_no_sectors() => Assert.Empty(Cutter.Cut([], 10, []));

    [Fact]
    public void Cutting_can_be_cancelled() => Assert.Throws<OperationCanceledException>(() =>
        Cutter.Cut(Ground.Rows(0, 0, 5, 5), 10, [], cancel: new(canceled: true)));

    private static void AssertNineInTen(IReadOnlyList<Sector> sectors, int aim) => Assert.InRange(
        sectors.Count(it => 2 * it.Buildings.Count >= aim && it.Buildings.Count <= 2 * aim),
        0.9 * sectors.Count, sectors.Count);
}
