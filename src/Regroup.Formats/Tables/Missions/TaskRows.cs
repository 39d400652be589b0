namespace Regroup.Formats;

/// <summary>Makes a task of its rows, in a table of tasks or of events.</summary>
internal sealed class TaskRows(HeadedTable table, Column name, RowScope scope, ProjectTable? project = null)
{
    private static readonly Column DueTime = new("Due time");

    private readonly int? dueTime = table.Take(DueTime);
    private readonly ProseColumns prose = new(table, ProseColumns.OfTasks, scope.IsSkill);
    private readonly SkillColumns skills = new(table, Column.Work, scope.Skills) { Project = project };

    public static Column[] Pins { get; } = [Column.PinnedCrew, Column.PinnedStart, Column.KeptOff];

    /// <summary>Its columns, but for that of its name and its <see cref="ProseColumns"/>.</summary>
    public static Column[] Details { get; } =
    [
        Column.Place, Column.Skill, Column.Work, Column.Prep, Column.MaxDuration, Column.MaxTeams, Column.After,
        Column.NotBefore, Column.Due, Column.Priority, .. Pins, Column.Open, Column.Split,
    ];

    /// <param name="work">That of the task, which tells the skills of its crew.</param>
    public static Pin ReadPin(
        IGrouping<string, TableRow> rows, string path, IReadOnlyDictionary<string, double> work, RowScope scope) =>
        new()
        {
            Crew = CrewText.Crew(rows.Listed(Column.PinnedCrew, $"{path}.crew",
                entry => entry.Names(text => CrewText.Parse(text, work, scope.Teams, scope.Roster)))),
            Start = rows.Shared(Column.PinnedStart, $"{path}.start", scope.Moment),
            Without = rows.Listed(Column.KeptOff, $"{path}.without",
                entry => entry.Names(text => scope.Teams.ResolveList(text, "team"))),
        };

    /// <param name="path">The task as the validators name it.</param>
    public MissionTask Read(IGrouping<string, TableRow> rows, string path)
    {
        table.Findings.Trace(path, rows.First()[name]);
        var task = new MissionTask(rows.Key)
        {
            Place = rows.Shared(Column.Place, $"{path}.place", entry => scope.PlaceOf(entry, rows.Key)),
            Work = rows.Skills(skills, name).ToDictionary(skill => skill.Name, skill =>
            {
                table.Findings.Trace($"{path}.work.{skill.Name}", skill.Source);
                return skill.Amount;
            }),
            Prep = rows.Shared(Column.Prep, $"{path}.prep", entry => entry.WholeMinutes()) ?? 0,
            MaxDuration = rows.Shared(Column.MaxDuration, $"{path}.maxDuration", entry => entry.WholeMinutes()),
            MaxTeams = rows.Shared(Column.MaxTeams, $"{path}.maxTeams", entry => entry.Count()),
            After = (project?.Linking(rows) ?? rows).Listed(Column.After, $"{path}.after", entry =>
                entry.Names(text => project?.Links(text, scope.Tasks) ?? scope.Tasks.ResolveList(text, "task"))),
            NotBefore = rows.Shared(Column.NotBefore, $"{path}.notBefore", scope.Earliest) ?? 0,
            Due = rows.Shared(Column.Due, $"{path}.due", entry => scope.Due(entry, new(entry.Row, dueTime))),
            Priority = rows.Shared(Column.Priority, $"{path}.priority", ReadPriority) ?? 1,
            Open = rows.Listed(Column.Open, $"{path}.open", entry => scope.Windows(entry, WindowKind.Open)),
            Split = rows.Shared(Column.Split, $"{path}.split", entry => entry.YesOrNo()),
            Instructions = prose.Read(rows, Column.Instructions) ?? project?.NameOf(rows.First()),
        };
        var pin = ReadPin(rows, $"{path}.pin", task.Work, scope);
        return pin is { Crew: null, Start: null, Without: [] } ? task : task with { Pin = pin };
    }

    private static double? ReadPriority(Entry entry)
    {
        if (PriorityText.Find(entry.Cell.Text) is { } weight)
        {
            entry.Explain(PriorityText.Scale);
            return weight;
        }
        if (entry is { IsNone: false, Cell.Kind: CellKind.Text } && !Numbers.IsNumber(entry.Cell.Text))
        {
            entry.Refuse($"'{FileError.Excerpt(entry.Cell.Text)}' is not a number. Write 1 for a usual task, and more "
                + "for an urgent one. To keep the column as a note, put # before its header.");
        }
        return entry.Number();
    }
}
