namespace Regroup.Formats;

/// <summary>Makes a mission of its tables, and has it validated.</summary>
internal sealed class MissionTableReader(Mission settings, Findings findings)
{
    private readonly PlaceList places = new(settings.Places);
    private readonly NameIndex teams = new(), tasks = new();
    private readonly NameIndex skills = new(settings.Tasks.SelectMany(task => task.Work.Keys));

    public Mission Read(Sheets sheets)
    {
        var placeTable = HeadedTable.Open(sheets[Sheets.Places], findings,
            Column.PlaceId, Column.Lat, Column.Lon, Column.Shape);
        var teamTable = OpenTeams(sheets[Sheets.Teams]);
        var taskTable = HeadedTable.Open(sheets[Sheets.Tasks], findings,
            [Column.TaskId, .. TaskRows.Details, Column.Lat, Column.Lon]);
        var overrideTable = HeadedTable.Open(sheets[Sheets.Overrides], findings,
            Column.Task, Column.Team, Column.Skill, Column.Rate, Column.Cost, Column.Quality);
        // Without one of these tables, every mention of its names would be an error too.
        if (IsLost(Sheets.Places, placeTable) || IsLost(Sheets.Teams, teamTable) || IsLost(Sheets.Tasks, taskTable)
            || sheets[Sheets.Teams] is null || sheets[Sheets.Tasks] is null)
            findings.ThrowIfAny();

        if (placeTable is not null)
            places.Read(placeTable);
        places.IsOpen = places.Items.Count == 0;
        var legs = TravelTable.ReadLegs(sheets[Sheets.Travel], places, findings);
        var roster = ReadTeams(teamTable);
        var mission = settings with { Teams = roster, Tasks = ReadTasks(taskTable, overrideTable, roster) };
        if (legs is null)
            return Validated(mission);
        if (settings.Travel is not null)
            findings.Refuse(findings.Locate(new("travel.speedKmh", "There is a table of travel times too. Keep one.")));
        var matrix = TravelTable.Complete(sheets[Sheets.Travel]!, legs, places, findings);
        return Validated(mission with { Travel = matrix });

        bool IsLost(Column sheet, HeadedTable? table) =>
            table is null && sheets[sheet] is { } grid && HeadedTable.Filled(grid).Any();
    }

    /// <summary>Gives a mission that is otherwise complete its teams.</summary>
    public Mission ReadTeams(Grid grid) => Validated(settings with { Teams = ReadTeams(OpenTeams(grid)) });

    private HeadedTable? OpenTeams(Grid? grid) =>
        HeadedTable.Open(grid, findings, [Column.TeamId, Column.Base, .. TeamRows.Details, Column.Lat, Column.Lon]);

    private Mission Validated(Mission mission)
    {
        mission = mission with { Places = places.Items };
        foreach (var error in MissionValidator.Validate(mission))
            findings.Refuse(findings.Locate(error));
        findings.ThrowIfAny();
        return mission;
    }

    private List<Team> ReadTeams(HeadedTable? table)
    {
        if (table is null)
            return [];
        var reader = new TeamRows(table, Column.TeamId, Column.Base, Scope([]));
        table.ReportUnclaimed();
        var groups = RowGroups.Of(table, Column.TeamId, teams, "team", Limits.Teams);
        return [.. groups.Select((rows, index) => reader.Read(rows, $"teams[{index}]"))];
    }

    private List<MissionTask> ReadTasks(HeadedTable? table, HeadedTable? overrideTable, List<Team> roster)
    {
        var reader = table is null ? null : new TaskRows(table, Column.TaskId, Scope(roster));
        table?.ReportUnclaimed();
        var groups = table is null ? [] : RowGroups.Of(table, Column.TaskId, tasks, "task", Limits.Tasks);
        overrideTable?.ReportUnclaimed();
        var overrides = (overrideTable?.Rows ?? []).ToLookup(OverriddenTask);
        return [.. groups.Select((rows, index) => reader!.Read(rows, $"tasks[{index}]") with
        {
            Overrides =
                [.. overrides[rows.Key].Select((row, item) => ReadOverride($"tasks[{index}].overrides[{item}]", row))],
        })];
    }

    private RowScope Scope(List<Team> roster) =>
        new(new(settings), 0, places.Of) { Teams = teams, Tasks = tasks, Skills = skills, Roster = roster };

    private string? OverriddenTask(TableRow row)
    {
        foreach (var needed in new[] { Column.Task, Column.Team, Column.Skill }.Where(column => row[column].IsEmpty))
            row[needed].Refuse($"An override needs a {needed.Title}.");
        string? id = row[Column.Task].Name(tasks);
        if (id is not null && tasks.Find(new Label(id, IsExact: true)) is null)
            row[Column.Task].Refuse($"There is no task '{id}'.");
        return row[Column.Team].IsEmpty || row[Column.Skill].IsEmpty ? null : id;
    }

    private AbilityOverride ReadOverride(string path, TableRow row)
    {
        findings.Trace(path, row.Whole);
        return new AbilityOverride(Of(Column.Team).Name(teams) ?? "", Of(Column.Skill).Name(skills) ?? "")
        {
            Rate = Of(Column.Rate).Number(),
            Cost = Of(Column.Cost).Number(),
            Quality = Of(Column.Quality).Number(),
        };

        Entry Of(Column column) => findings.Trace($"{path}.{column.Title.ToLowerInvariant()}", row[column]);
    }
}
