using System.Text;

namespace Regroup.Formats;

/// <summary>Tells the two legacy code pages whose text has a shape of its own.</summary>
internal static class CodePages
{
    /// <returns>Null where the text is like neither, as Cyrillic, Greek and Chinese are.</returns>
    public static (string Name, string Text)? Guess(ReadOnlySpan<byte> bytes)
    {
        // UTF-8 with a few damaged bytes is no code page.
        string utf8 = Encoding.UTF8.GetString(bytes);
        if (utf8.Count(letter => !char.IsAscii(letter)) >= 2 * utf8.Count(letter => letter == '\uFFFD'))
            return null;
        string japanese = Decode(932, bytes), western = Decode(1252, bytes);
        if (IsJapanese(japanese))
            return ("Shift JIS", japanese);
        return IsWestern(western) ? ("Windows-1252", western) : null;
    }

    private static string Decode(int codePage, ReadOnlySpan<byte> bytes) => CodePagesEncodingProvider.Instance
        .GetEncoding(codePage, EncoderFallback.ExceptionFallback, new DecoderReplacementFallback("\uFFFD"))!
        .GetString(bytes);

    /// <summary>Other text turns into invalid pairs, half-width katakana, or lone kanji inside words.</summary>
    private static bool IsJapanese(string text) =>
        LongestRun(text) >= 2
        && text.All(letter => letter is < '\u0080' or (>= '\u2010' and <= '\u9FFF') or (>= '\uFF01' and <= '\uFF5E'));

    /// <summary>Accented letters stand alone or in twos and threes, where other scripts fill whole words.</summary>
    public static bool IsWestern(string text) =>
        LongestRun(text) <= 3 && !text.Any(letter => letter is (>= '\u0080' and <= '\u009F') or '\uFFFD');

    private static int LongestRun(string text)
    {
        int run = 0;
        return text.Max(letter => run = char.IsAscii(letter) || letter == '\u00A0' ? 0 : run + 1);
    }
}
