using LegCells = System.Collections.Generic.Dictionary<(string From, string To), Regroup.Formats.Entry>;

namespace Regroup.Formats;

/// <summary>Travel times as a matrix with places along both edges, or as a list of legs.</summary>
internal static class TravelTable
{
    public const string Corner = @"From \ To", NoWay = "none";

    /// <summary>Stands for the mission's own travel among the modes.</summary>
    public const string Own = "";

    private static readonly Column[] ListColumns = [Column.From, Column.To, Column.Minutes];

    /// <summary>The legs of each mode that has any. Where no places are listed, those of the table count.</summary>
    public static Dictionary<string, LegCells> ReadLegs(
        Grid? grid, PlaceList places, ModeTable modes, Findings findings)
    {
        if (grid is null || !HeadedTable.Filled(grid).Any())
            return [];
        var header = grid.Rows[HeadedTable.HeaderOf(grid, ListColumns)];
        bool isList = Array.TrueForAll(ListColumns, column => header.Any(cell => column.IsNamed(cell.Text)))
            && !header.Any(cell => cell.Text == Corner);
        var table = isList
            ? HeadedTable.Open(grid, findings, [.. ListColumns, Column.Mode])!
            : new HeadedTable(grid, MatrixHeader(grid), [], findings);
        if (table.Rows.Count == 0)
            return [];

        Dictionary<string, LegCells> byMode = isList ? [] : new() { [Own] = [] };
        var named = new Dictionary<Entry, string?>();
        foreach (var (from, to, minutes) in isList ? Listed(table) : Crossed(table))
        {
            string mode = modes.Define(minutes.Row[Column.Mode]) ?? Own;
            var legs = byMode.GetValueOrDefault(mode) ?? (byMode[mode] = []);
            if ((Place(from), Place(to)) is ({ } origin, { } end) && !legs.TryAdd((origin, end), minutes))
                minutes.Refuse($"Row {legs[(origin, end)].Row.Number} gives '{origin}' to '{end}' too. Keep one.");
        }
        if (isList)
        {
            foreach (var legs in byMode.Values)
            {
                foreach (var ((from, to), minutes) in legs.ToList())
                    legs.TryAdd((to, from), minutes);
            }
        }
        else
        {
            RefuseGaps(table, [.. named.Values.OfType<string>().Distinct()], byMode[Own]);
        }
        places.IsOpen &= !byMode.ContainsKey(Own);
        return byMode;

        string? Place(Entry name) =>
            named.TryGetValue(name, out string? id) ? id : named[name] = ReadPlace(name, places);
    }

    /// <summary>Once all places are known. A mode need not reach them all.</summary>
    public static TravelMatrix Complete(Grid grid, string mode, LegCells legs, PlaceList places, Findings findings)
    {
        FileLimits.CheckMatrix(grid.File, places.Items.Count);
        var covered = legs.Keys.Select(leg => leg.From).ToHashSet();
        var lacking = places.Items.FindAll(place => !covered.Contains(place.Id)).ConvertAll(place => $"'{place.Id}'");
        if (lacking.Count > 0 && mode == Own)
        {
            findings.Refuse(grid.At(null, null, $"There are no travel times from {Remarks.Some(lacking)}. Add them."));
            return new TravelMatrix([.. Enumerable.Repeat(new double?[places.Items.Count], places.Items.Count)]);
        }
        return new TravelMatrix([.. places.Items.Select(from => places.Items.ConvertAll(to => Leg(from.Id, to.Id)))]);

        double? Leg(string from, string to)
        {
            if (!legs.TryGetValue((from, to), out var entry) || entry.Cell.IsEmpty)
                return from == to ? 0 : null;
            if (entry.Minutes() is not { } minutes)
                return null;
            if (Limits.Leg.Contains(minutes))
                return minutes;
            entry.Refuse(Limits.Leg.Objection(minutes).Replace("null", $"'{NoWay}'"));
            return null;
        }
    }

    /// <summary>The first row with two values, or with a corner and one place.</summary>
    private static int MatrixHeader(Grid grid) => HeadedTable.Filled(grid).FirstOrDefault(
        row => !HeadedTable.IsTitle(grid.Rows[row])
            || grid.Rows[row] is [{ Text: Corner }, ..] or [{ IsEmpty: true }, _],
        HeadedTable.Filled(grid).Last());

    private static IEnumerable<(Entry From, Entry To, Entry Minutes)> Listed(HeadedTable table)
    {
        table.ReportUnclaimed();
        foreach (var row in table.Rows.Where(row => row[Column.Minutes].Cell.IsEmpty))
            row[Column.Minutes].Refuse($"Give the minutes, or '{NoWay}' where there is no direct way.");
        return table.Rows.Select(row => (row[Column.From], row[Column.To], row[Column.Minutes]));
    }

    private static IEnumerable<(Entry From, Entry To, Entry Minutes)> Crossed(HeadedTable table)
    {
        int left = table.Grid.Rows[table.Header].Index().FirstOrDefault(cell => cell.Item.Text == Corner,
            (table.Rows.Min(row => table.Grid.Rows[row.Index].TakeWhile(cell => cell.IsEmpty).Count()), default)).Index;
        int width = table.Rows.Select(row => row.Index).Append(table.Header).Max(row => table.Grid.Rows[row].Count);
        var header = new TableRow(table, table.Header);
        var origins = new NameIndex(table.Rows.Select(row => Label.Parse(row[left].Cell.Text).Text));
        int[] ends = [.. Enumerable.Range(0, width).Where(position => position != left && IsPlace(position))];
        table.CheckUnit(left);
        Array.ForEach(ends, position => table.Claim(position, isFigure: true));
        return table.Rows.SelectMany(row => ends.Select(position => (row[left], header[position], row[position])));

        bool IsPlace(int position) => table.Title(position) is var title
            && (origins.Find(Label.Parse(title)) is not null || (title is not ['#', ..] && !Column.Notes.IsNamed(title)
                && (title != "" || table.Rows.Exists(row => !row[position].IsEmpty))));
    }

    /// <summary>An empty cell could mean no way, or the same time as back.</summary>
    private static void RefuseGaps(HeadedTable table, string[] places, LegCells legs)
    {
        foreach (var ((from, to), entry) in legs.Where(leg => leg.Key.From != leg.Key.To && leg.Value.Cell.IsEmpty))
            entry.Refuse($"Give the minutes from '{from}' to '{to}', or '{NoWay}' where there is no direct way.");
        var ends = legs.Keys.Select(leg => leg.To).ToHashSet();
        foreach (string place in places.Where(place => !ends.Contains(place)))
            table.RefuseHeader(null, $"There is no column for the ways to '{place}'. Add one.");
    }

    private static string? ReadPlace(Entry name, PlaceList places)
    {
        if (name.IsEmpty)
            name.Refuse("The name of a place is needed here.");
        if (places.IsOpen)
            return places.Define(name);
        if (name.Name(places.Names) is not { } id)
            return null;
        if (places.PositionOf(id) is not null)
            return id;
        name.Refuse($"There is no place '{id}'.{Spelling.Suggest(id, places.Items.Select(place => place.Id))}");
        return null;
    }
}
