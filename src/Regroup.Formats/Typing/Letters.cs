using System.Text;

namespace Regroup.Formats;

/// <summary>Evens out what keyboards and systems type differently. Full normalisation would need ICU.</summary>
internal static class Letters
{
    private static readonly Dictionary<char, char> Unaccented = Enumerable.Range(0x300, 0x30)
        .Select(mark => Pairs((char)mark)).OfType<string>().Append("DĐ LŁ OØ")
        .SelectMany(pairs => pairs.Split(' ')).ToDictionary(pair => pair[1], pair => pair[0]);

    /// <summary>Full-width letters, digits and signs as their ASCII forms.</summary>
    public static string Narrow(string text) => Ascii.IsValid(text)
        ? text
        : string.Concat(text.Select(letter => letter is >= '！' and <= '～' ? (char)(letter - '！' + '!') : letter));

    /// <summary>For comparing: narrow, in one case, with one I for Turkish, and accents joined to letters.</summary>
    public static string Fold(string text)
    {
        var folded = new StringBuilder(text.Length);
        foreach (char letter in Narrow(text).Replace('İ', 'I').Replace('ı', 'I').ToUpperInvariant())
        {
            if (folded.Length > 0 && Joined(folded[^1], letter) is { } joined)
                folded[^1] = joined;
            else
                folded.Append(letter);
        }
        return folded.ToString();
    }

    /// <summary>Folded, without accents, and with spaces for hyphens: a name as it is heard over the radio.</summary>
    public static string Bare(string text) => Spaces.Tidy(string.Concat(Fold(text)
        .Select(letter => letter is '-' or '‐' or '‑' or '–' ? ' ' : Unaccented.GetValueOrDefault(letter, letter))));

    private static char? Joined(char letter, char mark) => (letter, mark) switch
    {
        // A voiced kana follows its plain one in Unicode.
        ( >= 'か' and <= 'ホ', '\u3099' or '\u309A') => (char)(letter + mark - '\u3098'),
        ('I', '\u0307') => 'I',
        _ => Pairs(mark)?.Split(' ').FirstOrDefault(pair => pair[0] == letter)?[1],
    };

    /// <summary>Each capital that takes this accent, followed by the two as one letter.</summary>
    private static string? Pairs(char mark) => mark switch
    {
        '\u0300' => "AÀ EÈ IÌ OÒ UÙ",
        '\u0301' => "AÁ EÉ IÍ OÓ UÚ YÝ CĆ LĹ NŃ RŔ SŚ ZŹ",
        '\u0302' => "AÂ EÊ IÎ OÔ UÛ CĈ GĜ HĤ JĴ SŜ WŴ YŶ",
        '\u0303' => "AÃ NÑ OÕ IĨ UŨ",
        '\u0304' => "AĀ EĒ IĪ OŌ UŪ",
        '\u0306' => "AĂ EĔ GĞ IĬ OŎ UŬ ИЙ",
        '\u0307' => "CĊ EĖ GĠ ZŻ",
        '\u0308' => "AÄ EË IÏ OÖ UÜ YŸ ЕЁ",
        '\u030A' => "AÅ UŮ",
        '\u030B' => "OŐ UŰ",
        '\u030C' => "CČ DĎ EĚ LĽ NŇ RŘ SŠ TŤ ZŽ",
        '\u0326' => "SȘ TȚ",
        '\u0327' => "CÇ GĢ KĶ LĻ NŅ RŖ SŞ TŢ",
        '\u0328' => "AĄ EĘ IĮ UŲ",
        _ => null,
    };
}
