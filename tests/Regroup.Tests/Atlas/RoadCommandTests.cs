using System.Text.Json.Nodes;
using Regroup.Formats;
using Regroup.Tests.Cli;

namespace Regroup.Tests.Atlas;

/// <summary>On the town of <see cref="TinyExtract.Town"/>.</summary>
public sealed class RoadCommandTests : IDisposable
{
    private const string Roads = "--roads examples/town.osm.pbf", MillBridge = "43.0,5.0", FarmLane = "43.015,5.015";

    private readonly Workspace here = new();

    public void Dispose() => here.Dispose();

    [Fact]
    public void Each_mode_gets_its_own_times_and_a_slowdown_stretches_them()
    {
        here.Regroup($"convert examples/town.json {Roads} -o dry.json").Expect(0);
        var again = here.Regroup($"convert examples/town.json {Roads} --slowdown 3 -o wet.json").Expect(0);

        var (dry, wet) = (MissionFile.Read(here.PathOf("dry.json")), MissionFile.Read(here.PathOf("wet.json")));
        // From the School it is 204 m west, 1,334 m north by the footbridge, and 204 m west to the Market.
        Assert.InRange(Leg(dry, "foot", "School", "Market"), 1_742 / 100.0, 1_742 / 70.0);
        Assert.InRange(Leg(dry, null, "School", "Market"), 3, 9);
        Assert.Equal(3 * Leg(dry, null, "Depot", "Mill"), Leg(wet, null, "Depot", "Mill"), 0.25);
        Assert.DoesNotContain("Importing", again.Error);
    }

    [Fact]
    public void A_blocked_bridge_lengthens_the_ways_over_it_until_it_is_reopened()
    {
        Solve();
        int before = LegNow("Fire station", "Mill");

        var blocked = Replan($"--following fastest --at 0 --blocked {MillBridge}").Expect(0);

        Assert.Contains("Mill Bridge near Mill is blocked.", blocked.Output);
        Assert.True(LegNow("Fire station", "Mill") > 2 * before);
        Assert.Contains("repeats report 1", Replan($"--at 0 --blocked {MillBridge}").Expect(0).Error);
        Replan($"--at 1 --reopen {MillBridge}").Expect(0);
        Assert.Equal(before, LegNow("Fire station", "Mill"));
    }

    [Fact]
    public void A_block_names_what_it_cuts_off_and_the_plans_need_no_extract_afterwards()
    {
        Solve();

        var blocked = Replan($"--following fastest --at 0 --blocked {FarmLane} --blocked-for car,truck").Expect(3);

        Assert.Contains("Cut off (car, truck): Hill Farm.", blocked.Error);
        Directory.Delete(here.PathOf("roads"), recursive: true);
        here.Regroup("verify p.json").Expect(0);
        Replan("--at 5 --down Crane --for 10").Expect(3);
        Assert.Contains("needs the roads of town.osm.pbf", Replan($"--at 9 --blocked {MillBridge}").Expect(2).Error);
        Assert.Contains("straight lines", here.Regroup("export p.json -o x.gpx").Expect(0).Error);
    }

    [Fact]
    public void A_flood_closes_every_road_in_it()
    {
        Solve();
        here.Write("High water.geojson", """
            {"type": "Polygon", "coordinates": [[[4.99, 42.9995], [5.04, 42.9995], [5.04, 43.0005], [4.99, 43.0005]]]}
            """);

        var flooded = Replan("--following fastest --at 0 --blocked", "High water.geojson").Expect(3);

        Assert.Contains("High water is blocked.", flooded.Output);
        var plan = PlanSetFile.Read(here.PathOf("p.json")).Find("least-change");
        Assert.Equal(["Search the school"], plan.Assignments.Select(work => work.Task));
    }

    [Fact]
    public void Routes_follow_the_roads_and_the_explanation_names_the_one_lane_to_the_farm()
    {
        Solve();

        here.Regroup("export p.json --team Crane -o crane.geojson").Expect(0);

        var route = JsonNode.Parse(here.Read("crane.geojson"))!["features"]!.AsArray()
            .Single(feature => (string?)feature!["properties"]!["kind"] == "route")!;
        Assert.Contains("[5.025,42.998]", route["geometry"]!.ToJsonString());
        Assert.Matches(@"Farm Lane near .*\s+cut\s+off\s+Hill\s+Farm",
            here.Regroup("explain p.json --plan fastest").Expect(0).Output.ReplaceLineEndings(" "));
    }

    [Fact]
    public void The_report_holds_the_routes_and_with_the_extract_a_map()
    {
        Solve();

        Assert.Contains("For a map behind the routes", here.Regroup("export p.json -o bare.html").Expect(0).Error);
        here.Regroup($"export p.json {Roads} -o full.html").Expect(0);

        Assert.Matches(@"""lines"":\[""", here.Read("bare.html"));
        Assert.True(here.Read("full.html").Length > here.Read("bare.html").Length + 1000);
    }

    [Theory]
    [InlineData("--blocked 43.5,5.5", "--blocked: No road of town.osm.pbf lies within 150 m")]
    [InlineData("--blocked 43,5 --blocked-for boat", "--blocked-for: A block cannot stop 'boat'")]
    [InlineData("--reopen Weir", "--reopen: No road is blocked")]
    public void A_block_that_makes_no_sense_is_refused(string flags, string cause)
    {
        Solve();

        Assert.Contains(cause, Replan($"--following fastest --at 5 {flags}").Expect(2).Error);
    }

    private static double Leg(Mission mission, string? mode, string from, string to)
    {
        int Position(string id) => mission.Places.ToList().FindIndex(place => place.Id == id);
        var matrix = (TravelMatrix)(mode is null ? mission.Travel! : mission.Travel!.Modes[mode]);
        return matrix.Minutes[Position(from)][Position(to)]!.Value;
    }

    private void Solve() => here.Regroup($"solve examples/town.json {Roads} --evaluations 300 -o p.json").Expect(0);

    private Outcome Replan(string flags, params string[] more) =>
        here.Regroup($"replan p.json -o p.json --evaluations 0 {flags}", more);

    private int LegNow(string from, string to)
    {
        var situation = Replay.Of(PlanSetFile.Read(here.PathOf("p.json")));
        return situation.Roads[null].Between(situation.PlaceIndex[from], situation.PlaceIndex[to]);
    }
}
