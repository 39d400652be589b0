using Regroup.Tests.Cli;

namespace Regroup.Tests.Server;

public sealed class KillTests : IDisposable
{
    private const int Kills = 20;

    private readonly Workspace here = new();
    private readonly List<string> created = [], repairedSets = [];
    private readonly List<(string Set, int Plan)> adopted = [];

    /// <summary>Those that were answered. Report n puts its team down until minute 100 + n.</summary>
    private readonly List<(string Team, bool IsWithdrawn)> reports = [];
    private readonly Action<RunningServer>[] round;
    private string mission = "", key = "";
    private int steps;

    public KillTests() => round = [server => Report(server), Adopt, ReportByPhone, ReportByPhone, Withdraw];

    public void Dispose() => here.Dispose();

    /// <summary>
    /// Two clients write without a pause, and every report starts a search. One of them takes turns as the commander
    /// and as a phone. What got no answer is sent again to the next server, so the log must have it exactly once.
    /// </summary>
    [Fact]
    public async Task Nothing_acknowledged_is_lost_in_twenty_kills_during_writes_and_solves()
    {
        var random = new Random(1);
        using (var first = new RunningServer(here))
        {
            mission = first.Create(Samples.Valley);
            first.SolveAndAdopt(mission);
            key = first.LinkOf(mission, "T2");
        }
        for (int kill = 0; kill < Kills; kill++)
        {
            using var server = new RunningServer(here);
            using var warm = new SemaphoreSlim(0);
            int enough = steps + round.Length + random.Next(round.Length);
            var clients = Task.WhenAll(
                UntilKilled(() => created.Add(server.Create(Samples.Valley))),
                UntilKilled(() =>
                {
                    Step(server);
                    if (steps == enough)
                        warm.Release();
                }));
            await Task.WhenAny(warm.WaitAsync(), clients).WaitAsync(TimeSpan.FromMinutes(4));
            await Task.Delay(random.Next(40));
            server.Process.Kill();
            await clients;
        }

        using var last = new RunningServer(here);
        // The last kill may have come between a commit and its answer. Either way, the last replan must end.
        while (steps % round.Length > 0)
            Step(last);
        AssertAllIsThere(last, last.Result(Report(last)));
    }

    private void AssertAllIsThere(RunningServer server, string set)
    {
        Assert.True(created.Count > 0 && adopted.Count >= Kills);
        Assert.Empty(created.Except(server.Get("/api/missions").AsArray().Select(listed => listed.Path("missions"))));
        var history = server.Get($"{mission}/history").AsArray().ToLookup(entry => entry.Text("kind"));
        var bySender = history["disrupted"].ToLookup(entry => entry.Text("team"));
        Assert.Equal(repairedSets, bySender[null!].Select(entry => entry.Text("planSet")));
        Assert.Equal(reports.Count(report => report.Team == "T2"), bySender["T2"].Count());
        Assert.Equal(reports.Count(report => report.IsWithdrawn), history["withdrawn"].Count());
        Assert.Empty(adopted.Except(history["adopted"].Select(entry => (entry.Text("planSet"), (int)entry!["plan"]!))));

        Assert.Equal(reports.Select(report => report.IsWithdrawn),
            server.Get($"{mission}/reports").AsArray().Select(listed => (bool)listed!["withdrawn"]!));
        Assert.Equal(
            reports.Index().Where(it => !it.Item.IsWithdrawn).Select(it => new TeamDown(it.Item.Team, 101 + it.Index)),
            server.File(set).Log.SelectMany(entry => entry.Disruption.Events).Cast<TeamDown>());
    }

    private void Step(RunningServer server)
    {
        round[steps % round.Length](server);
        steps++;
    }

    /// <returns>The replan's path.</returns>
    private string Report(RunningServer server)
    {
        int number = reports.Count + 1;
        var result = server.Send($"POST {mission}/disruptions", $$"""
            {"id": "{{number}}", "at": 5, "events": [{"type": "team-down", "team": "T1", "until": {{100 + number}} }]}
            """).Expect(200);
        reports.Add(("T1", false));
        repairedSets.Add(result["planSet"].Text("id"));
        return result["job"].Path("jobs");
    }

    /// <summary>Without a clock, it counts from the commander's minute 5.</summary>
    private void ReportByPhone(RunningServer server)
    {
        int number = reports.Count + 1;
        server.Phone(key, $$"""{"id": "{{number}}", "kind": "down", "minutes": {{95 + number}} }""").Expect(200);
        reports.Add(("T2", false));
    }

    private void Withdraw(RunningServer server)
    {
        server.Send($"POST {mission}/reports/{reports.Count - 1}/withdrawal").Expect(200);
        reports[^2] = ("T2", true);
    }

    private void Adopt(RunningServer server)
    {
        server.Choose(mission, repairedSets[^1]).Expect(200);
        adopted.Add((repairedSets[^1], 1));
    }

    private static Task UntilKilled(Action write) => Task.Factory.StartNew(() =>
    {
        try
        {
            while (true)
                write();
        }
        catch (HttpRequestException)
        {
            // The server is gone.
        }
    }, TaskCreationOptions.LongRunning);
}
