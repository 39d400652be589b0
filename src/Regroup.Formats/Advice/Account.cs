using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;

namespace Regroup.Formats;

/// <summary>A few sentences, and the list that the last of them may open.</summary>
internal sealed record Section(string Heading, string Text, IReadOnlyList<string> Points);

/// <summary>One of the <see cref="Advisor"/>'s results, with the sentences that tell it.</summary>
/// <param name="Result">Its public properties become the fields of the JSON.</param>
internal sealed record Account(Plan Plan, object Result, IReadOnlyList<Section> Sections)
{
    private static readonly JsonSerializerOptions Style = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower) },
    };

    public JsonObject Json()
    {
        var json = JsonSerializer.SerializeToNode(Result, Style)!.AsObject();
        json.Insert(0, "plan", Plan.Id);
        json["sections"] = JsonSerializer.SerializeToNode(Sections, Style);
        return json;
    }
}
