using System.Globalization;
using ClosedXML.Excel;

namespace Regroup.Formats;

/// <summary>Reads what a workbook shows: the values of formulas, and a merged value in each of its cells.</summary>
internal static class WorkbookReader
{
    /// <summary>A zip archive, or the container of old and of encrypted workbooks.</summary>
    public static bool IsPacked(ReadOnlySpan<byte> bytes) =>
        bytes is [0x50, 0x4B, 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    public static List<Grid> Read(string path, Memory<byte> bytes)
    {
        using var workbook = Open(path, bytes);
        long cells = 0;
        return [.. workbook.Worksheets.Select(sheet => Read(path, sheet, ref cells))];
    }

    private static XLWorkbook Open(string path, Memory<byte> bytes)
    {
        if (bytes.Span is [0xD0, 0xCF, ..])
            throw FileError.At(path, null, "This is an old .xls workbook, or has a password. Save it as plain .xlsx.");
        try
        {
            var stream = new MemoryStream(bytes.ToArray());
            WorkbookCensus.Check(path, stream);
            return new XLWorkbook(stream);
        }
        catch (Exception error) when (error is not InputException)
        {
            // The library has no exception of its own for a bad file.
            throw FileError.At(path, null,
                "This is not an .xlsx workbook, or it is damaged. Open it in a spreadsheet, and save it as .xlsx.");
        }
    }

    private static Grid Read(string path, IXLWorksheet sheet, ref long cells)
    {
        List<List<Cell>> rows = [];
        foreach (var cell in sheet.CellsUsed(XLCellsUsedOptions.Contents))
            Put(cell.Address.RowNumber - 1, cell.Address.ColumnNumber - 1, ValueOf(cell), ref cells);

        var grid = new Grid(sheet.Name, rows) { File = path };
        int width = rows.Select(row => row.Count).DefaultIfEmpty().Max();
        foreach (var merged in sheet.MergedRanges)
        {
            var (first, last) = (merged.RangeAddress.FirstAddress, merged.RangeAddress.LastAddress);
            for (int row = first.RowNumber - 1; row < Math.Min(last.RowNumber, rows.Count); row++)
            {
                for (int column = first.ColumnNumber - 1; column < Math.Min(last.ColumnNumber, width); column++)
                    Put(row, column, grid[first.RowNumber - 1, first.ColumnNumber - 1], ref cells);
            }
        }
        return grid;

        void Put(int row, int column, Cell value, ref long count)
        {
            while (rows.Count <= row)
                rows.Add([]);
            for (; rows[row].Count <= column; count++)
                rows[row].Add(default);
            rows[row][column] = count <= FileLimits.Cells ? value : throw Grid.TooManyCells(path);
        }
    }

    private static Cell ValueOf(IXLCell cell)
    {
        try
        {
            // A formula is worked out only if the file holds no value for it.
            var value = cell.HasFormula && !cell.CachedValue.IsBlank ? cell.CachedValue : cell.Value;
            return value.Type switch
            {
                XLDataType.Blank => default,
                XLDataType.Error => new Cell(value.ToString(CultureInfo.InvariantCulture), CellKind.Error),
                XLDataType.Text or XLDataType.Boolean => value.ToString(CultureInfo.InvariantCulture),
                _ => Formatted(value, cell.Style.NumberFormat),
            };
        }
        catch (Exception) when (cell.HasFormula)
        {
            return new Cell($"={cell.FormulaA1}", CellKind.Error);
        }
    }

    /// <summary>Times are numbers of days, which only their format tells from other numbers.</summary>
    private static Cell Formatted(XLCellValue value, IXLNumberFormat format)
    {
        double number = value.GetUnifiedNumber();
        string code = format.NumberFormatId switch { 22 => "d h:mm", 46 => "[h]:mm:ss", _ => format.Format };
        bool isSpan = code.Contains("[h", StringComparison.OrdinalIgnoreCase)
            || code.Contains("[m]", StringComparison.OrdinalIgnoreCase);
        bool isTime = !value.IsNumber || isSpan || code.Contains("h:mm", StringComparison.OrdinalIgnoreCase)
            || code.Contains("yy", StringComparison.OrdinalIgnoreCase);
        if (format.NumberFormatId is 9 or 10 || code.EndsWith("0%", StringComparison.Ordinal))
            return (Cell)number with { Format = Cell.PercentFormat };
        if (!isTime || number is < 0 or > 2e6)
        {
            return code is ['0', '0', ..] && code.All(digit => digit == '0') && double.IsInteger(number)
                ? new Cell(number.ToString(code, CultureInfo.InvariantCulture), CellKind.Number, number)
                : number;
        }
        var span = TimeSpan.FromSeconds(Math.Round(number * 86_400));
        string rest = span.ToString(span.Seconds == 0 ? @"\:mm" : @"\:mm\:ss", CultureInfo.InvariantCulture);
        if (isSpan || number < 366)
            return new Cell($"{(isSpan || span.Days > 0 ? "+" : "")}{(long)span.TotalHours:00}{rest}", CellKind.Time);
        string day = DateTime.FromOADate(span.Days).ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);
        bool hasTime = span.TotalDays > span.Days || code.Contains(':');
        return new Cell(hasTime ? $"{day} {span.Hours:00}{rest}" : day, CellKind.Time);
    }
}
