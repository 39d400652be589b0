using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Regroup.Tests.Formats;

/// <summary>JSON for people to read: whatever fits on a line stays on one.</summary>
internal static class JsonLayout
{
    private const int Width = 120;

    private static readonly JsonSerializerOptions Plain =
        new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static string Of(JsonNode root) => Lines("", root, "") + "\n";

    private static string Lines(string name, JsonNode? node, string indent)
    {
        string line = indent + name + Flat(node);
        if (line.Length < Width || node is not (JsonObject or JsonArray))
            return line;
        var lines = Parts(node).Select(part => Lines(part.Name, part.Value, indent + "  "));
        return $"{indent}{name}{Brackets(node)[0]}\n{string.Join(",\n", lines)}\n{indent}{Brackets(node)[1]}";
    }

    private static string Flat(JsonNode? node) => node is JsonObject or JsonArray
        ? Brackets(node).Insert(1, string.Join(", ", Parts(node).Select(part => part.Name + Flat(part.Value))))
        : node?.ToJsonString(Plain) ?? "null";

    private static string Brackets(JsonNode node) => node is JsonObject ? "{}" : "[]";

    private static IEnumerable<(string Name, JsonNode? Value)> Parts(JsonNode node) => node is JsonObject fields
        ? fields.Select(field => ($"\"{field.Key}\": ", field.Value))
        : node.AsArray().Select(item => ("", item));
}
