using System.Text.Json.Nodes;

namespace Regroup.Tests.Server;

public sealed class DaysRouteTests(SharedServer shared) : IClassFixture<SharedServer>
{
    /// <summary>
    /// The clocks go forward in the first night, so the second shift begins at minute 1380. The first visit has 540
    /// minutes, and does 520 of the 800.
    /// </summary>
    private const string Reservoir = """
        {"start": "2030-03-30T07:00:00+01:00", "timeZone": "Europe/Vienna", "objectives": ["wait", "cost"],
         "places": [{"id": "depot"}, {"id": "dam"}], "travel": {"minutes": [[0, 30], [30, 0]]},
         "teams": [{"id": "Red", "base": "depot", "shifts": "07:00-17:00", "returnToBase": true,
                    "skills": {"walls": {"rate": 1, "cost": 1}} }],
         "tasks": [{"id": "dam", "place": "dam", "prep": 20, "work": {"walls": 800} }]}
        """;

    private readonly RunningServer server = shared.Server;

    [Fact]
    public void Steps_tell_the_visits_the_ways_home_and_the_night_by_day()
    {
        var plan = server.Get($"/api/plan-sets/{server.Result(server.Solve(Create()))}/plans/1");

        var steps = plan["teams"]![0].All("steps").Where(step => (int)step["from"]! < 1740).ToList();
        Assert.Equal(
            [
                "1 drive 0-30 depot>dam", "1 work 30-570 >dam", "1 drive 570-600 dam>depot", "1 off 600-1380 >",
                "2 drive 1380-1410 depot>dam", "2 work 1410-1710 >dam", "2 drive 1710-1740 dam>depot",
            ],
            steps.Select(it => $"{it["day"]} {it["kind"]} {it["from"]}-{it["to"]} {it["origin"]}>{it["place"]}"));
        Assert.Equal([570, 1710], steps.Where(step => (bool)step["wayHome"]!).Select(step => (int)step["from"]!));
        Assert.Equal([(20, 0.65, "planned"), (20, 1, null)], steps.Where(step => step.Text("kind") == "work")
            .Select(step => ((int)step["prep"]!, (double)step["done"]!, (string?)step["cut"])));
        Assert.Equal(["0-1020 Day 1, Sat 30 Mar", "1020-2400 Day 2, Sun 31 Mar"],
            plan.All("days").Select(day => $"{day["from"]}-{day["until"]} {day["title"]}"));
    }

    [Theory]
    [InlineData("", "wait cost")]
    [InlineData(""", "objectives": ["makespan", "cost"]""", "makespan cost")]
    public void A_search_goes_by_the_objectives_of_the_mission_unless_it_names_others(string more, string expected)
    {
        var set = Solved($$"""{"evaluations": 100{{more}} }""");

        Assert.Equal(expected, string.Join(' ', set.All("objectives")));
        Assert.Equal(1710, (double)set["plans"]![0]!["wait"]!);
        Assert.Null(set["bounds"]);
    }

    [Theory]
    [InlineData(1709, "wait")]
    [InlineData(1710, "")]
    public void A_plan_names_the_limits_that_it_exceeds(int wait, string expected)
    {
        var plan = Solved($$"""{"evaluations": 100, "limits": {"wait": {{wait}}, "cost": 840} }""")["plans"]![0]!;

        Assert.Equal((expected, expected != ""), (string.Join(' ', plan.All("exceeded")), (bool)plan["overLimits"]!));
    }

    [Fact]
    public void Progress_has_the_wait_of_each_plan_and_needs_no_bounds()
    {
        string job = server.Solve(Create(), RunningServer.Endless);

        var point = server.Watch(job).Select(view => view["progress"]).First(it => it is not null).All("front").First();
        server.Send($"POST {job}/stop").Expect(200);

        Assert.Equal((1710, 100), ((double)point["wait"]!, (double)point["qualityPercent"]!));
    }

    [Fact]
    public void Hours_come_worded_as_they_are_typed_both_as_given_and_after_an_event()
    {
        string mission = Create();
        string Shift() => server.Get(mission)["hours"].All("windows").Single().Text("text");
        string given = Shift();
        server.SolveAndAdopt(mission);

        var set = server.Send($"POST {mission}/disruptions", $$"""
            {"at": "2030-03-30 09:00", "search": {{RunningServer.Brief}}, "events": [
              {"type": "shift-changed", "team": "Red", "shifts": "07:00-15:00"},
              {"type": "team-down", "team": "Red", "until": "10:00"}]}
            """).Expect(200)["planSet"]!;

        Assert.Equal(("07:00-17:00", "07:00-15:00"), (given, Shift()));
        Assert.Equal("Red is down until Sat 10:00.", (string?)set["log"]![0]!["sentences"]![1]);
    }

    [Fact]
    public void A_reason_has_its_codes_and_is_worded_by_the_clock()
    {
        string mission = Create(Reservoir.Replace("\"prep\": 20", "\"prep\": 20, \"due\": 480"));

        var set = server.Get($"/api/plan-sets/{server.Result(server.Solve(mission))}");

        var late = set["plans"]![0].All("late").Single();
        Assert.NotEmpty(late.All("why"));
        Assert.Matches(@"\d\d:\d\d", late.Text("reason"));
        Assert.DoesNotMatch(@"minute \d", late.Text("reason"));
    }

    private string Create(string mission = Reservoir) =>
        server.Send("POST /api/missions", mission).Expect(201).Path("missions");

    private JsonNode Solved(string search) =>
        server.Get($"/api/plan-sets/{server.Result(server.Solve(Create(), search))}");
}
