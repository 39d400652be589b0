using Regroup.Atlas;
using Regroup.Formats;
using Regroup.Tests.Formats;
using Regroup.Tests.Planning;
using static Regroup.Tests.Shorthand;

namespace Regroup.Tests.Atlas;

/// <summary>
/// A straight road of 22 km leads from West to East. A loop of twice the length runs beside its first half.
/// </summary>
public sealed class RegionTests : Scratch
{
    private static readonly SearchOptions AtOnce = new() { Evaluations = 0, Threads = 1, MaxPlans = 3 };

    private readonly List<string> remarks = [];

    [Theory]
    [InlineData(0.08, 1.0)]
    [InlineData(0.02, 0.0)]
    public void A_team_on_the_way_turns_where_it_is_unless_it_is_past_the_block(double lon, double longer)
    {
        var (region, set) = Planned(Valley(), Trip());
        int planned = set.Plans[0].Assignments[0].Start;

        set = Blocked(region, set, planned / 4, new RoadBlocked("") { Lat = 0, Lon = lon });

        // A quarter back, a whole trip's length round and a half on, where three quarters were left.
        Assert.Equal(planned * (1 + longer), set.Find("least-change").Assignments[0].Start, 3.0 * longer);
    }

    [Fact]
    public void A_team_that_can_no_longer_get_through_goes_back()
    {
        var (region, set) = Planned(Valley(), Trip());

        set = Blocked(region, set, 10, new RoadBlocked("") { Lat = 0, Lon = 0.15 });

        var situation = Replay.Of(set);
        Assert.Equal((0, 20), (situation.Teams[0].Place, situation.Teams[0].FreeAt));
        Assert.Equal("East", Assert.Single(CutOff.In(situation)).Place);
    }

    [Fact]
    public void A_second_block_finds_the_team_on_the_road_that_it_took()
    {
        var (region, set) = Planned(Valley(), Trip());
        int planned = set.Plans[0].Assignments[0].Start;
        set = Blocked(region, set, planned / 4, new RoadBlocked("") { Lat = 0, Lon = 0.02 });

        set = Blocked(region, set, planned / 4 + 1, new RoadBlocked("") { Lat = 0.05, Lon = 0.08 });

        Assert.Equal(planned, set.Find("least-change").Assignments[0].Start);
        var situation = Replay.Of(set);
        var drive = new Itinerary(situation, set.Plans[0].Assignments).Ahead(0).First() with { From = 0 };
        Assert.All(region.WaysOf(set, situation).Of(drive)!, point => Assert.Equal(0, point.Lat));
    }

    [Fact]
    public void A_block_for_another_mode_lifts_none_and_a_leg_keeps_what_was_reported_of_it()
    {
        var (region, set) = Planned(Valley(), Trip());
        int LegNow() => Replay.Of(set).Roads[null].Between(0, 1);
        int clear = LegNow();
        set = Amended(BookOf(region, set).Enter(new(0, [new RoadChanged("West", "East", clear + 100)]), default));

        set = Blocked(region, set, 0, new RoadBlocked("") { Lat = 0, Lon = 0.05, Modes = ["car"] });
        set = Blocked(region, set, 0, new RoadBlocked("") { Lat = 0, Lon = 0.05, Modes = ["truck"] });

        Assert.Equal(1.5 * clear + 100, LegNow(), 2.0);
    }

    [Fact]
    public void A_team_beyond_a_block_is_named_and_a_new_place_gets_its_legs_or_asks_for_the_roads()
    {
        var (region, set) = Planned(Valley(), Trip().WithTeam(0, team => team with { ReturnToBase = true }));
        int atWork = set.Plans[0].Assignments[0].Start + 5;
        var hut = new Disruption(0, [new PlaceAdded(At("Hut", 0.1, 0))]);

        var blocked = Replay.Of(Blocked(region, set, atWork, new RoadBlocked("") { Lat = 0, Lon = 0.15 }));
        var legs = BookOf(region, set).Enter(hut, default).Situation.Roads[null];

        Assert.Equal(["Red"], CutOff.Stranded(blocked));
        Assert.Equal(legs.Between(0, 1) / 2.0, legs.Between(0, 2), 1.0);
        Assert.Contains("needs the roads", OnlyError(() => Planner.Replan(set, set.Plans[0], hut)).Message);
    }

    [Fact]
    public void A_site_off_the_road_gets_its_walk_and_one_far_outside_is_named()
    {
        var mission = Trip() with
        {
            Places = [.. Trip().Places, At("Hut", 0, -0.0095), At("Abroad", 3, 3)],
            Tasks = [Survey("A", 5, "Hut"), Survey("B", 5, "Abroad")],
        };

        var (_, set) = Planned(Valley(), mission);

        // 1,056 m, of which the first 50 count as the roadside, at 50 m a minute.
        Assert.Equal(20.1, ((TravelMatrix)set.Mission.Travel!).Minutes[0][2]!.Value, 0.1);
        Assert.Contains(remarks, remark => remark.Contains("'Hut' (1.1 km, 20m)"));
        Assert.Contains(remarks, remark => remark.Contains("Outside the extract") && remark.Contains("'Abroad'"));
        Assert.Equal("B", Assert.Single(set.Plans[0].Unserved).Task);
    }

    [Fact]
    public void Pointing_at_one_carriageway_closes_the_other_but_not_the_road_that_crosses()
    {
        var town = new TinyExtract();
        town.Way("highway=primary|oneway=yes", (0, 0), (0.01, 0));
        town.Way("highway=primary|oneway=yes", (0.01, 0), (0.009, 0.0001), (0.001, 0.0001), (0, 0));
        town.Way("highway=primary", (0.005, -0.003), (0.005, 0.003));
        town.Way("highway=primary", (0, 0), (0.005, -0.003));
        var region = Opened(town, [new(0, 0)]);

        var closed = region.StretchesOf(new RoadBlocked("") { Lat = 0, Lon = 0.00505 });

        Assert.Equal(2, closed.Count);
        Assert.All(closed, part => Assert.Equal(0.00505, region.Network.Line(part)[0].Lon, 0.00003));
    }

    /// <summary>The legs must be those of the blocks in force, in whatever order the reports came and went.</summary>
    [Fact]
    public void Blocks_that_come_late_and_are_withdrawn_leave_the_legs_of_those_in_force()
    {
        var given = JsonSource.Read(null, File.ReadAllBytes(Samples.InRepository("examples/town.json")),
            root => MissionJson.Read(root, Remarks.Unheard, travelFollows: true));
        var region = new Imports(Folder.FullName)
            .Open(Extract.Open(Samples.InRepository("examples/town.osm.pbf")), Imports.PositionsOf(given));
        var first = Planner.Solve(region.Fill(given, 2, Remarks.Unheard), AtOnce);
        Position[] spots =
            [TinyExtract.MillBridge, TinyExtract.Footbridge, TinyExtract.EastBridge, TinyExtract.FarmLane];
        Seeds.ForEach(40, seed =>
        {
            var (random, set) = (new Random(seed), first);
            for (int step = 0; step < 5; step++)
            {
                var (spot, at) = (spots[random.Next(spots.Length)], random.Next(90));
                set = step > 0 && random.Next(4) == 0 && LoggedReport.In(set.Log).FirstOrDefault() is { } report
                    ? Amended(BookOf(region, set).Withdraw(report.Number))
                    : Blocked(region, set, at, new RoadBlocked("") { Lat = spot.Lat, Lon = spot.Lon });
            }

            PlanSetFile.Write(PathTo("p.json"), set);
            Assert.Empty(Verifier.Verify(PlanSetFile.Read(PathTo("p.json")), out var situation));
            foreach (var (mode, vehicle) in Modes.OnRoads(situation.Mission))
            {
                var legs = Legs.Between(region, given.Places, vehicle, situation.Blocks.Values, 2);
                Assert.Equal(
                    legs.Select(row => row.Select(leg => leg is { } time ? Minutes.RoundUp(time) : Minutes.Never)),
                    legs.Select((row, from) => row.Select((_, to) => situation.Roads[mode].Between(from, to))));
            }
        });
    }

    private static Place At(string id, double lon, double lat) => new(id) { Lon = lon, Lat = lat };

    private static Mission Trip() => new()
    {
        Places = [At("West", 0, 0), At("East", 0.2, 0)],
        Teams = [Urban("Red", from: "West")],
        Tasks = [Survey("A", 30, "East")],
    };

    private static TinyExtract Valley()
    {
        const string Road = "highway=tertiary|maxspeed=30";
        var map = new TinyExtract();
        map.Way(Road, (0, 0), (0.1, 0), (0.2, 0));
        map.Way(Road, (0, 0), (0, 0.05), (0.1, 0.05), (0.1, 0));
        return map;
    }

    private static Logbook BookOf(Region region, PlanSet set) =>
        new(set, Replay.Of(set), ExportFile.DefaultPlan(set)) { Roads = () => region };

    private static PlanSet Amended(Amendment change) => Planner.Improve(change.Set, AtOnce, null, default);

    private static PlanSet Blocked(Region region, PlanSet set, int at, RoadBlocked block) =>
        Amended(BookOf(region, set).Enter(region.Named(new(at, [block]), Replay.Of(set)), RecoveryMode.Resume));

    private Region Opened(TinyExtract map, Position[] around) =>
        new Imports(Folder.FullName).Open(Extract.Open(map.Write(PathTo("map.osm.pbf"))), around);

    private (Region, PlanSet) Planned(TinyExtract map, Mission mission)
    {
        var region = Opened(map, Imports.PositionsOf(mission));
        return (region, Planner.Solve(region.Fill(mission, 1, new(remarks.Add)), AtOnce));
    }
}
