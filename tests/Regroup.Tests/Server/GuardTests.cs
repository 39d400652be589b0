using Regroup.Server;
using Regroup.Tests.Cli;

namespace Regroup.Tests.Server;

public sealed class GuardTests(SharedServer shared) : IClassFixture<SharedServer>
{
    private readonly RunningServer server = shared.Server;

    [Theory]
    [InlineData("Host: other.example")]
    [InlineData("Host: 127.0.0.1.other.example")]
    [InlineData("Origin: http://other.example")]
    [InlineData("Origin: http://127.0.0.1:1")]
    [InlineData("Origin: null")]
    [InlineData("Sec-Fetch-Site: cross-site")]
    public void Other_names_and_origins_are_refused_on_loopback(string header)
    {
        string before = server.Send("GET /api/missions").Text;

        server.Send("POST /api/missions/example", "", header).Refused(403);

        Assert.Equal(before,
            server.Send("GET /api/missions", "", $"Origin: {server.Origin}", "Sec-Fetch-Site: same-origin").Text);
    }

    [Fact]
    public void Pages_may_load_from_the_server_alone_and_images_from_the_tile_server()
    {
        var page = server.Send("GET /", "", $"Host: localhost:{server.Printed.Port}", "Sec-Fetch-Site: cross-site");

        string[] policy = page.Headers.GetValues("Content-Security-Policy").Single().Split("; ");
        Assert.Equal((200, "text/html"), (page.Status, page.Content.ContentType!.MediaType));
        Assert.Contains("script-src 'self'", policy);
        Assert.Equal("img-src 'self' data: blob: http://localhost:8080", policy.Single(rule => rule.Contains("http")));
        Assert.Equal("http://localhost:8080/{z}/{x}/{y}.png", server.Get("/api/server").Text("tiles"));
    }

    [Fact]
    public void A_body_past_the_limit_is_refused()
    {
        using var json = new ByteArrayContent(new byte[ServerOptions.MostBytes + 1]);
        using var form = new MultipartFormDataContent();
        form.Add(new ByteArrayContent(new byte[ServerOptions.MostBytes]), "files", "a.xlsx");

        foreach (var body in (HttpContent[])[json, form])
            Assert.Contains("32 MB", server.Send("POST /api/missions", body, "Expect: 100-continue").Refused(413));
    }

    [Fact]
    public void Beyond_loopback_a_token_is_needed_which_a_browser_keeps_as_a_cookie()
    {
        using var here = new Workspace();
        string link, cookie;
        using (var open = new RunningServer(here, "--urls", "http://0.0.0.0:0"))
        {
            link = open.Printed.PathAndQuery;
            string token = link["/?token=".Length..];
            foreach (string path in (string[])["/api/missions", "/API/server", "/api/jobs/1/stream", "/other"])
                open.Send($"GET {path}", "", $"Authorization: Bearer {token}x").Refused(401);
            open.Send("GET /health").Expect(200);
            var page = open.Send("GET /?token=wrong");
            Assert.Equal((200, false), (page.Status, page.Headers.Contains("Set-Cookie")));
            open.Send("GET /api/missions", "", $"Authorization: Bearer {token}", "Host: laptop.example").Expect(200);

            cookie = open.Send($"GET {link}").Headers.GetValues("Set-Cookie").Single();
            open.Send("POST /api/missions/example", "", $"Cookie: {cookie.Split(';')[0]}").Expect(201);
            open.Send("DELETE /api/missions/1", "", $"Cookie: {cookie.Split(';')[0]}", "Origin: http://127.0.0.1:1")
                .Refused(403);
        }

        using var again = new RunningServer(here, "--urls", "http://0.0.0.0:0");
        Assert.Equal(link, again.Printed.PathAndQuery);
        Assert.Contains("httponly", cookie);
    }

    [Fact]
    public void A_token_from_the_environment_is_needed_on_loopback_too()
    {
        using var here = new Workspace { Variables = { ["REGROUP_TOKEN"] = "a-token-for-this-test" } };
        using var guarded = new RunningServer(here);

        guarded.Send("GET /api/missions").Refused(401);
        guarded.Send("GET /api/missions", "", "Authorization: Bearer a-token-for-this-test").Expect(200);
    }

    [Fact]
    public void A_folder_or_a_port_that_is_in_use_is_named()
    {
        Assert.Contains("Another Regroup server",
            shared.Here.Regroup("serve --data data --urls http://127.0.0.1:0").Expect(2).Error);
        Assert.Contains("is in use", shared.Here.Regroup($"serve --data other --urls {server.Origin}").Expect(2).Error);
        server.Send("GET /health").Expect(200);
    }

    [Fact]
    public void Bad_flags_are_all_named()
    {
        var refused = shared.Here.Regroup(
            "serve --data unused --urls 7340 --token short --tiles http://localhost/a.png").Expect(2);

        Assert.Equal(
            ["--urls", "--token", "--tiles"], refused.Error.TrimEnd().Split('\n').Select(line => line.Split(": ")[1]));
        Assert.False(Directory.Exists(shared.Here.PathOf("unused")));
    }
}
