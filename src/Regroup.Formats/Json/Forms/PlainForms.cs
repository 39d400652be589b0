using System.Text.Json.Nodes;

namespace Regroup.Formats;

/// <param name="pattern">For the schemas alone. The validators have better words for a text that breaks it.</param>
internal sealed class TextForm(string? pattern = null) : Form<string>("string")
{
    public override string Read(Node node, Timing timing) => node.Text();

    public override void Write(JsonOutput json, object value) => json.Value((string)value);

    public override JsonObject Describe(Schemas schemas) => pattern is null ? [] : new() { ["pattern"] = pattern };
}

internal sealed class ConstantForm(string text) : Form<string?>("string")
{
    public override string? Read(Node node, Timing timing) => node.Choice([text]);

    public override void Write(JsonOutput json, object value) => json.Value(text);

    public override JsonObject Describe(Schemas schemas) => new() { ["enum"] = Schemas.List([text]) };
}

internal sealed class ChoiceForm<T>(NameTable<T> names) : Form<T>("string") where T : struct, Enum
{
    public override T Read(Node node, Timing timing) => node.Choice(names);

    public override void Write(JsonOutput json, object value) => json.Value(names[(T)value]);

    public override JsonObject Describe(Schemas schemas) => new() { ["enum"] = Schemas.List(names.All) };
}

internal sealed class FlagForm() : Form<bool>("boolean")
{
    public override bool Read(Node node, Timing timing) => node.Boolean();

    public override void Write(JsonOutput json, object value) => json.Value((bool)value);
}

/// <param name="range">For the schemas alone: the validators check it, whatever the mission's format.</param>
internal sealed class NumberForm(Interval? range = null) : Form<double>("number")
{
    public override double Read(Node node, Timing timing) => node.Number();

    public override void Write(JsonOutput json, object value) => json.Value((double)value);

    public override JsonObject Describe(Schemas schemas) => Schemas.Within(range);
}

/// <inheritdoc cref="NumberForm"/>
internal sealed class WholeForm(Interval? range = null) : Form<int>("integer")
{
    public override int Read(Node node, Timing timing) => node.Integer();

    public override void Write(JsonOutput json, object value) => json.Value((int)value);

    public override JsonObject Describe(Schemas schemas) => Schemas.Within(range);
}
