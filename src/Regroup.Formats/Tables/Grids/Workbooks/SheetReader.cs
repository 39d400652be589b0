using System.Globalization;
using System.Xml;

namespace Regroup.Formats;

/// <summary>Reads the XML of sheets as a stream (ECMA-376, 18.3).</summary>
/// <param name="texts">The shared strings.</param>
/// <param name="styles">The format of each style that a cell may name.</param>
internal sealed class SheetReader(
    WorkbookPackage package, List<string> texts, List<NumberFormat> styles, bool countsFrom1904)
{
    public void Read(string part, Worksheet sheet)
    {
        // A row or a cell without an address follows the one before it.
        var (row, column) = (-1, -1);
        foreach (var xml in package.Elements(part))
        {
            switch (xml.Depth, xml.LocalName)
            {
                case (2, "row"):
                    (row, column) = (CellRange.Checked(xml.Whole("r") - 1 ?? row + 1, 0).Row, -1);
                    if (xml.IsOn("hidden"))
                        sheet.HiddenRows.Add(row);
                    break;
                case (3, "c"):
                    (row, column) = xml["r"] is { } address
                        ? CellRange.Corner(address)
                        : CellRange.Checked(row, column + 1);
                    if (!xml.IsEmptyElement)
                        ReadCell(xml, sheet, row, column);
                    break;
                case (2, "col") when xml.IsOn("hidden") && sheet.HiddenColumns.Count < FileLimits.Columns:
                    sheet.HiddenColumns.Add(new(0, xml.Whole("min") - 1 ?? 0, 0, xml.Whole("max") - 1 ?? 0));
                    break;
                case (2, "mergeCell"):
                    sheet.Merged.Add(CellRange.Parse(xml["ref"]));
                    break;
            }
        }
        foreach (var link in package.LinksOf(part).Where(link => link.Kind == "table"))
            sheet.Tables.AddRange(package.Elements(link.Part).Take(1).Select(TableOf));
    }

    private static (string, CellRange) TableOf(XmlReader xml)
    {
        var range = CellRange.Parse(xml["ref"]);
        return (xml["displayName"] ?? "", range with { Bottom = range.Bottom - (xml.Whole("totalsRowCount") ?? 0) });
    }

    private void ReadCell(XmlReader xml, Worksheet sheet, int row, int column)
    {
        var (depth, type, isFormula) = (xml.Depth, xml["t"], false);
        var format = styles.ElementAtOrDefault(xml.Whole("s") ?? 0) ?? NumberFormat.General;
        StoredCell cell = default;
        while (package.Next(xml, depth))
        {
            if (xml.LocalName == "v")
            {
                cell = ValueOf(xml.Content(), type, format) is { Value: not null } value ? value : cell;
            }
            else if (xml.LocalName == "is")
            {
                cell = new(package.RichText(xml));
            }
            else if (xml.LocalName == "f" && xml["t"] is var kind and not "dataTable")
            {
                string? sharedAs = kind == "shared" ? xml["si"] : null;
                CellRange? array = kind == "array" && xml["ref"] is { } range ? CellRange.Parse(range) : null;
                string text = xml.Content().Trim().TrimStart('=');
                isFormula = text != "" || sharedAs is not null;
                if (isFormula)
                    sheet.Formulas.Add(new(row, column, text, sharedAs, array) { Format = format });
            }
        }
        if (isFormula || cell.Value is not (null or ""))
            sheet[row, column] = cell;
        package.Limit(sheet.FilledRows, FileLimits.SheetRows, "filled rows in a sheet", "Use CSV or JSON.");
    }

    private StoredCell ValueOf(string text, string? type, NumberFormat format) => type switch
    {
        "str" or "inlineStr" => new(WorkbookText.Unescaped(text)),
        _ when string.IsNullOrWhiteSpace(text) => default,
        "s" => new(texts.ElementAtOrDefault(int.Parse(text, CultureInfo.InvariantCulture))
            ?? throw new InvalidDataException()),
        "b" => new(text.Trim().ToUpperInvariant() is "1" or "TRUE"),
        "e" => new(new StoredCell.Failure(text)),
        "d" => IsoTime(text.Trim(), format) ?? new(text),
        _ when !double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out _) => new(text),
        _ => Number(double.Parse(text, NumberStyles.Float, CultureInfo.InvariantCulture), format),
    };

    private StoredCell Number(double number, NumberFormat format) => double.IsFinite(number)
        ? new(format, number + (countsFrom1904 && format.IsDate(number) ? NumberFormat.DaysTo1904 : 0))
        : new(new StoredCell.Failure("#NUM!"));

    /// <summary>A date, a time, both, or a span such as <c>PT1H30M</c>. Spreadsheets ignore a Z at the end.</summary>
    /// <returns>Null for what is better read as text, such as a time with its offset.</returns>
    private StoredCell? IsoTime(string text, NumberFormat format)
    {
        if (text is ['P', ..])
            return new(NumberFormat.BuiltIn(46), XmlConvert.ToTimeSpan(text).TotalDays);
        const DateTimeStyles Styles = DateTimeStyles.NoCurrentDateDefault | DateTimeStyles.RoundtripKind;
        if (!DateTime.TryParse(text.TrimStart('T').TrimEnd('Z'), CultureInfo.InvariantCulture, Styles, out var time)
            || time.Kind != DateTimeKind.Unspecified)
            return null;
        // A time alone may stand on the day before the first, which programs put on 30 or 31 December 1899.
        double days = (time.Date - new DateTime(1899, 12, 30)).Days;
        days = (days <= 60 ? Math.Max(0, days - 1) : days) + time.TimeOfDay.TotalDays;
        format = format.IsTime ? format : NumberFormat.BuiltIn(text.Contains(':') ? 22 : 14);
        double since1904 = days - NumberFormat.DaysTo1904;
        return new(format, countsFrom1904 && since1904 >= 0 && !format.IsDate(since1904) ? since1904 : days);
    }
}
