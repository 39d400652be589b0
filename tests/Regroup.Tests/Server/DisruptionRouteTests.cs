using static Regroup.Tests.Server.RunningServer;

namespace Regroup.Tests.Server;

public sealed class DisruptionRouteTests(SharedServer shared) : IClassFixture<SharedServer>
{
    private readonly RunningServer server = shared.Server;

    [Fact]
    public void A_plan_cannot_be_chosen_from_a_set_that_an_event_has_outdated()
    {
        string mission = server.Create(), old = server.SolveAndAdopt(mission);

        var result = server.Send($"POST {mission}/disruptions", Down(80, "Drone 1")).Expect(200);
        string repaired = result["planSet"].Text("id"), improved = server.Result(result["job"].Path("jobs"));

        Assert.Contains($"Choose from the newest, {improved}", server.Choose(mission, old).Refused(409));
        Assert.Null(server.Get(mission)["choice"]);
        server.Choose(mission, improved).Expect(200);
        server.Choose(mission, repaired).Expect(200);
    }

    [Theory]
    [InlineData("\"id\": \"radio-7\",", null)]
    [InlineData("", "Idempotency-Key: radio-7")]
    [InlineData("", null)]
    public void An_event_that_is_sent_several_times_applies_once(string id, string? header)
    {
        string mission = server.Create(Samples.Valley);
        server.SolveAndAdopt(mission);
        // Applied again, this would be refused, since the id is taken by then.
        string events = """ "events": [{"type": "task-added", "task": {"id": "C", "prep": 5}}] """;
        string[] bodies = [$$"""{ {{id}} "at": 5, {{events}} }""", $$"""{{{events}}, {{id}} "at":5}"""];

        var answers = bodies.Concat(bodies).AsParallel()
            .Select(body => server.Send($"POST {mission}/disruptions", body, header is null ? [] : [header]))
            .Select(answer => answer.Expect(200)).ToList();

        Assert.Single(answers, answer => !(bool)answer["repeated"]!);
        Assert.Single(answers.DistinctBy(answer => answer["planSet"].Text("id")));
        Assert.Single(server.File(server.Result(answers[0]["job"].Path("jobs"))).Log);
    }

    [Fact]
    public void An_id_cannot_be_used_for_another_event()
    {
        string mission = server.Create(Samples.Valley);
        server.SolveAndAdopt(mission);
        server.Send($"POST {mission}/disruptions", Down(5, "T1"), "Idempotency-Key: a").Expect(200);

        Assert.Contains(
            "'a'", server.Send($"POST {mission}/disruptions", Down(5, "T2"), "Idempotency-Key: a").Refused(409));
        Assert.Equal(1, (int)server.Get(mission)["disruptions"]!);
    }

    [Fact]
    public void An_event_during_a_replan_is_not_lost_and_applies_to_least_change()
    {
        string mission = server.Create();
        server.SolveAndAdopt(mission);
        var first = server.Send($"POST {mission}/disruptions", Down(80, "Drone 1", Endless)).Expect(200);
        server.AwaitRunning(first["job"].Path("jobs"));

        var second = server.Send($"POST {mission}/disruptions", Down(90, "Drone 2")).Expect(200);
        string newest = server.Result(second["job"].Path("jobs"));

        var log = server.File(newest).Log;
        Assert.Equal(
            [new TeamDown("Drone 1"), new TeamDown("Drone 2")], log.SelectMany(entry => entry.Disruption.Events));
        Assert.Equivalent(
            server.File(first["planSet"].Text("id")).Find("least-change").Assignments, log[1].Following, strict: true);
        Assert.Equal("superseded", server.Get(first["job"].Path("jobs")).Text("state"));
        Assert.Equal(newest, server.Get(mission).Text("planSet"));
    }

    [Fact]
    public void An_event_applies_to_the_adopted_plan_even_after_a_later_solve()
    {
        string mission = server.Create(), set = server.Result(server.Solve(mission));
        Assert.Contains(
            "Adopt one first", server.Send($"POST {mission}/disruptions", Down(80, "Drone 1")).Refused(409));
        server.Choose(mission, set, plan: 3).Expect(200);
        server.Result(server.Solve(mission, """{"evaluations": 300, "maxPlans": 1}"""));

        var result = server.Send($"POST {mission}/disruptions", Down("\"2030-06-12 07:20\"", "Drone 1")).Expect(200);

        var entry = server.File(result["planSet"].Text("id")).Log.Single();
        Assert.Equivalent(server.File(set).Find("3").Assignments, entry.Following, strict: true);
        Assert.Equal((80, 80), (entry.Disruption.At, (int)server.Get(mission)["now"]!));
        Assert.EndsWith("07:20: Drone 1 is down until further notice.",
            server.Get($"{mission}/history").AsArray().Single(it => it.Text("kind") == "disrupted").Text("text"));
    }

    [Fact]
    public void A_bad_event_changes_nothing_and_leaves_the_search_running()
    {
        string mission = server.Create(), set = server.SolveAndAdopt(mission), job = server.Solve(mission, Endless);
        server.AwaitRunning(job);

        var error = server.Send($"POST {mission}/disruptions", Down(80, "Dron 1")).Expect(400).All("errors").Single();

        Assert.Equal(("events[0].team", 2), (error.Text("path"), (int)error["line"]!));
        Assert.Contains("Did you mean 'Drone 1'?", error.Text("message"));
        var after = server.Get(mission);
        Assert.Equal((set, "running"), (after["choice"].Text("planSet"), after["job"].Text("state")));
        server.Send($"POST {job}/stop").Expect(200);
    }

    [Fact]
    public void A_what_if_can_be_viewed_but_commits_nothing()
    {
        string mission = server.Create();
        server.SolveAndAdopt(mission);
        string State() => $"{server.Get(mission)}{server.Get($"{mission}/history")}";
        string before = State();

        var result = server.Send($"POST {mission}/what-ifs", Down(80, "Drone 1")).Expect(200);
        string improved = server.Result(result["job"].Path("jobs"));

        Assert.Single(server.File(improved).Log);
        Assert.True((bool)server.Get($"/api/plan-sets/{improved}")["whatIf"]!);
        Assert.Contains("what-if", server.Choose(mission, improved).Refused(409));
        Assert.Equal(before, State());
    }

    [Fact]
    public void The_plan_of_few_changes_is_listed_and_can_be_followed()
    {
        string mission = server.Create();
        server.SolveAndAdopt(mission);
        var result = server.Send($"POST {mission}/disruptions",
            Down(80, "Drone 1", """{"evaluations": 20000, "maxPlans": 8}""")).Expect(200);
        string set = server.Result(result["job"].Path("jobs"));
        var few = server.File(set).FewChanges!;

        var listed = server.Get($"/api/plan-sets/{set}").All("plans").Last();
        server.Choose(mission, set, few.Id).Expect(200);
        var next = server.Send($"POST {mission}/disruptions", Down(90, "Drone 2")).Expect(200);

        Assert.Equal((few.Id, "few-changes"), ((int)listed["id"]!, (string?)listed.All("labels").Single()));
        Assert.Equivalent(few.Assignments, server.File(next["planSet"].Text("id")).Log[1].Following, strict: true);
    }

    /// <summary>The worked example of docs/developer/model.md.</summary>
    [Fact]
    public void The_steps_of_a_team_tell_its_day()
    {
        string mission = server.Create(Samples.Valley);
        server.SolveAndAdopt(mission);

        var result = server.Send($"POST {mission}/disruptions",
            """{"at": 20, "events": [{"type": "team-down", "team": "T1", "until": 45}]}""").Expect(200);
        var plan = server.Get($"/api/plan-sets/{server.Result(result["job"].Path("jobs"))}/plans/fastest");

        Assert.Equal(
            ["drive 0-10 base>north", "work 10-20 >north", "down 20-45 >", "drive 52-72 north>ridge",
                "work 72-92 >ridge"],
            plan["teams"]![0].All("steps").Select(
                it => $"{it["kind"]} {it["from"]}-{it["to"]} {it["origin"]}>{it["place"]}"));
    }

    private static string Down(object at, string team, string search = Brief) => $$"""
        {"at": {{at}}, "search": {{search}},
         "events": [{"type": "team-down", "team": "{{team}}"}]}
        """;
}
