namespace Regroup.Formats;

/// <summary>Makes any text the name of a sheet: one that Excel allows, and that no earlier sheet has.</summary>
internal sealed class SheetNames
{
    private const int Longest = 31;

    /// <summary>Excel keeps this name for itself.</summary>
    private readonly HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase) { "History" };

    public string For(string text)
    {
        string legal = Trimmed(string.Concat(Phrases.Plain(text).Select(c => @":\/?*[]".Contains(c) ? '_' : c)));
        string name = Fitted(legal, "");
        for (int copy = 2; !taken.Add(name); copy++)
            name = Fitted(legal, $" ({copy})");
        return name;
    }

    private static string Fitted(string name, string suffix)
    {
        int length = Math.Min(name.Length, Longest - suffix.Length);
        if (length > 0 && char.IsHighSurrogate(name[length - 1]))
            length--;
        return (Trimmed(name[..length]) is var head && string.IsNullOrWhiteSpace(head) ? "Team" : head) + suffix;
    }

    /// <summary>No name may begin or end with an apostrophe.</summary>
    private static string Trimmed(string name) => name.Trim(' ', '\'');
}
