namespace Regroup.Formats;

/// <summary>A cell as a workbook stores it. The default is empty.</summary>
/// <param name="Value">A string, a bool, a <see cref="Failure"/>, or a number's <see cref="NumberFormat"/>.</param>
/// <param name="Number">Of a date, counted from 1900.</param>
internal readonly record struct StoredCell(object? Value, double Number = 0)
{
    /// <summary>What scripts write for a formula that they cannot work out.</summary>
    public bool MayBePlaceholder => Value is null or "" || (Value is NumberFormat && Number == 0);

    public Cell Show() => Value switch
    {
        NumberFormat format => format.Show(Number),
        Failure failure => new Cell(failure.Text, CellKind.Error),
        bool truth => truth ? "TRUE" : "FALSE",
        _ => (string?)Value,
    };

    internal sealed record Failure(string Text);
}

/// <param name="Text">Empty where it is that of the first formula with the same <paramref name="SharedAs"/>.</param>
/// <param name="Array">The cells that an array formula fills.</param>
internal sealed record Formula(int Row, int Column, string Text, string? SharedAs, CellRange? Array)
{
    public NumberFormat Format { get; init; } = NumberFormat.General;

    public CellRange Range => Array ?? new(Row, Column, Row, Column);
}

/// <summary>A sheet as a workbook stores it.</summary>
/// <param name="count">Is told of cells before they take memory.</param>
internal sealed class Worksheet(string name, Action<long> count)
{
    private readonly List<List<StoredCell>?> rows = [];
    private ILookup<string?, Formula>? shared;

    public string Name => name;

    public bool IsHidden { get; init; }

    public int FilledRows { get; private set; }

    public List<int> HiddenRows { get; } = [];

    public List<CellRange> HiddenColumns { get; } = [];

    public List<CellRange> Merged { get; } = [];

    public List<Formula> Formulas { get; } = [];

    /// <summary>For formulas that name their columns. A range leaves out the row of totals.</summary>
    public List<(string Name, CellRange Range)> Tables { get; } = [];

    public StoredCell this[int row, int column]
    {
        get => row < rows.Count && rows[row] is { } cells && column < cells.Count ? cells[column] : default;
        set
        {
            while (rows.Count <= row)
                rows.Add(null);
            FilledRows += rows[row] is null ? 1 : 0;
            var cells = rows[row] ??= [];
            count(Math.Max(1, column + 1 - cells.Count));
            while (cells.Count <= column)
                cells.Add(default);
            cells[column] = value;
        }
    }

    /// <summary>The formula that this one was filled from, or else itself.</summary>
    public Formula Source(Formula formula) => formula.Text != "" ? formula
        : (shared ??= Formulas.Where(each => each.Text != "").ToLookup(each => each.SharedAs))[formula.SharedAs]
            .FirstOrDefault(formula);

    public IEnumerable<(int Row, int Column, StoredCell Cell)> Cells()
    {
        for (int row = 0; row < rows.Count; row++)
        {
            for (int column = 0; column < rows[row]?.Count; column++)
            {
                if (rows[row]![column] is { Value: not null } cell)
                    yield return (row, column, cell);
            }
        }
    }

    /// <summary>What the sheet shows, with a merged value in each of its cells.</summary>
    public Grid ToGrid(string path)
    {
        int width = rows.Max(row => row?.Count) ?? 0;
        foreach (var range in Merged.Where(range => range.Left < width))
        {
            var value = this[range.Top, range.Left];
            var used = range with
            {
                Bottom = Math.Min(range.Bottom, rows.Count - 1),
                Right = Math.Min(range.Right, width - 1),
            };
            foreach (var (row, column) in used.Cells().Skip(1))
                this[row, column] = value;
        }
        var shown = rows.ConvertAll<IReadOnlyList<Cell>>(row => row?.ConvertAll(cell => cell.Show()) ?? NoCells);
        var grid = new Grid(name, shown) { File = path, IsHidden = IsHidden };
        return grid with { Doubts = [.. Doubts(grid, width)] };
    }

    private static List<Cell> NoCells { get; } = [];

    private IEnumerable<InputError> Doubts(Grid grid, int width)
    {
        if (IsHidden)
            yield return grid.At(null, null, "This sheet is hidden, but counts. Put # before its name to skip it.");
        List<string> hidden =
        [
            .. HiddenRows.Where(row => row < rows.Count && grid.Rows[row].Any(cell => !cell.IsEmpty))
                .Select(row => $"row {row + 1}"),
            .. Enumerable.Range(0, HiddenColumns.Count == 0 ? 0 : width)
                .Where(column => HiddenColumns.Exists(range => range.Left <= column && column <= range.Right))
                .Where(column => Enumerable.Range(0, rows.Count).Any(row => !grid[row, column].IsEmpty))
                .Select(column => $"column {Grid.Letters(column)}"),
        ];
        if (hidden.Count > 0)
        {
            yield return grid.At(null, null, $"What is hidden or filtered out counts too: {Remarks.Some(hidden)}. "
                + "To leave it out, delete it.");
        }
        HashSet<int> doubted = [];
        foreach (var (row, column, cell) in Cells())
        {
            if ((cell.Value as NumberFormat)?.Doubt(cell.Number) is { } doubt && doubted.Add(column))
                yield return grid.At(row, column, doubt);
        }
    }
}
