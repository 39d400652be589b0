using System.Text.Json.Nodes;
using Regroup.Server;
using static Regroup.Tests.Server.RunningServer;

namespace Regroup.Tests.Server;

public sealed class MissionRouteTests(SharedServer shared) : IClassFixture<SharedServer>
{
    private readonly RunningServer server = shared.Server;

    [Fact]
    public void A_mission_comes_back_the_same_through_a_workbook()
    {
        string mission = server.Create(Samples.Valley);

        var workbook = server.Send($"GET {mission}/file?format=xlsx");
        var copy = Upload(("valley.xlsx", workbook.Bytes)).Expect(201);

        Assert.Equal("valley-flood-mission.xlsx", workbook.Content.ContentDisposition!.FileName);
        Assert.True(JsonNode.DeepEquals(server.Get($"{mission}/file"), copy["given"]));
    }

    [Fact]
    public void A_map_takes_the_table_sent_with_it_for_its_teams_and_says_what_was_guessed()
    {
        var map = ("areas.geojson", File.ReadAllBytes(Samples.InRepository("examples/flood.geojson")));
        var crews = ("who.csv", File.ReadAllBytes(Samples.InRepository("examples/flood.teams.csv")));

        var (both, alone) = (Upload(crews, map).Expect(201), Upload(map).Expect(201));

        Assert.Equal(4, both["given"].All("teams").Count());
        Assert.Contains("note: Teams come from who.csv.", both.All("remarks").Select(remark => $"{remark}"));
        Assert.Contains(alone.All("remarks"), remark => $"{remark}".Contains("no teams"));
    }

    [Fact]
    public void Errors_in_json_name_their_line_and_field()
    {
        var error = server.Send("POST /api/missions", "{\"teams\": [],\n\"tasks\": [{\"id\": \"A\", \"prep\": -1}]}")
            .Expect(400).All("errors").Single();

        Assert.Equal((2, "tasks[0].prep"), ((int)error["line"]!, error.Text("path")));
    }

    [Fact]
    public void Errors_name_the_uploaded_file_and_its_row()
    {
        var refused = Upload(
            ("teams.csv", "id,skill,rate\nT1,urban,5\nT2,urban,fast\n"u8.ToArray()),
            (@"C:\Users\me\tasks.csv", "id,skill,work,after\nA,urban,10,Z\n"u8.ToArray()));

        refused.Refused(400);
        Assert.Equal(["teams.csv, row 3, column C (rate)", "tasks.csv, row 2, column D (after)"],
            refused.Json.All("errors").Select(error => $"{error["file"]}, {error["path"]}"));
        Assert.DoesNotContain("regroup-", refused.Text);
    }

    [Theory]
    [InlineData("", "0 files")]
    [InlineData("..", "cannot be a file's name")]
    [InlineData("a.csv A.csv", "Two files")]
    [InlineData("a.json b.json", "do not make one mission")]
    [InlineData("notes.docx", "The extension must tell")]
    public void Files_that_make_no_mission_are_refused(string names, string expected)
    {
        var files = names.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(name => (name, "{}"u8.ToArray()));

        Assert.Contains(expected, Upload([.. files]).Refused(400));
    }

    [Theory]
    [InlineData("orders.json")]
    [InlineData("orders.pdf areas.kml")]
    public void An_upload_of_a_foreign_kind_is_named(string names) => Assert.Contains("This is a PDF document",
        Upload([.. names.Split(' ').Select(name => (name, "%PDF-1.4"u8.ToArray()))]).Refused(400));

    [Fact]
    public void An_edit_outdates_the_plans_and_cannot_overwrite_one_that_it_has_not_seen()
    {
        string mission = server.Create(Samples.Valley), set = server.Result(server.Solve(mission));
        Answer Rename(string name, int revision) =>
            server.Send($"PUT {mission}?revision={revision}", Wire.Serialize(Samples.Valley with { Name = name }));

        Assert.Null(Rename("Robert'); DROP TABLE missions;--", 1).Expect(200)["planSet"]);

        Assert.Contains("now at 2", Rename("Late", 1).Refused(409));
        Assert.Equal("Robert'); DROP TABLE missions;--", server.Get(mission)["given"].Text("name"));
        Assert.True((bool)server.Get($"/api/plan-sets/{set}")["outdated"]!);
        Assert.Contains("an edit", server.Choose(mission, set).Refused(409));
        server.SolveAndAdopt(mission);
        Assert.Contains("as a disruption", Rename("Later", 2).Refused(409));
        Assert.Equal(["created", "planned", "edited", "planned", "adopted"],
            server.Get($"{mission}/history").AsArray().Select(entry => entry.Text("kind")));
    }

    [Fact]
    public void A_deleted_mission_takes_its_plans_and_its_search_with_it()
    {
        string mission = server.Create(), set = server.Result(server.Solve(mission));
        string job = server.Solve(mission, Endless);

        server.Send($"DELETE {mission}").Expect(204);

        Assert.Equal("superseded", server.Watch(job).Last().Text("state"));
        foreach (string path in (string[])[mission, $"{mission}/history", $"/api/plan-sets/{set}/plans/1"])
            server.Send($"GET {path}").Refused(404);
        Assert.DoesNotContain(server.Get("/api/missions").AsArray(), listed => listed.Path("missions") == mission);
    }

    [Fact]
    public void A_solve_streams_its_front_and_keeps_its_best_plans_when_stopped()
    {
        string mission = server.Create(), job = server.Solve(mission, Endless);

        var front = server.Watch(job).First(view => view["progress"] is not null)["progress"].All("front");
        Assert.Contains("being planned already", server.Send($"POST {mission}/solves").Refused(409));
        var plans = server.File(server.Send($"POST {job}/stop").Expect(200).Text("planSet")).Plans;

        // The example goes by the wait, which plans give rounded.
        Assert.True(plans.Min(plan => plan.Wait) <= front.Min(point => (double)point["wait"]!) + 1e-3);
        Assert.Null(server.Get(mission)["job"]);
    }

    [Fact]
    public void A_full_queue_refuses_solves_but_takes_events_and_a_waiting_job_can_be_stopped()
    {
        string underWay = server.Create(Samples.Valley);
        server.SolveAndAdopt(underWay);
        List<string> missions = [server.Create(), .. Enumerable.Range(0, 9).Select(_ => server.Create(Samples.Valley))];
        server.AwaitRunning(server.Solve(missions[0], Endless));
        var waiting = missions[1..9].ConvertAll(mission => server.Solve(mission));

        Assert.Contains("8 searches", server.Send($"POST {missions[9]}/solves").Refused(429));
        server.Send($"POST {underWay}/disruptions", """{"at": 1, "events": [{"type": "team-down", "team": "T1"}]}""")
            .Expect(200);
        Assert.NotEmpty(server.File(server.Send($"POST {waiting[^1]}/stop").Expect(200).Text("planSet")).Plans);

        missions.Append(underWay).ToList().ForEach(mission => server.Send($"DELETE {mission}").Expect(204));
    }

    [Fact]
    public void Bad_search_options_are_all_named()
    {
        var refused = server.Send($"POST {server.Create()}/solves",
            """{"timeLimit": 1e300, "maxChanges": -1, "limits": {"cost": -5}, "sede": 2}""").Expect(400);

        Assert.Equal(["limits.cost", "maxChanges", "sede", "timeLimit"],
            refused.All("errors").Select(e => e.Text("path")).Order());
    }

    private Answer Upload(params (string Name, byte[] Content)[] files)
    {
        using var form = new MultipartFormDataContent { { new StringContent("no file"), "note" } };
        foreach (var (name, content) in files)
            form.Add(new ByteArrayContent(content), "files", name);
        return server.Send("POST /api/missions", form);
    }
}
