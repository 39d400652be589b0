using System.Text.Json.Nodes;

namespace Regroup.Formats;

/// <summary>The most items that a list may have. A longer one is refused at once, as reading would take long.</summary>
internal sealed record Most(int Count, string Things, string Advice = "");

internal sealed class ListForm<T>(Form<T> item, Most? most = null) : Form<IReadOnlyList<T>>("array")
{
    /// <summary>Whether each item gets a line of its own.</summary>
    public bool OnLines { get; init; }

    /// <summary>Set where an empty list is an error.</summary>
    public string? IfEmpty { get; init; }

    public override IReadOnlyList<T> Read(Node node, Timing timing)
    {
        if (most is not null)
            node.AtMost(most.Count, most.Things, most.Advice);
        if (IfEmpty is not null && node.IsEmptyList)
            node.Report(IfEmpty);
        return node.List(each => item.Read(each, timing));
    }

    public override void Write(JsonOutput json, object value)
    {
        using var list = json.List(OnLines);
        var items = (IReadOnlyList<T>)value;
        for (int i = 0; i < items.Count; i++)
            item.Write(json, items[i]!);
    }

    public override bool IsUsual(object value, object? usual) =>
        usual is not null && ((IReadOnlyList<T>)value).Count == 0;

    public override JsonObject Describe(Schemas schemas)
    {
        JsonObject schema = [];
        if (IfEmpty is not null)
            schema["minItems"] = 1;
        if (most is not null)
            schema["maxItems"] = most.Count;
        schema["items"] = schemas.Use(item);
        return schema;
    }
}

/// <summary>An object whose names are the user's own.</summary>
internal sealed class MapForm<T>(Form<T> item, string things = "skills")
    : Form<IReadOnlyDictionary<string, T>>("object")
{
    public override IReadOnlyDictionary<string, T> Read(Node node, Timing timing) =>
        node.Map(each => item.Read(each, timing), things);

    public override void Write(JsonOutput json, object value)
    {
        using var fields = json.Object();
        foreach (var (name, each) in (IReadOnlyDictionary<string, T>)value)
            item.Write(json.Name(name), each!);
    }

    public override bool IsUsual(object value, object? usual) =>
        usual is not null && ((IReadOnlyDictionary<string, T>)value).Count == 0;

    public override JsonObject Describe(Schemas schemas) => new() { ["additionalProperties"] = schemas.Use(item) };
}

/// <summary>A row of a travel matrix. It may hold thousands of legs, so they are not boxed one by one.</summary>
internal sealed class LegsForm() : Form<IReadOnlyList<double?>>("array")
{
    public override IReadOnlyList<double?> Read(Node node, Timing timing) =>
        node.List<double?>(leg => leg.IsNull ? null : leg.Number());

    public override void Write(JsonOutput json, object value) =>
        json.List((IReadOnlyList<double?>)value, static (json, leg) => json.Value(leg));

    public override JsonObject Describe(Schemas schemas) => new() { ["items"] = schemas.Use(Forms.Leg, orNull: true) };
}

/// <summary>The work on one skill, which may be none.</summary>
internal sealed class AmountForm() : Form<double>("number")
{
    public override double Read(Node node, Timing timing) => node.Number();

    public override void Write(JsonOutput json, object value) => json.Value((double)value);

    public override JsonObject Describe(Schemas schemas) => Schemas.AnyOf(new JsonObject { ["const"] = 0 },
        schemas.Use(new NumberForm(Limits.Work) { Definition = new("mission", "amount") }));
}
