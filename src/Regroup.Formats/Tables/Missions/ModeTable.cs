namespace Regroup.Formats;

/// <summary>The ways of travelling besides the mission's own: by a speed, or by legs in the travel table.</summary>
internal sealed class ModeTable(Findings findings)
{
    /// <summary>In the order of the tables. Null for one that has no speed.</summary>
    private readonly OrderedDictionary<string, (Travel? Speed, Entry Name)> listed = [];

    public static Column[] Columns { get; } = [Column.ModeId, Column.Speed, Column.Detour];

    public NameIndex Names { get; } = new();

    public void Read(Grid? grid)
    {
        var table = HeadedTable.Open(grid, findings, Columns);
        table?.ReportUnclaimed();
        foreach (var row in table?.Rows ?? [])
        {
            var name = row[Column.ModeId];
            if (RowGroups.Id(name, Names, "mode") is not { } id)
                continue;
            findings.Trace($"travel.modes.{id}", name);
            double? speed = findings.Trace($"travel.modes.{id}.speedKmh", row[Column.Speed]).Number();
            double? detour = findings.Trace($"travel.modes.{id}.detour", row[Column.Detour]).Number();
            if (detour is not null && row[Column.Speed].IsNone)
                row[Column.Detour].Refuse($"A detour needs a value under '{Column.Speed.Title}'.");
            if (!listed.TryAdd(id, (speed is { } kmh ? new TravelSpeed(kmh, detour ?? 1) : null, name)))
                name.Refuse($"'{id}' is also the mode in row {listed[id].Name.Row.Number}. Rename one.");
        }
    }

    /// <summary>The mode that a cell names, which may be a new one.</summary>
    public string? Define(Entry name)
    {
        if (name.Name() is not { } label)
            return null;
        string id = Names.Define(label);
        listed.TryAdd(id, (null, name));
        return id;
    }

    /// <summary>Gives the mission's travel its modes.</summary>
    /// <param name="matrices">Those of the modes that have legs.</param>
    /// <param name="travelFollows">Whether a mission without travel is yet to get some.</param>
    public Mission AddTo(Mission mission, Dictionary<string, Travel> matrices, bool travelFollows)
    {
        if (listed.Count == 0)
            return mission;
        if (mission.Travel is not { } own)
            return WithoutTravel(mission, matrices, travelFollows);
        Dictionary<string, Travel> modes = [];
        foreach (var (id, (speed, name)) in listed)
        {
            var legs = matrices.GetValueOrDefault(id);
            if (speed is not null && legs is not null)
                name.Refuse($"'{id}' has legs in the table of travel times too. Keep one.");
            modes[id] = speed ?? legs ?? TravelModes.Copy(own);
            if ((speed ?? legs) is null && !name.Row.Table.Has(Column.ModeId))
                RemarkOnCopy(id, matrices);
        }
        return mission with { Travel = own with { Modes = modes } };
    }

    private void RemarkOnCopy(string id, Dictionary<string, Travel> matrices)
    {
        string lack = $"The mode '{FileError.Excerpt(id)}' has no speed or legs of its own, "
            + "so its teams take the mission's travel times.";
        var withTravel = listed.Keys.Where(other => listed[other].Speed is not null || matrices.ContainsKey(other));
        if (Spelling.Suggest(id, withTravel) is not "" and var suggestion)
            findings.Remarks.Warn(null, lack + suggestion);
        else
            findings.Remarks.Note(null, $"{lack} To close or slow a road for them, name this mode in the event.");
    }

    private Mission WithoutTravel(Mission mission, Dictionary<string, Travel> matrices, bool travelFollows)
    {
        foreach (var (id, (speed, name)) in listed)
        {
            if (speed is not null || matrices.ContainsKey(id))
                name.Refuse("The mission needs travel of its own too. Give it a Speed, or legs without a Mode.");
        }
        if (travelFollows)
            return mission;
        findings.Warn(listed.GetAt(0).Value.Name.Error("The mission has no travel, so modes are not read."));
        return mission with { Teams = [.. mission.Teams.Select(team => team with { Mode = null })] };
    }
}
