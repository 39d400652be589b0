using System.Text.Json.Nodes;
using Regroup.Formats;
using Regroup.Tests.Cli;
using Regroup.Tests.Server;

namespace Regroup.Tests.Promises;

/// <summary>Opens copies of what version 1.0 wrote.</summary>
public sealed class OldFileTests : IDisposable
{
    private readonly Workspace here = new();

    public OldFileTests()
    {
        foreach (string file in Directory.GetFiles(Samples.InRepository($"{Promise.Folder}/1.0")))
            File.Copy(file, here.PathOf(Path.GetFileName(file)));
    }

    public void Dispose() => here.Dispose();

    [Theory]
    [InlineData("mission.json")]
    [InlineData("mission.xlsx")]
    public void A_mission_is_read_whole_and_planned(string file)
    {
        var mission = MissionFile.Read(here.PathOf(file));

        MissionFile.Write(here.PathOf("again.json"), mission);
        AssertNothingLost("mission.json", here.Read("again.json"));
        Assert.Empty(Planner.Solve(mission, new() { Evaluations = 200 }).Plans[0].Unserved);
    }

    [Fact]
    public void Events_are_read_whole()
    {
        DisruptionFile.Write(here.PathOf("again.json"), DisruptionFile.Read(here.PathOf("events.json")));

        AssertNothingLost("events.json", here.Read("again.json"));
    }

    [Fact]
    public void A_plan_set_is_read_whole_verified_and_replanned()
    {
        var set = PlanSetFile.Read(here.PathOf("plans.json"));

        PlanSetFile.Write(here.PathOf("again.json"), set);
        AssertNothingLost("plans.json", here.Read("again.json"));
        Assert.Empty(Verifier.Verify(set));
        var after = Planner.Replan(set, set.Find("least-change"), DisruptionFile.Read(here.PathOf("events.json")),
            options: new() { Evaluations = 200 });
        Assert.Equal([20, 45, 70], after.Log.Select(entry => entry.Disruption.At));
    }

    [Fact]
    public void A_database_is_served_with_its_history_and_takes_another_disruption()
    {
        Directory.CreateDirectory(here.PathOf("data"));
        File.Move(here.PathOf("regroup.db"), here.PathOf("data/regroup.db"));
        using var server = new RunningServer(here);

        var mission = server.Get("/api/missions/1");
        var history = server.Get("/api/missions/1/history").AsArray();

        AssertNothingLost("mission.json", mission["given"]!.ToJsonString());
        AssertNothingLost("history.json", history.ToJsonString());
        Assert.Equal(history[^1].Text("planSet"), mission["choice"].Text("planSet"));
        Assert.All(history.Select(entry => (string?)entry!["planSet"]).OfType<string>(), set => server.File(set));
        var next = server.Send("POST /api/missions/1/disruptions", here.Read("events.json")).Expect(200);
        Assert.Equal(3, server.File(next["planSet"].Text("id")).Log.Count);
    }

    /// <summary>A later version may write more, under another format's name.</summary>
    private void AssertNothingLost(string oldFile, string now) =>
        Assert.Empty(Values(JsonNode.Parse(here.Read(oldFile))).Except(Values(JsonNode.Parse(now))));

    private static IEnumerable<string> Values(JsonNode? node) => node switch
    {
        JsonObject fields => fields.Where(field => field.Key != "format").SelectMany(field => Values(field.Value)),
        JsonArray items => items.SelectMany(Values),
        _ => node is null ? [] : [$"{node.GetPath()} = {node}"],
    };
}
