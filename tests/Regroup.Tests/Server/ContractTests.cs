using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Json.Schema;
using Regroup.Tests.Cli;

namespace Regroup.Tests.Server;

public sealed class ContractTests(SharedServer shared) : IClassFixture<SharedServer>
{
    private static readonly string Document = File.ReadAllText(Samples.InRepository("schemas/openapi.json"));

    private readonly RunningServer server = shared.Server;

    [Fact]
    public void The_document_in_the_repository_is_the_one_that_is_served() => Assert.True(
        Document == server.Send("GET /openapi/v1.json").Text, "Save /openapi/v1.json as schemas/openapi.json.");

    [Fact]
    public void Every_route_is_in_the_manual()
    {
        string manual = File.ReadAllText(Samples.InRepository("docs/developer/api.md"))
            .Replace("…", "/api/plan-sets/{id}");

        Assert.All(Routes(), route => Assert.Matches($"`{Regex.Escape(route.Line)}[`?]", manual));
    }

    [Fact]
    public void What_each_route_answers_fits_its_schema()
    {
        string mission = server.Create();
        server.SolveAndAdopt(mission);
        var job = server.Send($"POST {mission}/disruptions", $$"""
            {"at": 80, "search": {{RunningServer.Brief}}, "events": [{"type": "team-down", "team": "Drone 1"}]}
            """).Expect(200)["job"].Path("jobs");
        string set = $"/api/plan-sets/{server.Result(job)}";
        string key = server.LinkOf(mission, "Alpine 1");
        var schemas = JsonNode.Parse(Document.Replace("#/components/schemas/", "#/$defs/"))!["components"]!["schemas"]!;

        var views = Routes().Where(route => route.Line.StartsWith("GET", StringComparison.Ordinal)
            && route.Answer is not null && route.Line.Split('/')[^1] is not ("file" or "map")).ToList();

        Assert.Equal(21, views.Count);
        Assert.All(views, route =>
        {
            var schema = JsonNode.Parse(route.Answer!.ToJsonString().Replace("#/components/schemas/", "#/$defs/"))!;
            schema["$defs"] = schemas.DeepClone();
            var answer = server.Send(route.Line.Replace("/api/missions/{id}", mission)
                .Replace("/api/jobs/{id}", job).Replace("/api/plan-sets/{id}", set)
                .Replace("{plan}", "balanced") + "?task=Igls", "", $"Authorization: Bearer {key}").Expect(200);
            Assert.True(
                JsonSchema.FromText(schema.ToJsonString()).Evaluate(JsonSerializer.SerializeToElement(answer)).IsValid);
        });
    }

    [Fact]
    public void Advice_and_exports_are_those_of_the_commands()
    {
        string id = server.Result(server.Solve(server.Create())), set = $"/api/plan-sets/{id}";
        shared.Here.Write("plans.json", server.Send($"GET {set}/file").Text);

        foreach (var (route, command) in new Dictionary<string, string>
        {
            ["explanation"] = "explain",
            ["task-explanation?task=Igls"] = "explain --task Igls",
            ["comparison?against=cheapest"] = "explain --against cheapest",
            ["stress"] = "stress",
        })
        {
            var printed = shared.Here.Regroup($"{command} plans.json --plan fastest --json").Expect(0).Json;
            Assert.True(JsonNode.DeepEquals(printed, server.Get($"{set}/plans/fastest/{route}")), route);
        }
        var gain = shared.Here.Regroup("gain plans.json --plan fastest --json").Expect(0).Json;
        Assert.True(JsonNode.DeepEquals(gain["coverage"]![0], server.Get($"{set}/plans/fastest/coverage")));
        Assert.True(JsonNode.DeepEquals(gain["reinforcements"], server.Get($"{set}/plans/fastest/reinforcements")));
        shared.Here.Regroup("export plans.json --plan fastest --team Helicopter -o orders.csv").Expect(0);
        Assert.Equal(File.ReadAllBytes(shared.Here.PathOf("orders.csv")),
            server.Send($"GET {set}/plans/fastest/export?format=csv&team=Helicopter").Bytes);
        Assert.Contains("ics, html", server.Send($"GET {set}/plans/1/export?format=pdf").Refused(400));
        Assert.Contains("Choose one of", server.Send($"GET {set}/plans/best").Refused(404));
    }

    [LinuxTheory]
    [InlineData("docs/developer/api.md")]
    public void The_curl_commands_of_the_manual_run_on_a_new_server(string page)
    {
        using var here = new Workspace { Variables = { ["no_proxy"] = "127.0.0.1" } };
        using var fresh = new RunningServer(here);
        string script = Manual.Code(page, "sh").Replace("http://127.0.0.1:7340", fresh.Origin);

        here.Run("sh", "-ec", $"curl() {{ command curl -sS --fail-with-body \"$@\"; }}\n{script}").Expect(0);

        Assert.Contains("Drone 1 is down until 11:00", here.Regroup("show after.plans.json").Expect(0).Output);
        Assert.Contains("orders.xlsx", here.Files);
    }

    private static IEnumerable<(string Line, JsonNode? Answer)> Routes() =>
        from path in JsonNode.Parse(Document)!["paths"]!.AsObject()
        from method in path.Value!.AsObject()
        let answer = method.Value!["responses"]!["200"]?["content"]?["application/json"]?["schema"]
        select ($"{method.Key.ToUpperInvariant()} {path.Key}", answer);
}
