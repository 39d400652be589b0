using System.Text.Json.Nodes;

namespace Regroup.Formats;

/// <summary>A latitude or a longitude: a number, or text as people type it.</summary>
internal sealed class DegreesForm(Axis axis) : Form<double>("number string")
{
    public override double Read(Node node, Timing timing) =>
        node.PeekText() is { } text ? Typed(node, text) : node.Number();

    public override void Write(JsonOutput json, object value) => json.Value((double)value);

    public override JsonObject Describe(Schemas schemas) =>
        Schemas.Within(axis == Axis.Latitude ? Limits.Latitude : Limits.Longitude);

    private double Typed(Node node, string text) => node.Parsed(() => DegreeText.Parse(text, axis), 0);
}

/// <summary>A whole position as text. It is only read, as a place is written by its degrees.</summary>
internal sealed class PositionForm() : Form<Place>("string")
{
    public override Place Read(Node node, Timing timing)
    {
        var at = node.PeekText() is { } text
            ? node.Parsed(() => PositionText.Parse(text), default)
            : node.Mismatch<Position>("text in double quotes", default);
        return new("") { Lat = at.Lat, Lon = at.Lon };
    }

    public override void Write(JsonOutput json, object value) => throw new NotSupportedException();
}
