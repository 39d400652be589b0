using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace Regroup.Formats;

/// <summary>The one place where bytes become text. It follows what a file marks, and never guesses silently.</summary>
internal static class TextDecoder
{
    /// <returns>Valid UTF-8 without a byte-order mark, whose lines end in LF or CRLF. It may reuse the bytes.</returns>
    public static ReadOnlyMemory<byte> ToUtf8(string? file, Memory<byte> bytes)
    {
        var text = Normalise(file, bytes);
        return Utf8.IsValid(text.Span) ? text : throw NotUtf8(file, text.Span);
    }

    /// <summary>For formats whose data is all ASCII: the code page of the remarks around it does not matter.</summary>
    public static string ToStringLossy(string file, Memory<byte> bytes) =>
        Encoding.UTF8.GetString(Normalise(file, bytes).Span);

    /// <summary>For CSV, which spreadsheets save in the system's code page. A guess comes with a warning.</summary>
    public static string ToStringGuessing(string file, Memory<byte> bytes, Remarks remarks)
    {
        var text = Normalise(file, bytes).Span;
        if (text.Contains((byte)0))
            throw FileError.At(file, null, "This is a binary file, not text.");
        if (Utf8.IsValid(text))
            return Encoding.UTF8.GetString(text);
        var (name, decoded) = CodePages.Guess(text) ?? throw NotUtf8(file, text);
        string sample = decoded.Split([',', ';', '\t', '\r', '\n']).First(part => !Ascii.IsValid(part));
        remarks.Warn(file, $"The file is not UTF-8, and was read as {name}. "
            + $"If '{FileError.Excerpt(sample)}' looks wrong, save it as CSV UTF-8.");
        return decoded;
    }

    public static int LineAt(ReadOnlySpan<byte> text, int offset) => 1 + text[..offset].Count((byte)'\n');

    private static Memory<byte> Normalise(string? file, Memory<byte> bytes)
    {
        if (WideEncodingOf(bytes.Span) is { } wide)
            bytes = Narrow(file, bytes.Span, wide);
        while (bytes.Span.StartsWith(Encoding.UTF8.Preamble))
            bytes = bytes[Encoding.UTF8.Preamble.Length..];

        var text = bytes.Span;
        if (!text.Contains((byte)'\n'))
            text.Replace((byte)'\r', (byte)'\n');
        if (Ascii.Trim(text).GetOffsetAndLength(text.Length).Length == 0)
            throw FileError.At(file, null, "The file is empty.");
        return bytes;
    }

    /// <summary>Every format begins with an ASCII character, so zeros give away an unmarked wide encoding.</summary>
    private static Encoding? WideEncodingOf(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] or [not 0, 0, 0, 0, ..] => new UTF32Encoding(bigEndian: false, false, true),
        [0, 0, 0xFE, 0xFF, ..] or [0, 0, 0, not 0, ..] => new UTF32Encoding(bigEndian: true, false, true),
        [0xFF, 0xFE, ..] or [not 0, 0, ..] => new UnicodeEncoding(bigEndian: false, false, true),
        [0xFE, 0xFF, ..] or [0, not 0, ..] => new UnicodeEncoding(bigEndian: true, false, true),
        _ => null,
    };

    private static byte[] Narrow(string? file, ReadOnlySpan<byte> bytes, Encoding wide)
    {
        try
        {
            return Encoding.UTF8.GetBytes(wide.GetString(bytes));
        }
        catch (DecoderFallbackException)
        {
            throw FileError.At(file, null,
                $"The file begins as {wide.WebName.ToUpperInvariant()} text, but is damaged or cut short.");
        }
    }

    private static InputException NotUtf8(string? file, ReadOnlySpan<byte> text)
    {
        int offset = 0;
        while (Rune.DecodeFromUtf8(text[offset..], out _, out int length) == OperationStatus.Done)
            offset += length;
        return text.Contains((byte)0)
            ? FileError.At(file, null, "This is a binary file, not text.")
            : FileError.At(file, LineAt(text, offset), $"The byte 0x{text[offset]:X2} is not UTF-8. "
                + "The file is probably in a legacy code page such as Windows-1252: save it as UTF-8.");
    }
}
