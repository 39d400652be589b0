namespace Regroup.Formats;

/// <summary>The places in a table of events. A team or a task that comes with a position brings a new one.</summary>
internal sealed class EventPlaces(HeadedTable table, NameIndex names)
{
    private readonly PositionColumns columns = new(table);
    private readonly OrderedDictionary<string, (Place Place, Entry Cell)> implied = [];

    /// <summary>The place that a row adds by its name.</summary>
    public Place Listed(string id, TableRow row, string path)
    {
        Trace(path, row[Column.Place]);
        return columns.Locate(id, row[Column.Place], names: null);
    }

    /// <param name="unnamed">The id for a place that has coordinates alone.</param>
    public string? Of(Entry name, string unnamed)
    {
        var place = columns.Locate(unnamed, name, names);
        if (place.Lat is null)
            return name.Name(names);
        var label = PositionColumns.LabelOf(name, names) ?? new(unnamed, IsExact: false);
        bool isNew = names.Find(label) is null;
        place = place with { Id = names.Define(label) };
        if (isNew)
            implied[place.Id] = (place, name);
        else if (implied.GetValueOrDefault(place.Id).Place != place)
            name.Refuse($"There is a place '{place.Id}' already. Give a new name under Place, or no position.");
        return place.Id;
    }

    public void RefusePosition(TableRow row)
    {
        if (columns.AreFilled(row))
            columns.CellsOf(row[Column.Place]).Lat.Refuse("This event has no use for a position. Empty the cell.");
    }

    /// <param name="listed">How many events come before these.</param>
    public IEnumerable<PlaceAdded> Implied(int listed)
    {
        foreach (var (place, cell) in implied.Values)
        {
            Trace($"events[{listed++}]", cell);
            yield return new(place);
        }
    }

    private void Trace(string path, Entry name) => columns.Trace($"{path}.place", name);
}
