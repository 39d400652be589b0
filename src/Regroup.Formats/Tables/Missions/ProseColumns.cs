using static System.FormattableString;

namespace Regroup.Formats;

/// <summary>
/// Finds and reads the columns of text for the orders. People also keep such columns as their own, so nothing
/// in them is an error, and one that holds the figures of a skill stays that.
/// </summary>
internal sealed class ProseColumns
{
    private readonly ILookup<Column, int> positions;

    public ProseColumns(HeadedTable table, Column[] columns, Func<string, bool> isSkill)
    {
        bool mayHoldSkills = !table.Has(Column.Skill) && !table.Has(Column.Rate) && !table.Has(Column.Work);
        bool HoldsSkill(int position) => mayHoldSkills && isSkill(table.Title(position).Split('(', '[')[0].Trim());
        var found =
            from position in Enumerable.Range(0, table.Grid.Rows[table.Header].Count)
            from column in columns
            where table.Title(position) is not ['#', ..] && column.IsNamed(table.Title(position))
            where !HoldsSkill(position)
            select (column, position);
        positions = found.ToLookup(each => each.column, each => each.position);
        foreach (int position in positions.SelectMany(column => column))
            table.Claim(position);
    }

    public static Column[] OfTeams { get; } = [Column.Leader, Column.Radio, Column.Phone, Column.Instructions];

    public static Column[] OfTasks { get; } = [Column.Instructions];

    /// <summary>All that the rows say under any of the column's names, each thing once.</summary>
    public string? Read(IEnumerable<TableRow> rows, Column column)
    {
        var entries = rows.SelectMany(row => positions[column].Select(position => row[position]))
            .Where(entry => !entry.IsEmpty).ToList();
        var (separator, longest) = column == Column.Instructions
            ? ("\n", MissionValidator.InstructionsLength)
            : ("; ", MissionValidator.ContactLength);
        string text = string.Join(separator, entries.Select(entry => Text(entry, column)).OfType<string>().Distinct());
        if (text.Length <= longest)
            return text is "" ? null : text;
        Warn(entries[0], Invariant($"The text is cut to its limit of {longest:N0} characters. Shorten it."));
        return $"{text[..(longest - (char.IsHighSurrogate(text[longest - 2]) ? 2 : 1))]}…";
    }

    private static string? Text(Entry entry, Column column)
    {
        var cell = entry.Cell;
        if (cell.Kind == CellKind.Error)
        {
            Warn(entry, $"The formula has no value, and is not read: {FileError.Excerpt(cell.Text)}.");
            return null;
        }
        bool mayLackPrefix = column == Column.Phone && cell is { Kind: CellKind.Number, Text: not ['0', ..] };
        bool isRounded = cell.Text.Contains("E+", StringComparison.OrdinalIgnoreCase) && Numbers.IsNumber(cell.Text);
        if (cell.Kind == CellKind.Time || mayLackPrefix || isRounded)
        {
            Warn(entry, $"The spreadsheet holds this as a number or a date, {cell.Text}, and may have changed it. "
                + "Format the cell as text, and type it again.");
        }
        return cell.Text.Trim().ReplaceLineEndings("\n");
    }

    private static void Warn(Entry entry, string doubt) => entry.Row.Table.Findings.Warn(entry.Error(doubt));
}
