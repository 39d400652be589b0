using ClosedXML.Excel;

namespace Regroup.Formats;

/// <summary>A sheet that is handed out on paper: every page says whose it is, and from which plan.</summary>
/// <param name="Title">It begins with a word of ours, as does the subtitle, and so can be no formula.</param>
/// <param name="Rows">The first is the header.</param>
internal sealed record Printout(string Name, string Title, string Subtitle, List<Cell[]> Rows)
{
    private const int TitleRows = 3, Top = TitleRows + 1;

    /// <summary>In letters.</summary>
    private const int WidestColumn = 34;

    /// <summary>In points.</summary>
    private const int LineHeight = 15, TallestRow = 409;

    /// <summary>Each row is a name and a value, and there is no header.</summary>
    public bool IsList { get; init; }

    /// <summary>The rows after the header that are greyed, as they need no action.</summary>
    public int PastRows { get; init; }

    public static void Write(Stream stream, IReadOnlyList<Printout> sheets)
    {
        // Titles are added afterwards, so that they do not widen the first column.
        using var packed = new MemoryStream();
        WorkbookWriter.Write(packed, [.. sheets.Select(sheet => sheet.Untitled())]);
        using var workbook = new XLWorkbook(packed);
        foreach (var (printout, sheet) in sheets.Zip(workbook.Worksheets))
            printout.Dress(sheet);
        using var dressed = new MemoryStream();
        workbook.SaveAs(dressed);
        dressed.WriteTo(stream);
    }

    private Grid Untitled() => new(Name, [.. Enumerable.Repeat<Cell[]>([], TitleRows), .. Rows])
    {
        HeaderRows = IsList ? [] : [TitleRows],
        Wraps = true,
    };

    private void Dress(IXLWorksheet sheet)
    {
        sheet.Cell(1, 1).SetValue(Phrases.Plain(Title)).Style.Font.SetBold().Font.SetFontSize(16);
        sheet.Cell(2, 1).SetValue(Phrases.Plain(Subtitle));
        sheet.Row(1).Height = 2 * LineHeight;
        sheet.PageSetup.SetPaperSize(XLPaperSize.A4Paper).Margins.SetLeft(0.4).SetRight(0.4).SetFooter(0.25);
        sheet.PageSetup.Footer.Right.AddText("&P / &N", XLHFOccurrence.AllPages);

        var table = sheet.Range(Top, 1, TitleRows + Rows.Count, Rows[0].Length);
        table.Style.Border.SetBottomBorder(XLBorderStyleValues.Thin).Border.SetBottomBorderColor(XLColor.LightGray)
            .Alignment.SetHorizontal(XLAlignmentHorizontalValues.Left);
        if (IsList)
            table.FirstColumn().Style.Font.SetBold();
        else
            DressTable(sheet, table);

        // LibreOffice does not make a row taller for text that wraps.
        foreach (var (row, cells) in Rows.Index())
        {
            int lines = cells.Select((cell, column) => Lines(cell, sheet.Column(column + 1).Width)).Max();
            sheet.Row(Top + row).Height = Math.Min(TallestRow, LineHeight * lines + 3);
        }
    }

    private void DressTable(IXLWorksheet sheet, IXLRange table)
    {
        for (int column = 1; column <= Rows[0].Length; column++)
        {
            sheet.Column(column).Width = Math.Min(sheet.Column(column).Width, WidestColumn);
            if (Rows.Find(row => row[column - 1].Kind == CellKind.Number) is not { } sample)
                continue;
            // The format keeps a letter's width free on the right. LibreOffice draws an indent unevenly.
            table.Column(column).Style.Alignment.SetHorizontal(XLAlignmentHorizontalValues.Right)
                .NumberFormat.SetFormat($"{sample[column - 1].Format ?? "0"}_W");
            table.Cell(1, column).Style.Alignment.SetIndent(1);
        }
        if (PastRows > 0)
            table.Rows(2, 1 + PastRows).Style.Font.SetItalic().Font.SetFontColor(XLColor.DimGray);
        sheet.SheetView.FreezeRows(Top);
        sheet.PageSetup.SetRowsToRepeatAtTop(1, Top);
    }

    /// <summary>On the safe side: a wide letter counts twice, and lines that break at spaces are not full.</summary>
    private static int Lines(Cell cell, double width)
    {
        int letters = cell.Kind == CellKind.Text ? WorkbookWriter.Width(cell) : 0;
        return letters <= width - 3 ? 1 : (int)Math.Ceiling(letters / (0.8 * width));
    }
}
