using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;

namespace Regroup.Tests.Fuzzing;

/// <summary>Damages a file a little. Most changes keep its syntax whole, and so reach the code behind it.</summary>
internal sealed partial class Mutator(int seed)
{
    private static readonly string[] Numbers =
    [
        "0", "-0", "-1", "1", "2", "7", "0.5", "60", "90", "-90", "180", "1440", "9999", "1000000", "10000000",
        "100000000", "2147483647", "2147483648", "-2147483648", "99999999999999999999", "1e-9", "1e-6", "1e12", "1e308",
        "1e999", "5e-324", "NaN",
    ];

    private static readonly string[] Words =
    [
        "", " ", "null", "true", "[]", "{}", "none", "#", "=A1", "'", "\"", ",", ";", ":", "[0]", "a.b", "tasks[9]",
        "24:00", "+99:99", "9999-12-31 23:59", "0001-01-01", "1h", "99999999999d", "Infinity", "🚁", "İ",
        @"\u0000", @"\ud800", "\uFFFF", "&amp;", "_x0000_", "\n", "%", "\u202E", "٣", new('x', 300),
    ];

    private readonly Random random = new(seed);

    public byte[] Mutate(byte[] file) =>
        random.Next(10) == 0 ? ChangeBytes(file)
        : file is [(byte)'P', (byte)'K', ..] ? ChangePart(file)
        : file.Contains((byte)0) ? Overwrite(file)
        : ChangeText(file);

    public T Pick<T>(IReadOnlyList<T> items) => items[random.Next(items.Count)];

    private byte[] ChangeBytes(byte[] file)
    {
        int at = random.Next(file.Length);
        byte any = (byte)random.Next(256);
        return random.Next(4) switch
        {
            0 => file[..at],
            1 => [.. file[..at], any, .. file[at..]],
            2 => [.. file[..at], .. file[random.Next(at, file.Length)..]],
            _ => [.. file[..at], any, .. file[(at + 1)..]],
        };
    }

    /// <summary>A binary file keeps its length, as all its offsets depend on that.</summary>
    private byte[] Overwrite(byte[] file)
    {
        byte[] mutant = [.. file];
        for (int left = random.Next(1, 8); left > 0; left--)
            mutant[random.Next(mutant.Length)] = Pick<byte>([0, 1, 0x7F, 0xFF, (byte)random.Next(256)]);
        return mutant;
    }

    /// <summary>Larger parts are chosen more often. One in twenty is left out.</summary>
    private byte[] ChangePart(byte[] file)
    {
        using var before = new ZipArchive(new MemoryStream(file));
        var (one, other) = (Pick(before.Entries), Pick(before.Entries));
        var chosen = one.Length > other.Length ? one : other;
        using var packed = new MemoryStream();
        using (var after = new ZipArchive(packed, ZipArchiveMode.Create))
        {
            foreach (var entry in before.Entries.Where(entry => entry != chosen || random.Next(20) > 0))
            {
                var content = new byte[entry.Length];
                using (var source = entry.Open())
                    source.ReadExactly(content);
                using var target = after.CreateEntry(entry.FullName, CompressionLevel.Fastest).Open();
                target.Write(entry == chosen ? Mutate(content) : content);
            }
        }
        return packed.ToArray();
    }

    private byte[] ChangeText(byte[] file)
    {
        string text = Encoding.UTF8.GetString(file);
        do
        {
            text = random.Next(10) switch
            {
                0 or 1 or 2 => Replace(text, Number(), _ => Pick(Numbers)),
                3 => Replace(text, Word(), _ => Pick(Words)),
                4 => Replace(text, Text(), old => random.Next(2) == 0 ? Pick(Words) : old + Pick(Words)),
                5 => Rearrange(text, Pick([Word(), Text(), Number()])),
                6 => Replace(text, Group(), _ => Pick(["null", "[]", "{}", "0", "\"\""])),
                _ => Rearrange(text, Pick([Line(), Member(), Group()])),
            };
        }
        while (random.Next(3) == 0);
        return Encoding.UTF8.GetBytes(text);
    }

    /// <summary>Drops or repeats a piece, or puts another of its kind in its place.</summary>
    private string Rearrange(string text, Regex kind) => Replace(text, kind, old =>
        random.Next(2) == 0 ? Pick(["", old + old]) : Pick(kind.Matches(text)).Value);

    private string Replace(string text, Regex kind, Func<string, string> change) =>
        kind.Matches(text) is { Count: > 0 } all && Pick(all) is var piece
            ? text[..piece.Index] + change(piece.Value) + text[(piece.Index + piece.Length)..]
            : text;

    [GeneratedRegex(@"-?[0-9]+(\.[0-9]+)?")]
    private static partial Regex Number();

    [GeneratedRegex(@"[\w-]+")]
    private static partial Regex Word();

    /// <summary>A value in quotes, between tags, or between commas.</summary>
    [GeneratedRegex("""(?<=(: |\[|=)")[^"\n]*|(?<=>)[^<\n]+(?=<)|(?<=,)[^,"\n{\[]*(?=,|\r)""")]
    private static partial Regex Text();

    [GeneratedRegex(@".*\n")]
    private static partial Regex Line();

    /// <summary>A plain field of JSON with its comma, or an attribute of XML.</summary>
    [GeneratedRegex("""["]\w+": [^,{}\[\]]+, ?| \w+="[^"]*["]""")]
    private static partial Regex Member();

    /// <summary>An innermost object, list or element.</summary>
    [GeneratedRegex(@"\{[^{}]*\}|\[[^\[\]]*\]|<([\w:]+)[^<>]*(/>|>[^<]*</\1>)")]
    private static partial Regex Group();
}
