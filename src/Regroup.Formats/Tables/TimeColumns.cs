namespace Regroup.Formats;

/// <summary>The columns that hold moments and windows, and so show how a table writes times of day.</summary>
internal static class TimeColumns
{
    private static readonly Column[] All =
    [
        Column.AvailableFrom, Column.AvailableUntil, Column.Shift, Column.Rests, Column.NotBefore, Column.Due,
        Column.Open, Column.PinnedStart, Column.At, Column.Until, Column.Finish,
    ];

    public static IEnumerable<string> TextIn(Grid? grid)
    {
        if (grid is null || !HeadedTable.Filled(grid).Any())
            yield break;
        int header = HeadedTable.HeaderOf(grid, All);
        foreach (var (position, title) in grid.Rows[header].Index())
        {
            if (title.Text is ['#', ..] || !Array.Exists(All, column => column.IsNamed(title.Text)))
                continue;
            for (int row = header + 1; row < grid.Rows.Count; row++)
                yield return grid[row, position].Text;
        }
    }
}
