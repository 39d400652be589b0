using System.Globalization;
using System.Text.RegularExpressions;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using Xml = DocumentFormat.OpenXml.Spreadsheet;

namespace Regroup.Formats;

/// <summary>
/// Streams printouts into a workbook, row by row. ClosedXML would hold and restyle every cell, which for a thousand
/// teams takes minutes.
/// </summary>
internal sealed partial class PrintoutWriter
{
    private const uint A4 = 9;

    /// <summary>Excel refuses a sheet with more.</summary>
    private const int MostBreaks = 1_023;

    /// <summary>In letters.</summary>
    private const double CellPadding = 0.7;

    private readonly OrderedDictionary<CellLook, uint> looks = new() { [default] = 0 };
    private readonly OrderedDictionary<string, int> texts = [];

    public static void Write(Stream stream, IReadOnlyList<Printout> printouts)
    {
        using var packed = new MemoryStream();
        using (var document = SpreadsheetDocument.Create(packed, SpreadsheetDocumentType.Workbook))
            new PrintoutWriter().Fill(document.AddWorkbookPart(), printouts);
        packed.WriteTo(stream);
    }

    private void Fill(WorkbookPart book, IReadOnlyList<Printout> printouts)
    {
        var (sheets, titles) = (new Xml.Sheets(), new Xml.DefinedNames());
        foreach (var (index, printout) in printouts.Index())
        {
            string id = $"sheet{index + 1}";
            using (var xml = OpenXmlWriter.Create(book.AddNewPart<WorksheetPart>(id)))
                WriteSheet(xml, printout);
            sheets.AppendChild(new Xml.Sheet { Name = Escaped(printout.Name), SheetId = (uint)index + 1, Id = id });
            if (printout.IsList)
                continue;
            string rows = Escaped($"'{printout.Name.Replace("'", "''")}'!$1:${Printout.Top}");
            titles.AppendChild(new Xml.DefinedName(rows) { Name = "_xlnm.Print_Titles", LocalSheetId = (uint)index });
        }
        book.Workbook = new() { BookViews = new(new Xml.WorkbookView()), Sheets = sheets, DefinedNames = titles };
        book.AddNewPart<WorkbookStylesPart>().Stylesheet = CellLook.Stylesheet(looks.Keys);
        book.AddNewPart<SharedStringTablePart>().SharedStringTable = new(texts.Keys.Select(text =>
            new Xml.SharedStringItem { Text = new(Escaped(text)) { Space = SpaceProcessingModeValues.Preserve } }));
    }

    private void WriteSheet(OpenXmlWriter xml, Printout printout)
    {
        int[] widths = printout.Widths();
        var frozen = new Xml.Pane
        {
            VerticalSplit = Printout.Top,
            TopLeftCell = $"A{Printout.Top + 1}",
            ActivePane = Xml.PaneValues.BottomLeft,
            State = Xml.PaneStateValues.Frozen,
        };
        xml.WriteStartElement(new Xml.Worksheet());
        xml.WriteElement(new Xml.SheetProperties { PageSetupProperties = new() { FitToPage = true } });
        xml.WriteElement(
            new Xml.SheetViews(new Xml.SheetView { WorkbookViewId = 0, Pane = printout.IsList ? null : frozen }));
        xml.WriteElement(new Xml.Columns(widths.Select((width, column) => new Xml.Column
        {
            Min = (uint)column + 1,
            Max = (uint)column + 1,
            Width = width + CellPadding,
            CustomWidth = true,
        })));

        xml.WriteStartElement(new Xml.SheetData());
        foreach (var (number, height, cells) in printout.Lay(widths))
        {
            xml.WriteStartElement(new Xml.Row { RowIndex = (uint)number, Height = height, CustomHeight = true });
            foreach (var (column, (cell, look)) in cells.Index())
                xml.WriteElement(CellOf(cell, look, printout.Name, number, column));
            xml.WriteEndElement();
        }
        xml.WriteEndElement();

        if (printout.Briefing is not "")
        {
            string across = $"A{Printout.Top - 1}:{Grid.Letters(widths.Length - 1)}{Printout.Top - 1}";
            xml.WriteElement(new Xml.MergeCells(new Xml.MergeCell { Reference = across }));
        }
        xml.WriteElement(
            new Xml.PageMargins { Left = 0.4, Right = 0.4, Top = 0.75, Bottom = 0.5, Header = 0.5, Footer = 0.25 });
        xml.WriteElement(new Xml.PageSetup
        {
            PaperSize = A4,
            Orientation = Xml.OrientationValues.Landscape,
            FitToWidth = 1,
            FitToHeight = 0,
        });
        xml.WriteElement(new Xml.HeaderFooter { OddFooter = new("&R&P / &N") });
        // A break names the row above it.
        var breaks = printout.PageRows.Take(MostBreaks)
            .Select(row => new Xml.Break { Id = (uint)(Printout.Top + row - 1), Max = 16_383, ManualPageBreak = true })
            .ToList();
        if ((uint)breaks.Count is > 0 and var count)
            xml.WriteElement(new Xml.RowBreaks(breaks) { Count = count, ManualBreakCount = count });
        xml.WriteEndElement();
    }

    private Xml.Cell CellOf(Cell cell, CellLook look, string sheet, int row, int column)
    {
        if (cell.Text.Length > Cell.LongestText)
            throw WorkbookWriter.TooLong(new Grid(sheet, []), row - 1, column);
        looks.TryAdd(look, (uint)looks.Count);
        var written = new Xml.Cell { CellReference = $"{Grid.Letters(column)}{row}", StyleIndex = looks[look] };
        if (cell.Kind != CellKind.Text)
        {
            written.CellValue = new(cell.Number.ToString(CultureInfo.InvariantCulture));
        }
        else if (cell.Text != "")
        {
            texts.TryAdd(cell.Text, texts.Count);
            (written.DataType, written.CellValue) = (Xml.CellValues.SharedString, new(texts[cell.Text]));
        }
        return written;
    }

    /// <summary>A spreadsheet reads <c>_x0041_</c> as the letter with that code.</summary>
    private static string Escaped(string text) => LetterCode().Replace(text, "_x005F_");

    [GeneratedRegex("_(?=x[0-9A-Fa-f]{4}_)")]
    private static partial Regex LetterCode();
}
