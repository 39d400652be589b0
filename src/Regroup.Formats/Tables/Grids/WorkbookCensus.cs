using System.IO.Compression;
using System.Xml;

namespace Regroup.Formats;

/// <summary>Refuses a workbook past a limit, in a small part of the time and memory that loading would take.</summary>
internal sealed class WorkbookCensus(string path)
{
    private const string UseCsv = "Use CSV or JSON.";

    private int cells, sheetElements, otherElements;

    /// <summary>Leaves the stream open.</summary>
    public static void Check(string path, Stream workbook)
    {
        const int MostMegabytes = FileLimits.WorkbookUnpackedMegabytes;
        using var archive = new ZipArchive(workbook, ZipArchiveMode.Read, leaveOpen: true);
        // No entry is unpacked past the length that it declares.
        if (archive.Entries.Sum(entry => entry.Length) > MostMegabytes << 20)
            throw FileError.At(path, null, $"Unpacked, this exceeds the limit of {MostMegabytes} MB.");
        var census = new WorkbookCensus(path);
        census.Limit(archive.Entries.Count, FileLimits.WorkbookParts, "sheets and other parts", "Remove some sheets.");
        foreach (var part in archive.Entries.Where(entry => entry.Name.EndsWith(".xml", StringComparison.Ordinal)))
        {
            using var xml = XmlReader.Create(part.Open(), new() { CloseInput = true });
            try
            {
                census.Count(xml);
            }
            catch (XmlException)
            {
                // Loading tells whether this part matters.
            }
        }
    }

    private void Count(XmlReader xml)
    {
        bool isSheet = xml.MoveToContent() == XmlNodeType.Element && xml.LocalName == "worksheet";
        var (rows, isRowCounted, isFormula) = (0, false, false);
        while (xml.Read())
        {
            if (isFormula && xml.NodeType == XmlNodeType.Text)
                CheckFormula(xml.Value);
            if (xml.NodeType != XmlNodeType.Element)
                continue;
            isFormula = isSheet && xml.LocalName == "f";
            Limit(xml.Depth, FileLimits.XmlNesting, "levels of nested XML", "Save the workbook again.");
            if (!isSheet)
            {
                Limit(++otherElements, FileLimits.OtherWorkbookElements, "XML elements for texts and styles", UseCsv);
                continue;
            }
            Limit(++sheetElements, FileLimits.SheetElements, "XML elements in the sheets",
                "Clear the formats of empty rows and columns, or use CSV.");
            isRowCounted &= xml.LocalName != "row";
            if (xml is { LocalName: "c", IsEmptyElement: false })
            {
                (rows, isRowCounted) = (rows + (isRowCounted ? 0 : 1), true);
                Limit(++cells, FileLimits.Cells, "cells", "Use JSON.");
                Limit(rows, FileLimits.SheetRows, "filled rows in a sheet", UseCsv);
            }
        }
    }

    /// <summary>The library parses formulas by recursion, and nothing can catch a stack that overflows.</summary>
    private void CheckFormula(string formula)
    {
        const string Advice = "Replace it with its value.";
        Limit(formula.Length, FileLimits.FormulaLength, "characters in a formula", Advice);
        int depth = 0;
        foreach (char sign in formula)
        {
            depth += sign switch { '(' => 1, ')' => -1, _ => 0 };
            Limit(depth, FileLimits.FormulaNesting, "levels of brackets in a formula", Advice);
        }
    }

    private void Limit(int count, int limit, string things, string advice)
    {
        if (count > limit)
            throw FileError.At(path, null, FileLimits.Exceeded(limit, things, advice));
    }
}
