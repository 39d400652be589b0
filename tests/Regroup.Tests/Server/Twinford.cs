using System.Text.Json.Nodes;

namespace Regroup.Tests.Server;

/// <summary>The example town, as a client of the server handles it.</summary>
internal static class Twinford
{
    public const string Extract = "examples/town.osm.pbf", Mission = "examples/town.json";

    public static byte[] Bytes(string example) => File.ReadAllBytes(Samples.InRepository(example));

    public static JsonNode Json => JsonNode.Parse(Bytes(Mission))!;

    public static Answer Upload(this RunningServer server, byte[]? content = null, string name = "town.osm.pbf") =>
        server.Send($"POST /api/roads?name={name}", new ByteArrayContent(content ?? Bytes(Extract)));

    public static Answer Open(this RunningServer server, JsonNode? mission = null) =>
        server.Send("POST /api/missions", (mission ?? Json).ToJsonString());

    /// <summary>The minutes of a leg in a mission's view.</summary>
    public static double Leg(this JsonNode view, string from, string to, string? mode = null)
    {
        List<string> places = [.. view["given"].All("places").Select(place => place.Text("id"))];
        var travel = view["given"]!["travel"]!;
        return (double)(mode is null ? travel : travel["modes"]![mode]!)["minutes"]![places.IndexOf(from)]![
            places.IndexOf(to)]!;
    }

    public static string Remarks(this JsonNode view) => string.Join('\n', view.All("remarks"));

    public static string Block(Position at, int minute = 0) => FormattableString.Invariant(
        $$"""{"at": {{minute}}, "events": [{"type": "road-blocked", "lat": {{at.Lat}}, "lon": {{at.Lon}} }], """)
        + $"\"search\": {RunningServer.Brief} }}";
}
