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
        var taskTable = HeadedTable.Open(sheets[Sheets.Tasks], findings, Column.TaskId, Column.Place, Column.Skill,
            Column.Work, Column.Prep, Column.MaxDuration, Column.MaxTeams, Column.After, Column.Lat, Column.Lon);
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
        var mission = settings with { Teams = ReadTeams(teamTable), Tasks = ReadTasks(taskTable, overrideTable) };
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

    private HeadedTable? OpenTeams(Grid? grid) => HeadedTable.Open(grid, findings, Column.TeamId, Column.Base,
        Column.AvailableFrom, Column.Skill, Column.Rate, Column.Cost, Column.Quality, Column.Lat, Column.Lon);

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
        var (columns, clock) = (new SkillColumns(table, Column.Rate, skills), new MissionClock(settings));
        table.ReportUnclaimed();
        return [.. RowGroups.Of(table, Column.TeamId, teams, "team").Select((rows, index) =>
        {
            string path = Trace($"teams[{index}]", rows, Column.TeamId);
            return new Team(rows.Key)
            {
                Base = rows.Shared(Column.Base, $"{path}.base", entry => places.Of(entry, $"{rows.Key} base")),
                AvailableFrom = rows.Shared(Column.AvailableFrom, $"{path}.availableFrom",
                    entry => entry.Parse((text, marks) => clock.Moment(text, decimalMarks: marks))) ?? 0,
                Skills = rows.Skills(columns, Column.TeamId)
                    .ToDictionary(skill => skill.Name, skill => ReadAbility($"{path}.skills.{skill.Name}", skill)),
            };
        })];
    }

    private Ability ReadAbility(string path, SkillEntry skill)
    {
        findings.Trace($"{path}.rate", skill.Source);
        return new Ability(skill.Amount, findings.Trace($"{path}.cost", skill.Cost).Number() ?? 0,
            findings.Trace($"{path}.quality", skill.Quality).Number() ?? 1);
    }

    private List<MissionTask> ReadTasks(HeadedTable? table, HeadedTable? overrideTable)
    {
        var columns = table is null ? null : new SkillColumns(table, Column.Work, skills);
        table?.ReportUnclaimed();
        var groups = table is null ? [] : RowGroups.Of(table, Column.TaskId, tasks, "task");
        overrideTable?.ReportUnclaimed();
        var overrides = (overrideTable?.Rows ?? []).ToLookup(OverriddenTask);
        return [.. groups.Select((rows, index) =>
        {
            string path = Trace($"tasks[{index}]", rows, Column.TaskId);
            return new MissionTask(rows.Key)
            {
                Place = rows.Shared(Column.Place, $"{path}.place", entry => places.Of(entry, rows.Key)),
                Work = rows.Skills(columns!, Column.TaskId).ToDictionary(skill => skill.Name, skill =>
                {
                    findings.Trace($"{path}.work.{skill.Name}", skill.Source);
                    return skill.Amount;
                }),
                Prep = rows.Shared(Column.Prep, $"{path}.prep", entry => entry.WholeMinutes()) ?? 0,
                MaxDuration = rows.Shared(Column.MaxDuration, $"{path}.maxDuration", entry => entry.WholeMinutes()),
                MaxTeams = rows.Shared(Column.MaxTeams, $"{path}.maxTeams", entry => entry.Count()),
                After = ReadAfter($"{path}.after", rows),
                Overrides =
                    [.. overrides[rows.Key].Select((row, item) => ReadOverride($"{path}.overrides[{item}]", row))],
            };
        })];
    }

    private List<string> ReadAfter(string path, IEnumerable<TableRow> rows)
    {
        List<string> after = [];
        foreach (var entry in rows.Select(row => row[Column.After]))
        {
            foreach (string id in entry.Names(ReadTaskList) ?? [])
            {
                findings.Trace($"{path}[{after.Count}]", entry);
                after.Add(id);
            }
        }
        return after;
    }

    /// <summary>A name that holds a comma needs no quotes, unless its parts are names too.</summary>
    private List<string> ReadTaskList(string text)
    {
        var parts = Label.ParseList(text);
        if (parts.Count < 2 || parts.Exists(part => part.IsExact) || tasks.Find(Label.Parse(text)) is not { } whole)
            return parts.ConvertAll(tasks.Resolve);
        return parts.Exists(part => tasks.Find(part) is null)
            ? [whole]
            : throw new FormatException($"'{whole}' could be one task or several. Put each name in double quotes.");
    }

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

    private string Trace(string path, IEnumerable<TableRow> rows, Column name)
    {
        findings.Trace(path, rows.First()[name]);
        return path;
    }
}
