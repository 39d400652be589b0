using System.Text.Json.Nodes;

namespace Regroup.Formats;

/// <summary>Text for people to read, which names nothing.</summary>
/// <param name="longest">For the schemas alone: the validators check it, whatever the mission's format.</param>
internal sealed class ProseForm(int longest) : Form<string>("string")
{
    public static readonly ProseForm Instructions = new(MissionValidator.InstructionsLength);

    public override string Read(Node node, Timing timing) => node.Text();

    public override void Write(JsonOutput json, object value) => json.Value((string)value);

    public override JsonObject Describe(Schemas schemas) => new() { ["maxLength"] = longest };
}
