using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;
using Regroup.Cli.Commands;
using Regroup.Tests.Cli;

namespace Regroup.Tests.Server;

/// <summary>Twinford has 35 buildings, in 7 columns. Three of its five rows lie north of the river.</summary>
public sealed class SectorRouteTests : IDisposable
{
    private const string NorthBank = """
        {"type": "Polygon",
          "coordinates": [[[4.99, 42.996], [5.04, 42.996], [5.04, 43.1], [4.99, 43.1], [4.99, 42.996]]]}
        """;

    private readonly Workspace here = new();
    private readonly RunningServer server;
    private readonly string town;

    public SectorRouteTests()
    {
        server = new(here);
        town = server.Upload().Expect(201).Text("id");
    }

    public void Dispose()
    {
        server.Dispose();
        here.Dispose();
    }

    [Fact]
    public void A_preview_stores_nothing_and_shows_the_mission_that_the_same_request_creates()
    {
        string request = $$"""
            {"extract": "{{town}}", "within": {{NorthBank}}, "sites": ["bridge"],
              "assume": {"site-work": "1,5 buildings"},
              "teams": [{"kind": "Crew", "count": 2, "perHour": 1}, {"kind": "Dogs", "count": "1", "perHour": "1"}],
              "start": "2030-10-08 08:00", "timeZone": "Europe/Paris", "shift": "08:00-16:00",
              "base": "42.994, 5.0", "returnToBase": true}
            """;

        var preview = Preview(request).Expect(200);

        Assert.Empty(server.Get("/api/missions").AsArray());
        Assert.Equal((21, 14, 3), ((int)preview["buildings"]!, (int)preview["leftOut"]!, (int)preview["teams"]!));
        Assert.Equal(21, preview.All("sectors").Sum(sector => (double)sector["work"]!));
        // With the two bridges there is the work of 24 buildings, which three teams do in a day.
        Assert.Equal([1.5, 1.5], preview.All("sites").Select(site => (double)site["work"]!));
        Assert.Equal(1, (double)preview["days"]!);
        Assert.Equal(("4 buildings", "size"), Assumed(preview, "Size"));
        Assert.StartsWith($"/api/roads/{town}/tiles/", preview["map"].Text("address"));

        var mission = server.Send("POST /api/sectors", request).Expect(201)["given"]!;

        Assert.Equal(preview.All("sectors").Concat(preview.All("sites")).Select(sector => sector.Text("name")),
            mission.All("tasks").Select(task => task.Text("id")));
        Assert.Equal(["Crew 1", "Crew 2", "Dogs"], mission.All("teams").Select(team => team.Text("id")));
        Assert.All(mission.All("teams"), team =>
            Assert.Equal(("Base", true), (team.Text("base"), (bool)team["returnToBase"]!)));
        Assert.Equal(town, mission["roads"].Text("fingerprint"));
        Assert.Equal("2030-10-08T08:00:00+02:00", mission.Text("start"));
    }

    [Fact]
    public void Layers_are_told_apart_serve_many_requests_and_find_their_extract()
    {
        var (houses, table) = (Keep("houses.json", Houses(30)), Keep("who.csv", "Team,Rate (buildings/h)\nRed,5\n"));
        Assert.Equal(("buildings", "table"), (houses.Text("kind"), table.Text("kind")));
        Assert.Equal("footprint", Keep("grid.xml", "<?xml version=\"1.0\"?><shakemap_grid/>").Text("kind"));
        Assert.Equal("areas", Keep("flood.geojson", Example("flood.geojson")).Text("kind"));
        Assert.Equal("other", Keep("quake.json", Example("earthquake.json")).Text("kind"));
        string Request(string assume) =>
            $$"""{"source": "{{houses.Text("id")}}", "teamTable": "{{table.Text("id")}}", "assume": { {{assume}} } }""";

        var all = Preview(Request("\"size\": 10")).Expect(200);
        var worst = Preview(Request("\"min-damage\": \"destroyed\"")).Expect(200);

        Assert.Equal((30, 10, 20), ((int)all["buildings"]!, (int)worst["buildings"]!, (int)worst["leftOut"]!));
        // 30 buildings at 5 an hour, day and night.
        Assert.Equal(0.25, (double)all["days"]!);
        var sectors = all.All("sectors").OrderBy(sector => (double)sector["lon"]!).ToList();
        Assert.True((double)sectors[0]["urgency"]! > (double)sectors[^1]["urgency"]!);
        Assert.DoesNotContain("layers", all.ToJsonString());
        Assert.DoesNotContain("--", string.Concat(all.All("assumptions").Select(each => each.Text("why"))));
        var mission = server.Send("POST /api/sectors", Request("")).Expect(201);
        Assert.Equal(town, mission["given"]!["roads"].Text("fingerprint"));

        server.Send($"DELETE {houses.Path("layers")}").Expect(204);
        Assert.Contains("Send it again", Preview(Request("")).Refused(404));
        Assert.Equal(4, Directory.GetDirectories(here.PathOf("data/layers")).Length);
    }

    [Fact]
    public void Faults_are_named_by_the_fields_of_the_request_and_by_the_names_of_its_files()
    {
        string[] Paths(string fields) => [.. Preview($$"""{"extract": "{{town}}", {{fields}} }""").Expect(400)
            .All("errors").Select(error => error.Text("path")).Order()];

        Assert.Equal(["assume.size", "base", "start", "teams[0].count", "teams[0].kind", "teams[0].perHour"], Paths("""
            "teams": [{"kind": " ", "count": 1.5, "perHour": ""}], "start": "soon", "base": "95, 5",
            "assume": {"size": 0}
            """));
        Assert.Equal(["timeZone"], Paths("\"timeZone\": \"Middle/Earth\", \"start\": \"2030-10-08 08:00\""));
        Assert.Equal(["shift"], Paths("\"shift\": \"whenever\""));
        Assert.Equal(["assume.area"], Paths("\"assume\": {\"area\": 1}"));
        Assert.Equal(["within"], Paths("\"within\": {\"type\": \"LineString\", \"coordinates\": [[5, 43], [6, 43]]}"));
        Assert.Contains("Name an extract", Preview("{}").Refused(400));
        Preview("""{"extract": "none"}""").Refused(404);

        string broken = Keep("cut short.geojson", Houses(3)[..^20]).Text("id");
        var problem = Preview($$"""{"source": "{{broken}}"}""").Expect(400);
        Assert.Equal("cut short.geojson", problem.All("errors").First().Text("file"));
        Assert.Contains("name", server.Send("POST /api/layers", "{}").Refused(400));
        Assert.Empty(server.Get("/api/missions").AsArray());
    }

    [Fact]
    public void An_extract_has_a_map_before_it_has_sectors()
    {
        string address = server.Get($"/api/roads/{town}/map?near=43.0,5.0").Text("address");

        Assert.NotEmpty(server.Send($"GET {address.Replace("{z}/{x}/{y}", "10/526/376")}").Bytes);
        server.Send($"GET /api/roads/{town}/map").Refused(400);
    }

    [Fact]
    public void A_request_can_assume_all_that_the_command_can()
    {
        var keys = SectorFlags.All.Select(option => option.Name[2..]).Except(["footprint", "sites"]);

        string known = Preview($$"""{"extract": "{{town}}", "assume": {"?": 1} }""").Refused(400);

        Assert.Empty(keys.Except(known.Split("Known here: ")[1].TrimEnd('.').Split(", ")));
    }

    private static string Example(string name) => Encoding.UTF8.GetString(Twinford.Bytes($"examples/{name}"));

    /// <summary>Along North Quay. The western third is destroyed.</summary>
    private static string Houses(int count) => """{"type": "FeatureCollection", "features": ["""
        + string.Join(',', Enumerable.Range(0, count).Select(index => string.Create(CultureInfo.InvariantCulture, $$"""
            {"type": "Feature", "properties": {"damage_gra": "{{(3 * index < count ? "Destroyed" : "Damaged")}}"},
              "geometry": {"type": "Point", "coordinates": [{{5 + 0.0005 * index}}, 43.0022]} }
            """))) + "]}";

    private static (string Value, string Key) Assumed(JsonNode preview, string name) =>
        preview.All("assumptions").Where(each => each.Text("name") == name)
            .Select(each => (each.Text("value"), each.Text("key"))).Single();

    private JsonNode Keep(string name, string content) =>
        server.Send($"POST /api/layers?name={Uri.EscapeDataString(name)}", content).Expect(201);

    private Answer Preview(string request) => server.Send("POST /api/sectors/previews", request);
}
