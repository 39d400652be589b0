using System.Text.Json.Nodes;

namespace Regroup.Tests.Server;

/// <summary>
/// A mission under way that has one sensible plan. Each team has a skill of its own and drives ten minutes. Teams 1 to
/// 5 do their task A at the quay from minute 10 to 70, and their task B until 100. Team 6 does the same on the hill.
/// </summary>
internal sealed class Wharf
{
    public static readonly string[] AtQuay = ["T1", "T2", "T3", "T4", "T5"];

    /// <param name="change">Alters the mission's JSON first.</param>
    public Wharf(RunningServer server, Action<JsonNode>? change = null) : this(server, Json(change), "fastest") { }

    /// <summary>Runs another mission in its place, on the plan with that label.</summary>
    public Wharf(RunningServer server, string mission, string label)
    {
        (Server, Path) = (server, server.Send("POST /api/missions", mission).Expect(201).Path("missions"));
        string set = server.Result(server.Solve(Path));
        server.Choose(Path, set, (int)server.Get($"/api/plan-sets/{set}/plans/{label}")["id"]!).Expect(200);
    }

    public RunningServer Server { get; set; }

    public string Path { get; }

    public JsonNode View => Server.Get($"{Path}/operation");

    public string[] ToTell => [.. View.All("toTell").Select(team => team.Text("team"))];

    public string[] Overdue => [.. View.All("overdue").Select(item => item.Text("text"))];

    /// <summary>The assignments of the plan in force.</summary>
    public string[] Work
    {
        get
        {
            var mission = Server.Get(Path);
            string plan = $"{mission["choice"]?["plan"] ?? "least-change"}";
            var work = Server.Get($"/api/plan-sets/{mission["planSet"]}/plans/{plan}").All("assignments");
            return [.. work.Select(part => part.ToJsonString()).Order()];
        }
    }

    public string OrdersOf(string team) => View.All("toTell").Single(it => it.Text("team") == team).Text("text");

    public void PauseAt(int minute) =>
        Server.Send($"PUT {Path}/clock", $$"""{"at": {{minute}}, "speed": 0}""").Expect(200);

    /// <summary>Waits for the replan too.</summary>
    public JsonNode Report(int at, params string[] events)
    {
        var result = Server.Send($"POST {Path}/disruptions", $$"""
            {"at": {{at}}, "search": {{RunningServer.Brief}}, "events": [{{string.Join(',', events)}}]}
            """).Expect(200);
        Server.Result(result["job"].Path("jobs"));
        return result;
    }

    public void ConfirmAll() => Report((int)View["asOf"]!,
        [.. View.All("overdue").Select(item => item["confirmation"]?.ToJsonString()).OfType<string>()]);

    /// <param name="seen">Default: all that are on the list now.</param>
    public void Tell(IEnumerable<JsonNode>? seen = null)
    {
        var editions = (seen ?? View.All("toTell")).ToDictionary(it => it.Text("team"), it => it.Text("edition"));
        Server.Send($"POST {Path}/told", Regroup.Server.Wire.Serialize(new { teams = editions })).Expect(200);
    }

    private static string Json(Action<JsonNode>? change)
    {
        var numbers = Enumerable.Range(1, 6).ToList();
        var mission = JsonNode.Parse($$"""
            {"places": [{"id": "depot"}, {"id": "quay"}, {"id": "hill"}],
             "travel": {"minutes": [[0, 10, 10], [10, 0, 10], [10, 10, 0]]},
             "teams": [{{string.Join(',', numbers.Select(Team))}}],
             "tasks": [{{string.Join(',', numbers.Select(Tasks))}}]}
            """)!;
        change?.Invoke(mission);
        return mission.ToJsonString();
    }

    private static string Team(int n) => $$"""{"id": "T{{n}}", "base": "depot", "skills": {"s{{n}}": {"rate": 1} } }""";

    private static string Tasks(int n) => $$"""
        {"id": "A{{n}}", "place": "{{(n < 6 ? "quay" : "hill")}}", "work": {"s{{n}}": 60} },
        {"id": "B{{n}}", "place": "{{(n < 6 ? "quay" : "hill")}}", "work": {"s{{n}}": 30}, "after": ["A{{n}}"]}
        """;
}
