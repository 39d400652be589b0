namespace Regroup.Formats;

/// <summary>White space as it gets into cells by typing and pasting.</summary>
internal static class Spaces
{
    public static bool IsBlank(string text) => text.All(IsSpace);

    /// <summary>Trimmed, with one plain space for each run of spaces and line breaks.</summary>
    public static string Tidy(string text) => text.Any(IsSpace)
        ? string.Join(' ', string.Concat(text.Where(letter => !IsInvisible(letter)))
            .Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
        : text;

    private static bool IsSpace(char letter) => char.IsWhiteSpace(letter) || IsInvisible(letter);

    /// <summary>The zero-width space, marks of direction, the word joiner and a stray byte-order mark.</summary>
    private static bool IsInvisible(char letter) => letter is '\u200B' or '\u200E' or '\u200F' or '\u2060' or '\uFEFF';
}
