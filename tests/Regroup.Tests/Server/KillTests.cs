using Regroup.Tests.Cli;

namespace Regroup.Tests.Server;

public sealed class KillTests : IDisposable
{
    private const int Kills = 20;

    private readonly Workspace here = new();
    private readonly List<string> created = [], repairedSets = [];
    private readonly List<(string Set, int Plan)> adopted = [];
    private string mission = "";

    public void Dispose() => here.Dispose();

    /// <summary>
    /// Two clients write without a pause, and every event starts a search. A client whose event got no answer sends it
    /// again to the next server, so the log must end up with each event exactly once.
    /// </summary>
    [Fact]
    public async Task Nothing_acknowledged_is_lost_in_twenty_kills_during_writes_and_solves()
    {
        var random = new Random(1);
        using (var first = new RunningServer(here))
        {
            mission = first.Create(Samples.Valley);
            first.SolveAndAdopt(mission);
        }
        for (int kill = 0; kill < Kills; kill++)
        {
            using var server = new RunningServer(here);
            using var answered = new SemaphoreSlim(0);
            var clients = Task.WhenAll(
                UntilKilled(() => created.Add(server.Create(Samples.Valley))),
                UntilKilled(() =>
                {
                    Report(server);
                    answered.Release();
                    Adopt(server);
                }));
            await Task.WhenAny(answered.WaitAsync(), clients).WaitAsync(TimeSpan.FromMinutes(4));
            await Task.Delay(random.Next(80));
            server.Process.Kill();
            await clients;
        }

        using var last = new RunningServer(here);
        AssertAllIsThere(last);
    }

    private void AssertAllIsThere(RunningServer server)
    {
        Assert.True(repairedSets.Count >= Kills && created.Count > 0 && adopted.Count > 0);
        Assert.Empty(created.Except(server.Get("/api/missions").AsArray().Select(listed => listed.Path("missions"))));
        var history = server.Get($"{mission}/history").AsArray().ToLookup(entry => entry.Text("kind"));
        Assert.Equal(
            repairedSets, history["disrupted"].Select(entry => entry.Text("planSet")).Take(repairedSets.Count));
        Assert.Empty(adopted.Except(history["adopted"].Select(entry => (entry.Text("planSet"), (int)entry!["plan"]!))));

        // The last kill may have come between a commit and its answer. Either way, the last replan must end.
        string set = server.Result(Report(server));
        Assert.Equal(Enumerable.Range(1, repairedSets.Count),
            server.File(set).Log.Select(entry => ((TeamDown)entry.Disruption.Events.Single()).Until!.Value - 100));
    }

    /// <returns>The replan's path.</returns>
    private string Report(RunningServer server)
    {
        int number = repairedSets.Count + 1;
        var result = server.Send($"POST {mission}/disruptions", $$"""
            {"id": "{{number}}", "at": 5, "events": [{"type": "team-down", "team": "T1", "until": {{100 + number}} }]}
            """).Expect(200);
        repairedSets.Add(result["planSet"].Text("id"));
        return result["job"].Path("jobs");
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
