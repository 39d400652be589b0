using System.Text.Json.Nodes;
using Regroup.Formats;
using Regroup.Server;
using Regroup.Tests.Cli;
using static Regroup.Tests.Shorthand;

namespace Regroup.Tests.Server;

public sealed class ReportRouteTests(SharedServer shared) : IClassFixture<SharedServer>
{
    private const string
        DroneDown = """{"type": "team-down", "team": "Drone 1"}""",
        HelicopterDown = """{"type": "team-down", "team": "Helicopter", "until": 200}""";

    private readonly RunningServer server = shared.Server;

    [Fact]
    public void A_time_before_the_last_report_is_a_late_report_of_that_day()
    {
        string mission = server.Create();
        server.Choose(mission, server.Result(server.Solve(mission)), plan: 2).Expect(200);
        Report(server, mission, "100", HelicopterDown).Expect(200);

        var preview = server.Send($"POST {mission}/previews", Body("\"07:20\"", DroneDown)).Expect(200);
        var result = Report(server, mission, "\"07:20\"", DroneDown).Expect(200);

        Assert.Equal("Day 1, Wed 12 Jun, 07:20, 20m before the last report", preview.Text("when"));
        Assert.Null(preview["question"]);
        Assert.Equal((100, 2), ((int)result["planSet"]!["now"]!, (int)result["report"]!));
        Assert.Equal([80, 100], result["planSet"].All("log").Select(line => (int)line["at"]!));
        Assert.Equal(2, (int)server.Send($"POST {mission}/previews", Body("80", DroneDown)).Expect(200)["repeats"]!);
    }

    [Fact]
    public void A_preview_questions_a_leap_in_time_and_stores_nothing()
    {
        string mission = server.Create(Samples.Valley);
        server.SolveAndAdopt(mission);
        JsonNode Preview(string at) =>
            server.Send($"POST {mission}/previews", Body(at, """{"type": "team-down", "team": "T2"}""")).Expect(200);

        Assert.Contains("on by 3h 20m, to minute 200, and takes 2 more tasks as done", Preview("200").Text("question"));
        Assert.Null(Preview("200, \"now\": 195")["question"]);
        Assert.Contains("B can no longer be done.", Preview("5").All("effects").Select(effect => $"{effect}"));
        Assert.Equal(0, (int)server.Get(mission)["disruptions"]!);
    }

    [Theory]
    [InlineData(20, """{"type": "task-done", "task": "B"}""", "No team had begun B.")]
    [InlineData(12, """{"type": "task-done", "task": "A"}""", "A was to take 20m, and would have taken 2m.")]
    [InlineData(27, """{"type": "task-done", "task": "A"}""", null)]
    [InlineData(20, """{"type": "team-down", "team": "T1", "until": 1430}""", "That is 23h 30m from then.")]
    public void A_preview_questions_what_is_likely_a_slip(int at, string happening, string? doubt)
    {
        var set = new PlanSet { Mission = Samples.Valley, Plans = [ValleyPlan] };
        using var file = new ByteArrayContent(Repository.Bytes(set));
        string mission = server.Send("POST /api/missions", file).Expect(201).Path("missions");
        server.Choose(mission, server.Get(mission).Text("planSet")).Expect(200);

        var preview = server.Send($"POST {mission}/previews", Body($"{at}", happening)).Expect(200);

        Assert.Equal(doubt is null ? null : $"{doubt} Is that right?", (string?)preview["question"]);
    }

    [Fact]
    public void A_withdrawal_leaves_what_the_other_reports_alone_would_have_and_both_stay_in_the_history()
    {
        string mistaken = server.Create(), clean = server.Create();
        Assert.All([mistaken, clean], mission => server.SolveAndAdopt(mission));
        Report(server, mistaken, "80", DroneDown).Expect(200);
        string wrong = InForce(server, Report(server, mistaken, "100", HelicopterDown));
        string right = InForce(server, Report(server, clean, "100", HelicopterDown));

        var answer = Withdraw(server, mistaken, 1);

        Assert.NotEqual(right, wrong);
        Assert.Equal(right, InForce(server, answer));
        Assert.True((bool)Withdraw(server, mistaken, 1).Expect(200)["repeated"]!);
        Assert.True((bool)Report(server, mistaken, "80", DroneDown).Expect(200)["repeated"]!);
        Assert.Equal([true, false], server.Get($"{mistaken}/reports").AsArray().Select(it => (bool)it!["withdrawn"]!));
        Assert.Equal(["disrupted", "withdrawn"], server.Get($"{mistaken}/history").AsArray()
            .Where(entry => (int?)entry!["report"] == 1).Select(entry => entry.Text("kind")));
        Assert.Contains("no report '9'", Withdraw(server, mistaken, 9).Refused(404));
    }

    [Fact]
    public void A_report_that_a_later_one_rests_on_stays_and_names_it()
    {
        string mission = server.Create(Samples.Valley);
        server.SolveAndAdopt(mission);
        Report(server, mission, "5", """{"type": "task-added", "task": {"id": "C", "prep": 50}}""").Expect(200);
        Report(server, mission, "9", """{"type": "task-done", "task": "C"}""").Expect(200);

        Assert.Contains("report 2 (minute 9: C is done) would not hold", Withdraw(server, mission, 1).Refused(400));

        Withdraw(server, mission, 2).Expect(200);
        Assert.Equal(2, Withdraw(server, mission, 1).Expect(200)["planSet"]!["mission"].All("tasks").Count());
    }

    [Fact]
    public void A_plan_set_opens_with_its_log_and_is_the_same_after_a_restart()
    {
        string mission = server.Create();
        server.SolveAndAdopt(mission);
        Report(server, mission, "100", HelicopterDown).Expect(200);
        Report(server, mission, "80", DroneDown).Expect(200);
        string set = Withdraw(server, mission, 1).Expect(200)["planSet"].Text("id");
        string file = server.Send($"GET /api/plan-sets/{set}/file").Text;

        using var here = new Workspace();
        using (var first = new RunningServer(here))
            first.Send("POST /api/missions", file).Expect(201);
        using var second = new RunningServer(here);

        Assert.Equal(file, second.Send("GET /api/plan-sets/1/file").Text);
        Assert.True(JsonNode.DeepEquals(server.Get($"{mission}/reports"), second.Get("/api/missions/1/reports")));
        Assert.Empty(Withdraw(second, "/api/missions/1", 2).Expect(200)["planSet"].All("log"));
        var faulty = second.Send("POST /api/missions", file.Replace("\"makespan\": ", "\"makespan\": 1"));
        Assert.Contains("has faults", faulty.Expect(400).All("errors").Last().Text("message"));
    }

    [Fact]
    public void Old_plan_sets_give_up_their_spare_plans_unless_one_was_adopted_from_them()
    {
        using var here = new Workspace();
        using var database = new Database(here.PathOf("regroup.db"));
        var (store, set) = (new PlanStore(database), Planner.Solve(Samples.Valley, new() { Evaluations = 0 }));
        set = set with { Plans = [set.Plans[0], set.Plans[0] with { Id = 9, Labels = [] }] };
        var (stage, packed) = (database.Write(tables => tables.AddMission()), PackedPlanSet.Of(set));
        string Stored(int reports) => store.Add(stage with { Disruptions = reports }, set, packed, (_, id) => id);
        string[] ids = [Stored(0), Stored(1), Stored(2), Stored(3)];
        database.Write(tables => tables.Record(stage.Mission, HistoryKind.Adopted, "", ids[0], plan: 9));

        database.Write(tables => tables.ThinPlanSets(stage with { Disruptions = 3 }, packed.Spare!.Length));

        Assert.Equal([2, 1, 2, 2],
            ids.Select(id => database.Read(tables => tables.PlanSet(id))!.Packed.Unpack(set.Mission, []).Plans.Count));
    }

    private static string Body(string at, string happening) =>
        $$"""{"at": {{at}}, "search": {{RunningServer.Brief}}, "events": [{{happening}}]}""";

    private static Answer Report(RunningServer server, string mission, string at, string happening) =>
        server.Send($"POST {mission}/disruptions", Body(at, happening));

    private static Answer Withdraw(RunningServer server, string mission, int report) =>
        server.Send($"POST {mission}/reports/{report}/withdrawal", $$"""{"search": {{RunningServer.Brief}} }""");

    private static string InForce(RunningServer server, Answer answer) =>
        Listing(ExportFile.DefaultPlan(server.File(answer.Expect(200)["planSet"].Text("id"))));
}
