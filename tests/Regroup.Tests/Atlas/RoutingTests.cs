using Regroup.Atlas;
using static Regroup.Tests.Atlas.RoadSketch;

namespace Regroup.Tests.Atlas;

using Stretch = Regroup.Atlas.Stretch;

public class RoutingTests
{
    private readonly RoadSketch sketch = new();

    [Theory]
    [InlineData(0, 40)]
    [InlineData(2_000, 44)]
    [InlineData(40_000, 65)]
    public void Turning_round_in_a_side_street_is_no_cheap_way_past_a_ban(int sideStreet, float seconds)
    {
        int crossing = sketch.Junction(0, 0), west = sketch.Junction(-1, 0), north = sketch.Junction(0, 1);
        int from = sketch.Road(west, crossing, 10_000), into = sketch.Road(crossing, north, 10_000);
        sketch.Road(crossing, sketch.Junction(1, 0), sideStreet);
        sketch.Road(west, north, 55_000);
        sketch.Bans.Add(new(from, crossing, into));
        var router = new RoadNetwork(sketch.Graph()).For(Vehicle.Car, []);

        Access[] sites = [On(from, 0.5), On(into, 0.5)];
        Assert.Equal([[0, seconds], [10, 0]], router.Seconds(sites, sites));
    }

    [Fact]
    public void A_site_on_a_blocked_one_way_street_backs_out_of_it()
    {
        int a = sketch.Junction(0, 0), b = sketch.Junction(1, 0);
        int street = sketch.Road(a, b, 40_000, Closed), back = sketch.Road(b, a, 100_000);
        var network = new RoadNetwork(sketch.Graph());
        float Seconds(params Stretch[] blocked) =>
            network.For(Vehicle.Car, blocked).Seconds([On(street, 0.25)], [On(back, 0.25)])[0][0];

        Assert.Equal(30 + 25, Seconds());
        Assert.Equal(10 + 75, Seconds(new Stretch(street, 0.5, 0.5)));
        Assert.Equal(float.PositiveInfinity, Seconds(new Stretch(street, 0.2, 0.3)));
        Assert.Equal(30 + 25, Seconds());
    }

    [Fact]
    public void A_way_has_the_bends_of_its_roads_and_tells_where_one_is()
    {
        int a = sketch.Junction(0, 0), b = sketch.Junction(4, 0), c = sketch.Junction(6, 2);
        sketch.Road(a, b, 80_000);
        int bent = sketch.Road(c, b, 40_000, bends: (4, 2));
        var network = new RoadNetwork(sketch.Graph());

        var way = network.For(Vehicle.Car, []).Way(On(0, 0.75), On(bent, 0.25))!;

        Assert.Equal([(3, 0), (4, 0), (4, 2), (5, 2)], way.Points.Select(Drawn));
        Assert.Equal(4 * 111.195, way.Metres, 0.01);
        Assert.Equal([20, 30], way.Seconds);
        Assert.Equal([(3, 0), (3.5, 0), (4, 1), (5, 2)], new[] { 0, 0.2, 0.6, 1 }.Select(t => Drawn(way.At(t).Point)));
        Assert.Equal((bent, 0.75), (way.At(0.6).Edge, way.At(0.6).Share));
    }

    [Fact]
    public void Sites_snap_to_the_main_network_or_a_large_island_and_clicks_to_any_road()
    {
        int mainland = Chain(y: 0, edges: 12), island = Chain(y: 50, edges: 4), yard = Chain(y: 5, edges: 1);
        int trap = sketch.Road(2, sketch.Junction(2, 6), 1000, Closed);
        foreach (var traits in new[] { RoadTraits.Tunnel, RoadTraits.Ferry, RoadTraits.NoStopping })
        {
            sketch.Road(0, sketch.Junction(0, 6), 1000, traits: traits);
        }
        var network = new RoadNetwork(sketch.Graph());

        var site = network.Snap(At(0.25, 5.1), Vehicle.Car)!.Value;
        Assert.Equal((mainland, (0.25, 0)), (site.Edge, Drawn(site.Point)));
        Assert.Equal(0.25, site.Share, 1e-9);
        Assert.Equal(5.1 * 111.195, site.OffRoadMetres, 0.01);
        Assert.Equal(island, network.Snap(At(0.5, 40), Vehicle.Car)?.Edge);
        Assert.Equal(yard, network.Nearest(At(0.25, 5.1), 12)?.Edge);
        Assert.Equal(trap, network.Nearest(At(2.1, 5), 12)?.Edge);
        Assert.Null(network.Nearest(At(0.25, 5.1), 11));
    }

    [Fact]
    public void The_nearest_road_is_the_nearest_of_all()
    {
        var random = new Random(5);
        (int X, int Y)[] starts = [.. Enumerable.Range(0, 700).Select(_ => (random.Next(-90, 90), random.Next(90)))];
        foreach (var (x, y) in starts) sketch.Road(sketch.Junction(x, y), sketch.Junction(x + 3, y), 1000);
        var network = new RoadNetwork(sketch.Graph());

        for (int i = 0; i < 200; i++)
        {
            double x = random.NextDouble() * 240 - 120, y = random.NextDouble() * 120 - 15;
            double least = starts.Min(start => double.Hypot(x - Math.Clamp(x, start.X, start.X + 3), y - start.Y));
            Assert.Equal(least * 111.195, network.Nearest(At(x, y), 1e6)!.Value.Metres, 0.02);
        }
    }

    [Fact]
    public void An_area_cuts_out_what_lies_inside_it_but_not_in_its_holes()
    {
        int through = sketch.Road(sketch.Junction(0, 0), sketch.Junction(10, 0), 1000, bends: (3, 0));
        int inside = sketch.Road(sketch.Junction(3, 2), sketch.Junction(7, 2), 1000);
        sketch.Road(sketch.Junction(0, 4), sketch.Junction(10, 4), 1000);
        var network = new RoadNetwork(sketch.Graph());
        static Position[] Ring(int west, int east, int half) =>
            [At(west, -half), At(east, -half), At(east, half), At(west, half), At(west, -half)];
        IEnumerable<(int, double, double)> Within(Shape shape) =>
            network.Within(shape).Select(it => (it.Edge, Math.Round(it.From, 6), Math.Round(it.To, 6)));

        Assert.Equal([(through, 0.2, 0.4), (through, 0.5, 0.8), (inside, 0, 1)],
            Within(new([[Ring(2, 8, 3), Ring(4, 5, 1)]])));
        Assert.Equal([(through, 0.1, 0.1)], Within(new([]) { Lines = [[At(1, -1), At(1, 3)]] }));
        Assert.Equal([(4, 0), (3, 0), (2, 0)], network.Line(new(through, 0.4, 0.2)).Select(Drawn));
    }

    [Fact]
    public void A_saved_network_comes_back_whole_and_any_damage_is_noticed()
    {
        Chain(y: 0, edges: 3);
        sketch.Bans.Add(new(0, 1, 1));
        var network = new RoadNetwork(sketch.Graph());
        using var file = new MemoryStream();
        network.Save(file);
        byte[] bytes = file.ToArray();
        static RoadNetwork Load(byte[] bytes) => RoadNetwork.Load(new MemoryStream(bytes));

        Assert.Equivalent(network.Graph, Load(bytes).Graph, strict: true);
        Access[] sites = [On(0, 0.5), On(2, 0.5)];
        Assert.Equal([[0, float.PositiveInfinity], [2, 0]], Load(bytes).For(Vehicle.Foot, []).Seconds(sites, sites));
        for (int i = 0; i < bytes.Length; i++)
        {
            Assert.Throws<InvalidDataException>(() => Load(bytes[..i]));
            bytes[i] ^= 64;
            Assert.Throws<InvalidDataException>(() => Load(bytes));
            bytes[i] ^= 64;
        }
    }

    [Fact]
    public void Without_roads_nothing_snaps()
    {
        var network = new RoadNetwork(sketch.Graph());

        Assert.Null(network.Snap(At(0, 0), Vehicle.Foot));
        Assert.Empty(network.For(Vehicle.Foot, []).Seconds([], []));
    }

    private static Access On(int edge, double share) => new(edge, share, default, 0);

    private static (double X, double Y) Drawn(Position at) =>
        (Math.Round(at.Lon * 1000, 4), Math.Round(at.Lat * 1000, 4));

    /// <summary>Draws a road to the east, and gives its first edge.</summary>
    private int Chain(double y, int edges)
    {
        int[] junctions = [.. Enumerable.Range(0, edges + 1).Select(x => sketch.Junction(x, y))];
        return junctions.Zip(junctions.Skip(1), (a, b) => sketch.Road(a, b, 1000)).ToArray()[0];
    }
}
