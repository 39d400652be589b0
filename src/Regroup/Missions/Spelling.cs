namespace Regroup;

/// <summary>Finds what a user probably meant to type.</summary>
internal static class Spelling
{
    private const int LongestWord = 100;

    /// <summary>A sentence with a leading space, to append to a message; empty if nothing is close.</summary>
    public static string Suggest(string typed, IEnumerable<string> known) =>
        Nearest(typed, known) is { } nearest ? $" Did you mean '{nearest}'?" : "";

    public static string? Nearest(string typed, IEnumerable<string> known)
    {
        string word = typed.Trim().ToUpperInvariant();
        string? nearest = null;
        int limit = word.Length > LongestWord ? 0 : Math.Max(2, word.Length / 2) + 1;
        foreach (string candidate in known)
        {
            if (Math.Abs(candidate.Length - word.Length) < limit
                && Distance(word, candidate.ToUpperInvariant()) is var distance && distance < limit)
                (nearest, limit) = (candidate, distance);
        }
        return nearest;
    }

    /// <summary>The fewest insertions, deletions and replacements that turn one word into the other.</summary>
    public static int Distance(string a, string b)
    {
        Span<int> row = stackalloc int[b.Length + 1];
        for (int j = 0; j <= b.Length; j++)
            row[j] = j;
        for (int i = 1; i <= a.Length; i++)
        {
            int diagonal = row[0]++;
            for (int j = 1; j <= b.Length; j++)
            {
                int replace = diagonal + (a[i - 1] == b[j - 1] ? 0 : 1);
                (diagonal, row[j]) = (row[j], Math.Min(replace, Math.Min(row[j], row[j - 1]) + 1));
            }
        }
        return row[b.Length];
    }
}
