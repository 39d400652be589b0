using System.Text.Json.Nodes;
using Regroup.Tests.Atlas;
using Regroup.Tests.Cli;

namespace Regroup.Tests.Server;

/// <summary>How extracts come to the server, and missions onto their roads.</summary>
public sealed class ExtractRouteTests : IDisposable
{
    private readonly Workspace here = new();

    private string[] Stored => Directory.Exists(here.PathOf("data/roads"))
        ? Directory.GetFileSystemEntries(here.PathOf("data/roads"), "*", SearchOption.AllDirectories)
        : [];

    public void Dispose() => here.Dispose();

    [Fact]
    public void An_upload_is_kept_once_survives_a_restart_and_can_be_deleted()
    {
        string id, mission;
        using (var server = new RunningServer(here))
        {
            Assert.Contains("There is no travel mode 'truck'", server.Open().Expect(400).ToJsonString()
                .Replace("\\u0027", "'", StringComparison.Ordinal));
            id = server.Upload().Expect(201).Text("id");
            Assert.Equal("town.osm.pbf", server.Upload(name: "again.osm.pbf").Expect(201).Text("name"));
            var view = server.Open().Expect(201);
            Assert.Equal(id, view["given"]!["roads"].Text("fingerprint"));
            Assert.Contains("note: town.osm.pbf: The travel times come from its roads.", view.Remarks());
            mission = view.Path("missions");
        }
        Directory.CreateDirectory(here.PathOf("data/roads/incoming-1"));
        here.Write("data/roads/incoming-1/half.osm.pbf", "An upload that broke off");

        using var again = new RunningServer(here);
        var kept = Assert.Single(again.Get("/api/roads").AsArray())!;
        Assert.Equal((id, Twinford.Bytes(Twinford.Extract).Length, true, null),
            (kept.Text("id"), (int)kept["bytes"]!, (bool)kept["uploaded"]!, kept["importing"]));
        Assert.DoesNotContain("lacks", again.Get(mission).Remarks());

        again.Send($"DELETE /api/roads/{id}").Expect(204);
        again.Send($"DELETE /api/roads/{id}").Refused(404);
        Assert.Empty(Stored);
        Assert.Contains("town.osm.pbf, which this server lacks", again.Get(mission).Remarks());
    }

    [Fact]
    public void A_bad_upload_is_explained_and_leaves_nothing()
    {
        using var server = new RunningServer(here);
        var lane = new TinyExtract();
        lane.Way("highway=residential", (5, 43), (5.01, 43));
        byte[] town = Twinford.Bytes(Twinford.Extract), flipped = lane.ToBytes();
        flipped[^10] ^= 0xFF;
        Assert.StartsWith("town.osm.pbf: The extract is cut short.", server.Upload(town[..^20]).Refused(400));
        Assert.StartsWith("town.osm.pbf: The extract is damaged.", server.Upload(flipped).Refused(400));
        Assert.StartsWith("town.osm.pbf: ", server.Upload(Twinford.Bytes(Twinford.Mission)).Refused(400));
        Assert.StartsWith("town.osm.pbf: ", server.Upload([]).Refused(400));
        Assert.Contains("cannot be a file's name", server.Upload(name: "..").Refused(400));
        Assert.Contains("no mission", Form(server, ("town.osm.pbf", town)).Refused(400));
        Assert.Contains("no mission", server.Send("POST /api/missions", new ByteArrayContent(town)).Refused(400));
        Form(server, ("town.osm.pbf", town), ("town.json", "{\"teams\": 3}"u8.ToArray())).Refused(400);

        Assert.Empty(server.Get("/api/roads").AsArray());
        Assert.Empty(Stored);
    }

    [Fact]
    public void A_form_may_bring_its_extract_along()
    {
        using var server = new RunningServer(here);
        var view = Form(server, ("town.json", Twinford.Bytes(Twinford.Mission)),
            ("town.osm.pbf", Twinford.Bytes(Twinford.Extract))).Expect(201);

        // On foot, it is 81 m to the corner, 890 m north over Mill Bridge and 203 m west, at 4 to 5.5 km/h.
        Assert.InRange(view.Leg("Fire station", "Mill", "foot"), 12, 18);
        Assert.Single(server.Get("/api/roads").AsArray());
    }

    [Fact]
    public void Only_missions_that_lie_in_the_extract_and_have_no_matrix_get_its_times()
    {
        using var server = new RunningServer(here, "--roads", Twinford.Extract, "--slowdown", "2");
        Assert.Equal(2, (double)server.Open().Expect(201)["given"]!["roads"]!["slowdown"]!);
        server.Send($"DELETE /api/roads/{server.Get("/api/roads")[0].Text("id")}").Refused(409);

        var own = Pair("""{"minutes": [[0, 77], [78, 0]]}""", lat: 43);
        Assert.Equal(77, server.Open(own).Expect(201).Leg("A", "B"));

        var elsewhere = server.Open(Pair("""{"speedKmh": 20}""", lat: 13)).Expect(201);
        Assert.Equal(20, (int)elsewhere["given"]!["travel"]!["speedKmh"]!);
        Assert.Equal("note: The mission lies outside town.osm.pbf, so it is not on real roads.", elsewhere.Remarks());
    }

    [Fact]
    public void A_mission_is_put_on_roads_as_a_new_revision_until_a_plan_is_adopted()
    {
        using var server = new RunningServer(here);
        string mission = server.Open(Pair("""{"speedKmh": 20}""", lat: 43)).Expect(201).Path("missions");
        string id = server.Upload().Expect(201).Text("id");
        Answer Put(string extract, double slowdown) =>
            server.Send($"PUT {mission}/roads", $$"""{"extract": "{{extract}}", "slowdown": {{slowdown}} }""");

        var (usual, slow) = (Put(id, 1).Expect(200), Put(id, 10).Expect(200));
        Assert.Equal((2, 3), ((int)usual["revision"]!, (int)slow["revision"]!));
        Assert.InRange(slow.Leg("A", "B"), 10 * (usual.Leg("A", "B") - 1), 10 * usual.Leg("A", "B") + 1);
        Assert.True(slow.Leg("A", "B") > usual.Leg("A", "B"));
        Assert.Contains("slowdown", Put(id, 0).Refused(400));
        Put("unknown", 1).Refused(404);

        server.SolveAndAdopt(mission);
        Put(id, 1).Refused(409);
    }

    [Fact]
    public void An_edit_on_roads_never_has_to_touch_the_matrix()
    {
        using var server = new RunningServer(here);
        string id = server.Upload().Expect(201).Text("id");
        var view = server.Open().Expect(201);
        Answer Edit(Action<JsonNode> change)
        {
            var mission = view["given"]!.DeepClone();
            change(mission);
            var answer =
                server.Send($"PUT {view.Path("missions")}?revision={view["revision"]}", mission.ToJsonString());
            view = answer.Status == 200 ? answer.Json : view;
            return answer;
        }
        static void Move(JsonNode mission, double lon) => mission["places"]![3]!["lon"] = lon;

        Edit(it =>
        {
            it["places"]!.AsArray().Add(JsonNode.Parse("""{"id": "Mill yard", "lat": 43.002, "lon": 4.9975}"""));
            it["teams"]![0]!["mode"] = "air";
        }).Expect(200);
        Assert.Equal(view.Leg("School", "Mill", "foot"), view.Leg("School", "Mill yard", "foot"));
        Assert.NotNull(view["given"]!["travel"]!["modes"]!["air"]!["speedKmh"]);

        // The mill moves to where the clinic is.
        Edit(it => Move(it, 5.0275)).Expect(200);
        Assert.Equal(view.Leg("School", "Clinic", "foot"), view.Leg("School", "Mill", "foot"));
        Assert.Contains("Nowhere", Edit(it => it["tasks"]![0]!["place"] = "Nowhere").Expect(400).ToJsonString());

        server.Send($"DELETE /api/roads/{id}").Expect(204);
        Edit(it => it["name"] = "Renamed").Expect(200);
        Assert.Contains("needs the roads of town.osm.pbf", Edit(it => Move(it, 5)).Refused(400));

        server.Upload().Expect(201);
        Edit(it =>
        {
            it.AsObject().Remove("roads");
            it["travel"] = JsonNode.Parse("""{"speedKmh": 9}""");
            foreach (var team in it.All("teams"))
                team.AsObject().Remove("mode");
        }).Expect(200);
        Assert.Equal((9, null), ((int)view["given"]!["travel"]!["speedKmh"]!, view["given"]!["roads"]));
    }

    [Fact]
    public void Serve_refuses_a_bad_extract_or_slowdown_before_it_listens()
    {
        const string Serve = "serve --data data --urls http://127.0.0.1:0";
        Assert.Contains("valley.json", here.Regroup($"{Serve} --roads valley.json").Expect(2).Error);
        Assert.Contains("from 1 to 20", here.Regroup($"{Serve} --slowdown 0.5").Expect(2).Error);
    }

    /// <summary>At latitude 43, its two places face each other across the town's river.</summary>
    private static JsonNode Pair(string travel, int lat) => JsonNode.Parse($$"""
        {"places": [{"id": "A", "lat": {{lat - 1}}.998, "lon": 5.015}, {"id": "B", "lat": {{lat}}.002, "lon": 5.015}],
         "travel": {{travel}},
         "teams": [{"id": "Van", "base": "A", "skills": {"pump": {"rate": 1} } }],
         "tasks": [{"id": "Cellar", "place": "B", "work": {"pump": 30} }]}
        """)!;

    private static Answer Form(RunningServer server, params (string Name, byte[] Content)[] files)
    {
        using var form = new MultipartFormDataContent();
        foreach (var (name, content) in files)
            form.Add(new ByteArrayContent(content), "files", name);
        return server.Send("POST /api/missions", form);
    }
}
