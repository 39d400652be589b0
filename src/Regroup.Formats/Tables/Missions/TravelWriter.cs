namespace Regroup.Formats;

/// <summary>Lays out a mission's travel times and its modes.</summary>
/// <param name="places">The places' names, as they are written.</param>
internal sealed class TravelWriter(Travel? travel, Cell[] places, NameIndex modeNames)
{
    private IEnumerable<KeyValuePair<string, Travel>> AllModes => travel?.Modes.AsEnumerable() ?? [];

    /// <summary>A matrix, or a list where modes have legs of their own.</summary>
    public Grid Times()
    {
        var minutes = (travel as TravelMatrix)?.Minutes ?? [];
        var others = AllModes.Where(mode => mode.Value is TravelMatrix && !TravelModes.IsCopy(mode.Value, travel!))
            .SelectMany(mode => Legs(((TravelMatrix)mode.Value).Minutes, modeNames.Write(mode.Key))).ToList();
        if (others.Count > 0)
        {
            Cell[] header = [Column.From.Title, Column.To.Title, Column.Minutes.Title, Column.Mode.Title];
            return new Grid(Sheets.Travel.Title, [header, .. Legs(minutes, null), .. others])
            {
                TextColumns = [0, 1, 3],
            };
        }
        var rows = minutes.Select((legs, from) => (Cell[])[places[from], .. legs.Select(Leg)]);
        return new Grid(Sheets.Travel.Title, [[TravelTable.Corner, .. places.Take(minutes.Count)], .. rows])
        {
            TextColumns = [0],
        };
    }

    /// <summary>A copy of the mission's own travel is only named, so that it follows when that is edited.</summary>
    public Grid Modes()
    {
        var rows = AllModes.Select(mode => mode.Value is TravelSpeed speed && !TravelModes.IsCopy(speed, travel!)
            ? [modeNames.Write(mode.Key), speed.SpeedKmh, speed.Detour]
            : new Cell[] { modeNames.Write(mode.Key), default, default });
        var header = Array.ConvertAll(ModeTable.Columns, column => (Cell)column.Title);
        return new Grid(Sheets.Modes.Title, [header, .. rows]) { TextColumns = [0] };
    }

    private static Cell Leg(double? leg) => leg is null ? TravelTable.NoWay : (Cell)leg;

    /// <summary>A listed leg holds both ways, and one that is not listed is no way.</summary>
    private IEnumerable<Cell[]> Legs(IReadOnlyList<IReadOnlyList<double?>> minutes, string? mode)
    {
        for (int from = 0; from < minutes.Count; from++)
        {
            bool isCutOff = minutes[from].Where((_, to) => to != from).All(leg => leg is null);
            if (isCutOff || minutes[from][from] != 0)
                yield return Row(from, from);
            for (int to = from + 1; to < minutes.Count; to++)
            {
                if ((minutes[from][to] ?? minutes[to][from]) is not null)
                    yield return Row(from, to);
                if (minutes[from][to] != minutes[to][from])
                    yield return Row(to, from);
            }
        }

        Cell[] Row(int from, int to) => [places[from], places[to], Leg(minutes[from][to]), mode];
    }
}
