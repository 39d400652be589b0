using static System.FormattableString;

namespace Regroup.Formats;

/// <summary>The numbers and levels of a project's rows. It takes the summary rows out of the table.</summary>
internal sealed class ProjectOutline
{
    /// <summary>So many spaces stand for a level in names that are copied from a project.</summary>
    private const int Indent = 3;

    /// <summary>Far more than any outline has. It keeps the work linear in the rows.</summary>
    private const int MostLevels = 30;

    private static readonly Column Level = new("Outline level"), Code = new("Outline number", "wbs");

    private readonly Dictionary<string, TableRow> named = [];
    private readonly Dictionary<TableRow, TableRow> parents = [];
    private readonly ILookup<TableRow, TableRow> tasks;

    /// <param name="number">The column of numbers that links refer to, if the tasks go by their names.</param>
    /// <param name="name">The column whose text may be indented.</param>
    public ProjectOutline(HeadedTable table, int? number, int name)
    {
        var (level, code) = (table.Spare(Level), table.Spare(Code));
        if (level is { } levels)
            Nest(table.Rows, row => row[levels].Count());
        else if (code is { } codes)
            NestByCode(table.Rows, codes);
        else
            Nest(table.Rows, row => row[name].Cell.Text.TakeWhile(char.IsWhiteSpace).Count() / Indent);
        foreach (int position in new[] { table.PositionOf(Column.TaskId), number, code }.OfType<int>())
            table.Rows.ForEach(row => named.TryAdd(Key(row[position].Cell.Text), row));
        foreach (int position in new[] { level, code }.OfType<int>())
            table.Claim(position);
        if (number is null && code is null && !table.Rows.Exists(row => Numbers.IsNumber(row[Column.TaskId].Cell.Text)))
            NumberRows(table);

        HashSet<TableRow> summaries = [.. parents.Values];
        string[] skipped = [.. table.Rows.Where(summaries.Contains)
            .Select(row => $"'{FileError.Excerpt(Spaces.Tidy(row[name].Cell.Text))}'")];
        table.Rows.RemoveAll(summaries.Contains);
        tasks = table.Rows.SelectMany(WithSummaries, (task, row) => (task, row))
            .ToLookup(each => each.row, each => each.task);
        if (skipped.Length > 0)
        {
            table.Findings.Note(table.Grid.At(null, null,
                $"Rows that sum up others are no tasks, and only their links are read: {Remarks.Some(skipped)}."));
        }
    }

    /// <summary>The row with this number, or all the tasks that it sums up. Null if there is none.</summary>
    public IEnumerable<TableRow>? TasksOf(string id) => named.TryGetValue(Key(id), out var row) ? tasks[row] : null;

    public IEnumerable<TableRow> WithSummaries(TableRow row)
    {
        yield return row;
        while (parents.TryGetValue(row, out row))
            yield return row;
    }

    private static string Key(string id) => Letters.Fold(Spaces.Tidy(id));

    private void Nest(List<TableRow> rows, Func<TableRow, int?> levelOf)
    {
        Stack<(TableRow Row, int Level)> open = [];
        foreach (var row in rows)
        {
            if (levelOf(row) is not { } level)
                continue;
            while (open.TryPeek(out var last) && (last.Level >= level || open.Count == MostLevels))
                open.Pop();
            if (open.TryPeek(out var parent))
                parents[row] = parent.Row;
            open.Push((row, level));
        }
    }

    /// <summary>2.1 is part of 2, or of 2.0, wherever that stands: a table may be sorted, or filtered.</summary>
    private void NestByCode(List<TableRow> rows, int position)
    {
        var coded = rows.ToLookup(row => CodeOf(row[position].Cell.Text));
        foreach (var alike in coded)
        {
            string above = alike.Key;
            do
                above = above[..Math.Max(0, above.LastIndexOf('.'))];
            while (above != "" && !coded.Contains(above));
            foreach (var row in above == "" ? Enumerable.Empty<TableRow>() : alike)
                parents[row] = coded[above].First();
        }

        static string CodeOf(string text) => string.Join('.',
            Key(text).Trim('.').Split('.').Take(MostLevels).Reverse().SkipWhile(part => part == "0").Reverse());
    }

    /// <summary>Smartsheet leaves out the numbers that its links refer to.</summary>
    private void NumberRows(HeadedTable table)
    {
        table.Rows.ForEach(row => named.TryAdd(Invariant($"{row.Index - table.Header}"), row));
        if (table.Rows.Exists(row => row[Column.After].Cell.Text.TrimStart() is [>= '0' and <= '9', ..]))
        {
            table.Findings.Warn(table.At(table.Header, table.PositionOf(Column.After),
                "There is no column ID, so numbers count the rows, from 1 below the header."));
        }
    }
}
