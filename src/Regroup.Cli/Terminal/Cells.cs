using System.Text;
using Wcwidth;

namespace Regroup.Cli.Terminal;

/// <summary>Measures and fits text in terminal cells: a wide character takes two, a combining one none.</summary>
internal static class Cells
{
    /// <summary>Replaces whatever a terminal would obey rather than print, so that a user's names stay text.</summary>
    public static string Printable(string text) =>
        text.Any(IsCommand) ? string.Concat(text.Select(c => IsCommand(c) ? '?' : c)) : text;

    public static int Width(string text)
    {
        int width = 0;
        foreach (var rune in text.EnumerateRunes())
            width += Width(rune);
        return width;
    }

    public static int Width(Rune rune) => IsBelowAccents(rune) || (rune.IsBmp && IsCommand((char)rune.Value))
        ? 1
        : LookUp(rune);

    public static string PadRight(string text, int width) => text + Spaces(width - Width(text));

    public static string PadLeft(string text, int width) => Spaces(width - Width(text)) + text;

    public static string Spaces(int count) => new(' ', Math.Max(0, count));

    /// <summary>The longest beginning of the text that fits.</summary>
    public static string Head(string text, int width)
    {
        int length = 0;
        foreach (var rune in text.EnumerateRunes())
        {
            if ((width -= Width(rune)) < 0)
                break;
            length += rune.Utf16SequenceLength;
        }
        return text[..length];
    }

    /// <summary>Drops the middle, since names in a series differ at the end.</summary>
    public static string Shorten(string text, int width)
    {
        if (Width(text) <= width)
            return text;
        string tail = text[Head(text, Width(text) - (width - 1) / 3 + 1).Length..];
        return $"{Head(text, width - 1 - Width(tail))}…{tail}";
    }

    /// <summary>Breaks at spaces, and inside a word only if it is wider than a line.</summary>
    /// <param name="isList">Prefers the spaces after commas and semicolons, which keeps names whole.</param>
    public static IEnumerable<string> Wrap(string text, int width, bool isList = false)
    {
        while (Head(text, Math.Max(2, width)) is var line && line.Length < text.Length)
        {
            int space = text.LastIndexOf(' ', line.Length);
            int comma = isList ? line.LastIndexOfAny([',', ';']) : -1;
            int end = comma > 0 && text[comma + 1] == ' ' ? comma + 1 : space > 0 ? space : line.Length;
            yield return text[..end];
            text = text[end..].TrimStart(' ');
        }
        yield return text;
    }

    /// <summary>Control characters, line and paragraph separators, and overrides of the writing direction.</summary>
    private static bool IsCommand(char c) =>
        char.IsControl(c) || c is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069');

    /// <summary>Latin text is one cell a letter, and spares loading the Unicode tables.</summary>
    private static bool IsBelowAccents(Rune rune) => rune.Value < 0x300;

    private static int LookUp(Rune rune) => Math.Max(0, UnicodeCalculator.GetWidth(rune.Value));
}
