using System.Text.Json.Nodes;
using Regroup.Formats;
using Regroup.Tests.Cli;
using Regroup.Tests.Server;

namespace Regroup.Tests.Promises;

/// <summary>Opens copies of what a released version wrote. Each has reports of minutes 20 and 45 in force.</summary>
public abstract class OldFileTests(string version) : IDisposable
{
    private protected Workspace Here { get; } = CopyOf(version);

    internal static Workspace CopyOf(string version)
    {
        var here = new Workspace();
        foreach (string file in Directory.GetFiles(Samples.InRepository($"{Promise.Folder}/{version}")))
            File.Copy(file, here.PathOf(Path.GetFileName(file)));
        return here;
    }

    public void Dispose()
    {
        Here.Dispose();
        GC.SuppressFinalize(this);
    }

    [Theory]
    [InlineData("mission.json")]
    [InlineData("mission.xlsx")]
    public void A_mission_is_read_whole_and_planned(string file)
    {
        var mission = MissionFile.Read(Here.PathOf(file));

        MissionFile.Write(Here.PathOf("again.json"), mission);
        AssertNothingLost("mission.json", Here.Read("again.json"));
        Assert.Empty(Planner.Solve(mission, new() { Evaluations = 200 }).Plans[0].Unserved);
    }

    [Fact]
    public void Events_are_read_whole()
    {
        DisruptionFile.Write(Here.PathOf("again.json"), DisruptionFile.Read(Here.PathOf("events.json")));

        AssertNothingLost("events.json", Here.Read("again.json"));
    }

    [Fact]
    public void A_plan_set_is_read_whole_verified_and_replanned()
    {
        var set = PlanSetFile.Read(Here.PathOf("plans.json"));

        PlanSetFile.Write(Here.PathOf("again.json"), set);
        AssertNothingLost("plans.json", Here.Read("again.json"));
        Assert.Empty(Verifier.Verify(set));
        var after = Planner.Replan(set, set.Find("least-change"), DisruptionFile.Read(Here.PathOf("events.json")),
            options: new() { Evaluations = 200 });
        Assert.Equal([20, 45, 70], after.Log.Select(entry => entry.Disruption.At));
    }

    [Fact]
    public void A_database_is_served_with_its_history_and_takes_another_disruption()
    {
        using var server = Serve();

        var mission = server.Get("/api/missions/1");
        var history = server.Get("/api/missions/1/history").AsArray();

        AssertNothingLost("mission.json", mission["given"]!.ToJsonString());
        AssertNothingLost("history.json", history.ToJsonString());
        Assert.Equal(history[^1].Text("planSet"), mission["choice"].Text("planSet"));
        Assert.All(history.Select(entry => (string?)entry!["planSet"]).OfType<string>(), set => server.File(set));
        var next = server.Send("POST /api/missions/1/disruptions", Here.Read("events.json")).Expect(200);
        Assert.Equal(3, server.File(next["planSet"].Text("id")).Log.Count);
    }

    private protected RunningServer Serve()
    {
        Directory.CreateDirectory(Here.PathOf("data"));
        File.Move(Here.PathOf("regroup.db"), Here.PathOf("data/regroup.db"));
        return new(Here);
    }

    /// <summary>A later version may write more, under another format's name.</summary>
    private protected void AssertNothingLost(string oldFile, string now) =>
        Assert.Empty(Values(JsonNode.Parse(Here.Read(oldFile))).Except(Values(JsonNode.Parse(now))));

    private static IEnumerable<string> Values(JsonNode? node) => node switch
    {
        JsonObject fields => fields.Where(field => field.Key != "format").SelectMany(field => Values(field.Value)),
        JsonArray items => items.SelectMany(Values),
        _ => node is null ? [] : [$"{node.GetPath()} = {node}"],
    };
}

public sealed class OldFileTestsOfVersion10() : OldFileTests("1.0");

public sealed class OldFileTestsOfVersion11() : OldFileTests("1.1")
{
    [Fact]
    public void Sectors_are_read_whole()
    {
        MissionFile.Write(Here.PathOf("again.json"), MissionFile.Read(Here.PathOf("sectors.json")));

        AssertNothingLost("sectors.json", Here.Read("again.json"));
    }

    [Fact]
    public void Plans_around_a_road_block_are_read_whole_and_verified_without_the_roads()
    {
        var set = PlanSetFile.Read(Here.PathOf("blocked.json"));

        PlanSetFile.Write(Here.PathOf("again.json"), set);
        AssertNothingLost("blocked.json", Here.Read("again.json"));
        Assert.Empty(Verifier.Verify(set));
    }

    [Fact]
    public void A_database_keeps_its_clock_its_reports_and_the_links_of_phones()
    {
        using var server = Serve();

        var clock = server.Get("/api/missions/1/operation")["clock"]!;

        Assert.Equal(("exercise", 55.0), (clock.Text("kind"), (double)clock["minute"]!));
        AssertNothingLost("reports.json", server.Get("/api/missions/1/reports").ToJsonString());
        Assert.All(JsonNode.Parse(Here.Read("links.json")).All("links"), link =>
        {
            server.Token = link.Text("key");
            Assert.Equal(link.Text("team"), server.Get("/api/phone/orders").Text("team"));
        });
    }
}
