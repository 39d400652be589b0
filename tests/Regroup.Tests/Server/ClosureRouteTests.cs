using System.Text.Json.Nodes;
using Regroup.Server;
using Regroup.Tests.Atlas;
using Regroup.Tests.Cli;

namespace Regroup.Tests.Server;

public sealed class ClosureRouteTests : IDisposable
{
    /// <summary>One van, whose one drive goes straight north over Mill Bridge.</summary>
    private const string Crossing = """
        {"places": [{"id": "South", "lat": 42.994, "lon": 5}, {"id": "North", "lat": 43.006, "lon": 5}],
         "teams": [{"id": "Van", "base": "South", "skills": {"pump": {"rate": 1}}}],
         "tasks": [{"id": "Cellar", "place": "North", "work": {"pump": 30}}]}
        """;

    private readonly Workspace here = new();

    public void Dispose() => here.Dispose();

    [Fact]
    public void Polylines_are_encoded_as_in_the_formats_own_example() => Assert.Equal(
        "_p~iF~ps|U_ulLnnqC_mqNvxq`@", Polyline.Encode([new(-120.2, 38.5), new(-120.95, 40.7), new(-126.453, 43.252)]));

    [Fact]
    public void A_closed_bridge_sends_the_way_round_until_it_is_reopened_or_withdrawn()
    {
        using var server = new RunningServer(here, "--roads", Twinford.Extract);
        string mission = server.Open(JsonNode.Parse(Crossing)).Expect(201).Path("missions");
        string first = server.SolveAndAdopt(mission), block = Twinford.Block(TinyExtract.MillBridge);
        string After(string route, string? body) =>
            server.Send($"POST {mission}/{route}", body).Expect(200)["planSet"].Text("id");
        Assert.Equal(5, Easternmost(server, first));

        Assert.Equal(5.025, Easternmost(server, After("what-ifs", block)));
        Assert.Empty(server.Get($"{mission}/reports").AsArray());

        string closed = After("disruptions", block);
        Assert.Equal(5.025, Easternmost(server, closed));
        var shown = Assert.Single(Roads(server, closed).All("blocks"));
        Assert.StartsWith("Mill Bridge", shown.Text("name"));
        Assert.Equal((43, 5), ((double)shown["lat"]!, (double)shown["lon"]!));
        Assert.NotEmpty(shown.All("line"));
        Assert.Contains("5.025", server.Send($"GET /api/plan-sets/{closed}/plans/1/export?format=geojson").Text);

        string open = After("disruptions", Reopening(shown));
        Assert.Equal(5, Easternmost(server, open));
        Assert.Empty(Roads(server, open).All("blocks"));
        Assert.Equal(5.025, Easternmost(server, After("reports/2/withdrawal", null)));
        server.File(After("reports/1/withdrawal", null));
    }

    [Fact]
    public void A_phone_gets_its_way_on_the_roads()
    {
        using var server = new RunningServer(here, "--roads", Twinford.Extract);
        string mission = server.Open(JsonNode.Parse(Crossing)).Expect(201).Path("missions");
        server.SolveAndAdopt(mission);
        Assert.NotNull(server.Orders(server.LinkOf(mission, "Van")).Expect(200)["jobs"]![0]!["sketch"]);
    }

    [Fact]
    public void A_preview_names_the_road_and_what_it_cuts_off()
    {
        using var server = new RunningServer(here, "--roads", Twinford.Extract);
        string mission = server.Open().Expect(201).Path("missions");
        string set = server.SolveAndAdopt(mission), block = Twinford.Block(TinyExtract.FarmLane);

        var preview = server.Send($"POST {mission}/previews", block).Expect(200);
        var hit = Assert.Single(preview.All("blocks"));
        Assert.StartsWith("Farm Lane", hit.Text("name"));
        Assert.Equal("Hill Farm", Assert.Single(preview.All("cutOff")).Text("place"));
        Assert.Equal("It cuts off Hill Farm.", (string)preview["effects"]![0]!);
        Assert.Contains("No road of town.osm.pbf",
            server.Send($"POST {mission}/previews", Twinford.Block(new(5.2, 43.2))).Refused(400));
        Assert.Empty(Roads(server, set).All("cutOff"));
        Assert.NotEmpty(Roads(server, set).All("critical"));

        set = server.Send($"POST {mission}/disruptions", block).Expect(200)["planSet"].Text("id");
        Assert.Equal("Hill Farm", Assert.Single(Roads(server, set).All("cutOff")).Text("place"));
        Assert.Equal("Hill Farm can be reached again.",
            (string)server.Send($"POST {mission}/previews", Reopening(hit)).Expect(200)["effects"]![0]!);
    }

    [Fact]
    public void A_closure_right_after_a_restart_imports_the_roads_anew_if_it_must()
    {
        string mission;
        using (var server = new RunningServer(here))
        {
            server.Upload().Expect(201);
            server.SolveAndAdopt(mission = server.Open(JsonNode.Parse(Crossing)).Expect(201).Path("missions"));

            // Only the roads of the newest mission are fetched ahead.
            server.Create();
        }
        File.Delete(Assert.Single(Directory.GetFiles(here.PathOf("data"), "*.roads", SearchOption.AllDirectories)));

        using var again = new RunningServer(here);
        var result = again.Send($"POST {mission}/disruptions", Twinford.Block(TinyExtract.MillBridge)).Expect(200);
        Assert.Equal(5.025, Easternmost(again, result["planSet"].Text("id")));
        Assert.Single(again.Get($"{mission}/reports").AsArray());
    }

    [Fact]
    public void A_plan_set_works_without_its_extract_and_finds_it_when_it_comes()
    {
        string file;
        using (var first = new RunningServer(here, "--roads", Twinford.Extract))
        {
            string made = first.Open(JsonNode.Parse(Crossing)).Expect(201).Path("missions");
            first.SolveAndAdopt(made);
            var result = first.Send($"POST {made}/disruptions", Twinford.Block(TinyExtract.MillBridge)).Expect(200);
            file = first.Send($"GET {result["planSet"].Path("plan-sets")}/file").Text;
        }
        Directory.Delete(here.PathOf("data"), recursive: true);

        using var server = new RunningServer(here);
        var view = server.Send("POST /api/missions", file).Expect(201);
        var (mission, set) = (view.Path("missions"), view.Text("planSet"));
        Assert.Contains("town.osm.pbf, which this server lacks", view.Remarks());
        Assert.Empty(server.Get($"/api/plan-sets/{set}/plans/1/ways").All("drives"));
        Assert.False((bool)Roads(server, set)["atHand"]!);
        Assert.StartsWith("Mill Bridge", Assert.Single(Roads(server, set).All("blocks")).Text("name"));
        Assert.Contains("needs the roads of town.osm.pbf",
            server.Send($"POST {mission}/disruptions", Twinford.Block(TinyExtract.EastBridge)).Refused(400));
        server.Send($"POST {mission}/what-ifs", """{"at": 1, "events": [{"type": "team-down", "team": "Van"}]}""")
            .Expect(200);

        server.Upload(name: "renamed.osm.pbf").Expect(201);
        Assert.DoesNotContain("lacks", server.Get(mission).Remarks());
        Assert.Equal(5.025, Easternmost(server, set));
    }

    private static string Reopening(JsonNode block) =>
        $$"""{"at": 0, "events": [{"type": "road-reopened", "name": "{{block.Text("name")}}"}]}""";

    private static JsonNode Roads(RunningServer server, string set) =>
        server.Get($"/api/plan-sets/{set}/plans/1/roads");

    /// <summary>How far east the van's last way leads, which tells the bridge that it takes.</summary>
    private static double Easternmost(RunningServer server, string set)
    {
        var ways = server.Get($"/api/plan-sets/{set}/plans/1/ways");
        Assert.Equal("© OpenStreetMap contributors", ways.Text("attribution"));
        List<long> steps = [];
        var (sum, shift) = (0L, 0);
        foreach (long code in ((string)ways["lines"]![(int)ways.All("drives").Last()["line"]!]!).Select(it => it - 63))
        {
            (sum, shift) = (sum + (code % 32 << shift), shift + 5);
            if (code >= 32)
                continue;
            steps.Add(sum % 2 == 0 ? sum / 2 : -(sum + 1) / 2);
            (sum, shift) = (0, 0);
        }
        long lon = 0;
        return steps.Chunk(2).Max(step => lon += step[1]) / 1e5;
    }
}
