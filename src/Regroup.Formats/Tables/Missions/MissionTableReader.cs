using static System.FormattableString;

namespace Regroup.Formats;

/// <summary>Makes a mission of its tables, and has it validated.</summary>
/// <param name="later">What the mission is given once it is read, and so need not have yet.</param>
internal sealed class MissionTableReader(Mission settings, Findings findings, Setting? later = null)
{
    private readonly ModeTable modes = new(findings);
    private readonly PlaceList places = new(settings.Places);
    private readonly NameIndex teams = new(), tasks = new();
    private readonly NameIndex skills = new(settings.Tasks.SelectMany(task => task.Work.Keys));

    /// <summary>Whether teams without a base are given one once they are read.</summary>
    public bool BasesFollow { get; init; } = later?.Base is not null;

    /// <inheritdoc cref="RowScope.SoleSkill"/>
    public string? SoleSkill { get; init; }

    private bool TravelFollows => later is { GivesTravel: true };

    public Mission Read(Sheets sheets)
    {
        foreach (var sheet in new[] { Sheets.Teams, Sheets.Tasks, Sheets.Places, Sheets.Travel })
            findings.Trace(sheet.Title.ToLowerInvariant(), sheets[sheet]);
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

        FindPositions(placeTable, teamTable, taskTable);
        if (placeTable is not null)
            places.Read(placeTable);
        places.IsOpen = places.Items.Count == 0;
        modes.Read(sheets[Sheets.Modes]);
        var legs = TravelTable.ReadLegs(sheets[Sheets.Travel], places, modes, findings);
        var roster = ReadTeams(teamTable, taskTable);
        var mission = settings with { Teams = roster, Tasks = ReadTasks(taskTable, overrideTable, roster) };
        var matrices = legs.ToDictionary(mode => mode.Key,
            Travel (mode) => TravelTable.Complete(sheets[Sheets.Travel]!, mode.Key, mode.Value, places, findings));
        if (matrices.Remove(TravelTable.Own, out var own) && settings.Travel is not null)
            findings.Refuse(findings.Locate(new("travel.speedKmh", "There is a table of travel times too. Keep one.")));
        mission = new RateUnits(mission, findings, isMap: false).Converted();
        return Validated(modes.AddTo(mission with { Travel = own ?? settings.Travel }, matrices, TravelFollows));

        bool IsLost(Column sheet, HeadedTable? table) =>
            table is null && sheets[sheet] is { } grid && HeadedTable.Filled(grid).Any();
    }

    /// <summary>Gives a mission that is otherwise complete its teams.</summary>
    public Mission ReadTeams(Grid grid)
    {
        var table = OpenTeams(grid);
        FindPositions(table);
        var mission = new RateUnits(settings with { Teams = ReadTeams(table) }, findings, isMap: true).Converted();
        return Validated(modes.AddTo(mission, [], TravelFollows));
    }

    private void FindPositions(params HeadedTable?[] tables) =>
        places.FindPositions(tables, areNeeded: settings.Travel is TravelSpeed || TravelFollows);

    private HeadedTable? OpenTeams(Grid? grid) => HeadedTable.Open(grid, findings,
        [Column.TeamId, Column.Base, .. TeamRows.Details, Column.Count, Column.Lat, Column.Lon]);

    private Mission Validated(Mission mission)
    {
        mission = mission with { Places = places.Items };
        foreach (var error in MissionValidator.Validate(mission).Where(error => !IsMendedLater(error.Path)))
            findings.Refuse(findings.Locate(error));
        findings.ThrowIfAny();
        return mission;

        bool IsMendedLater(string path) => path.Split('[', ']') switch
        {
            ["teams", _, ".returnToBase"] => BasesFollow,
            ["teams", _, ".mode"] => TravelFollows && mission.Travel is null,
            _ => false,
        };
    }

    private List<Team> ReadTeams(HeadedTable? table, HeadedTable? taskTable = null)
    {
        if (table is null)
            return [];
        var scope = Scope([]) with { SkillsToCome = SkillsIn(taskTable), SoleSkill = SoleSkill };
        var reader = new TeamRows(table, Column.TeamId, Column.Base, scope);
        table.ReportUnclaimed();
        List<Team> roster = [];
        foreach (var rows in RowGroups.Of(table, Column.TeamId, teams, "team", Limits.Teams))
        {
            int count = rows.Shared(Column.Count, $"teams[{roster.Count}].count", ReadCount) ?? 1;
            if (count > Limits.Teams - roster.Count)
                throw RowGroups.TooMany(rows.First()[Column.TeamId], "team", Limits.Teams);
            var team = reader.Read(rows, $"teams[{roster.Count}]");
            for (int number = 1; number <= count; number++)
            {
                string id = count == 1 ? team.Id : teams.Define(new(Invariant($"{team.Id} {number}"), IsExact: true));
                if (number > 1)
                    findings.TraceLike($"teams[{roster.Count}]", $"teams[{roster.Count - number + 1}]");
                roster.Add(team with { Id = id });
            }
        }
        return roster;
    }

    /// <summary>Tasks name their skills under Skill, or in the headers of columns that nothing else reads.</summary>
    private static IEnumerable<string> SkillsIn(HeadedTable? table) => table is null ? []
        : table.Has(Column.Skill) ? table.Rows.Select(row => row[Column.Skill].Cell.Text)
        : table.Unclaimed.Select(table.Title);

    private static int? ReadCount(Entry entry)
    {
        int? count = entry.Count();
        if (count < 1)
            entry.Refuse("The count is 1 or more. To leave the team out, remove its row.");
        return count < 1 ? null : count;
    }

    private List<MissionTask> ReadTasks(HeadedTable? table, HeadedTable? overrideTable, List<Team> roster)
    {
        var reader = table is null ? null : new TaskRows(table, Column.TaskId, Scope(roster), new(table, roster));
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

    private RowScope Scope(List<Team> roster) => new(new(settings), 0, places.Of)
    {
        Teams = teams,
        Tasks = tasks,
        Skills = skills,
        ModeOf = modes.Define,
        Roster = roster,
    };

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
            Rate = Of(Column.Rate).PerMinute(),
            Cost = Of(Column.Cost).PerMinute(isCost: true),
            Quality = Of(Column.Quality).Number(),
        };

        Entry Of(Column column) => findings.Trace($"{path}.{column.Title.ToLowerInvariant()}", row[column]);
    }
}
