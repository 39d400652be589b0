using System.Text.Json.Nodes;

namespace Regroup.Formats;

/// <summary>
/// The table of an object's fields, in the order in which they are read and written. A new field is one entry here.
/// </summary>
/// <param name="blank">What is read from an empty object, and so the source of the defaults.</param>
internal sealed class Record<T>(T blank) : Form<T>("object") where T : class
{
    private Entry[] entries = [];
    private (string[][] Groups, string Objection)? alternatives;

    private enum Presence { Optional, Written, Required }

    public string[] Names { get; private set; } = [];

    /// <summary>Whether each field gets a line of its own.</summary>
    public bool OnLines { get; init; }

    /// <summary>A field that one before it goes by, and that is therefore read ahead of its turn.</summary>
    public string? ReadFirst { get; init; }

    /// <summary>The timing of the next field, given what is read so far and the timing around the object.</summary>
    public Func<T, Timing, Timing>? Timed { get; init; }

    public Record<T> Required<TValue>(
        string name, Form<TValue> form, Func<T, object?> get, Func<T, TValue, T> set, string? about = null) =>
        With(Presence.Required, name, form, get, set, about);

    /// <summary>Left out where it has its default.</summary>
    public Record<T> Optional<TValue>(
        string name, Form<TValue> form, Func<T, object?> get, Func<T, TValue, T> set, string? about = null) =>
        With(Presence.Optional, name, form, get, set, about);

    /// <summary>May be left out, but is always written.</summary>
    public Record<T> Written<TValue>(
        string name, Form<TValue> form, Func<T, object?> get, Func<T, TValue, T> set, string? about = null) =>
        With(Presence.Written, name, form, get, set, about);

    /// <summary>The fields with which a whole file begins.</summary>
    public Record<T> Document(DocumentKind kind) =>
        Optional("$schema", Forms.Text, _ => null, (same, _) => same)
            .Written("format", new ConstantForm(kind.Format), _ => kind.Format, (same, _) => same);

    /// <summary>The field that tells one kind of event from the others.</summary>
    public Record<T> Typed(string type) => Required("type", new ConstantForm(type), _ => type, (same, _) => same);

    /// <summary>Exactly one of the groups is given: its first field, and any of its others.</summary>
    public Record<T> OneOf(string objection, params string[][] groups)
    {
        alternatives = (groups, objection);
        return this;
    }

    public override T Read(Node node, Timing timing)
    {
        var fields = node.Fields(Names);
        if (alternatives is var (groups, objection) && !HasOneOf(groups, fields))
            node.Report(objection);
        return Fill(blank, fields, timing);
    }

    /// <param name="fields">May hold others than its own.</param>
    /// <param name="known">A field that is not read, as <paramref name="record"/> has its value.</param>
    public T Fill(T record, Fields fields, Timing timing, string? known = null)
    {
        if (ReadFirst is not null && fields[ReadFirst] is { } first)
            record = entries[Array.IndexOf(Names, ReadFirst)].Read(record, first, timing);
        foreach (var entry in entries)
        {
            if (entry.Name == known || entry.Name == ReadFirst)
                continue;
            if ((entry.Presence == Presence.Required ? fields.Required(entry.Name) : fields[entry.Name]) is { } node)
                record = entry.Read(record, node, Timed?.Invoke(record, timing) ?? timing);
        }
        return record;
    }

    public override void Write(JsonOutput json, object value)
    {
        using var fields = json.Object(OnLines);
        var record = (T)value;
        foreach (var entry in entries)
        {
            if (entry.Stated(record) is { } stated)
                entry.Form.Write(json.Name(entry.Name), stated);
        }
    }

    public override bool IsUsual(object value, object? usual) =>
        Array.TrueForAll(entries, entry => entry.Stated((T)value) is null);

    public override JsonObject Describe(Schemas schemas)
    {
        JsonObject schema = [], properties = [];
        string[] required =
            [.. entries.Where(entry => entry.Presence == Presence.Required).Select(entry => entry.Name)];
        if (required.Length > 0)
            schema["required"] = Schemas.List(required);
        foreach (var entry in entries)
        {
            var property = schemas.Use(entry.Form, orNull: entry.Presence != Presence.Required, entry.About);
            if (entry.Usual is int or double)
                property["default"] = Convert.ToDouble(entry.Usual, null);
            properties[entry.Name] = property;
        }
        (schema["additionalProperties"], schema["properties"]) = (false, properties);
        if (alternatives is var (groups, _))
            schema["anyOf"] = new JsonArray([.. groups.Select(group => Alternative(group, groups))]);
        return schema;
    }

    private static bool HasOneOf(string[][] groups, Fields fields) =>
        Array.FindAll(groups, group => Array.Exists(group, name => fields[name] is not null)) is [var only]
        && fields[only[0]] is not null;

    private JsonObject Alternative(string[] chosen, string[][] groups)
    {
        var leader = entries[Array.IndexOf(Names, chosen[0])];
        var properties = new JsonObject { [leader.Name] = Schemas.OfType(leader.Form.Types) };
        foreach (string other in groups.SelectMany(group => group).Except(chosen))
            properties[other] = Schemas.OfType("null");
        return new() { ["required"] = Schemas.List([leader.Name]), ["properties"] = properties };
    }

    private Record<T> With<TValue>(
        Presence presence, string name, Form<TValue> form, Func<T, object?> get, Func<T, TValue, T> set, string? about)
    {
        // A closure is compiled ahead of time, which a generic subclass of Entry would not be.
        var entry = new Entry(name, form, get, (record, node, timing) => set(record, form.Read(node, timing)))
        {
            About = about,
            Presence = presence,
            Usual = presence == Presence.Optional ? get(blank) : null,
        };
        (entries, Names) = ([.. entries, entry], [.. Names, entry.Name]);
        return this;
    }

    /// <param name="read">Gives the record with the field's value set.</param>
    private sealed class Entry(string name, Form form, Func<T, object?> get, Func<T, Node, Timing, T> read)
    {
        public string Name => name;

        public Form Form => form;

        public string? About { get; init; }

        public Presence Presence { get; init; }

        /// <summary>What an absent field gives, if it may be left out in writing.</summary>
        public object? Usual { get; init; }

        public T Read(T record, Node node, Timing timing) => read(record, node, timing);

        /// <summary>The value to write, if there is one.</summary>
        public object? Stated(T record) =>
            get(record) is { } value && !(Presence == Presence.Optional && form.IsUsual(value, Usual)) ? value : null;
    }
}
