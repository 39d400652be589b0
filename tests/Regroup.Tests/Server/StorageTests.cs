using System.Runtime.CompilerServices;
using Regroup.Server;
using Regroup.Tests.Cli;
using static Regroup.Tests.Server.RunningServer;

namespace Regroup.Tests.Server;

public sealed class StorageTests : IDisposable
{
    private readonly Workspace here = new();

    private string DatabaseFile => here.PathOf("data/regroup.db");

    public void Dispose() => here.Dispose();

    [Theory]
    [InlineData("fullfsync", 1)]
    [InlineData("checkpoint_fullfsync", 1)]
    [InlineData("synchronous", 2)]
    public void A_write_waits_for_the_drive(string setting, int expected)
    {
        using var database = new Database(here.PathOf("durable.db"));

        Assert.Equal(expected,
            WriterOf(database).One(FormattableStringFactory.Create($"PRAGMA {setting}"), row => row.GetInt32(0)));

        [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "writer")]
        static extern ref Sql WriterOf(Database database);
    }

    [Theory]
    [InlineData("PRAGMA user_version = 999", "A newer Regroup")]
    [InlineData("PRAGMA application_id = 7", "another program's")]
    public void A_database_that_is_not_ours_to_write_is_refused_untouched(string change, string expected)
    {
        new DataFolder(here.PathOf("data")).Dispose();
        Change(change);

        AssertRefusedUntouched(expected);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(4096)]
    public void A_damaged_database_is_refused_untouched(int offset)
    {
        new DataFolder(here.PathOf("data")).Dispose();
        byte[] content = File.ReadAllBytes(DatabaseFile);
        content.AsSpan(offset, 4096).Fill((byte)'x');
        File.WriteAllBytes(DatabaseFile, content);

        AssertRefusedUntouched("damaged");
    }

    [Theory]
    [InlineData("valley.json", "This is a file")]
    [InlineData("valley.json/data", "cannot be written")]
    public void A_folder_that_cannot_be_made_is_refused(string folder, string expected) =>
        Assert.Contains(expected, here.Regroup($"serve --urls http://127.0.0.1:0 --data {folder}").Expect(2).Error);

    [Fact]
    public void An_event_whose_last_write_fails_leaves_no_trace_and_can_be_sent_again()
    {
        const string Event = """{"id": "a", "at": 5, "events": [{"type": "team-down", "team": "T1"}]}""";
        using var server = new RunningServer(here);
        string mission = server.Create(Samples.Valley);
        server.SolveAndAdopt(mission);
        string before = server.Send($"GET {mission}").Text;
        Change("CREATE TRIGGER full BEFORE INSERT ON history BEGIN SELECT RAISE(ABORT, 'disk is full'); END");

        Assert.Contains("Nothing was stored", server.Send($"POST {mission}/disruptions", Event).Refused(503));

        Assert.Equal(before, server.Send($"GET {mission}").Text);
        Change("DROP TRIGGER full");
        Assert.False((bool)server.Send($"POST {mission}/disruptions", Event).Expect(200)["repeated"]!);
    }

    [LinuxTheory]
    [InlineData("TERM", 0)]
    [InlineData("KILL", 137)]
    public void An_unfinished_replan_starts_again_however_the_server_ended(string signal, int exitCode)
    {
        string job;
        using (var server = new RunningServer(here))
        {
            string mission = server.Create();
            server.SolveAndAdopt(mission);
            job = server.Send($"POST {mission}/disruptions", $$"""
                {"at": 80, "search": {{Endless}}, "events": [{"type": "team-down", "team": "Drone 1"}]}
                """).Expect(200)["job"].Path("jobs");
            using var stream = server.Watch(job).GetEnumerator();
            Assert.True(stream.MoveNext());

            here.Run("sh", "-c", $"kill -{signal} {server.Process.Id}").Expect(0);

            Assert.Equal("", server.Process.StandardError.ReadToEnd());
            server.Process.WaitForExit();
            Assert.Equal(exitCode, server.Process.ExitCode);
        }

        using var again = new RunningServer(here);
        again.AwaitRunning(job);
        Assert.Single(again.File(again.Send($"POST {job}/stop").Expect(200).Text("planSet")).Log);
    }

    private void Change(string statement)
    {
        using var sql = new Sql(DatabaseFile);
        sql.Open();
        sql.Script(statement);
    }

    private void AssertRefusedUntouched(string expected)
    {
        byte[] before = File.ReadAllBytes(DatabaseFile);

        Assert.Contains(expected, here.Regroup("serve --urls http://127.0.0.1:0 --data data").Expect(2).Error);

        Assert.Equal(before, File.ReadAllBytes(DatabaseFile));
    }
}
