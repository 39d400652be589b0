using System.Text.RegularExpressions;
using Regroup.Server;
using Regroup.Tests.Cli;

namespace Regroup.Tests.Server;

public sealed class PhoneLinkTests : IDisposable
{
    private const string Token = "the-commander-s-token", Commander = $"Authorization: Bearer {Token}";

    private readonly Workspace here = new();
    private readonly RunningServer server;
    private readonly string mission, set;

    public PhoneLinkTests()
    {
        server = new(here, "--token", Token) { Token = Token };
        mission = server.Create(PhoneSamples.Flood);
        set = server.SolveAndAdopt(mission);
        server.Token = null;
    }

    public void Dispose()
    {
        server.Dispose();
        here.Dispose();
    }

    [Fact]
    public void A_link_is_refused_on_every_other_route()
    {
        string before = History();
        var routes = (from path in server.Get("/openapi/v1.json")["paths"]!.AsObject()
                      from method in path.Value!.AsObject()
                      where path.Key is not ("/health" or "/api/phone/orders" or "/api/phone/reports")
                      select $"{method.Key.ToUpperInvariant()} {Regex.Replace(path.Key, @"\{\w+\}", "1")}").ToList();
        Assert.Equal(("/api/missions/1", "1"), (mission, set));
        Assert.Contains("POST /api/missions/1/links", routes);

        Assert.All(routes, route =>
        {
            // One key would use up its allowance of requests.
            string key = Renew("Dogs");
            server.Orders(key).Expect(200);
            server.Send($"{route}?team=Dogs", "{}", $"Authorization: Bearer {key}").Refused(401);
            server.Send($"{route}?team=Dogs", "{}", $"Cookie: regroup-{server.Printed.Port}={key}").Refused(401);
            server.Send($"{route}?team=Dogs&token={key}&key={key}", "{}").Refused(401);
        });

        Assert.False(server.Send($"GET /?token={Renew("Dogs")}").Headers.Contains("Set-Cookie"));
        Assert.Equal(before, History());
    }

    [Fact]
    public void A_link_cannot_report_on_the_task_of_another_team()
    {
        string dogs = server.LinkOf(mission, "Dogs", Commander);
        string edition = server.Orders(server.LinkOf(mission, "Pumps", Commander)).Json.Text("edition");
        var onTasks = Enum.GetValues<PhoneReportKind>().Where(kind => kind < PhoneReportKind.Down);

        Assert.All(onTasks, kind => Assert.Equal("'Cellar' was not among the orders of Dogs at that time.",
            server.Phone(dogs, Wire.Serialize(new PhoneReport("a", kind, Task: "Cellar", Percent: 5, Minutes: 5)))
                .Refused(403)));
        server.Phone(dogs, Wire.Serialize(new PhoneReport("b", PhoneReportKind.Acknowledged, Edition: edition)))
            .Expect(200);

        Assert.Equal("[]", server.Send($"GET {mission}/reports", "", Commander).Text);
        Assert.Contains(server.Send($"GET {mission}/operation", "", Commander).Json.All("toTell"),
            team => team.Text("team") == "Pumps");
        Assert.Equal("Dogs", server.Send("GET /api/phone/orders?team=Pumps", "", $"Authorization: Bearer {dogs}")
            .Json.Text("team"));
        server.Orders(Token).Refused(401);
        Assert.Contains("8 kB", server.Phone(dogs, new string(' ', 9000)).Refused(413));
    }

    [Fact]
    public void A_revoked_team_has_no_link_until_the_commander_issues_one()
    {
        var (dogs, pumps) = (server.LinkOf(mission, "Dogs", Commander), server.LinkOf(mission, "Pumps", Commander));
        Assert.Equal(dogs, server.LinkOf(mission, "Dogs", Commander));

        server.Send($"DELETE {mission}/links?team=Dogs", "", Commander).Expect(200);

        Assert.Null(server.LinkOf(mission, "Dogs", Commander));
        server.Phone(dogs, """{"id": "a", "kind": "down"}""").Refused(401);
        server.Orders(pumps).Expect(200);
        server.Orders(Renew("Dogs")).Expect(200);
        server.Orders(dogs).Refused(401);
        server.Send($"DELETE {mission}/links?team=Cats", "", Commander).Refused(404);
        server.Send($"DELETE {mission}", "", Commander).Expect(204);
        server.Orders(pumps).Refused(401);
    }

    [Fact]
    public void A_flood_uses_up_nobody_else_s_allowance()
    {
        var (dogs, pumps) = (server.LinkOf(mission, "Dogs", Commander), server.LinkOf(mission, "Pumps", Commander));

        var (taken, refusal) = Flood(() => server.Orders(dogs));
        var (guesses, _) = Flood(() => server.Orders("no-key"));

        Assert.True(taken >= 60 && guesses >= 600);
        Assert.Contains("too fast", refusal.Refused(429));
        Assert.Equal(TimeSpan.FromSeconds(1), refusal.Headers.RetryAfter!.Delta);
        server.Orders(pumps).Expect(200);
        server.Send($"GET {mission}", "", Commander).Expect(200);
    }

    private static (int Taken, Answer Refusal) Flood(Func<Answer> send) =>
        Enumerable.Range(0, 100_000).Select(taken => (taken, Answer: send())).First(each => each.Answer.Status == 429);

    private string History() => server.Send($"GET {mission}/history", "", Commander).Text;

    private string Renew(string team) => server.Send($"PUT {mission}/links?team={team}", "", Commander).Expect(200)
        .All("links").Single(link => link.Text("team") == team).Text("key");
}
