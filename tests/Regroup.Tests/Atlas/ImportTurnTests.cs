using Regroup.Atlas;
using Regroup.Tests.Formats;

namespace Regroup.Tests.Atlas;

/// <summary>Four streets, named for their directions, meet at the origin. A fifth leads on from the east.</summary>
public sealed class ImportTurnTests : Scratch
{
    private readonly TinyExtract map = new();
    private readonly OsmMember crossing, fromSouth, toWest, viaEast, toFar;

    public ImportTurnTests()
    {
        crossing = new(OsmKinds.Nodes, map.Node(0, 0), "via");
        fromSouth = Street("from", "S", (0, -0.01), (0, 0));
        toWest = Street("to", "W", (0, 0), (-0.01, 0));
        viaEast = Street("via", "E", (0.01, 0), (0, 0));
        toFar = Street("to", "Far", (0.01, 0), (0.02, 0));
        Street("", "N", (0, 0), (0, 0.01));
    }

    [Theory]
    [InlineData("type=restriction|restriction=no_left_turn", "S>W", "S>W")]
    [InlineData("type=restriction|restriction=only_left_turn", "S>E S>N S>S", "S>E S>N S>S")]
    [InlineData("type=restriction|restriction=no_left_turn|except=psv; motorcar", "", "S>W")]
    [InlineData("type=restriction|restriction:hgv=no_left_turn", "", "S>W")]
    [InlineData("type=restriction:hgv|restriction=no_left_turn", "", "S>W")]
    [InlineData("type=restriction|restriction:bicycle=no_left_turn", "", "")]
    [InlineData("type=restriction|restriction=no_right_turn_on_red", "", "")]
    public void A_restriction_binds_the_vehicles_that_it_names(string tags, string car, string truck)
    {
        map.Relation(tags, fromSouth, crossing, toWest);

        Assert.Equal([car, truck, ""], Bans());
    }

    [Fact]
    public void A_restriction_whose_members_are_missing_or_apart_is_passed_over()
    {
        const string Only = "type=restriction|restriction=only_left_turn";
        map.Relation(Only, fromSouth, crossing, toWest with { Id = 99 });
        map.Relation(Only, fromSouth, crossing with { Id = 99 }, toWest);
        map.Relation(Only, fromSouth, crossing, toFar);
        map.Relation(Only, fromSouth, toWest);

        Assert.Equal("", Bans()[0]);
    }

    [Fact]
    public void A_ban_on_turning_back_leaves_the_road_ahead_open()
    {
        var through = Street("from", "Through", (0.01, 0.01), (0, 0), (-0.01, -0.01));
        map.Relation("type=restriction|restriction=no_u_turn", through, crossing, through with { Role = "to" });

        var bans = Read().Passabilities[0].Bans;

        Assert.Equal(2, bans.Length);
        Assert.All(bans, ban => Assert.Equal(ban.FromEdge, ban.ToEdge));
    }

    [Fact]
    public void A_ban_by_way_of_a_road_holds_where_that_road_leads_nowhere_else()
    {
        map.Relation("type=restriction|restriction=no_right_turn", fromSouth, viaEast, toFar);
        Assert.Equal("S>E", Bans()[0]);

        Street("", "Fork", (0.01, 0), (0.01, 0.01));
        Assert.Equal("", Bans()[0]);
    }

    [Fact]
    public void A_duty_by_way_of_a_road_does_not_bind_traffic_that_joins_it()
    {
        Street("", "Fork", (0.01, 0), (0.01, 0.01));
        map.Relation("type=restriction|restriction=only_right_turn", fromSouth, viaEast, toFar);

        Assert.Equal("S>N S>S S>W", Bans()[0]);
    }

    private OsmMember Street(string role, string name, params (double, double)[] points) =>
        new(OsmKinds.Ways, map.Way($"highway=residential|name={name}", points), role);

    private RoadGraph Read() => Extract.Open(map.Write(PathTo("map.osm.pbf"))).ReadRoads();

    private string[] Bans()
    {
        var graph = Read();
        return Array.ConvertAll(graph.Passabilities, vehicle => string.Join(' ', vehicle.Bans
            .Select(ban => $"{graph.Names[graph.Name[ban.FromEdge]]}>{graph.Names[graph.Name[ban.ToEdge]]}")
            .Order(StringComparer.Ordinal)));
    }
}
