namespace Regroup.Formats;

/// <summary>What the messages of all readers have in common.</summary>
internal static class FileError
{
    /// <summary>Readers stop here: more would not be read by anyone, and each costs time to locate.</summary>
    public const int MostPerFile = 1000;

    private const int LongestExcerpt = 60;

    public static InputException At(string? file, int? line, string message) =>
        new([new InputError("", message) { File = file, Line = line }]);

    public static InputException Of(string? file, IEnumerable<InputError> errors)
    {
        List<InputError> listed = [.. errors.Take(MostPerFile)];
        if (listed.Count == MostPerFile)
            listed.Add(new InputError("", $"Reading stopped after {MostPerFile} errors.") { File = file });
        return new InputException(listed);
    }

    /// <summary>The same errors, under the name by which the user knows their file.</summary>
    public static InputException Named(InputException bad, string file) =>
        new([.. bad.Errors.Select(error => error with { File = file })]);

    /// <summary>The input's own text, cut to fit into a one-line message.</summary>
    public static string Excerpt(string text)
    {
        string start = text.Length > LongestExcerpt ? text[..LongestExcerpt] + "..." : text;
        return string.Concat(start.Select(letter => char.IsControl(letter) ? ' ' : letter));
    }
}
