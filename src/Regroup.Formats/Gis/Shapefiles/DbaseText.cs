using System.Text;
using System.Text.Unicode;

namespace Regroup.Formats;

/// <summary>Decodes a dBASE table's texts by its .cpg, or else by its header. A guess gets a warning.</summary>
internal sealed class DbaseText(string file, string? codePage, byte mark, Remarks remarks)
{
    private readonly Encoding? stated = Named(codePage) ?? Marked(mark);

    public string Of(ReadOnlySpan<byte> cell)
    {
        cell = (cell.IndexOf((byte)0) is >= 0 and var end ? cell[..end] : cell).TrimEnd((byte)' ');
        // A text that was too long for its field may end in the middle of a letter.
        if (stated is not null || Utf8.IsValid(cell))
            return (stated ?? Encoding.UTF8).GetString(cell).TrimEnd('\uFFFD');
        string cut = Encoding.UTF8.GetString(cell).TrimEnd('\uFFFD');
        if (!cut.Contains('\uFFFD') && !Ascii.IsValid(cut))
            return cut;

        var (name, text) = CodePages.Guess(cell) ?? ("Windows-1252", Numbered(1252)!.GetString(cell));
        // Most programs mark every table as ANSI, which is right for western text.
        if ((mark is not (0x03 or 0x57) || !CodePages.IsWestern(text)) && remarks.IsNew($"{file} in {name}"))
        {
            remarks.Warn(file, $"No .cpg file names a known code page, so texts were read as {name}. If "
                + $"'{FileError.Excerpt(text)}' looks wrong, add one that holds the right number, such as 1251.");
        }
        return text;
    }

    /// <summary>Such as UTF-8, 1252, ANSI 1251, CP932, 88592, ISO-8859-2 or Big5.</summary>
    private static Encoding? Named(string? name)
    {
        string key = Wkt.Key(name ?? ""), digits = string.Concat(key.Where(char.IsAsciiDigit));
        return key switch
        {
            "" => null,
            "utf8" or "65001" => Encoding.UTF8,
            "sjis" or "shiftjis" => Numbered(932),
            _ when digits is ['8', '8', '5', '9', _, ..] && int.TryParse(digits[4..], out int part) =>
                Numbered(part == 1 ? 1252 : 28590 + part),
            _ => CodePagesEncodingProvider.Instance.GetEncoding(name!)
                ?? (int.TryParse(digits, out int number) ? Numbered(number) : null),
        };
    }

    private static Encoding? Marked(byte mark) => Numbered(mark switch
    {
        0x01 => 437,
        0x02 => 850,
        0x13 or 0x7B => 932,
        0x1F or 0x64 => 852,
        0x26 or 0x65 => 866,
        0x4D or 0x7A => 936,
        0x4E or 0x79 => 949,
        0x4F or 0x78 => 950,
        0x50 or 0x7C => 874,
        0x58 or 0x59 => 1252,
        0x6A => 737,
        0x6B => 857,
        0x7D => 1255,
        0x7E => 1256,
        0xC8 => 1250,
        0xC9 => 1251,
        0xCA => 1254,
        0xCB => 1253,
        0xCC => 1257,
        _ => 0,
    });

    private static Encoding? Numbered(int number) =>
        number is > 0 and < 65536 ? CodePagesEncodingProvider.Instance.GetEncoding(number) : null;
}
