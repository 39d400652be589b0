using System.Text.Json.Nodes;

namespace Regroup.Tests.Server;

public sealed class OverdueTests(SharedServer shared) : IClassFixture<SharedServer>
{
    private readonly RunningServer server = shared.Server;

    [Fact]
    public void Work_is_overdue_a_while_after_its_start_and_at_its_end_until_a_report_confirms_it()
    {
        var wharf = new Wharf(server);
        wharf.PauseAt(24);
        Assert.Empty(wharf.Overdue);
        wharf.PauseAt(25);
        Assert.Equal(Each("A{0} should have begun at minute 10."), wharf.Overdue);
        wharf.ConfirmAll();
        Assert.Empty(wharf.Overdue);

        wharf.PauseAt(85);
        Assert.Equal(
            Each("A{0} should have ended at minute 70.").Concat(Each("B{0} should have begun at minute 70.")).Order(),
            wharf.Overdue.Order());
        wharf.ConfirmAll();

        Assert.Empty(wharf.Overdue);
        var work = server.File(server.Get(wharf.Path).Text("planSet")).Plans[0].Assignments;
        Assert.Equal([(10, 70), (70, 100)], work.Select(it => (it.Start, it.Finish)).Distinct().Order());
    }

    [Fact]
    public void Due_times_and_teams_that_should_be_back_are_listed_oldest_first()
    {
        var wharf = new Wharf(server, mission =>
        {
            mission["teams"]![1]!["returnToBase"] = true;
            mission["tasks"]![1]!["due"] = 108;
        });
        wharf.Report(5, """{"type": "team-down", "team": "T1", "until": 105}""");
        wharf.PauseAt(112);

        string[] expected =
        [
            "T1 should have been back in service at minute 105.",
            "B1 was due at minute 108, and is planned to end at minute 200.",
            "T2 should have been back at depot at minute 110.",
        ];
        Assert.Equal(expected, wharf.Overdue[^3..]);
        wharf.ConfirmAll();
        Assert.Equal([expected[1]], wharf.Overdue);
    }

    [Fact]
    public void A_visit_that_pauses_is_confirmed_by_its_progress()
    {
        var wharf = new Wharf(server, mission =>
        {
            mission["teams"]![0]!["shifts"] = JsonNode.Parse("""[{"from": 0, "until": 40, "every": 200}]""");
            mission["tasks"]![0]!["split"] = true;
        });
        wharf.PauseAt(45);
        var paused = wharf.View.All("overdue").Single(item => item.Text("kind") == "pause");

        Assert.Equal("A1 should have paused at minute 40, 50% done.", paused.Text("text"));
        Assert.Equal(
            """{"type":"task-progress","task":"A1","done":{"s1":30}}""", paused["confirmation"]!.ToJsonString());
        wharf.PauseAt(205);
        Assert.Equal("A1 should have paused at minute 40, 50% done, and gone on at minute 200.", wharf.Overdue[0]);
        wharf.ConfirmAll();
        Assert.Empty(wharf.Overdue);
    }

    [Theory]
    [InlineData("balanced", 47)]
    [InlineData("best-quality", 173)]
    [InlineData("cheapest", 413)]
    public void Confirming_all_day_long_changes_no_work_and_no_teams_orders(string label, int every)
    {
        var run = new Wharf(server, File.ReadAllText(Samples.InRepository("examples/earthquake.json")), label);
        run.Tell();
        string[] adopted = run.Work;

        for (int minute = every; minute < 12 * every; minute += every)
        {
            run.PauseAt(minute);
            if (run.View.All("overdue").Any(item => item["confirmation"] is not null))
                run.ConfirmAll();

            Assert.All(run.View.All("overdue"), item => Assert.Equal("due", item.Text("kind")));
            Assert.Equal(adopted, run.Work);
            Assert.Empty(run.ToTell);
        }
    }

    [Fact]
    public void The_situation_report_tells_confirmed_from_assumed_day_by_day()
    {
        var wharf = new Wharf(server);
        wharf.Report(40, """{"type": "team-down", "team": "T6"}""");
        wharf.Report(75, """{"type": "task-done", "task": "A1", "finish": 70}""");
        wharf.PauseAt(80);

        var report = server.Get($"{wharf.Path}/situation");

        Assert.Equal(
            """{"confirmed":1,"assumed":4,"begun":5,"toCome":0,"unserved":2,"cancelled":0}""",
            report["tasks"]!.ToJsonString());
        Assert.Equal((80, 100), ((int)report["asOf"]!, (int)report["expectedEnd"]!));
        Assert.Equal([true, false, false, false, false], report.All("done").Select(line => (bool)line["confirmed"]!));
        Assert.Equal(["B1", "B2", "B3", "B4", "B5"], report.All("underWay").Select(line => line.Text("task")));
        Assert.Equal(["A2", "A3", "A4", "A5"], report.All("overdue").Select(line => line.Text("task")));
        Assert.Equal("""[{"team":"T6","from":40,"to":null}]""", report["down"]!.ToJsonString());
        Assert.Equal(["A6", "B6"], report.All("unserved").Select(line => line.Text("task")));
        Assert.Equal([40, 75], report.All("reports").Select(line => (int)line["at"]!));
        Assert.Contains("from 1 to 1", server.Send($"GET {wharf.Path}/situation?day=2").Refused(400));

        wharf.PauseAt(1500);
        var (first, second) = (server.Get($"{wharf.Path}/situation?day=1"), server.Get($"{wharf.Path}/situation"));
        Assert.Equal((1439, 10), ((int)first["asOf"]!, first.All("done").Count()));
        Assert.Equal((2, 9), ((int)second["day"]!, second.All("overdue").Count()));
        Assert.Empty(second.All("done").Concat(second.All("reports")));
    }

    [Fact]
    public void Overdue_work_names_the_teams_that_were_never_told_of_it()
    {
        var wharf = new Wharf(server);
        wharf.Tell();
        wharf.Report(5, """{"type": "hazard", "task": "A3", "until": 20}""");
        wharf.PauseAt(40);

        var untold = wharf.View.All("overdue").SelectMany(
            item => item.All("untold"), (item, team) => $"{item["task"]} {team}");

        Assert.Equal(["A3 T3"], untold);
    }

    private static IEnumerable<string> Each(string text) =>
        Enumerable.Range(1, 6).Select(n => text.Replace("{0}", $"{n}"));
}
