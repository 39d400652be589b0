using System.Text.RegularExpressions;

namespace Regroup.Formats;

/// <summary>The places of a mission while its tables are read. Teams and tasks may bring their own.</summary>
internal sealed partial class PlaceList
{
    private readonly Dictionary<string, int> positions = [];
    private readonly Dictionary<string, TableRow> rows = [];

    public PlaceList(IEnumerable<Place> known)
    {
        Items = [.. known];
        Names = new NameIndex(Items.Select(place => place.Id));
        for (int position = 0; position < Items.Count; position++)
            positions[Items[position].Id] = position;
    }

    public List<Place> Items { get; }

    public NameIndex Names { get; }

    /// <summary>Whether a new name makes a new place. Where places are listed, it is a mistake.</summary>
    public bool IsOpen { get; set; }

    public int? PositionOf(string id) => positions.TryGetValue(id, out int position) ? position : null;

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
            Add(name, Located(id, row) with
            {
                Shape = shape.Read(text => ShapeText.Parse($"{text} {rest}")
                    ?? throw new FormatException("This is no POLYGON or MULTIPOLYGON in well-known text. Remove it.")),
            });
        }
    }

    /// <summary>The place that a cell names, or that it or its row gives the coordinates of.</summary>
    /// <param name="unnamed">The id for a place that has coordinates alone.</param>
    public string? Of(Entry name, string unnamed)
    {
        var (label, located) = (name.Name(), Located(unnamed, name.Row));
        if (located is { Lat: null, Lon: null })
        {
            if (label is not { } given || Names.Find(given) is not null)
                return name.Name(Names);
            if (Coordinates().Match(given.Text) is not { Success: true } pair)
                return IsOpen ? Define(name) : name.Name(Names);
            var (lat, lon) = (Numbers.Parse(pair.Groups[1].Value, ".,"), Numbers.Parse(pair.Groups[2].Value, ".,"));
            located = located with { Lat = lat, Lon = lon };
        }

        located = located with { Id = Names.Define(label ?? new Label(unnamed, IsExact: false)) };
        if (PositionOf(located.Id) is not { } position)
            Add(name, located);
        else if (Items[position] is { Lat: null, Lon: null })
            Items[Trace(position, name)] = Items[position] with { Lat = located.Lat, Lon = located.Lon };
        else if ((Items[position].Lat, Items[position].Lon) != (located.Lat, located.Lon))
            name.Row[Column.Lat].Refuse($"'{located.Id}' has other coordinates already. Name this place otherwise.");
        return located.Id;
    }

    public string? Define(Entry name)
    {
        string? id = name.Name() is { } label ? Names.Define(label) : null;
        if (id is not null && PositionOf(id) is null)
            Add(name, new Place(id));
        return id;
    }

    private static Place Located(string id, TableRow row)
    {
        var (lat, lon) = (row[Column.Lat].Degrees(), row[Column.Lon].Degrees());
        // Zero stands in for what has been refused, which would otherwise also be missing.
        return new Place(id)
        {
            Lat = row[Column.Lat].IsNone ? null : lat ?? 0,
            Lon = row[Column.Lon].IsNone ? null : lon ?? 0,
        };
    }

    private void Add(Entry name, Place place)
    {
        if (Items.Count >= Limits.Places)
            throw RowGroups.TooMany(name, "place", Limits.Places);
        (positions[place.Id], rows[place.Id]) = (Trace(Items.Count, name), name.Row);
        Items.Add(place);
    }

    private static int Trace(int position, Entry name)
    {
        var table = name.Row.Table;
        table.Findings.Trace($"places[{position}]", name);
        if (table.Has(Column.Lat) && table.Has(Column.Lon))
        {
            table.Findings.Trace($"places[{position}].lat", name.Row[Column.Lat]);
            table.Findings.Trace($"places[{position}].lon", name.Row[Column.Lon]);
        }
        return position;
    }

    /// <summary>Latitude first, as map programs copy a point.</summary>
    [GeneratedRegex("^(-?[0-9]{1,9}[.,][0-9]{1,20})°?(?: ?[,;/] ?| )(-?[0-9]{1,9}[.,][0-9]{1,20})°?$")]
    private static partial Regex Coordinates();
}
