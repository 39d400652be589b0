using System.Diagnostics;
using System.Text.Json.Nodes;
using Regroup.Formats;

namespace Regroup.Benchmarks;

/// <summary>
/// A new server that has solved one mission, timed as a client sees it: until the answer's last byte.
/// </summary>
internal sealed class Served : IDisposable
{
    public const int ReaderCount = 20, ReportCount = 500;

    private const int OneWithdrawnIn = 25;

    private const string MissionPath = "api/missions/1", FirstSet = "api/plan-sets/1";

    private static readonly TimeSpan ReadingTime = TimeSpan.FromSeconds(3);

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("regroup-benchmark");
    private readonly HttpClient client = new(new SocketsHttpHandler { UseProxy = false });
    private readonly Process process;

    private Served(params string[] flags)
    {
        string[] arguments = ["serve", "--urls", "http://127.0.0.1:0", "--data", folder.FullName, .. flags];
        var start = new ProcessStartInfo(RegroupProcess.Program, arguments) { RedirectStandardOutput = true };
        start.Environment.Remove("REGROUP_TOKEN");
        process = Process.Start(start)!;
    }

    /// <summary>The first disruption that the server gets, less any event on a task that its plan has done.</summary>
    public static Outcome Event(Instance instance, int seed)
    {
        using var server = new Served();
        server.Solve(PlanSetFile.Read(instance.Input).Mission, seed);
        server.Send(HttpMethod.Put, $"{MissionPath}/choice", $$"""{"planSet": "1", "plan": {{instance.Followed}} }""");
        var events = JsonNode.Parse(File.ReadAllText(instance.Events!))!;
        var followed = JsonNode.Parse(server.Send(HttpMethod.Get, $"{FirstSet}/plans/{instance.Followed}"))!;
        var done = followed["assignments"]!.AsArray()
            .Where(work => (int)work!["finish"]! <= (int)events["at"]!).Select(work => $"{work!["task"]}").ToHashSet();
        events["events"]!.AsArray().RemoveAll(happening => done.Contains($"{happening!["task"]}"));
        events["mode"] = Names.Modes[instance.Mode];

        long began = Stopwatch.GetTimestamp();
        byte[] answer = server.Send(HttpMethod.Post, $"{MissionPath}/disruptions", events.ToJsonString());
        var time = Stopwatch.GetElapsedTime(began);
        return server.Verified($"api/plan-sets/{JsonNode.Parse(answer)!["planSet"]!["id"]}", time);
    }

    /// <summary>Each asks in turn for the mission, the set, a plan of its own, its explanation and the job.</summary>
    public static Outcome Readers(Instance instance, int seed)
    {
        using var server = new Served();
        server.Solve(MissionFile.Read(instance.Input), seed);
        server.Send(HttpMethod.Post, $"{MissionPath}/solves", """{"timeLimit": 3600}""");

        var reading = Stopwatch.StartNew();
        async Task<List<TimeSpan>> Read(int reader)
        {
            string plan = $"{FirstSet}/plans/{reader + 1}";
            string[] paths = [MissionPath, FirstSet, plan, $"{plan}/explanation", "api/jobs/2"];
            List<TimeSpan> times = [];
            for (int turn = reader; reading.Elapsed < ReadingTime; turn++)
            {
                var began = reading.Elapsed;
                await server.client.GetByteArrayAsync(paths[turn % paths.Length]);
                times.Add(reading.Elapsed - began);
            }
            return times;
        }

        var all = Task.WhenAll(Enumerable.Range(0, ReaderCount).Select(Read)).Result
            .SelectMany(times => times).Order().ToList();
        string state = $"{JsonNode.Parse(server.Send(HttpMethod.Get, "api/jobs/2"))!["state"]}";
        CheckFailedException.Unless(state == "running", $"The solve was {state} while the readers were timed.");
        return server.Verified(FirstSet, all[all.Count * 95 / 100]);
    }

    /// <summary>
    /// Reports at a steady pace, over the first half of the balanced plan, so that much is left to plan at the end.
    /// </summary>
    public static Outcome Reports(Instance instance, int seed, TimeSpan pace)
    {
        using var server = new Served();
        server.Solve(MissionFile.Read(instance.Input), seed);
        JsonNode Get(string path) => JsonNode.Parse(server.Send(HttpMethod.Get, path))!;
        var plan = Get($"{FirstSet}/plans/{PlanLabels.Balanced}");
        server.Send(HttpMethod.Put, $"{MissionPath}/choice", $$"""{"planSet": "1", "plan": {{plan["id"]}} }""");
        double step = plan["assignments"]!.AsArray().Max(work => (int)work!["finish"]!) / 2.0 / ReportCount;

        var (field, running, answers) = (new FieldReports(seed), Stopwatch.StartNew(), new List<double>());
        var (set, newest) = (FirstSet, 0);
        for (int reports = 0, refused = 0; reports < ReportCount;)
        {
            int now = (int)(step * (reports + 1));
            bool withdraws = answers.Count % OneWithdrawnIn == OneWithdrawnIn - 1;
            var (path, body) = withdraws
                ? ($"reports/{newest}/withdrawal", new JsonObject { ["now"] = now })
                : ("disruptions", field.Next(plan["assignments"]!.AsArray(), now));
            Thread.Sleep(TimeSpan.FromTicks(Math.Max(0, (pace * answers.Count - running.Elapsed).Ticks)));
            var began = running.Elapsed;
            if (server.TrySend(HttpMethod.Post, $"{MissionPath}/{path}", body.ToJsonString()) is not (true, var bytes))
            {
                CheckFailedException.Unless(++refused < ReportCount, "Too many reports were refused.");
                continue;
            }
            double took = (running.Elapsed - began).TotalMilliseconds;
            var answer = JsonNode.Parse(bytes)!;
            if ((bool)answer["repeated"]!)
                continue;
            answers.Add(took);
            reports += withdraws ? 0 : 1;
            (set, newest) = ($"api/plan-sets/{answer["planSet"]!["id"]}", (int)answer["report"]!);
            plan = Get($"{set}/plans/{PlanLabels.LeastChange}");
        }
        double stored = server.folder.GetFiles("regroup.db*").Sum(file => file.Length) / 1e6;
        return server.Verified(set, running.Elapsed) with { Answers = [.. answers], StoredMegabytes = stored };
    }

    /// <summary>
    /// The first report that the server gets: a block on the road that the balanced plan depends on most, once its
    /// teams are under way.
    /// </summary>
    public static Outcome Closure(Mission mission, string extract, int seed)
    {
        using var server = new Served("--roads", extract);
        server.Solve(mission, seed);
        JsonNode Get(string path) => JsonNode.Parse(server.Send(HttpMethod.Get, path))!;
        string plan = $"{FirstSet}/plans/{PlanLabels.Balanced}";
        server.Send(HttpMethod.Put, $"{MissionPath}/choice", $$"""{"planSet": "1", "plan": {{Get(plan)["id"]}} }""");
        var road = Get($"{plan}/roads")["critical"]!.AsArray().FirstOrDefault()
            ?? throw new CheckFailedException("The plan depends on no road.");
        string block = $$"""
            {"at": 5, "events": [{"type": "road-blocked", "lat": {{road["lat"]}}, "lon": {{road["lon"]}} }]}
            """;

        long began = Stopwatch.GetTimestamp();
        byte[] answer = server.Send(HttpMethod.Post, $"{MissionPath}/disruptions", block);
        var time = Stopwatch.GetElapsedTime(began);
        return server.Verified($"api/plan-sets/{JsonNode.Parse(answer)!["planSet"]!["id"]}", time);
    }

    public void Dispose()
    {
        client.Dispose();
        process.Kill();
        process.WaitForExit();
        process.Dispose();
        folder.Delete(recursive: true);
    }

    private void Solve(Mission mission, int seed)
    {
        string line = process.StandardOutput.ReadLine() ?? throw new CheckFailedException("The server did not start.");
        client.BaseAddress = new Uri(line.Split(' ')[^1]);
        string file = Path.Combine(folder.FullName, "mission.json");
        MissionFile.Write(file, mission);
        Send(HttpMethod.Post, "api/missions", File.ReadAllText(file));
        Send(HttpMethod.Post, $"{MissionPath}/solves", $$"""{"timeLimit": 2, "seed": {{seed}} }""");
        Send(HttpMethod.Get, "api/jobs/1/stream");
    }

    private Outcome Verified(string set, TimeSpan time)
    {
        string file = Path.Combine(folder.FullName, "plans.json");
        File.WriteAllBytes(file, Send(HttpMethod.Get, $"{set}/file"));
        return Outcome.Verified(PlanSetFile.Read(file), time);
    }

    private byte[] Send(HttpMethod method, string path, string? body = null)
    {
        var (isDone, answer) = TrySend(method, path, body);
        return isDone ? answer : throw new CheckFailedException(
            $"{method} {path} was refused: {System.Text.Encoding.UTF8.GetString(answer)}");
    }

    private (bool IsDone, byte[] Answer) TrySend(HttpMethod method, string path, string? body)
    {
        using var request =
            new HttpRequestMessage(method, path) { Content = body is null ? null : new StringContent(body) };
        using var response = client.Send(request);
        return (response.IsSuccessStatusCode, response.Content.ReadAsByteArrayAsync().Result);
    }
}
