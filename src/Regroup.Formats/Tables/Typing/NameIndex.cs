namespace Regroup.Formats;

/// <summary>The names of one kind of thing, found in any letter case where that is unambiguous.</summary>
internal sealed class NameIndex
{
    private readonly Dictionary<string, List<string>> spellings = [];

    public NameIndex(IEnumerable<string>? names = null)
    {
        foreach (string name in names ?? [])
            Define(new Label(name, IsExact: true));
    }

    /// <returns>Null where there is no such name, or several that differ only in case.</returns>
    public string? Find(Label label) => Alike(label.Text) switch
    {
        var alike when alike.Contains(label.Text) => label.Text,
        [var only] when !label.IsExact => only,
        _ => null,
    };

    /// <summary>An unknown name stays as it is, for the validators to refuse.</summary>
    /// <exception cref="FormatException">It could be any of several.</exception>
    public string Resolve(Label label) => Find(label)
        ?? (Alike(label.Text) is [var one, var other, ..] && !label.IsExact
            ? throw new FormatException($"'{label.Text}' could be '{one}' or '{other}'. Spell it exactly.")
            : label.Text);

    public bool Has(string name) => Alike(name).Count > 0;

    /// <summary>The first spelling of a name is the one that stays.</summary>
    public string Define(Label label)
    {
        if (Find(label) is { } known)
            return known;
        spellings[Key(label.Text)] = [.. Alike(label.Text), label.Text];
        return label.Text;
    }

    /// <summary>The text for a cell, in quotes where it could be taken for another name.</summary>
    public string Write(string name, bool inList = false) =>
        Label.Write(name, exact: Alike(name).Count > 1 || (inList && Label.HasSeparator(name)));

    private static string Key(string name) => Letters.Fold(Spaces.Tidy(name));

    private List<string> Alike(string name) => spellings.GetValueOrDefault(Key(name)) ?? [];
}
