namespace Regroup.Cli.Terminal;

/// <summary>
/// Aligned columns under a heading. Empty columns are left out, and on a narrow page the widest text column wraps.
/// </summary>
internal sealed class Table
{
    private const string Gap = "  ";
    private const int NarrowestText = 8;

    private readonly List<Column> columns = [];

    /// <summary>On a narrow page, the headings of figures take a line for each word before any text wraps.</summary>
    public bool StacksHeadings { get; init; }

    public Table Text(string heading, IEnumerable<string> cells) => Add(new([heading, .. cells], IsText: true));

    /// <summary>Aligned to the right, and never wrapped.</summary>
    public Table Figures(string heading, IEnumerable<string> cells) => Add(new([heading, .. cells], IsText: false));

    /// <summary>Whether no cell need wrap.</summary>
    public bool Fits(Page page) =>
        columns.Sum(column => column.Rows.Max(Cells.Width) + Gap.Length) - Gap.Length <= page.Width;

    public void Write(Page page)
    {
        int[] widths = Widths(page.Width);
        for (int row = 0; columns.Count > 0 && row < columns[0].Rows.Length; row++)
        {
            var cells = columns.Select((column, i) => Cells.Wrap(column.Rows[row], widths[i], isList: true).ToList())
                .ToList();
            for (int line = 0; line < cells.Max(cell => cell.Count); line++)
            {
                var parts = cells.Select((cell, i) => columns[i].Align(cell.ElementAtOrDefault(line) ?? "", widths[i]));
                page.Line(string.Join(Gap, parts).TrimEnd(' '), row == 0 ? Page.Accent : null);
            }
        }
    }

    private Table Add(Column column)
    {
        if (column.Rows.Skip(1).Any(cell => cell.Length > 0))
            columns.Add(column);
        return this;
    }

    private int[] Widths(int room)
    {
        int[] widths = [.. columns.Select(column => Math.Min(room, column.Rows.Max(Cells.Width)))];
        int Excess() => widths.Sum() + Gap.Length * (widths.Length - 1) - room;
        if (StacksHeadings && Excess() > 0)
        {
            foreach (var (i, column) in columns.Index().Where(each => !each.Item.IsText))
                widths[i] = column.Rows[0].Split(' ').Concat(column.Rows.Skip(1)).Max(Cells.Width);
        }
        for (int excess = Excess(); excess > 0; excess--)
        {
            int widest = -1;
            for (int i = 0; i < widths.Length; i++)
            {
                if (columns[i].IsText && widths[i] > (widest < 0 ? NarrowestText : widths[widest]))
                    widest = i;
            }
            if (widest < 0)
                break;
            widths[widest]--;
        }
        return widths;
    }

    private sealed record Column(string[] Rows, bool IsText)
    {
        public string Align(string text, int width) =>
            IsText ? Cells.PadRight(text, width) : Cells.PadLeft(text, width);
    }
}
