using Regroup.Tests.Cli;

namespace Regroup.Tests.Server;

public sealed class TeamsToTellTests(SharedServer shared) : IClassFixture<SharedServer>
{
    private const string QuayClosed = """{"type": "hazard", "place": "quay", "until": 50}""";

    private readonly Wharf wharf = new(shared.Server);

    [Fact]
    public void After_the_first_adoption_each_team_is_told_once_however_time_passes()
    {
        Assert.Equal([.. Wharf.AtQuay, "T6"], wharf.ToTell);
        Assert.Equal("Next: A1 (s1) at minute 10; leave at minute 0. Then B1 at minute 70.", wharf.OrdersOf("T1"));

        wharf.Tell(wharf.View.All("toTell").Take(5));
        Assert.Equal(["T6"], wharf.ToTell);
        wharf.Tell();

        foreach (int minute in (int[])[11, 70, 71, 500])
        {
            wharf.PauseAt(minute);
            Assert.Empty(wharf.ToTell);
        }
    }

    [Fact]
    public void Five_teams_stay_on_the_list_through_an_unrelated_report_a_restart_and_the_end_of_the_day()
    {
        using var here = new Workspace();
        Wharf own;
        using (var first = new RunningServer(here))
        {
            own = new Wharf(first);
            own.Tell();
            own.Report(30, QuayClosed);
            Assert.Equal(Wharf.AtQuay, own.ToTell);
            own.Report(35, """{"type": "task-progress", "task": "A6", "finish": 70}""");
            Assert.Equal(Wharf.AtQuay, own.ToTell);
        }

        using var second = own.Server = new RunningServer(here);
        Assert.Equal(Wharf.AtQuay, own.ToTell);
        // 20 of the 60 minutes were done when the quay closed.
        Assert.Equal("Stop work on A2. Next: A2 (s2) at minute 50. Then B2 at minute 90.", own.OrdersOf("T2"));
        own.PauseAt(600);
        Assert.Equal(Wharf.AtQuay, own.ToTell);
        own.Tell();
        Assert.Empty(own.ToTell);
    }

    [Fact]
    public void Orders_that_changed_after_they_were_read_are_not_marked()
    {
        var seen = wharf.View.All("toTell").ToList();
        wharf.Report(30, QuayClosed);

        wharf.Tell(seen);

        Assert.Equal(Wharf.AtQuay, wharf.ToTell);
    }

    [Fact]
    public void A_change_further_ahead_is_told_when_it_becomes_the_next_job()
    {
        wharf.Tell();
        wharf.Report(20, """
            {"type": "task-added", "task": {"id": "C", "place": "hill", "work": {"s1": 5}, "after": ["B1"]} }
            """);
        wharf.PauseAt(70);
        Assert.Empty(wharf.ToTell);

        wharf.PauseAt(71);

        Assert.Equal(
            "Carry on with B1 (s1) until minute 100. Next: C (s1) at minute 110; leave at minute 100.",
            wharf.OrdersOf("T1"));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_team_that_loses_its_work_is_told_so_even_if_nobody_had_marked_it(bool isMarked)
    {
        if (isMarked)
            wharf.Tell();

        wharf.Report(
            30, """{"type": "task-cancelled", "task": "A3"}""", """{"type": "task-cancelled", "task": "B3"}""");

        Assert.Equal("Stop work on A3. Do not go to B3. Stand by at base.", wharf.OrdersOf("T3"));
    }

    [Fact]
    public void A_team_that_is_down_until_further_notice_gets_no_orders()
    {
        wharf.Tell();

        wharf.Report(
            30, """{"type": "team-down", "team": "T1"}""", """{"type": "team-down", "team": "T2", "until": 45}""");

        Assert.Equal(["T2"], wharf.ToTell);
        Assert.StartsWith("Stop work on A2. Out of service until minute 45. Next: A2", wharf.OrdersOf("T2"));
    }

    [Fact]
    public void A_team_that_must_stop_at_once_comes_before_one_whose_next_job_moves()
    {
        wharf.Tell();

        wharf.Report(
            30,
            """{"type": "hazard", "task": "B1", "until": 90}""",
            """{"type": "hazard", "task": "A4", "until": 95}""");

        Assert.Equal(["T4", "T1"], wharf.ToTell);
    }

    [Fact]
    public void A_withdrawal_restores_what_the_teams_were_told()
    {
        wharf.Tell();
        var mistake = wharf.Report(30, QuayClosed);

        wharf.Server.Send($"POST {wharf.Path}/reports/{mistake["report"]}/withdrawal").Expect(200);

        Assert.Empty(wharf.ToTell);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_team_is_sent_back_to_a_task_that_was_reported_done_by_mistake(bool isMarkedBefore)
    {
        if (isMarkedBefore)
            wharf.Tell();
        var mistake = wharf.Report(80, """{"type": "task-done", "task": "B1"}""");
        wharf.Tell();

        wharf.Server.Send($"POST {wharf.Path}/reports/{mistake["report"]}/withdrawal", """{"now": 80}""").Expect(200);
        wharf.PauseAt(82);

        Assert.Equal(["T1"], wharf.ToTell);
        Assert.Equal(
            "B1 is not done: that report was withdrawn. Go back to B1 (s1) until minute 100. Then stand by at base.",
            wharf.OrdersOf("T1"));
        wharf.Tell();
        Assert.Empty(wharf.ToTell);
    }

    [Fact]
    public void The_text_names_a_start_that_has_moved_and_the_way_home()
    {
        var own = new Wharf(shared.Server, mission => mission["teams"]![1]!["returnToBase"] = true);
        own.Tell();

        own.Report(
            30, """{"type": "hazard", "task": "B1", "until": 90}""", """{"type": "task-cancelled", "task": "B2"}""");

        Assert.EndsWith("Next: B1 (s1) at minute 90 instead of minute 70.", own.OrdersOf("T1"));
        Assert.Equal(
            "Do not go to B2. Carry on with A2 (s2) until minute 70. Drive home to depot at minute 70. "
            + "Then stand by at base.",
            own.OrdersOf("T2"));
    }

    [Fact]
    public void An_opened_plan_set_lists_only_the_teams_whose_orders_its_last_report_changed()
    {
        wharf.Report(30, QuayClosed);
        wharf.Report(60, """{"type": "hazard", "task": "B6", "until": 90}""");
        string file = wharf.Server.Send($"GET /api/plan-sets/{wharf.Server.Get(wharf.Path)["planSet"]}/file").Text;

        string opened = wharf.Server.Send("POST /api/missions", file).Expect(201).Path("missions");

        Assert.Equal(["T6"], wharf.Server.Get($"{opened}/operation").All("toTell").Select(it => it.Text("team")));
    }

    [Theory]
    [InlineData("""{"teams": {"T11": "a"}}""", "There is no team 'T11'.")]
    [InlineData("""{"teams": ["T1"]}""", "Expected an object")]
    [InlineData("""{"teams": {"T1": 4}}""", "Expected text")]
    [InlineData("{}", "'teams' is missing")]
    public void A_bad_marking_is_refused(string body, string reason) =>
        Assert.Contains(reason, wharf.Server.Send($"POST {wharf.Path}/told", body).Refused(400));
}
