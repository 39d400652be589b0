using System.Text.RegularExpressions;

namespace Regroup.Formats;

/// <summary>A grid whose header has been found, and whose columns have been told by their names.</summary>
internal sealed partial class HeadedTable
{
    private const int RowsSearched = 50;

    private readonly Dictionary<Column, int> positions = [];
    private readonly HashSet<int> claimed = [], figures = [], hourly = [];
    private readonly Column[] columns;
    private readonly Dictionary<int, string> tagged = [];
    private readonly Dictionary<int, ColumnClock> clocks = [];
    private readonly TableRow? units;
    private string? decimalMarks;

    /// <param name="header">The row of the header, or -1 for a table that has none.</param>
    public HeadedTable(Grid grid, int header, Column[] columns, Findings findings)
    {
        (Grid, Header, this.columns, Findings) = (grid, header, columns, findings);
        Rows = [.. Filled(grid).Where(row => row > header).Select(row => new TableRow(this, row)).Where(IsData)];
        if (columns.Length > 0 && TagRow(grid) is { } tags)
            tagged = Hashtags.Titles(grid.Rows[tags], Written, columns);
        if (columns.Length > 0 && Rows is [var first, ..]
            && SideRows.HoldsUnits(grid.Rows[first.Index], KeyPosition()))
            Skip((units = first).Value, "This row holds units, which count as part of the header.");
        foreach (var column in columns)
            Find(column);
        if (tagged.Count > 0)
        {
            findings.Note(grid.At(null, null, "By their HXL tags, "
                + $"{string.Join(", ", tagged.Select(each => $"column {Grid.Letters(each.Key)} is {each.Value}"))}."));
        }
        foreach (var row in columns is [var name, ..] && Has(name) ? SideRows.Sums(Rows, name) : [])
            Skip(row, "This row of sums is skipped.");
        if (grid.Separator == ',' && header >= 0)
            RefuseSplitCells();
    }

    public Grid Grid { get; }

    public int Header { get; }

    public Findings Findings { get; }

    public List<TableRow> Rows { get; }

    /// <summary>The columns that hold something, and that nothing reads so far.</summary>
    public List<int> Unclaimed =>
    [
        .. Enumerable.Range(0, Rows.Select(row => Grid.Rows[row.Index].Count).DefaultIfEmpty().Max())
            .Where(position => !claimed.Contains(position) && Rows.Exists(row => !row[position].IsEmpty))
            .Where(position => Title(position) is not ['#', ..] && !Column.Notes.IsNamed(Title(position))),
    ];

    /// <summary>What the table's numbers show, or else its separator: semicolons go with decimal commas.</summary>
    public string DecimalMarks => decimalMarks ??= Rows.SelectMany(row => figures.Select(column => row[column].Cell))
        .Where(cell => cell.Kind == CellKind.Text).Select(cell => Numbers.DecimalMarkOf(Money.Amount(cell.Text)))
        .OfType<char>().Distinct().ToArray() switch
    {
        [] => Grid.Separator == ';' ? "" : ".",
        [var only] => $"{only}",
        _ => "",
    };

    /// <summary>The header is the row that names the most columns, the first of the given ones among them.</summary>
    /// <returns>Null for an empty grid, and for one without a header, which is an error.</returns>
    public static HeadedTable? Open(Grid? grid, Findings findings, params Column[] columns)
    {
        if (grid is null || !Filled(grid).Any())
            return null;
        int header = HeaderOf(grid, columns);
        var table = new HeadedTable(grid, header, columns, findings);
        if (table.Has(columns[0]))
            return table;
        findings.Refuse(grid.At(header, null, $"No column is named '{columns[0].Title}'. The table needs a header "
            + $"with names such as {string.Join(", ", columns.Select(column => column.Title))}."));
        return null;
    }

    public static int HeaderOf(Grid grid, Column[] columns)
    {
        int Named(int row) => columns.Count(column => grid.Rows[row].Any(cell => column.IsNamed(cell.Text)));
        int best = Filled(grid).Take(RowsSearched)
            .MaxBy(row => Named(row) is var named ? (named, named > 0 && !IsTitle(grid.Rows[row])) : default);
        // Tags stand below the header, which may be in any language, or be missing.
        return TagRow(grid) is not { } tags || (best != tags && Named(best) > 1) ? best
            : Filled(grid).TakeWhile(row => row < tags).TakeLast(1)
                .FirstOrDefault(row => !IsTitle(grid.Rows[row]) || IsTitle(grid.Rows[tags]), tags);
    }

    /// <summary>A row of one value, which may be merged across several cells.</summary>
    public static bool IsTitle(IReadOnlyList<Cell> row) =>
        row.Where(cell => !cell.IsEmpty).DistinctBy(cell => cell.Text).Count() == 1;

    public static IEnumerable<int> Filled(Grid grid) =>
        Enumerable.Range(0, grid.Rows.Count).Where(row => grid.Rows[row].Any(cell => !cell.IsEmpty));

    public bool Has(Column column) => positions.ContainsKey(column);

    public int? PositionOf(Column column) => positions.TryGetValue(column, out int position) ? position : null;

    /// <summary>The column's name, which its header or else its tag gives.</summary>
    public string Title(int position) => tagged.GetValueOrDefault(position) ?? Written(position);

    /// <summary>The title, with the unit that stands below it.</summary>
    public string Heading(int position) => units?[position] is { IsEmpty: false } unit
        ? $"{Title(position)} ({Spaces.Tidy(unit.Cell.Text).Trim('(', ')', '[', ']')})"
        : Title(position);

    public ColumnClock ClockOf(int position) =>
        clocks.TryGetValue(position, out var known) ? known : clocks[position] = new(this, position);

    /// <summary>Claims the <see cref="Spare"/> column of this name, if there is one.</summary>
    public int? Take(Column column)
    {
        int? position = Spare(column);
        if (position is { } found)
            Claim(found);
        return position;
    }

    /// <summary>The first column of this name that holds something, and that nothing reads so far.</summary>
    public int? Spare(Column column) =>
        Unclaimed.Where(position => column.IsNamed(Title(position))).Cast<int?>().FirstOrDefault();

    /// <summary>Lets a column of another name serve as a missing one.</summary>
    public void Adopt(Column column, int position) => Claim(positions[column] = position, column.IsFigure);

    public InputError At(int row, int? position, string message) =>
        Grid.At(row, position, message, position is { } known ? FileError.Excerpt(Written(known)) : "");

    public void RefuseHeader(int? position, string message) => Findings.Refuse(At(Header, position, message));

    public void Claim(int position, bool isFigure = false)
    {
        claimed.Add(position);
        if (isFigure)
            figures.Add(position);
    }

    /// <summary>Refuses a header such as "Prep (h)", whose numbers would be taken for minutes.</summary>
    /// <param name="column">What the position holds, if it may have a unit other than minutes.</param>
    public void CheckUnit(int position, Column? column = null)
    {
        string title = Letters.Narrow(Heading(position));
        if (column == Column.Speed)
        {
            if (SettingsTable.HasOtherSpeedUnit(title))
                RefuseHeader(position, "The speed is in km/h. Convert it.");
        }
        else if (column is { IsPerTime: true } && Extent.Per(title) is { } extent)
        {
            RefuseHeader(position, $"Rates and costs go by the minute or the hour, and not by the {extent.Name}. "
                + "Convert the column.");
        }
        else if (column == Column.Work && WorkTime.UnitOf(title) is not (null or 1) && Extent.In(title) is null)
        {
            RefuseHeader(position, "Work is an amount, such as an area, of which a team does its Rate. For the time "
                + $"that one team takes, name the column 'Duration {title[title.IndexOfAny(['(', '['])..]}'.");
        }
        else if (column is { IsPerTime: true } && PerHour.IsSaidIn(title))
        {
            hourly.Add(position);
        }
        else if (column != Column.Shift && column != Column.Open && column != Column.Lat && column != Column.Lon
            && OtherUnit().Match(title) is { Success: true } unit)
        {
            RefuseHeader(position, "Times are in minutes, and rates and costs per minute or per hour, not in "
                + $"'{unit.Groups[1]}'. Convert the column, and take the unit out of its header.");
        }
    }

    /// <summary>Whether the header says that the column's numbers are per hour.</summary>
    public bool IsHourly(int? position) => position is { } known && hourly.Contains(known);

    /// <summary>Refuses a column that may be a misspelt one, and warns of any other that is left unread.</summary>
    public void ReportUnclaimed()
    {
        foreach (int position in Unclaimed)
        {
            if (Meant(position) is { } meant)
                RefuseHeader(position, $"Did you mean '{meant.Title}'? If not, put # before the header.");
            else if (Title(position) == "")
                Findings.Warn(At(Header, position, "This column has no header, and is not read."));
            else
                Findings.Warn(At(Header, position, "This column is not read. If that is meant, put # before it."));
        }
        foreach (int position in Enumerable.Range(0, Header < 0 ? 0 : Grid.Rows[Header].Count)
            .Where(position => !claimed.Contains(position))
            .Where(position => Title(position) is ['#', ..] title && Tally().IsMatch(title)))
        {
            Findings.Warn(At(Header, position, "This column is not read, as its header begins with #. "
                + "Rename it or, if that is meant, begin it with ##."));
        }
    }

    /// <summary>The missing column whose name is most like that of the given one.</summary>
    public Column? Meant(int position) =>
        Array.Find(columns, column => !Has(column) && column.Resembles(Title(position)));

    private static int? TagRow(Grid grid) =>
        Filled(grid).Take(RowsSearched).Where(row => Hashtags.AreIn(grid.Rows[row])).Cast<int?>().FirstOrDefault();

    private string Written(int position) => Header < 0 ? "" : Spaces.Tidy(Grid[Header, position].Text);

    /// <summary>Where the first of the columns stands, before any is claimed.</summary>
    private int KeyPosition() => Enumerable.Range(0, Grid.Rows[Header].Count)
        .Where(position => columns[0].IsNamed(Title(position)))
        .OrderBy(position => Array.IndexOf(columns[0].Keys, Column.Key(Title(position)))).FirstOrDefault();

    private void Skip(TableRow row, string why)
    {
        Rows.Remove(row);
        Findings.Note(row.Whole.Error(why));
    }

    /// <summary>Not so a comment, tags, dashes, or a header that is repeated, as where two lists were joined.</summary>
    private bool IsData(TableRow row) =>
        !(row[0].Cell.Text is ['#', ' ', ..] or "```" && IsTitle(Grid.Rows[row.Index]))
        && !Hashtags.AreIn(Grid.Rows[row.Index])
        && Grid.Rows[row.Index].Where((_, column) => !row[column].IsEmpty).Any()
        && (Header < 0 || Spaces.Tidy(row[0].Cell.Text) != Title(0) || IsTitle(Grid.Rows[Header])
            || Grid.Rows[Header].Where((_, column) => Spaces.Tidy(row[column].Cell.Text) != Title(column)).Any());

    private void Find(Column column)
    {
        var named = Enumerable.Range(0, Grid.Rows[Header].Count)
            .Where(position => !claimed.Contains(position) && Title(position) is not ['#', ..])
            .GroupBy(position => Array.IndexOf(column.Keys, Column.Key(Title(position))))
            .Where(group => group.Key >= 0).MinBy(group => group.Key);
        foreach (int position in named?.AsEnumerable() ?? [])
        {
            Claim(position, column.IsFigure);
            CheckUnit(position, column);
            if (!positions.TryAdd(column, position))
                RefuseHeader(position, $"Column {Grid.Letters(positions[column])} has this name too. Keep one.");
        }
    }

    /// <summary>Between commas, a decimal comma moves the rest of its row to the right.</summary>
    private void RefuseSplitCells()
    {
        int width = Grid.Rows[Header].Count;
        bool someFit = Rows.Exists(row => Grid.Rows[row.Index].Count <= width);
        foreach (var row in Rows)
        {
            var cells = Grid.Rows[row.Index];
            if (cells.Skip(width).Any(cell => !cell.IsEmpty) || (someFit && cells.Count > width))
            {
                row[width].Refuse($"The row has {cells.Count} cells, and the header {width}. "
                    + "Put quotes around a value that holds a comma, or write 1.5 for 1,5.");
                claimed.UnionWith(Enumerable.Range(width, cells.Count - width));
            }
        }
    }

    [GeneratedRegex(@"[(\[].*\b(h|hrs?|hours?|d|days?|s|secs?|seconds?)\b(?!:)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex OtherUnit();

    /// <summary>A header in which # stands for "number".</summary>
    [GeneratedRegex(@"^# ?(of\b|teams$|crews$)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Tally();
}
