using System.Text.Json.Nodes;

namespace Regroup.Formats;

/// <summary>A name under <c>$defs</c>. The API's document takes these names over, so they are promised.</summary>
/// <param name="File">"mission", "events" or "plans".</param>
/// <param name="Name">Empty for the file's root. With a slash, a part of another definition.</param>
/// <param name="OrNull">Whether it admits null, which a use that is required then rules out.</param>
internal sealed record Definition(string File, string Name, string? About = null, bool OrNull = false);

/// <summary>Makes the JSON Schemas of the three formats from the tables of their fields.</summary>
internal sealed class Schemas
{
    private readonly Dictionary<string, JsonObject> definitions = [];
    private string file = "";

    /// <summary>Each schema, by the name of its file.</summary>
    public static Dictionary<string, JsonObject> All()
    {
        var schemas = new Schemas();
        (string Title, Form Root)[] formats =
            [("mission", MissionJson.Mission), ("events", EventJson.Disruption), ("plan set", PlanSetJson.PlanSet)];
        Dictionary<string, JsonObject> all = [];
        foreach (var (title, root) in formats)
        {
            schemas.file = root.Definition!.File;
            var schema = schemas.Spell(root, orNull: false, root.Definition.About);
            schema.Insert(0, "$schema", "https://json-schema.org/draft/2020-12/schema");
            schema.Insert(1, "title", $"Regroup {title}");
            schema["$defs"] = schemas.definitions[schemas.file];
            all[$"{schemas.file}.schema.json"] = schema;
        }
        return all;
    }

    public static JsonArray List(string[] texts) => [.. texts.Select(text => (JsonNode)text)];

    public static JsonObject AnyOf(params JsonObject[] choices) => new() { ["anyOf"] = new JsonArray(choices) };

    public static JsonObject OfType(string types) => new() { ["type"] = Types(types) };

    public static JsonObject Within(Interval? range) =>
        range is null ? [] : new() { ["minimum"] = range.Min, ["maximum"] = range.Max };

    /// <summary>The schema of a field or an item: a reference where the form has a name.</summary>
    public JsonObject Use(Form form, bool orNull = false, string? about = null)
    {
        if (form.Definition is not { } definition)
            return Spell(form, orNull, about);
        Define(form, definition);
        JsonObject use = about is null ? [] : new() { ["description"] = about };
        use["$ref"] = (definition.File == file ? "" : $"{definition.File}.schema.json")
            + (definition.Name == "" ? "" : $"#/$defs/{definition.Name}");
        if (definition.OrNull && !orNull)
            use["type"] = Types(form.Types);
        return use;
    }

    private static JsonNode Types(string types) => types.Contains(' ') ? List(types.Split(' ')) : types;

    private void Define(Form form, Definition definition)
    {
        definitions.TryAdd(definition.File, []);
        var known = definitions[definition.File];
        if (definition.Name == "" || definition.Name.Contains('/') || !known.TryAdd(definition.Name, null))
            return;
        string user = file;
        file = definition.File;
        known[definition.Name] = Spell(form, definition.OrNull, definition.About);
        file = user;
    }

    private JsonObject Spell(Form form, bool orNull, string? about)
    {
        var schema = form.Describe(this);
        if (orNull)
            schema["enum"]?.AsArray().Add(null);
        schema.Insert(0, "type", Types(orNull ? $"{form.Types} null" : form.Types));
        if (about is not null)
            schema.Insert(0, "description", about);
        return schema;
    }
}
