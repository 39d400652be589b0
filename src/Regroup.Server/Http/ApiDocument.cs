using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.OpenApi;

namespace Regroup.Server;

/// <summary>
/// The OpenAPI document: what the routes declare, and the file formats' own schemas for missions and events.
/// </summary>
internal static partial class ApiDocument
{
    private const string Schemas = "#/components/schemas/";

    private static readonly JsonSerializerOptions Style =
        new() { WriteIndented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static async Task<string> Write(IServiceProvider services)
    {
        var declared = await services.GetRequiredKeyedService<IOpenApiDocumentProvider>("v1").GetOpenApiDocumentAsync();
        var document = JsonNode.Parse(await declared.SerializeAsJsonAsync(OpenApiSpecVersion.OpenApi3_1))!.AsObject();
        document.Remove("servers");
        document["info"] = new JsonObject { ["title"] = "Regroup", ["version"] = "1" };
        document["components"]!["securitySchemes"] =
            JsonNode.Parse("""{"token": {"type": "http", "scheme": "bearer"}}""");
        document["components"]!["securitySchemes"]!["link"] =
            JsonNode.Parse("""{"type": "http", "scheme": "bearer", "description": "The key of a team's link."}""");
        document["security"] = JsonNode.Parse("""[{}, {"token": []}]""");

        AddFormats(document["components"]!["schemas"]!.AsObject());
        foreach (var (_, operation) in document["paths"]!.AsObject().SelectMany(path => path.Value!.AsObject()))
        {
            operation!["requestBody"]?["content"]!.AsObject().Remove("*/*");
            // One route declares the problem's type, which puts its schema in the document. It holds for them all.
            var responses = operation["responses"]!.AsObject();
            responses.Remove("400");
            responses["default"] = JsonNode.Parse($$"""
                {"description": "A refusal",
                  "content": {"{{Problems.MediaType}}": {"schema": {"$ref": "{{Schemas}}Problem"} } } }
                """);
        }
        foreach (var (_, operation) in document["paths"]!.AsObject()
            .Where(path => path.Key.StartsWith(PhoneRoutes.Prefix, StringComparison.Ordinal))
            .SelectMany(path => path.Value!.AsObject()))
            operation!["security"] = JsonNode.Parse("""[{"link": []}]""");
        var upload = document["paths"]!["/api/missions"]!["post"]!["requestBody"]!["content"]!;
        upload["multipart/form-data"] = JsonNode.Parse("""
            {"schema": {"type": "object", "required": ["files"],
              "properties": {"files": {"type": "array", "items": {"type": "string", "format": "binary"}}}}}
            """);
        upload["multipart/form-data"]!["schema"]!["properties"]!["layer"] = new JsonObject { ["type"] = "string" };
        foreach (string path in (string[])["/api/maps/layers", "/api/maps/area"])
        {
            var form = new JsonObject { ["multipart/form-data"] = upload["multipart/form-data"]!.DeepClone() };
            document["paths"]![path]!["post"]!["requestBody"] = new JsonObject { ["content"] = form };
        }
        return document.ToJsonString(Style) + "\n";
    }

    private static void AddFormats(JsonObject schemas)
    {
        // An enum gets null as a value wherever one use of it may be null, though that use says so itself.
        foreach (var (_, schema) in schemas)
            schema!["enum"]?.AsArray().RemoveAll(value => value is null);

        schemas["Mission"] = Import("mission", schemas);
        var events = Import("events", schemas)["properties"]!;
        foreach (string field in (string[])["at", "events"])
            schemas[nameof(DisruptionRequest)]!["properties"]![field] = events[field]!.DeepClone();
        schemas.Remove(nameof(JsonElement));
    }

    /// <summary>Adds a format's definitions, with "task" of the mission as "MissionTask", and gives its root.</summary>
    private static JsonObject Import(string format, JsonObject schemas)
    {
        string file = Encoding.UTF8.GetString(Embedded.Find($"{format}.schema.json")!);
        string text = Reference().Replace(file, found =>
            $"\"{Schemas}{NameOf(found.Groups[1].Success ? found.Groups[1].Value : format, found.Groups[2].Value)}");
        var root = JsonNode.Parse(text)!.AsObject();
        foreach (var (name, definition) in root["$defs"]!.AsObject())
            schemas.Add(NameOf(format, name), definition!.DeepClone());
        root.Remove("$defs");
        root.Remove("$schema");
        return root;
    }

    private static string NameOf(string format, string definition) =>
        $"{(format == "mission" ? "Mission" : "Event")}{char.ToUpperInvariant(definition[0])}{definition[1..]}";

    [GeneratedRegex("""["](?:(\w+)\.schema\.json)?#/\$defs/(\w+)""")]
    private static partial Regex Reference();
}
