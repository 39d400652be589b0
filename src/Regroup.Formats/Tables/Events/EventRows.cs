namespace Regroup.Formats;

/// <summary>Makes an event of its rows, which fill the columns that it needs.</summary>
internal sealed class EventRows(HeadedTable table, EventContext context, int at, EventPlaces places)
{
    private static readonly (Column Column, string Field)[] Fields =
    [
        (Column.Team, "team"), (Column.Task, "task"), (Column.Place, "place"), (Column.Work, "work"),
        (Column.Finish, "finish"), (Column.Percent, "percent"), (Column.After, "after"), (Column.From, "from"),
        (Column.To, "to"), (Column.Minutes, "minutes"),
        (Column.Mode, "mode"), (Column.Shift, "shifts"), (Column.Open, "open"),
    ];

    private readonly RowScope scope = new(context.Clock, at, places.Of)
    {
        Teams = context.Teams,
        Tasks = context.Tasks,
        Skills = context.Skills,
        ModeOf = entry => entry.Name(context.Modes),
        Roster = context.Roster,
    };

    private TeamRows? teams;
    private TaskRows? tasks;

    /// <summary>Tells events apart, and makes the names that they add known.</summary>
    /// <returns>The same for the rows of one event, where it takes a row for each skill.</returns>
    public (string Type, string Name, int Row) Subject(string type, TableRow row) => type switch
    {
        Names.PlaceAdded => (type, RowGroups.Id(row[Column.Place], context.Places, "place") ?? "", row.Index),
        Names.TeamAdded => (type, RowGroups.Id(row[Column.Team], context.Teams, "team") ?? "", 0),
        Names.TaskAdded => (type, RowGroups.Id(row[Column.Task], context.Tasks, "task") ?? "", 0),
        Names.TaskProgress when !row[Column.WorkDone].IsNone => (type, Task(row), 0),
        _ => (type, "", row.Index),
    };

    /// <param name="path">The event as the validators name it.</param>
    public MissionEvent Read((string Type, string Name, int) subject, IEnumerable<TableRow> all, string path)
    {
        var rows = all.GroupBy(_ => subject.Name).Single();
        var row = rows.First();
        table.Findings.Trace(path, row[Column.Event]);
        foreach (var (column, field) in Fields.Where(each => table.Has(each.Column)))
            table.Findings.Trace($"{path}.{field}", row[column]);
        table.Findings.Trace($"{path}.until", row[Column.For].IsNone ? row[Column.Until] : row[Column.For]);
        if (subject.Type is not (Names.PlaceAdded or Names.TaskAdded or Names.TeamAdded or Names.TeamMoved))
            places.RefusePosition(row);

        return subject.Type switch
        {
            Names.TeamDown => new TeamDown(Team(row), Until(row)),
            Names.TeamBack => new TeamBack(Team(row)),
            Names.TeamMoved => new TeamMoved(Team(row),
                places.Of(row[Column.Place], $"{Team(row)} at minute {at}") ?? ""),
            Names.TeamAdded => new TeamAdded(Join(context.Roster,
                (teams ??= new(table, Column.Team, Column.Place, scope)).Read(rows, $"{path}.team"))),
            Names.TaskAdded => new TaskAdded(Join(context.AddedTasks,
                (tasks ??= new(table, Column.Task, scope)).Read(rows, $"{path}.task"))),
            Names.PlaceAdded => new PlaceAdded(places.Listed(rows.Key, row, path)),
            Names.WorkChanged => new WorkChanged(Task(row), Amounts(rows, Column.Work, $"{path}.work")),
            Names.Hazard => new Hazard(Until(row) ?? at)
            {
                Task = row[Column.Task].Name(context.Tasks),
                Place = row[Column.Place].Name(context.Places),
            },
            Names.TaskCancelled => new TaskCancelled(Task(row)),
            Names.TaskDone => new TaskDone(Task(row),
                row[Column.Finish].Time(context.Clock, (text, marks) => context.Clock.Past(text, at, marks))),
            Names.TaskProgress => ReadProgress(rows, path),
            Names.TaskPinned => row[Column.Task].Read(_ => context.KnownTask(Task(row))) is { } task
                ? new TaskPinned(task.Id, TaskRows.ReadPin(rows, path, task.Work, scope))
                : new TaskPinned("", new()),
            Names.PrecedenceAdded => new PrecedenceAdded(Task(row), row[Column.After].Name(context.Tasks) ?? ""),
            Names.ShiftChanged => new ShiftChanged(Team(row), scope.Windows(row[Column.Shift], WindowKind.Shift) ?? []),
            Names.HoursChanged => new HoursChanged(scope.Windows(row[Column.Open], WindowKind.Open) ?? [])
            {
                Task = row[Column.Task].Name(context.Tasks),
                Place = row[Column.Place].Name(context.Places),
            },
            _ => new RoadChanged(Place(row[Column.From]), Place(row[Column.To]), row[Column.Minutes].Minutes())
            {
                OneWay = row[Column.OneWay].YesOrNo() ?? false,
                Mode = scope.ModeOf(row[Column.Mode]),
            },
        };
    }

    private static T Join<T>(List<T> known, T added)
    {
        known.Add(added);
        return added;
    }

    private string Team(TableRow row) => row[Column.Team].Name(context.Teams) ?? "";

    private string Task(TableRow row) => row[Column.Task].Name(context.Tasks) ?? "";

    private string Place(Entry entry) => entry.Name(context.Places) ?? "";

    private TaskProgress ReadProgress(IEnumerable<TableRow> rows, string path)
    {
        Column[] figures = [Column.Percent, Column.WorkDone, Column.Finish];
        foreach (var each in rows.Where(each => figures.Count(figure => !each[figure].IsNone) != 1))
            each[Column.Event].Refuse("Give exactly one of Percent, Work done and Finish.");
        var row = rows.First();
        if (row[Column.WorkDone].IsNone && !row[Column.Skill].IsEmpty)
            row[Column.Skill].Refuse("Percent and Finish hold for the whole task. For one skill, give its Work done.");
        return new TaskProgress(Task(row))
        {
            Percent = row[Column.Percent].Percent(),
            Done = row[Column.WorkDone].IsNone ? null : Amounts(rows, Column.WorkDone, $"{path}.done"),
            Finish = scope.Moment(row[Column.Finish]),
        };
    }

    private Dictionary<string, double> Amounts(IEnumerable<TableRow> rows, Column amount, string path)
    {
        Dictionary<string, double> amounts = [];
        foreach (var row in rows)
        {
            var named = row[Column.Skill].Name();
            var source = row[named is null ? amount : Column.Skill];
            string skill = source.Read(_ => context.SkillOf(Task(row), named)) ?? "";
            if (!amounts.TryAdd(skill, table.Findings.Trace($"{path}.{skill}", row[amount]).Number() ?? 0))
                row[amount].Refuse("An earlier row gives this for the same task and skill. Keep one.");
        }
        return amounts;
    }

    private int? Until(TableRow row)
    {
        if (!row[Column.Until].IsNone && !row[Column.For].IsNone)
            row[Column.For].Refuse("Give either Until or For.");
        return row[Column.Until].Time(context.Clock, (text, marks) => context.Clock.Until(text, at, marks))
            ?? row[Column.For].Parse((text, marks) => EventContext.After(at, text, marks));
    }
}
