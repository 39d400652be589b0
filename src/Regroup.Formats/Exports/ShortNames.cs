namespace Regroup.Formats;

/// <summary>Makes any text a name that sheets and receivers can hold, and that nothing earlier has.</summary>
/// <param name="nameless">Stands for a text of which nothing is left.</param>
internal sealed class ShortNames(int longest, string nameless, params string[] reserved)
{
    private readonly HashSet<string> taken = new(reserved, StringComparer.OrdinalIgnoreCase);

    /// <summary>The last number given, as thousands of names may begin alike.</summary>
    private readonly Dictionary<string, int> copies = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Excel keeps one name for itself.</summary>
    public static ShortNames OfSheets() => new(31, "Team", "History");

    public string For(string text)
    {
        string legal = Trimmed(string.Concat(Phrases.Plain(text).Select(c => @":\/?*[]".Contains(c) ? '_' : c)));
        string first = Fitted(legal, ""), name = first;
        while (!taken.Add(name))
            name = Fitted(legal, $" ({copies[first] = copies.GetValueOrDefault(first, 1) + 1})");
        return name;
    }

    private string Fitted(string name, string suffix)
    {
        int length = Math.Min(name.Length, longest - suffix.Length);
        if (length > 0 && char.IsHighSurrogate(name[length - 1]))
            length--;
        return (Trimmed(name[..length]) is var head && string.IsNullOrWhiteSpace(head) ? nameless : head) + suffix;
    }

    /// <summary>No sheet's name may begin or end with an apostrophe.</summary>
    private static string Trimmed(string name) => name.Trim(' ', '\'');
}
