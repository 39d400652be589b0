namespace Regroup.Tests.Server;

internal static class PhoneCalls
{
    /// <returns>The key, or null if it is revoked.</returns>
    public static string LinkOf(this RunningServer server, string mission, string team, params string[] headers) =>
        server.Send($"POST {mission}/links", "", headers).Expect(200).All("links")
            .Single(link => link.Text("team") == team).Text("key");

    public static Answer Orders(this RunningServer server, string key) =>
        server.Send("GET /api/phone/orders", "", $"Authorization: Bearer {key}");

    public static Answer Phone(this RunningServer server, string key, string report) =>
        server.Send("POST /api/phone/reports", report, $"Authorization: Bearer {key}");
}
