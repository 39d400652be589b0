using System.Globalization;
using System.Text;
using CsvHelper;
using CsvHelper.Configuration;

namespace Regroup.Formats;

/// <summary>Text that a spreadsheet would run as a formula is written after an apostrophe, and read without.</summary>
internal static class CsvFile
{
    /// <summary>The comma comes last, since the others go with decimal commas.</summary>
    private const string Separators = "\t;|,";

    private const int RowsSampled = 50;

    public static Grid Read(string path, Memory<byte> bytes, Remarks remarks)
    {
        string text = TextDecoder.ToStringGuessing(path, bytes, remarks);
        char separator = TakeDeclaredSeparator(ref text) ?? SeparatorOf(text);
        List<Cell[]> rows = [];
        var grid = new Grid(Path.GetFileNameWithoutExtension(path), rows) { File = path, Separator = separator };
        // The parser holds a whole row before it can be counted. Some separators may lie within quotes.
        if (text.AsSpan().Count(separator) > 4 * FileLimits.Cells)
            throw Grid.TooManyCells(path);
        int cells = 0;
        foreach (string[] record in Records(new StringReader(text), separator, RefuseOpenQuote))
        {
            if ((cells += record.Length) > FileLimits.Cells)
                throw Grid.TooManyCells(path);
            if (record.Length > FileLimits.Columns)
                throw TooMany(null, record.Length, "columns", FileLimits.Columns);
            if (Array.FindIndex(record, field => field.Length > FileLimits.CsvCellLength) is >= 0 and var column)
                throw TooMany(column, record[column].Length, "characters", FileLimits.CsvCellLength);
            rows.Add(Array.ConvertAll(record, Unguarded));
        }
        return grid;

        InputException TooMany(int? column, int count, string things, int limit) =>
            new([grid.At(rows.Count, column, Limits.TooMany(count, things, limit))]);

        void RefuseOpenQuote(BadDataFoundArgs bad)
        {
            // Elsewhere in a field, a quote is a letter like any other.
            if (bad.Field.TrimStart() is ['"', ..] field && !Spaces.Tidy(field[1..]).EndsWith('"'))
            {
                throw new InputException([grid.At(rows.Count, null, $"The quote that begins {FileError.Excerpt(field)} "
                    + "does not close at the end of its cell. Close it, or remove it.")]);
            }
        }
    }

    public static char SeparatorOf(string text) => Separators.MaxBy(candidate => Fit(text, candidate));

    /// <summary>Writes whole or not at all.</summary>
    public static void Write(string path, Grid grid) => OutputFile.Write(path, stream => Write(stream, grid));

    /// <summary>Short rows are filled up with empty cells.</summary>
    public static void Write(Stream stream, Grid grid)
    {
        var columns = Enumerable.Range(0, grid.Rows.Select(row => row.Count).DefaultIfEmpty().Max());
        Write(stream, grid.Rows.Select((_, row) => columns.Select(column => grid[row, column])));
    }

    /// <summary>UTF-8 with a byte-order mark, without which Excel would take it for a legacy code page.</summary>
    public static void Write(Stream stream, IEnumerable<IEnumerable<Cell>> rows)
    {
        using var text = new StreamWriter(stream, Encoding.UTF8, leaveOpen: true);
        using var csv = new CsvWriter(text, new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            // Also for the other separators, at which a spreadsheet may split and so find a formula.
            ShouldQuote = field => field.Field is { } value
                && (value.AsSpan().ContainsAny(Separators + "\"\r\n") || value != value.Trim()),
        });
        foreach (var row in rows)
        {
            foreach (var cell in row)
                csv.WriteField(cell.Kind == CellKind.Text && IsFormula(cell.Text) ? $"'{cell.Text}" : cell.Text);
            csv.NextRecord();
        }
    }

    private static Cell Unguarded(string field) =>
        IsErrorValue(field) ? new Cell(field, CellKind.Error)
        : field is ['\'', ..] && IsFormula(field) ? field[1..] : field;

    private static bool IsFormula(string text) => text.TrimStart('\'').TrimStart() is var bare
        && (bare is ['=' or '+' or '-' or '@', ..] || IsErrorValue(bare));

    /// <summary>What Excel, LibreOffice and Google Sheets save for a formula that failed.</summary>
    private static bool IsErrorValue(string text) => text is "#NULL!" or "#DIV/0!" or "#VALUE!" or "#REF!" or "#NAME?"
        or "#NUM!" or "#N/A" or "#GETTING_DATA" or "#SPILL!" or "#CALC!" or "#FIELD!" or "#BLOCKED!" or "#CONNECT!"
        or "#BUSY!" or "#UNKNOWN!" or "#EXTERNAL!" or "#PYTHON!" or "#TIMEOUT!" or "#ERROR!"
        or ['E', 'r', 'r', ':', '5', _, _];

    private static char? TakeDeclaredSeparator(ref string text)
    {
        var start = text.AsSpan().TrimStart('"');
        if (!start.StartsWith("sep=", StringComparison.OrdinalIgnoreCase) || start is not [_, _, _, _, var mark, ..]
            || char.IsLetterOrDigit(mark) || mark is '"' or '\r' or '\n' or ' ')
            return null;
        // Spreadsheets do not count this line as a row.
        text = text.IndexOf('\n') is >= 0 and var end ? text[(end + 1)..] : "";
        return mark;
    }

    /// <summary>The right separator brings out the most known headers, or else splits the most rows.</summary>
    private static (int Headers, int Split) Fit(string text, char separator)
    {
        var start = new StringReader(text[..Math.Min(text.Length, 1 << 16)]);
        var sample = Records(start, separator, null).Take(RowsSampled).ToList();
        return (sample.Select(record => record.Count(Column.IsKnown)).DefaultIfEmpty().Max(),
            sample.Count(record => record.Length > 1));
    }

    public static IEnumerable<string[]> Records(TextReader text, char separator, BadDataFound? onBadQuote)
    {
        using var parser = new CsvParser(text, new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = separator.ToString(),
            IgnoreBlankLines = false,
            TrimOptions = TrimOptions.Trim,
            BadDataFound = onBadQuote,
        });
        while (parser.Read())
            yield return parser.Record!;
    }
}
