using System.Text.Json.Nodes;
using Regroup.Server;

namespace Regroup.Tests.Server;

/// <summary>The times are worked by hand from <see cref="PhoneSamples.Flood"/>.</summary>
public sealed class PhoneReportTests(SharedServer shared) : IClassFixture<SharedServer>, IDisposable
{
    private readonly RunningServer server = shared.Server;
    private string mission = "", dogs = "";
    private int sent;

    /// <summary>Ends the search that the last report has started.</summary>
    public void Dispose() => server.Send($"DELETE {mission}").Expect(204);

    [Fact]
    public void A_team_sees_its_own_jobs_and_nothing_of_the_others()
    {
        Begin();

        var orders = server.Orders(dogs);

        Assert.Equal("Mill 10-70, Weir 90-120", Jobs(orders.Json));
        var job = orders.Json["jobs"]![0];
        Assert.Equal(("47.26850, 11.39330", "minute 0 Drive to mill"), (job.Text("degrees"), job.Text("way")));
        Assert.StartsWith("32T PT ", job.Text("mgrs"));
        Assert.Equal("Call in hourly.", orders.Json.Text("instructions"));
        Assert.DoesNotMatch("Pumps|Cellar", orders.Text);
    }

    [Theory]
    [InlineData(4, "arrived", "", "Mill 10-70, Weir 90-120")]
    [InlineData(14, "arrived", "", "Mill 10-70, Weir 90-120")]
    [InlineData(25, "arrived", "", "Mill 10-85, Weir 105-135")]
    [InlineData(100, "arrived", "", "Mill 10-160, Weir 180-210")]
    [InlineData(4, "held-up", """, "minutes": 20""", "Mill 30-90, Weir 110-140")]
    [InlineData(15, "held-up", """, "minutes": 20""", "Mill 10-95, Weir 115-145")]
    [InlineData(40, "delayed", """, "minutes": 30""", "Mill 10-100, Weir 120-150")]
    [InlineData(95, "delayed", """, "minutes": 10""", "Mill 10-105, Weir 125-155")]
    [InlineData(40, "progress", """, "percent": 25""", "Mill 10-85, Weir 105-135")]
    [InlineData(60, "done", "", "Weir 90-120")]
    [InlineData(95, "done", "", "Weir 115-145")]
    [InlineData(95, "done-on-time", "", "Weir 90-120")]
    [InlineData(40, "down", """, "minutes": 15""", "Mill 55-85, Weir 105-135")]
    public void A_report_repairs_the_plan(int minute, string kind, string figure, string expected)
    {
        Begin();

        Assert.Equal(expected, Jobs(Say(minute, kind, "Mill", figure)));
        Assert.Equal("Dogs", server.Get($"{mission}/reports").AsArray().Single().Text("team"));
        Assert.Null(server.Get(mission)["choice"]);
    }

    [Fact]
    public void A_hold_up_and_the_arrival_after_it_do_not_add_up()
    {
        Begin();
        Say(15, "held-up", "Mill", """, "minutes": 20""");

        var orders = Say(35, "arrived", "Mill");

        Assert.Equal("Mill 10-95, Weir 115-145", Jobs(orders));
        Assert.Equal([true, false], orders.All("jobs").Select(job => (bool)job["hasArrived"]!));
    }

    [Fact]
    public void A_job_stays_on_the_screen_past_its_time_until_the_team_is_seen_at_a_later_one()
    {
        Begin();
        SetClock(92);

        Assert.Equal([true, false], server.Orders(dogs).Json.All("jobs").Select(job => (bool)job["isOverdue"]!));
        Assert.Equal("Weir 90-120", Jobs(Say(92, "arrived", "Weir")));
    }

    /// <summary>The plan's work of a team that never came is not kept.</summary>
    [Theory]
    [InlineData(6, "until minute 12")]
    [InlineData(30, "until minute 40")]
    [InlineData(80, "until minute 90")]
    public void A_team_that_cannot_get_there_goes_back_and_leaves_all_the_work(int minute, string down)
    {
        Begin();

        var orders = Say(minute, "blocked", "Mill");

        Assert.Equal(("", down), (Jobs(orders), orders.Text("down")));
        var situation = Replay.Of(server.File(server.Get(mission).Text("planSet")));
        Assert.Equal(["Dogs"], situation.Tasks[0].Pin!.Without);
        Assert.Equal([("search", 120.0)], situation.WorkLeft(0));
        Assert.Equal("depot", situation.PlaceAt(situation.Teams[0].Place)!.Id);
    }

    /// <summary>By minute 20 the plan has 40 of the 120 done, and half of that by the team that never came.</summary>
    [Fact]
    public void A_partner_s_work_is_kept_and_a_pinned_crew_is_released()
    {
        var flood = PhoneSamples.Flood;
        var pin = new Pin { Crew = Samples.Map<IReadOnlyList<string>>(("search", ["Dogs", "Scouts"])) };
        Begin(flood with
        {
            Teams = [flood.Teams[0], flood.Teams[0] with { Id = "Scouts" }],
            Tasks = [flood.Tasks[0] with { Pin = pin }],
        });
        Assert.Equal("Scouts", server.Orders(dogs).Json["jobs"]![0].Text("partners"));

        Say(20, "blocked", "Mill");

        Assert.Equal("Mill 20-70", Jobs(server.Orders(server.LinkOf(mission, "Scouts")).Json));
    }

    [Fact]
    public void A_team_that_is_down_until_further_notice_can_come_back()
    {
        Begin();

        var down = Say(40, "down", null);
        var back = Say(50, "back", null);

        Assert.Equal(("", "until further notice"), (Jobs(down), down.Text("down")));
        Assert.Equal(("Mill 50-80, Weir 100-130", null), (Jobs(back), (string?)back["down"]));
    }

    /// <summary>The first shift ends at 40, with half the mill done. A quarter leaves 45 minutes' work.</summary>
    [Theory]
    [InlineData(25)]
    [InlineData(38)]
    [InlineData(45)]
    public void Done_for_now_closes_the_visit_and_not_the_task(int minute)
    {
        var flood = PhoneSamples.Flood;
        Begin(flood with { Teams = [flood.Teams[0] with { Shifts = [new(0, 40), new(200, 600)] }, flood.Teams[1]] });
        Assert.Equal(50, (int)server.Orders(dogs).Json["jobs"]![0]!["pausesAt"]!);

        var orders = Say(minute, "done-for-now", "Mill", """, "start": 10, "percent": 25""");

        // At 38 the plan has the team work out its last two minutes.
        Assert.StartsWith(minute == 38 ? "Mill 200-243," : "Mill 200-245,", Jobs(orders));
    }

    [Fact]
    public void A_report_counts_from_when_it_was_made_and_is_applied_once()
    {
        // The mission is live, and 80 minutes old.
        var start = DateTimeOffset.FromUnixTimeSeconds(DateTimeOffset.UtcNow.ToUnixTimeSeconds() / 60 * 60 - 80 * 60);
        Begin(PhoneSamples.Flood with { Start = start }, hasClock: false);
        string report = $$"""{"id": "a", "kind": "done", "task": "Mill", "time": "{{start.AddMinutes(55.5):O}}"}""";

        server.Phone(dogs, report).Expect(200);
        server.Phone(dogs, report).Expect(200);
        server.Phone(dogs, report.Replace("done", "arrived")).Refused(409);
        server.Phone(server.LinkOf(mission, "Pumps"), """{"id": "a", "kind": "back", "time": "2999-01-01T00:00:00Z"}""")
            .Expect(200);

        int[] minutes = [.. server.Get($"{mission}/reports").AsArray().Select(listed => (int)listed!["at"]!)];
        Assert.Equal((2, 55), (minutes.Length, minutes[0]));
        Assert.InRange(minutes[1], 80, (int)(DateTimeOffset.UtcNow - start).TotalMinutes);
    }

    [Theory]
    [InlineData(30, "minute 30")]
    [InlineData(75, "minute 60")]
    public void The_phone_s_own_count_holds_if_an_exercise_s_clock_was_set_since(int reckoned, string expected)
    {
        Begin();
        string time = server.Orders(dogs).Json.Text("time");
        SetClock(60);

        var receipt =
            server.Phone(dogs, $$"""{"id": "a", "kind": "back", "time": "{{time}}", "minute": {{reckoned}} }""");

        Assert.Equal(expected, receipt.Expect(200).Text("when"));
    }

    [Fact]
    public void New_orders_stay_new_until_that_edition_is_acknowledged()
    {
        Begin();
        string old = server.Orders(dogs).Json.Text("edition");
        string edition = Say(40, "down", null, """, "minutes": 60""").Text("edition");

        Assert.True((bool)Say(40, "acknowledged", null, $", \"edition\": \"{old}\"")["isNew"]!);
        Assert.False((bool)Say(40, "acknowledged", null, $", \"edition\": \"{edition}\"")["isNew"]!);
        Assert.DoesNotContain(server.Get($"{mission}/operation").All("toTell"), team => team.Text("team") == "Dogs");
    }

    [Theory]
    [InlineData(40, "delayed")]
    [InlineData(4, "held-up")]
    [InlineData(40, "down")]
    public void What_only_follows_from_a_team_s_own_report_is_no_news_to_it(int minute, string kind)
    {
        Begin();
        Acknowledge();

        Assert.False((bool)Say(minute, kind, "Mill", """, "minutes": 30""")["isNew"]!);
    }

    [Fact]
    public void A_team_is_told_of_the_other_jobs_that_its_report_costs_it()
    {
        Begin();
        Acknowledge();

        Assert.StartsWith("Do not go to Mill", Say(6, "blocked", "Mill").Text("change"));
        Assert.Contains("Weir", server.Orders(dogs).Json.Text("change"));
    }

    [Theory]
    [InlineData(
        "blocked", "cannot get to Mill. The way may be closed for others too.", true, "Delayed, until minute 8")]
    [InlineData("held-up", "held up for 45 min on the way to Mill.", false, "Delayed, until minute 49")]
    [InlineData("down", "down for 45 min.", true, "Out of service, until minute 49")]
    public void The_commander_reads_the_team_s_own_words(string kind, string words, bool isUrgent, string doing)
    {
        Begin();
        Say(4, kind, "Mill", """, "minutes": 45""");

        var news = server.Get($"{mission}/operation").All("news").Single(it => it.Text("kind") == "disrupted");
        var situation = server.Get($"{mission}/situation");

        string said = $"Dogs reports: {words}";
        Assert.Equal(($"At minute 4: {said}", isUrgent), (news.Text("text"), (bool)news["urgent"]!));
        Assert.Equal(said, server.Get($"{mission}/reports")[0].Text("said"));
        Assert.Equal((said, "Dogs"), (situation["reports"]![0].Text("said"), situation["reports"]![0].Text("team")));
        Assert.EndsWith("after report 1", situation.Text("edition"));
        Assert.Equal([doing, "Drive to weir, until minute 30"], situation.All("teams").Select(it => it.Text("doing")));
        Assert.Equal(kind == "down" ? 1 : 0, situation.All("down").Count());
        SetClock(60);
        Assert.Empty(server.Get($"{mission}/situation").All("down"));
    }

    [Fact]
    public void A_report_that_clashes_is_in_the_history_once_however_often_it_comes()
    {
        Begin();
        SetClock(20);
        server.Send($"POST {mission}/disruptions",
            """{"at": 20, "events": [{"type": "team-moved", "team": "Dogs", "place": "depot"}]}""").Expect(200);
        const string Report = """{"id": "a", "kind": "arrived", "task": "Mill"}""";

        Assert.Contains("report 1", server.Phone(dogs, Report).Refused(400));
        server.Phone(dogs, Report).Refused(400);

        var refused = server.Get($"{mission}/history").AsArray().Single(entry => entry.Text("kind") == "refused");
        Assert.StartsWith("Dogs reported by phone, for minute 20: arrived for Mill.", refused.Text("text"));
        Assert.Single(server.Get($"{mission}/reports").AsArray());
    }

    [Theory]
    [InlineData("""{"id": "a", "kind": "don", "task": "Mill"}""", "kind")]
    [InlineData("""{"id": "", "kind": "back"}""", "id")]
    [InlineData("""{"id": "a", "kind": "back", "team": "Pumps"}""", "team")]
    [InlineData("""{"id": "a", "kind": "back", "time": "noon"}""", "time")]
    [InlineData("""{"id": "a", "kind": "down", "minutes": 2147483647}""", "minutes")]
    [InlineData("""{"id": "a", "kind": "progress", "task": "Mill"}""", "percent")]
    [InlineData("""{"id": "a", "kind": "progress", "task": "Mill", "percent": 101}""", "percent")]
    [InlineData("""{"id": "a", "kind": "done"}""", "task")]
    public void A_bad_field_is_named(string report, string field)
    {
        Begin();

        Assert.Contains(field, server.Phone(dogs, report).Refused(400));
        Assert.Empty(server.Get($"{mission}/reports").AsArray());
    }

    [Fact]
    public void Teams_that_keep_to_the_plan_for_a_day_keep_their_orders_and_leave_no_work_overdue()
    {
        mission = server.Create();
        server.SolveAndAdopt(mission);
        SetClock(0);
        var plan = server.File(server.Get(mission).Text("planSet")).Find("1");
        var keys = server.Send($"POST {mission}/links").Json.All("links")
            .ToDictionary(link => link.Text("team"), link => link.Text("key"));
        var day = from visit in plan.Assignments
                  where visit.Finish <= Calendar.Day
                  from team in visit.Teams
                  from isEnd in (bool[])[false, true]
                  let minute = isEnd ? visit.Finish : visit.Start
                  orderby minute, !isEnd
                  select (minute, isEnd, team, visit);

        foreach (var (minute, isEnd, team, visit) in day)
        {
            SetClock(minute);
            var orders = server.Orders(keys[team]).Expect(200);
            // A partner's report may have closed the job.
            if (orders.All("jobs").FirstOrDefault() is not { } job || (isEnd && (int)job["start"]! > visit.Start))
                continue;
            Assert.Equal((visit.Task, visit.Start), (job.Text("task"), (int)job["start"]!));
            var kind = !isEnd ? PhoneReportKind.Arrived
                : visit.Cut is null ? PhoneReportKind.Done
                : PhoneReportKind.DoneForNow;
            server.Phone(keys[team], Wire.Serialize(new PhoneReport(
                $"{sent++}", kind, Task: visit.Task, Start: visit.Start))).Expect(200);
        }

        Assert.True(sent > 20);
        Assert.Equal(plan.Makespan, server.File(server.Get(mission).Text("planSet")).Find("least-change").Makespan);
        Assert.DoesNotContain(
            server.Get($"{mission}/operation").All("overdue"), it => it.Text("kind") is "end" or "pause");
    }

    /// <summary>Whatever a team says of any of its jobs, at any time, the plan set stays valid.</summary>
    [Fact]
    public void Any_reports_are_taken_or_refused_with_a_reason()
    {
        var random = new Random(7);
        mission = server.Create();
        server.SolveAndAdopt(mission);
        string[] keys = [.. server.Send($"POST {mission}/links").Json.All("links").Select(link => link.Text("key"))];
        int taken = 0;
        for (int minute = 0; minute < 1600; minute += random.Next(50))
        {
            SetClock(minute);
            string key = keys[random.Next(keys.Length)];
            var job = server.Orders(key).Expect(200).All("jobs").Take(random.Next(1, 3)).LastOrDefault();
            var kind = job is null ? PhoneReportKind.Back : (PhoneReportKind)random.Next((int)PhoneReportKind.Back);
            var answer = server.Phone(key, Wire.Serialize(new PhoneReport($"{sent++}", kind,
                Task: job?.Text("task"), Start: (int?)job?["start"], Percent: random.Next(100), Minutes: 30)));
            Assert.True(answer.Status == 200 || answer.Refused(400).Contains("clashes"), $"{kind}: {answer.Text}");
            taken += answer.Status == 200 ? 1 : 0;
        }

        Assert.True(taken > sent / 2);
        server.File(server.Get(mission).Text("planSet"));
    }

    private static string Jobs(JsonNode orders) => string.Join(", ", orders.All("jobs")
        .Select(job => $"{job.Text("task")} {job["start"]}-{job.Text("until")["minute ".Length..]}"));

    private void Begin(Mission? given = null, bool hasClock = true)
    {
        mission = server.Create(given ?? PhoneSamples.Flood);
        server.SolveAndAdopt(mission);
        dogs = server.LinkOf(mission, "Dogs");
        if (hasClock)
            SetClock(0);
    }

    private void Acknowledge() =>
        Say(0, "acknowledged", null, $", \"edition\": \"{server.Orders(dogs).Json["edition"]}\"");

    private void SetClock(int minute) =>
        server.Send($"PUT {mission}/clock", $$"""{"at": {{minute}}, "speed": 0}""").Expect(200);

    /// <returns>The orders after it.</returns>
    private JsonNode Say(int minute, string kind, string? task, string more = "")
    {
        SetClock(minute);
        return server.Phone(dogs, $$"""
            {"id": "{{sent++}}", "kind": "{{kind}}", "task": {{Wire.Serialize(task)}}{{more}} }
            """).Expect(200)["orders"]!;
    }
}
