using System.Diagnostics;
using System.Net.Http.Headers;
using System.Text.Json.Nodes;
using Regroup.Tests.Cli;

namespace Regroup.Tests.Server;

internal sealed record Answer(int Status, byte[] Bytes, HttpResponseHeaders Headers, HttpContentHeaders Content)
{
    public string Text => System.Text.Encoding.UTF8.GetString(Bytes);

    public JsonNode Json => JsonNode.Parse(Bytes)!;

    public JsonNode Expect(int status)
    {
        Assert.True(Status == status, $"Status {Status}, not {status}: {Text}");
        return Bytes is [] ? new JsonObject() : Json;
    }

    /// <returns>The problem's detail.</returns>
    public string Refused(int status)
    {
        var problem = Expect(status);
        Assert.Equal(("application/problem+json", status), (Content.ContentType!.MediaType, (int)problem["status"]!));
        return problem.Text("detail");
    }
}

/// <summary>A real <c>regroup serve</c> on a free port, with the workspace's folder "data".</summary>
internal sealed class RunningServer : IDisposable
{
    /// <summary>A search that ends by itself, and one that lasts until it is stopped.</summary>
    public const string Brief = """{"evaluations": 300, "maxPlans": 8}""",
        Endless = """{"timeLimit": 3600, "maxPlans": 8}""";

    private readonly HttpClient client;

    public RunningServer(Workspace here, params string[] flags)
    {
        string[] urls = flags.Contains("--urls") ? [] : ["--urls", "http://127.0.0.1:0"];
        Process = here.Start(Workspace.Program, ["serve", "--data", "data", .. urls, .. flags]);
        string line = Process.StandardOutput.ReadLine()
            ?? throw new InvalidOperationException(Process.StandardError.ReadToEnd());
        Printed = new Uri(line["Open ".Length..]);
        client = new(new SocketsHttpHandler { UseProxy = false, UseCookies = false, AllowAutoRedirect = false })
        {
            BaseAddress = new Uri(Printed, "/"),
            Timeout = TimeSpan.FromMinutes(4),
        };
    }

    public Process Process { get; }

    public Uri Printed { get; }

    public string Origin => Printed.GetLeftPart(UriPartial.Authority);

    /// <summary>Shown with every request, while it is set.</summary>
    public string? Token
    {
        get => client.DefaultRequestHeaders.Authorization?.Parameter;
        set => client.DefaultRequestHeaders.Authorization = value is null ? null : new("Bearer", value);
    }

    /// <param name="line">Such as "GET /health".</param>
    /// <param name="headers">Each as "Name: value".</param>
    public Answer Send(string line, string? body = null, params string[] headers) =>
        Send(line, body is null ? null : new StringContent(body, null, "application/json"), headers);

    public Answer Send(string line, HttpContent? content, params string[] headers)
    {
        using var request =
            new HttpRequestMessage(new(line.Split(' ')[0]), line.Split(' ', 2)[1]) { Content = content };
        foreach (string[] header in headers.Select(header => header.Split(": ", 2)))
            request.Headers.Add(header[0], header[1]);
        using var response = client.SendAsync(request).GetAwaiter().GetResult();
        return new((int)response.StatusCode, response.Content.ReadAsByteArrayAsync().Result, response.Headers,
            response.Content.Headers);
    }

    public JsonNode Get(string path) => Send($"GET {path}").Expect(200);

    /// <returns>The mission's path.</returns>
    public string Create(Mission? mission = null) => (mission is null
        ? Send("POST /api/missions/example")
        : Send("POST /api/missions", Regroup.Server.Wire.Serialize(mission))).Expect(201).Path("missions");

    /// <returns>The job's path.</returns>
    public string Solve(string mission, string search = Brief) =>
        Send($"POST {mission}/solves", search).Expect(202).Path("jobs");

    /// <returns>The id of the plan set whose first plan is adopted.</returns>
    public string SolveAndAdopt(string mission)
    {
        string set = Result(Solve(mission));
        Choose(mission, set).Expect(200);
        return set;
    }

    public Answer Choose(string mission, string set, int plan = 1) =>
        Send($"PUT {mission}/choice", $$"""{"planSet": "{{set}}", "plan": {{plan}} }""");

    /// <summary>The job's server-sent events, as they come.</summary>
    public IEnumerable<JsonNode> Watch(string job)
    {
        using var lines = new StreamReader(client.GetStreamAsync($"{job}/stream").Result);
        while (lines.ReadLine() is { } line)
        {
            if (line.StartsWith("data: ", StringComparison.Ordinal))
                yield return JsonNode.Parse(line["data: ".Length..])!;
        }
    }

    public void AwaitRunning(string job) => Assert.Contains(Watch(job), view => view.Text("state") == "running");

    /// <summary>Waits for the id of the job's plan set.</summary>
    public string Result(string job)
    {
        var ended = Watch(job).Last();
        Assert.True(ended.Text("state") == "done", ended.ToJsonString());
        return ended.Text("planSet");
    }

    /// <summary>Downloads a plan set, and verifies it.</summary>
    public PlanSet File(string set)
    {
        byte[] json = Send($"GET /api/plan-sets/{set}/file").Bytes;
        var file = Regroup.Formats.JsonSource.Read(null, json, Regroup.Formats.PlanSetJson.Read);
        Assert.Empty(Verifier.Verify(file));
        return file;
    }

    /// <summary>Kills it without warning.</summary>
    public void Dispose()
    {
        Process.Kill();
        Process.WaitForExit();
        Process.Dispose();
        client.Dispose();
    }
}

/// <summary>One server for all tests of a class, each of which makes its own missions.</summary>
public sealed class SharedServer : IDisposable
{
    public SharedServer() => Server = new(Here, "--tiles", "http://localhost:8080/{z}/{x}/{y}.png");

    internal Workspace Here { get; } = new();

    internal RunningServer Server { get; }

    public void Dispose()
    {
        Server.Dispose();
        Here.Dispose();
    }
}

internal static class JsonReading
{
    public static string Text(this JsonNode? node, string field) => (string)node![field]!;

    public static IEnumerable<JsonNode> All(this JsonNode? node, string field) => node![field]!.AsArray()!;

    public static string Path(this JsonNode? node, string kind) => $"/api/{kind}/{node.Text("id")}";
}
