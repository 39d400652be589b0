using System.Globalization;
using ClosedXML.Excel;
using DocumentFormat.OpenXml.Packaging;
using Xml = DocumentFormat.OpenXml.Spreadsheet;

namespace Regroup.Formats;

/// <summary>Writes grids as sheets, ready to read and to print. Text is never a formula or a number.</summary>
internal static class WorkbookWriter
{
    private const int NarrowestColumn = 10, WidestColumn = 40, WidestWrappedColumn = 80, MostLines = 25;
    private const XLAlignmentHorizontalValues Left = XLAlignmentHorizontalValues.Left;

    /// <summary>Writes whole or not at all. The grids' names must be fit for sheets, and differ.</summary>
    public static void Write(string path, IReadOnlyList<Grid> grids) =>
        OutputFile.Write(path, stream => Write(stream, grids));

    public static void Write(Stream stream, IReadOnlyList<Grid> grids)
    {
        using var workbook = new XLWorkbook();
        foreach (var grid in grids)
        {
            var sheet = workbook.AddWorksheet(grid.Name);
            Fill(sheet, grid);
            Dress(sheet, grid);
        }
        using var packed = new MemoryStream();
        workbook.SaveAs(packed);
        RestoreDigits(packed, grids);
        packed.WriteTo(stream);
    }

    public static InputException TooLong(Grid grid, int row, int column) =>
        new([grid.At(row, column, "The text is longer than a workbook's cell can hold.")]);

    private static void Fill(IXLWorksheet sheet, Grid grid)
    {
        foreach (int column in grid.TextColumns)
            sheet.Column(column + 1).Style.NumberFormat.Format = "@";
        foreach (var (row, column, cell) in Cells(grid))
        {
            if (cell.Text.Length > Cell.LongestText)
                throw TooLong(grid, row, column);
            var target = sheet.Cell(row + 1, column + 1);
            // The library takes one leading apostrophe as the mark of text.
            string text = cell.Text is ['\'', ..] ? $"'{cell.Text}" : cell.Text;
            target.Value = cell.Kind == CellKind.Text ? text : cell.Number;
            if (cell.Format is not null)
                target.Style.NumberFormat.Format = cell.Format;
            if (cell.Kind == CellKind.Text && grid.Wraps)
                target.Style.Alignment.WrapText = true;
            if (grid.Wraps)
                target.Style.Alignment.Vertical = XLAlignmentVerticalValues.Top;
        }
    }

    private static void Dress(IXLWorksheet sheet, Grid grid)
    {
        foreach (var cells in Cells(grid).GroupBy(entry => entry.Column, entry => entry.Cell))
        {
            int widest = grid.Wraps ? WidestWrappedColumn : WidestColumn;
            sheet.Column(cells.Key + 1).Width = Math.Clamp(cells.Max(Width) + 3, NarrowestColumn, widest);
        }
        foreach (var (row, column, _) in Cells(grid).Where(entry => entry.Row == 0))
        {
            var style = sheet.Cell(row + 1, column + 1).Style;
            style.Font.SetBold().Font.SetFontColor(XLColor.White).Fill.SetBackgroundColor(XLColor.FromArgb(0x1F3A5F));
            if (row + 1 < grid.Rows.Count && grid[row + 1, column].Kind != CellKind.Text
                && !grid.TextColumns.Contains(column))
                style.Alignment.Horizontal = XLAlignmentHorizontalValues.Right;
        }
        KeepApart(sheet, grid);
        sheet.SheetView.FreezeRows(1);
        sheet.PageSetup.SetRowsToRepeatAtTop(1, 1);
        sheet.PageSetup.SetPageOrientation(XLPageOrientation.Landscape).FitToPages(1, 0);
    }

    /// <summary>Text gets room to wrap, which not every program makes, and a gap after a column of numbers.</summary>
    private static void KeepApart(IXLWorksheet sheet, Grid grid)
    {
        var figures = Cells(grid).Where(entry => entry.Cell.Kind == CellKind.Number).Select(entry => entry.Column)
            .Except(grid.TextColumns).ToHashSet();
        foreach (var (row, column, cell) in Cells(grid).Where(entry => entry.Cell.Kind == CellKind.Text))
        {
            if (figures.Contains(column - 1) && !figures.Contains(column))
                sheet.Cell(row + 1, column + 1).Style.Alignment.SetHorizontal(Left).Alignment.SetIndent(1);
            int lines = grid.Wraps ? Math.Min(1 + Width(cell) / WidestWrappedColumn, MostLines) : 1;
            if (lines > 1)
                sheet.Row(row + 1).Height = Math.Max(sheet.Row(row + 1).Height, lines * sheet.RowHeight);
        }
    }

    /// <summary>Counted in letters, East Asian ones twice: measuring would need fonts, which may be missing.</summary>
    public static int Width(Cell cell) => cell.Kind == CellKind.Number
        ? Math.Min(cell.Text.Length, 12)
        : cell.Text.Sum(letter => letter >= '\u2E80' ? 2 : 1);

    /// <summary>The library writes 15 significant digits, and a double may need 17.</summary>
    private static void RestoreDigits(MemoryStream packed, IReadOnlyList<Grid> grids)
    {
        using var document = SpreadsheetDocument.Open(packed, isEditable: true);
        var book = document.WorkbookPart!;
        foreach (var (grid, sheet) in grids.Zip(book.Workbook!.Sheets!.Elements<Xml.Sheet>()))
        {
            var exact = Cells(grid).Where(entry => entry.Cell is { Kind: CellKind.Number, Text.Length: > 15 })
                .ToDictionary(entry => $"{Grid.Letters(entry.Column)}{entry.Row + 1}", entry => entry.Cell.Number);
            if (exact.Count == 0)
                continue;
            foreach (var cell in ((WorksheetPart)book.GetPartById(sheet.Id!)).Worksheet!.Descendants<Xml.Cell>())
            {
                if (exact.TryGetValue(cell.CellReference!, out double number))
                    cell.CellValue!.Text = number.ToString(CultureInfo.InvariantCulture);
            }
        }
    }

    private static IEnumerable<(int Row, int Column, Cell Cell)> Cells(Grid grid) => grid.Rows
        .SelectMany((cells, row) => cells.Select((cell, column) => (row, column, cell)))
        .Where(entry => entry.cell.Text != "");
}
