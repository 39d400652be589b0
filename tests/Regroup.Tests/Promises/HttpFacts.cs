using System.Text.Json.Nodes;

namespace Regroup.Tests.Promises;

/// <summary>An OpenAPI document, with a line for each route, parameter, answer, field and choice.</summary>
internal sealed class HttpFacts(JsonNode document)
{
    private readonly HashSet<string> facts = [];
    private readonly HashSet<(string Name, bool IsSent)> visited = [];

    public static IEnumerable<string> Of(JsonNode document) => new HttpFacts(document).List();

    private static JsonObject Fields(JsonNode? node) => node as JsonObject ?? [];

    private static JsonNode?[] Items(JsonNode? node) =>
        node is JsonArray items ? [.. items] : node is null ? [] : [node];

    private HashSet<string> List()
    {
        foreach (var (path, methods) in Fields(document["paths"]))
        {
            foreach (var (method, operation) in Fields(methods))
                Route($"{method.ToUpperInvariant()} {path}", operation!);
        }
        return facts;
    }

    private void Route(string route, JsonNode operation)
    {
        facts.Add(route);
        foreach (var parameter in Items(operation["parameters"]))
        {
            string fact = $"{route}: {parameter!["in"]} {parameter["name"]}";
            Schema(fact, parameter["schema"], isSent: true);
            if ((bool?)parameter["required"] == true)
                facts.Add($"{fact} required");
        }
        if ((bool?)operation["requestBody"]?["required"] == true)
            facts.Add($"{route}: body required");
        foreach (var (type, body) in Fields(operation["requestBody"]?["content"]))
            Schema($"{route}: takes {type}", body!["schema"], isSent: true);
        foreach (var (status, answer) in Fields(operation["responses"]))
        {
            if (answer!["content"] is null)
                facts.Add($"{route}: {status}");
            foreach (var (type, body) in Fields(answer["content"]))
                Schema($"{route}: {status} {type}", body!["schema"], isSent: false);
        }
    }

    /// <param name="isSent">By the client. A required field is then its duty, and otherwise the server's.</param>
    private void Schema(string at, JsonNode? node, bool isSent)
    {
        var schema = Fields(node);
        var parts = Items(schema["oneOf"]).Concat(Items(schema["anyOf"])).Concat(Items(schema["allOf"])).ToList();
        var choices = Items(schema["enum"]).Concat(Items(schema["const"])).Select(one => one?.ToJsonString() ?? "null");
        var kinds = Items(schema["type"]).Select(type => $"{type}").Concat(choices).ToList();
        if (((string?)schema["$ref"])?.Split('/')[^1] is { } name)
        {
            kinds.Add(name);
            facts.Add(name);
            if (visited.Add((name, isSent)))
                Schema($"{name}:", document["components"]!["schemas"]![name], isSent);
        }
        if (kinds is [] && parts is [])
            facts.Add(at);
        facts.UnionWith(kinds.Select(kind => $"{at} is {kind}"));
        facts.UnionWith(Items(schema["required"]).Select(field => $"{at} .{field} {(isSent ? "required" : "always")}"));
        parts.ForEach(part => Schema(at, part, isSent));
        foreach (var (field, value) in Fields(schema["properties"]))
            Schema($"{at} .{field}", value, isSent);
        if ((schema["items"] ?? schema["additionalProperties"]) is JsonObject each)
            Schema($"{at} each", each, isSent);
    }
}
