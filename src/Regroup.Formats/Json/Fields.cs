namespace Regroup.Formats;

/// <summary>An object with a fixed set of fields. Unknown and repeated ones are reported as it is opened.</summary>
internal sealed class Fields
{
    private readonly Node owner;
    private readonly string[] names;
    private readonly Node?[] values;

    public Fields(Node owner, string[] names)
    {
        (this.owner, this.names, values) = (owner, names, new Node?[names.Length]);
        owner.ForEachField(Take);
    }

    /// <summary>Null where the field is absent or null.</summary>
    public Node? this[string name] => values[Array.IndexOf(names, name)] is { IsNull: false } value ? value : null;

    public Node Required(string name)
    {
        if (values[Array.IndexOf(names, name)] is { } value)
            return value;
        if (owner.IsObject)
            owner.Report($"The field '{name}' is missing.", name);
        return new Node(owner.Source, default);
    }

    private void Take(string name, Node value)
    {
        int index = Array.IndexOf(names, name);
        if (index < 0)
            TakeUnknown(name, value);
        else if (values[index] is null)
            values[index] = value;
        else
            value.ReportRepeated(name);
    }

    private void TakeUnknown(string name, Node value)
    {
        string[] offered = Array.FindAll(names, known => known != "$schema");
        string? meant = Spelling.Nearest(name, offered);
        value.Report($"Unknown field '{FileError.Excerpt(name)}'. "
            + (meant is null ? $"Known here: {string.Join(", ", offered)}." : $"Did you mean '{meant}'?"));
        if (meant is null || owner.Find(meant) is not null)
            return;
        // Read under the name that was probably meant, a misspelt field is not also missing.
        values[Array.IndexOf(names, meant)] ??= value;
        owner.Source.Doubtful.Add(JsonLocator.Join(owner.Path, meant));
    }
}
