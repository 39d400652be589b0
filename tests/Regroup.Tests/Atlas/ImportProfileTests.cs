using Regroup.Atlas;
using Regroup.Tests.Formats;

namespace Regroup.Tests.Atlas;

/// <summary>Each road here runs due north, in steps of a kilometre.</summary>
public sealed class ImportProfileTests : Scratch
{
    private const double Km = 0.0089932, Closed = double.PositiveInfinity;

    private readonly TinyExtract map = new();

    [Theory]
    [InlineData("primary", 75, 63.75, 5)]
    [InlineData("motorway|oneway=no", 105, 85, 0)]
    [InlineData("trunk|motorroad=yes", 90, 76.5, 0)]
    [InlineData("footway", 0, 0, 5)]
    [InlineData("steps|motor_vehicle=yes", 0, 0, 2.5)]
    [InlineData("pedestrian|access=yes", 0, 0, 5)]
    [InlineData("pedestrian|motor_vehicle=delivery", 8, 6.8, 5)]
    [InlineData("service|area=yes", 0, 0, 5)]
    [InlineData("primary|maxspeed=60", 60, 51, 5)]
    [InlineData("primary|maxspeed=25 mph", 40.23, 34.2, 5)]
    [InlineData("primary|maxspeed=DE:urban", 50, 42.5, 5)]
    [InlineData("primary|maxspeed:type=FR:zone30", 30, 25.5, 5)]
    [InlineData("primary|maxspeed=80|maxspeed:hgv=40", 80, 34, 5)]
    [InlineData("primary|maxspeed=signals", 75, 63.75, 5)]
    [InlineData("primary|maxspeed=0", 75, 63.75, 5)]
    [InlineData("unclassified|maxspeed=100", 56, 47.6, 5)]
    [InlineData("primary|surface=gravel", 35, 29.75, 5)]
    [InlineData("primary|surface=gravel|smoothness=horrible", 8, 6.8, 5)]
    [InlineData("primary|smoothness=impassable", 0, 0, 5)]
    [InlineData("track|tracktype=grade5", 5, 0, 5)]
    [InlineData("track", 5, 4.25, 5)]
    [InlineData("track|tracktype=grade2", 15, 12.75, 5)]
    [InlineData("residential|ford=yes", 5, 4.25, 2.5)]
    [InlineData("primary|access=no", 0, 0, 0)]
    [InlineData("primary|access=no|foot=yes", 0, 0, 5)]
    [InlineData("primary|vehicle=no|motor_vehicle=yes|hgv=no", 75, 0, 5)]
    [InlineData("primary|motorcar=no|hgv=yes|foot=no", 0, 63.75, 0)]
    [InlineData("primary|access=destination", 20, 17, 5)]
    [InlineData("primary|access=private", 10, 8.5, 3.5)]
    [InlineData("primary|motor_vehicle=no;delivery", 20, 17, 5)]
    [InlineData("primary|access=no|emergency=yes", 10, 8.5, 3.5)]
    [InlineData("primary|maxweight=7,5", 75, 0, 5)]
    [InlineData("primary|maxweight=40000 lbs", 75, 63.75, 5)]
    [InlineData("primary|maxheight=11'", 75, 0, 5)]
    [InlineData("primary|maxheight=11'9\"", 75, 63.75, 5)]
    [InlineData("primary|maxheight=default", 75, 63.75, 5)]
    [InlineData("primary|maxwidth=1.5 m", 0, 0, 5)]
    [InlineData("path|sac_scale=mountain_hiking", 0, 0, 2.5)]
    [InlineData("path|sac_scale=difficult_alpine_hiking", 0, 0, 0)]
    public void Tags_set_the_speed(string highway, double car, double truck, double foot)
    {
        map.Way($"highway={highway}", (0, 0), (0, Km));

        var graph = Read();

        Assert.Equal(car, 3600 / Seconds(graph, Vehicle.Car), 0.01);
        Assert.Equal(truck, 3600 / Seconds(graph, Vehicle.Truck), 0.01);
        Assert.Equal(foot, 3600 / Seconds(graph, Vehicle.Foot), 0.01);
    }

    [Theory]
    [InlineData("secondary|oneway=yes", "Car", 60, 0)]
    [InlineData("secondary|oneway=yes", "Foot", 5, 5)]
    [InlineData("secondary|oneway=-1", "Car", 0, 60)]
    [InlineData("secondary|oneway=reversible", "Car", 0, 0)]
    [InlineData("secondary|oneway=yes|oneway:motor_vehicle=no", "Car", 60, 60)]
    [InlineData("secondary|oneway:hgv=yes", "Car", 60, 60)]
    [InlineData("secondary|oneway:hgv=yes", "Truck", 51, 0)]
    [InlineData("secondary|vehicle:backward=no", "Car", 60, 0)]
    [InlineData("secondary|junction=roundabout", "Car", 30, 0)]
    [InlineData("secondary|maxspeed=50|maxspeed:backward=30", "Car", 50, 30)]
    [InlineData("motorway", "Car", 105, 0)]
    [InlineData("path|oneway:foot=yes", "Foot", 5, 0)]
    public void The_two_directions_may_differ(string highway, string vehicle, double along, double against)
    {
        map.Way($"highway={highway}", (0, 0), (0, Km));

        var graph = Read();

        Assert.Equal(along, 3600 / Seconds(graph, Enum.Parse<Vehicle>(vehicle)), 0.01);
        Assert.Equal(against, 3600 / Seconds(graph, Enum.Parse<Vehicle>(vehicle), forward: false), 0.01);
    }

    [Theory]
    [InlineData("barrier=gate", 30, 30, 0)]
    [InlineData("barrier=gate|access=private", 120, 120, 60)]
    [InlineData("barrier=gate|locked=yes", 300, 300, 300)]
    [InlineData("barrier=gate|access=no", Closed, Closed, Closed)]
    [InlineData("barrier=bollard", Closed, Closed, 0)]
    [InlineData("barrier=bollard|bollard=removable", 300, 300, 0)]
    [InlineData("barrier=block|motor_vehicle=yes", 30, 30, 0)]
    [InlineData("barrier=cattle_grid", 0, 0, 0)]
    [InlineData("barrier=height_restrictor|maxheight=2.2", 0, Closed, 0)]
    [InlineData("ford=yes", 30, 30, 30)]
    [InlineData("highway=traffic_signals", 2, 2, 0)]
    [InlineData("highway=traffic_signals|traffic_signals:direction=backward", 0, 0, 0)]
    public void A_node_between_two_ways_delays_once(string tags, double car, double truck, double foot)
    {
        map.Way("highway=secondary", (0, 0), (0, Km));
        map.Way("highway=secondary", (0, Km), (0, 2 * Km));
        map.Node(0, Km, tags);

        var graph = Read();

        Assert.Equal(120 + car, Seconds(graph, Vehicle.Car), 0.1);
        Assert.Equal(120 / 0.85 + truck, Seconds(graph, Vehicle.Truck), 0.1);
        Assert.Equal(1440 + foot, Seconds(graph, Vehicle.Foot), 0.1);
    }

    [Fact]
    public void A_road_can_be_driven_up_to_its_bollard_from_both_ends()
    {
        map.Way("highway=secondary", (0, 0), (0, Km), (0, 1.01 * Km), (0, 2.01 * Km));
        map.Node(0, Km, "barrier=bollard");

        Assert.Equal([60_000, Passability.Closed, 60_000], Read().Passabilities[0].Backward);
    }

    [Fact]
    public void A_barrier_on_a_junction_closes_the_side_road_alone()
    {
        map.Way("highway=secondary", (0, 0), (0, Km), (0, 2 * Km));
        map.Way("highway=track", (0, Km), (Km, Km));
        map.Node(0, Km, "barrier=block");

        Assert.Equal([60_000, 60_000, Passability.Closed], Read().Passabilities[0].Backward);
    }

    [Fact]
    public void A_side_street_gives_way_to_the_main_road()
    {
        map.Way("highway=secondary", (0, -Km), (0, 0), (0, Km));
        map.Way("highway=residential", (Km, 0), (0, 0));

        Assert.Equal([60_000, 60_000, 125_000], Read().Passabilities[0].Forward);
    }

    [Fact]
    public void A_road_among_dense_streets_is_slower()
    {
        map.Way("highway=secondary", (0, 0), (0, Km));
        for (int street = 1; street <= 40; street++)
            map.Way("highway=residential", (street * 1e-4, Km), (street * 1e-4, 0));
        map.Way("highway=secondary", (1, 0), (1, Km));

        int[] times = Read().Passabilities[0].Forward;

        Assert.Equal((80_000, 60_000), (times[0], times[^1]));
    }

    [Theory]
    [InlineData("motor_vehicle=yes|duration=00:20", 1800, 1500)]
    [InlineData("motorcar=yes|duration=PT1H5M|foot=no", 4500, Closed)]
    [InlineData("ferry=secondary|duration=soon", 1080, 780)]
    [InlineData("duration=12", Closed, 1020)]
    public void A_ferry_takes_its_duration_and_the_wait(string tags, double car, double foot)
    {
        map.Way($"route=ferry|{tags}", (0, 0), (0, Km), (0, 2 * Km));

        var graph = Read();

        Assert.Equal(car, Seconds(graph, Vehicle.Car), 0.1);
        Assert.Equal(foot, Seconds(graph, Vehicle.Foot, forward: false), 0.1);
        Assert.Equal([RoadTraits.Ferry], graph.Traits);
    }

    [Fact]
    public void Edges_carry_names_and_traits_and_what_is_no_road_is_left_out()
    {
        map.Way("highway=primary|bridge=viaduct|name=Coast Road|bridge:name=Long Bridge", (0, 0), (0, Km));
        map.Way("highway=motorway|tunnel=yes|ref=A 7", (1, 0), (1, Km));
        map.Way("highway=service|tunnel=building_passage|bridge=no", (2, 0), (2, Km));
        map.Way("highway=construction|construction=primary", (3, 0), (3, Km));
        map.Way("waterway=river", (4, 0), (4, Km));

        var graph = Read();

        Assert.Equal(["Long Bridge", "A 7", ""], graph.Name.Select(name => graph.Names[name]));
        Assert.Equal([RoadTraits.Bridge, RoadTraits.Tunnel | RoadTraits.NoStopping, RoadTraits.None], graph.Traits);
        Assert.All(graph.Metres, metres => Assert.Equal(1000, metres, 0.01));
    }

    /// <summary>Over all edges.</summary>
    private static double Seconds(RoadGraph graph, Vehicle vehicle, bool forward = true) =>
        (forward ? graph.Passabilities[(int)vehicle].Forward : graph.Passabilities[(int)vehicle].Backward)
        .Sum(milliseconds => milliseconds == Passability.Closed ? Closed : milliseconds / 1000.0);

    private RoadGraph Read() => Extract.Open(map.Write(PathTo("map.osm.pbf"))).ReadRoads();
}
