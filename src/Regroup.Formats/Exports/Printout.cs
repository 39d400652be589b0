namespace Regroup.Formats;

/// <summary>A sheet that is handed out on paper: every page says whose it is, and from which plan.</summary>
/// <param name="Title">It begins with a word of ours, as does the subtitle, and so can be no formula.</param>
/// <param name="Rows">The first is the header.</param>
internal sealed record Printout(string Name, string Title, string Subtitle, List<Cell[]> Rows)
{
    /// <summary>The row of the header, from 1. The titles stand above it.</summary>
    public const int Top = 4;

    /// <summary>In letters.</summary>
    private const int NarrowestColumn = 7, WidestInList = 80;

    /// <summary>In points.</summary>
    private const int LineHeight = 15, TallestRow = 409;

    /// <summary>In letters. Longer text wraps.</summary>
    public int WidestColumn { get; init; } = 34;

    /// <summary>Each row is a name and a value, and there is no header.</summary>
    public bool IsList { get; init; }

    /// <summary>The <see cref="Rows"/> that are greyed, as they need no action.</summary>
    public HashSet<int> PastRows { get; init; } = [];

    /// <summary>The <see cref="Rows"/> in italics, as no report vouches for them.</summary>
    public HashSet<int> AssumedRows { get; init; } = [];

    /// <summary>The <see cref="Rows"/> that begin a page, in order.</summary>
    public IReadOnlyList<int> PageRows { get; init; } = [];

    /// <summary>Stands across the page, just above the header. It too begins with a word of ours.</summary>
    public string Briefing { get; init; } = "";

    /// <summary>The <see cref="Rows"/> under a thick line, such as the first of another day.</summary>
    public HashSet<int> RuledRows { get; init; } = [];

    public int[] Widths() =>
    [
        .. Enumerable.Range(0, Rows[0].Length).Select(column => Rows.Max(row => WorkbookWriter.Width(row[column])))
            .Select(letters => Math.Clamp(letters + 3, NarrowestColumn, IsList ? WidestInList : WidestColumn)),
    ];

    /// <summary>The rows from the top of the page, with their numbers and their heights in points.</summary>
    public IEnumerable<(int Number, int Height, (Cell Cell, CellLook Look)[] Cells)> Lay(int[] widths)
    {
        yield return (1, 2 * LineHeight, [(Phrases.Plain(Title), new() { IsBold = true, IsLarge = true })]);
        yield return (2, LineHeight, [(Phrases.Plain(Subtitle), default)]);
        if (Briefing is not "")
        {
            yield return (Top - 1, Height(Lines(Briefing, widths.Sum())),
                [(Phrases.Plain(Briefing), new() { IsInTable = true, IsBold = true, Wraps = true })]);
        }
        string?[] figures = [.. widths.Select((_, column) => IsList ? null : FigureFormat(column))];
        foreach (var (row, cells) in Rows.Index())
        {
            // LibreOffice does not make a row taller for text that wraps.
            int lines = cells.Select((cell, column) => Lines(cell, widths[column])).Max();
            yield return (Top + row, Height(lines),
                [.. cells.Select((cell, column) => (cell, LookOf(row, column, figures)))]);
        }
    }

    private static int Height(int lines) => Math.Min(TallestRow, LineHeight * lines + 3);

    /// <summary>The format keeps a letter's width free on the right. LibreOffice draws an indent unevenly.</summary>
    /// <returns>Null for a column without numbers.</returns>
    private string? FigureFormat(int column) => Rows.Find(row => row[column].Kind == CellKind.Number) is { } sample
        ? $"{sample[column].Format ?? "0"}_W"
        : null;

    private CellLook LookOf(int row, int column, string?[] figures)
    {
        var cell = Rows[row][column];
        bool isHeader = !IsList && row == 0, isFigure = figures[column] is not null;
        bool isText = cell.Kind == CellKind.Text;
        return new()
        {
            IsInTable = true,
            IsHeader = isHeader,
            IsBold = isHeader || (IsList && column == 0),
            IsPast = PastRows.Contains(row),
            IsAssumed = AssumedRows.Contains(row),
            HasRuleAbove = RuledRows.Contains(row),
            IsRight = isFigure,
            // Text keeps its distance from the numbers before it.
            IsIndented = isFigure ? isHeader : isText && column > 0 && figures[column - 1] is not null,
            Wraps = isText,
            Format = figures[column] ?? cell.Format,
        };
    }

    /// <summary>On the safe side: a wide letter counts twice, and lines that break at spaces are not full.</summary>
    private static int Lines(Cell cell, double width)
    {
        int letters = cell.Kind == CellKind.Text ? WorkbookWriter.Width(cell) : 0;
        return letters <= width - 3 ? 1 : (int)Math.Ceiling(letters / (0.8 * width));
    }
}
