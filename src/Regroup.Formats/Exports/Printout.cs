using ClosedXML.Excel;

namespace Regroup.Formats;

/// <summary>A sheet that is handed out on paper: every page says whose it is, and from which plan.</summary>
/// <param name="Title">It begins with a word of ours, as does the subtitle, and so can be no formula.</param>
/// <param name="Rows">The first is the header.</param>
internal sealed record Printout(string Name, string Title, string Subtitle, List<Cell[]> Rows)
{
    private const int TitleRows = 3, WidestColumn = 40;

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
        const int Top = TitleRows + 1;
        int width = Rows[0].Length;
        sheet.Cell(1, 1).SetValue(Phrases.Plain(Title)).Style.Font.SetBold().Font.SetFontSize(16);
        sheet.Cell(2, 1).SetValue(Phrases.Plain(Subtitle));

        var table = sheet.Range(Top, 1, TitleRows + Rows.Count, width).Style;
        table.Border.SetBottomBorder(XLBorderStyleValues.Thin).Border.SetBottomBorderColor(XLColor.LightGray);
        table.Alignment.SetHorizontal(XLAlignmentHorizontalValues.Left);
        if (PastRows > 0)
            sheet.Range(Top + 1, 1, Top + PastRows, width).Style.Font.SetItalic().Font.SetFontColor(XLColor.DimGray);

        sheet.PageSetup.SetPaperSize(XLPaperSize.A4Paper);
        sheet.PageSetup.Footer.Right.AddText("&P / &N", XLHFOccurrence.AllPages);
        if (IsList)
        {
            sheet.Range(Top, 1, TitleRows + Rows.Count, 1).Style.Font.SetBold();
            return;
        }
        foreach (var column in sheet.Columns(1, width))
            column.Width = Math.Min(column.Width, WidestColumn);
        sheet.SheetView.FreezeRows(Top);
        sheet.PageSetup.SetRowsToRepeatAtTop(1, Top);
    }
}
