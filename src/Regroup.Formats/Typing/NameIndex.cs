namespace Regroup.Formats;

/// <summary>The names of one kind of thing, found in any letter case where that is unambiguous.</summary>
internal sealed class NameIndex
{
    private const int MostSigns = 50;

    private readonly Dictionary<string, List<string>> spellings = [];
    private ILookup<string, string>? byBareName;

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

    /// <summary>Failing <see cref="Find"/>, the only name that differs just in its accents and hyphens.</summary>
    public string? FindLoosely(Label label)
    {
        string? found = Find(label);
        if (found is not null || label.IsExact)
            return found;
        byBareName ??= spellings.Values.SelectMany(alike => alike).ToLookup(name => Letters.Bare(name));
        return byBareName[Letters.Bare(label.Text)].ToList() is [var only] ? only : null;
    }

    /// <summary>An unknown name stays as it is, for the validators to refuse.</summary>
    /// <exception cref="FormatException">It could be any of several.</exception>
    public string Resolve(Label label) => Find(label)
        ?? (Alike(label.Text) is [var one, var other, ..] && !label.IsExact
            ? throw new FormatException($"'{label.Text}' could be '{one}' or '{other}'. Spell it exactly.")
            : label.Text);

    public bool Has(string name) => Alike(name).Count > 0;

    /// <summary>
    /// Parts a name from what follows a sign. Names may hold the sign too, so the longest known one counts.
    /// </summary>
    /// <returns>No tail, where the name is all that there is.</returns>
    public (Label Name, string? Tail) Split(string text, char sign)
    {
        int[] ends = [.. Enumerable.Range(0, text.Length).Where(end => text[end] == sign).Take(MostSigns), text.Length];
        int end = ends.LastOrDefault(end => Has(Label.Parse(text[..end]).Text), ends[0]);
        return (Label.Parse(text[..end]), end < text.Length ? text[(end + 1)..] : null);
    }

    /// <summary>A name that holds a comma needs no quotes, unless its parts are names too.</summary>
    /// <exception cref="FormatException">It is open to doubt.</exception>
    public List<string> ResolveList(string text, string kind)
    {
        var parts = Label.ParseList(text);
        if (parts.Count < 2 || parts.Exists(part => part.IsExact) || Find(Label.Parse(text)) is not { } whole)
            return parts.ConvertAll(Resolve);
        return parts.Exists(part => Find(part) is null)
            ? [whole]
            : throw new FormatException($"'{whole}' could be one {kind} or several. Put each name in double quotes.");
    }

    /// <summary>The first spelling of a name is the one that stays.</summary>
    public string Define(Label label)
    {
        if (Find(label) is { } known)
            return known;
        spellings[Key(label.Text)] = [.. Alike(label.Text), label.Text];
        byBareName = null;
        return label.Text;
    }

    /// <summary>The text for a cell, in quotes where it could be taken for another name.</summary>
    public string Write(string name, bool inList = false) =>
        Label.Write(name, exact: Alike(name).Count > 1 || (inList && Label.HasSeparator(name)));

    /// <summary>The text that <see cref="ResolveList"/> reads as these names.</summary>
    public string WriteList(IReadOnlyList<string> names)
    {
        string list = string.Join(", ", names.Select(name => Write(name, inList: true)));
        return names.Count > 1 && Has(list)
            ? string.Join(", ", names.Select(name => Label.Write(name, exact: true)))
            : list;
    }

    private static string Key(string name) => Letters.Fold(Spaces.Tidy(name));

    private List<string> Alike(string name) => spellings.GetValueOrDefault(Key(name)) ?? [];
}
