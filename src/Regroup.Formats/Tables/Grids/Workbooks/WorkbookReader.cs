using System.Xml;

namespace Regroup.Formats;

/// <summary>Reads what a workbook shows. It streams the XML, many times faster than ClosedXML loads it.</summary>
internal sealed class WorkbookReader(string path, WorkbookPackage package)
{
    private readonly List<(Worksheet Sheet, string? Link)> sheets = [];
    private readonly List<DefinedName> names = [];
    private bool countsFrom1904, isStale;
    private long cells;

    public static bool IsPacked(ReadOnlySpan<byte> bytes) => bytes is [0x50, 0x4B, 3, 4, ..];

    /// <summary>Leaves the stream open.</summary>
    public static List<Grid> Read(string path, Stream stream)
    {
        try
        {
            using var package = new WorkbookPackage(path, stream);
            return new WorkbookReader(path, package).Read();
        }
        catch (Exception error) when (error is InvalidDataException or XmlException or FormatException or IOException
            or OverflowException or InvalidOperationException or NotSupportedException or ArgumentException)
        {
            throw FileError.At(path, null,
                "This is not an .xlsx workbook, or it is damaged. Open it in a spreadsheet, and save it as .xlsx.");
        }
    }

    private List<Grid> Read()
    {
        string main = package.LinksOf("").Find(link => link.Kind == "officeDocument")?.Part ?? "xl/workbook.xml";
        ReadContents(main);
        if (sheets.Count == 0)
            throw new InvalidDataException();
        var links = package.LinksOf(main);
        var reader = new SheetReader(package, ReadTexts(Elements("sharedStrings")), ReadStyles(Elements("styles")),
            countsFrom1904);
        foreach (var (sheet, id) in sheets)
        {
            // Others hold a chart, a dialog or macros.
            if ((links.Find(link => link.Id == id) ?? throw new InvalidDataException()) is { Kind: "worksheet" } link)
                reader.Read(link.Part, sheet);
        }

        var all = sheets.ConvertAll(each => each.Sheet);
        if (Recalculation.IsNeeded(all, isStale))
            Recalculation.Run(package, all, names, isStale);
        return all.ConvertAll(sheet => sheet.ToGrid(path));

        IEnumerable<XmlReader> Elements(string kind) =>
            links.Find(link => link.Kind == kind) is { } link ? package.Elements(link.Part) : [];
    }

    private void ReadContents(string part)
    {
        foreach (var xml in package.Elements(part))
        {
            switch (xml.Depth, xml.LocalName)
            {
                case (1, "workbookPr"):
                    countsFrom1904 = xml.IsOn("date1904");
                    break;
                case (1, "calcPr"):
                    isStale = xml.IsOn("fullCalcOnLoad") || xml.IsOff("calcCompleted")
                        || (xml["calcMode"] == "manual" && xml.IsOff("calcOnSave"));
                    break;
                case (2, "sheet"):
                    var sheet = new Worksheet(WorkbookText.Unescaped(xml["name"] ?? ""), Count)
                    {
                        IsHidden = xml["state"] is "hidden" or "veryHidden",
                    };
                    sheets.Add((sheet, LinkOf(xml)));
                    package.Limit(sheets.Count, FileLimits.WorkbookParts, "sheets", "Remove some.");
                    break;
                case (2, "definedName"):
                    names.Add(new(xml["name"] ?? "", xml.Whole("localSheetId"), xml.Content()));
                    break;
            }
        }
    }

    private static string? LinkOf(XmlReader sheet)
    {
        while (sheet.MoveToNextAttribute())
        {
            if (sheet.LocalName == "id")
                return sheet.Value;
        }
        return null;
    }

    private List<string> ReadTexts(IEnumerable<XmlReader> elements)
    {
        List<string> texts = [];
        foreach (var xml in elements.Where(xml => xml is { Depth: 1, LocalName: "si" }))
        {
            texts.Add(package.RichText(xml));
            package.Limit(texts.Count, FileLimits.Cells, "texts", "Use JSON.");
        }
        return texts;
    }

    private List<NumberFormat> ReadStyles(IEnumerable<XmlReader> elements)
    {
        Dictionary<int, NumberFormat> formats = [];
        List<int> styles = [];
        string list = "";
        foreach (var xml in elements)
        {
            list = xml.Depth == 1 ? xml.LocalName : list;
            if ((list, xml.LocalName) is ("numFmts", "numFmt"))
                formats[xml.Whole("numFmtId") ?? -1] = new(xml["formatCode"] ?? "");
            else if ((list, xml.LocalName) is ("cellXfs", "xf"))
                styles.Add(xml.Whole("numFmtId") ?? 0);
            package.Limit(formats.Count + styles.Count, FileLimits.WorkbookStyles, "styles", "Use CSV or JSON.");
        }
        return styles.ConvertAll(id => formats.GetValueOrDefault(id) ?? (formats[id] = NumberFormat.BuiltIn(id)));
    }

    private void Count(long more)
    {
        if ((cells += more) > FileLimits.Cells)
            throw Grid.TooManyCells(path);
    }
}
