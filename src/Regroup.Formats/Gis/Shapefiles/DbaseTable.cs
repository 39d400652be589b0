using System.Text;

namespace Regroup.Formats;

/// <summary>The properties of a Shapefile's features, row by row.</summary>
internal sealed class DbaseTable
{
    private const int Block = 32, EndOfFields = 0x0D;

    private readonly Stream content;
    private readonly DbaseText text;
    private readonly List<(string Name, char Type, int Start, int Length)> fields = [];
    private readonly byte[] row;

    /// <param name="codePage">What the .cpg says.</param>
    public DbaseTable(string file, Stream content, string? codePage, Remarks remarks)
    {
        var header = new byte[Block];
        (this.content = content).ReadExactly(header);
        Count = new GeometryBytes(header.AsSpan(4)).Integer();
        row = new byte[header[10] | header[11] << 8];
        text = new(file, codePage, header[29], remarks);

        var list = new byte[Math.Max(0, (header[8] | header[9] << 8) - Block)];
        content.ReadExactly(list);
        int start = 1;
        for (var field = list.AsSpan(); field.Length >= Block && field[0] != EndOfFields; field = field[Block..])
        {
            fields.Add((text.Of(field[..11]), (char)field[11], start, field[16]));
            start += field[16];
        }
        if (start > row.Length)
            throw new InvalidDataException();
    }

    public int Count { get; }

    /// <returns>False if the next row is marked as deleted.</returns>
    public bool ReadInto(Feature feature)
    {
        content.ReadExactly(row);
        if (row[0] == '*')
            return false;
        foreach (var (name, type, start, length) in fields)
        {
            var cell = row.AsSpan(start, length);
            feature.Add(name, type == 'C' ? text.Of(cell) : Value(type, Encoding.ASCII.GetString(cell)));
        }
        return true;
    }

    /// <returns>Null for no value, and for the types that point into other files.</returns>
    private static string? Value(char type, string cell) => (type, cell = cell.Trim(' ', '\0')) switch
    {
        ('N' or 'F', [not '*', ..]) =>
            cell.Contains('.') && !cell.AsSpan().ContainsAny('e', 'E') ? cell.TrimEnd('0').TrimEnd('.') : cell,
        ('L', "T" or "t" or "Y" or "y") => "yes",
        ('L', "F" or "f" or "N" or "n") => "no",
        ('D', { Length: 8 } and not "00000000") => $"{cell[..4]}-{cell[4..6]}-{cell[6..]}",
        _ => null,
    };
}
