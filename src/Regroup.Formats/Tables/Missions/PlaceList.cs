namespace Regroup.Formats;

/// <summary>The places of a mission while its tables are read. Teams and tasks may bring their own.</summary>
internal sealed class PlaceList
{
    private readonly Dictionary<string, int> positions = [];
    private readonly Dictionary<string, TableRow> rows = [];
    private readonly Dictionary<HeadedTable, PositionColumns> columns = [];

    /// <summary>The places that had coordinates before any team or task was read.</summary>
    private readonly HashSet<string> listed;

    public PlaceList(IEnumerable<Place> known)
    {
        Items = [.. known];
        listed = [.. Items.Where(place => place.Point is not null).Select(place => place.Id)];
        Names = new NameIndex(Items.Select(place => place.Id));
        for (int position = 0; position < Items.Count; position++)
            positions[Items[position].Id] = position;
    }

    public List<Place> Items { get; }

    public NameIndex Names { get; }

    /// <summary>Whether a new name makes a new place. Where places are listed, it is a mistake.</summary>
    public bool IsOpen { get; set; }

    public int? PositionOf(string id) => positions.TryGetValue(id, out int position) ? position : null;

    /// <summary>Claims the columns of positions in each table, before any could be taken for those of skills.</summary>
    /// <param name="areNeeded">Whether travel goes by positions.</param>
    public void FindPositions(HeadedTable?[] tables, bool areNeeded)
    {
        foreach (var table in tables.OfType<HeadedTable>())
        {
            bool goesByName = (table.Has(Column.Place) || table.Has(Column.Base))
                && columns.Any(each => each.Key.Has(Column.PlaceId) && each.Value.AreFound);
            columns[table] = new(table, areNeeded && !goesByName);
        }
    }

    public void Read(HeadedTable table)
    {
        // A shape that is too long for one cell goes on under "Shape 2" and so forth.
        var more = table.Unclaimed
            .FindAll(position => Column.Shape.IsNamed(table.Title(position).TrimEnd([.. "0123456789"])));
        more.ForEach(position => table.Claim(position));
        table.ReportUnclaimed();
        foreach (var row in table.Rows)
        {
            var (name, shape) = (row[Column.PlaceId], row[Column.Shape]);
            if (RowGroups.Id(name, Names, "place") is not { } id)
                continue;
            if (rows.TryGetValue(id, out var first))
            {
                name.Refuse($"'{id}' is also the place in row {first.Number}. Rename one.");
                continue;
            }
            table.Findings.Trace($"places[{Items.Count}].shape", shape);
            string rest = string.Join(' ', more.Select(part => row[part].Cell.Text));
            Add(name, columns[table].Locate(id, name, names: null) with
            {
                Shape = PositionColumns.IsPoint(shape) ? null : shape.Read(text => ShapeText.Parse($"{text} {rest}")
                    ?? throw new FormatException("This is no POLYGON or MULTIPOLYGON in well-known text. Remove it.")),
            });
            if (Items[^1].Point is not null)
                listed.Add(id);
        }
    }

    /// <summary>The place that a cell names, or that it or its row gives the coordinates of.</summary>
    /// <param name="unnamed">The id for a place that has coordinates alone.</param>
    public string? Of(Entry name, string unnamed)
    {
        var located = columns[name.Row.Table].Locate(unnamed, name, Names);
        if (located.Lat is null)
            return IsOpen ? Define(name) : Known(name);

        var label = PositionColumns.LabelOf(name, Names);
        located = located with { Id = Names.Define(label ?? new Label(unnamed, IsExact: false)) };
        if (PositionOf(located.Id) is not { } position)
            Add(name, located);
        else if (Items[position] is { Lat: null, Lon: null })
            Items[Trace(position, name)] = Items[position] with { Lat = located.Lat, Lon = located.Lon };
        else if ((Items[position].Lat, Items[position].Lon) != (located.Lat, located.Lon)
            && !(listed.Contains(located.Id) && columns[name.Row.Table].Defer(name, located, Items[position])))
            columns[name.Row.Table].CellsOf(name).Lat
                .Refuse($"'{located.Id}' has other coordinates already. Name this place otherwise.");
        return located.Id;
    }

    public string? Define(Entry name)
    {
        string? id = name.Name() is { } label ? Names.Define(label) : null;
        if (id is not null && PositionOf(id) is null)
            Add(name, new Place(id));
        return id;
    }

    /// <summary>A base may be a village of a map, whose spelling the author of a table has never seen.</summary>
    private string? Known(Entry name)
    {
        bool isBase = name.Position == name.Row.Table.PositionOf(Column.Base);
        return (isBase && name.Name() is { } label ? Names.FindLoosely(label) : null) ?? name.Name(Names);
    }

    private void Add(Entry name, Place place)
    {
        if (Items.Count >= Limits.Places)
            throw RowGroups.TooMany(name, "place", Limits.Places);
        (positions[place.Id], rows[place.Id]) = (Trace(Items.Count, name), name.Row);
        Items.Add(place);
    }

    private int Trace(int position, Entry name)
    {
        name.Row.Table.Findings.Trace($"places[{position}]", name);
        columns.GetValueOrDefault(name.Row.Table)?.Trace($"places[{position}]", name);
        return position;
    }
}
