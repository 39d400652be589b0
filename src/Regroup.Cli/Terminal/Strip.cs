namespace Regroup.Cli.Terminal;

/// <summary>One row of cells that can be drawn on in any order.</summary>
internal sealed class Strip(int width)
{
    // A wide character stands in its first cell and leaves the second empty.
    private readonly string[] cells = [.. Enumerable.Repeat(" ", width)];
    private readonly ConsoleColor?[] colors = new ConsoleColor?[width];

    public string this[int column] => cells[column];

    /// <summary>Whatever lies past the right edge is dropped.</summary>
    public void Draw(int column, string text, ConsoleColor? color = null)
    {
        int last = -1;
        foreach (var rune in Cells.Head(text, width - column).EnumerateRunes())
        {
            int size = Cells.Width(rune);
            if (size == 0 && last >= 0)
                cells[last] += rune.ToString();
            for (int i = 0; i < size; i++, column++)
            {
                (cells[column], colors[column]) = (i == 0 ? rune.ToString() : "", color);
                last = column - i;
            }
        }
    }

    public void WriteLine(Page page)
    {
        int end = Array.FindLastIndex(cells, cell => cell != " ") + 1;
        for (int from = 0, to = 0; from < end; from = to)
        {
            while (to < end && colors[to] == colors[from])
                to++;
            page.Write(string.Concat(cells.AsSpan(from..to)), colors[from]);
        }
        page.Line();
    }
}
