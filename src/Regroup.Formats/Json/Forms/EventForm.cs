using System.Text.Json.Nodes;

namespace Regroup.Formats;

/// <summary>An event of any kind. Its type decides which fields belong.</summary>
internal sealed class EventForm() : Form<MissionEvent>("object")
{
    public override MissionEvent Read(Node node, Timing timing)
    {
        string? type = node.Find("type")?.PeekText();
        foreach (var kind in EventKinds.All)
        {
            if (kind.Type == type)
                return kind.Read(node, timing);
        }
        // Without a known type, only the type is judged.
        string[] anyField = [.. EventKinds.All.SelectMany(kind => kind.Fields).Distinct()];
        (node.Find("type") ?? node.Fields(anyField).Required("type")).Choice(Names.Events);
        return new TeamDown("");
    }

    public override void Write(JsonOutput json, object value)
    {
        var kind = Array.Find(EventKinds.All, kind => kind.Holds(value))
            ?? throw new NotSupportedException($"{value.GetType().Name} has no JSON form.");
        kind.Form.Write(json, value);
    }

    public override JsonObject Describe(Schemas schemas) =>
        new() { ["oneOf"] = new JsonArray([.. EventKinds.All.Select(kind => schemas.Use(kind.Form))]) };
}
