using static System.FormattableString;

namespace Regroup.Formats;

/// <summary>The cells of a sheet or a CSV file. Rows may differ in length, and count from 0 like columns.</summary>
/// <param name="Name">That of the sheet, or of the CSV file without its extension.</param>
internal sealed record Grid(string Name, IReadOnlyList<IReadOnlyList<Cell>> Rows)
{
    /// <summary>Where it was read from.</summary>
    public string? File { get; init; }

    /// <summary>Set where it was read from a CSV file.</summary>
    public char? Separator { get; init; }

    /// <summary>The columns that a workbook formats as text, so that <c>007</c> stays as it is typed there.</summary>
    public IReadOnlyList<int> TextColumns { get; init; } = [];

    /// <summary>Whether a workbook wraps long text, or cuts it off at the edge of its cell.</summary>
    public bool Wraps { get; init; }

    public bool IsHidden { get; init; }

    /// <summary>Where a sheet holds something other than it shows.</summary>
    public IReadOnlyList<InputError> Doubts { get; init; } = [];

    public Cell this[int row, int column] => column < Rows[row].Count ? Rows[row][column] : default;

    /// <summary>Reads each sheet of a workbook, or a CSV file as one grid.</summary>
    public static IReadOnlyList<Grid> Read(string path, Remarks? remarks = null)
    {
        var grids = Load(path, remarks);
        grids.FindAll(grid => grid.Name is not ['#', ..] && Sheets.IsKnown(grid.Name))
            .ForEach(grid => grid.TellDoubts(remarks));
        return grids;
    }

    /// <summary>Reads a CSV file, or the sheet of that name, or else the first with the given column.</summary>
    public static Grid ReadOne(string path, Column sheet, Column key, Remarks? remarks)
    {
        var grids = Load(path, remarks).Where(grid => HeadedTable.Filled(grid).Any())
            .OrderBy(grid => grid.IsHidden).ToList();
        var chosen = grids.Find(grid => sheet.IsNamed(grid.Name))
            ?? grids.Find(grid => grid.Rows.Any(row => row.Any(cell => key.IsNamed(cell.Text))))
            ?? grids.FirstOrDefault() ?? throw FileError.At(path, null, "The file is empty.");
        chosen.TellDoubts(remarks);
        return chosen;
    }

    public static bool IsWorkbook(string path) => Path.GetExtension(path).ToLowerInvariant() is ".xlsx" or ".xlsm";

    public static bool IsCsv(string path) => Path.GetExtension(path).ToLowerInvariant() is ".csv" or ".tsv" or ".txt";

    public static string Letters(int column) =>
        (column < 26 ? "" : Letters(column / 26 - 1)) + (char)('A' + column % 26);

    public static InputException TooManyCells(string? file) =>
        FileError.At(file, null, FileLimits.Exceeded(FileLimits.Cells, "cells", "Use JSON."));

    /// <summary>A message about the grid, a row or a cell, which it names as a spreadsheet program does.</summary>
    public InputError At(int? row, int? column, string message, string header = "")
    {
        string?[] parts =
        [
            Separator is null ? $"sheet {Name}" : null,
            row is null ? null : Invariant($"row {row + 1}"),
            column is null ? null : $"column {Letters(column.Value)}" + (header == "" ? "" : $" ({header})"),
        ];
        return new InputError(string.Join(", ", parts.OfType<string>()), message) { File = File };
    }

    private static List<Grid> Load(string path, Remarks? remarks)
    {
        var bytes = InputFile.Read(path, FileLimits.TableMegabytes);
        return (IsWorkbook(path) && !bytes.IsEmpty) || WorkbookReader.IsPacked(bytes.Span)
            ? WorkbookReader.Read(path, new MemoryStream(bytes.ToArray()))
            : [CsvFile.Read(path, bytes, remarks ?? Remarks.Unheard)];
    }

    private void TellDoubts(Remarks? remarks)
    {
        foreach (var doubt in Doubts)
            remarks?.Warn(File, $"{doubt.Path}: {doubt.Message}");
    }
}
