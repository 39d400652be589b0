namespace Regroup.Formats;

/// <summary>A disruption as a table, with one event in each row.</summary>
internal sealed class EventTable(EventContext context, Findings findings)
{
    private static readonly Column
        Down = new(Names.TeamDown, "down, breakdown, out, team out"),
        Changed = new(Names.WorkChanged, "work, work change, new work"),
        Closed = new(Names.Hazard, "closed");

    private static readonly Column[] Details =
        [Column.Team, Column.Task, Column.Place, Column.Until, Column.For, Column.Skill, Column.Work];

    public static TypedDisruption Read(string path, EventContext context, Remarks remarks)
    {
        var findings = new Findings(path, remarks);
        var grid = Grid.ReadOne(path, new Column("Events"), Column.Event, remarks);
        var table = HeadedTable.Open(grid, findings, [Column.Event, Column.At, .. Details]);
        var disruption = table is null ? null : new EventTable(context, findings).Read(table);
        findings.ThrowIfAny();
        return new TypedDisruption(disruption!, errors => errors.Select(findings.Locate));
    }

    private Disruption Read(HeadedTable table)
    {
        table.ReportUnclaimed();
        int at = context.At ?? ReadTime(table);
        var events = table.Rows.Select((row, index) => Read(row, $"events[{index}]", at));
        return new Disruption(at, [.. events.OfType<MissionEvent>()]);
    }

    private int ReadTime(HeadedTable table)
    {
        var given = table.Rows.Select(row => row[Column.At]).Where(entry => !entry.IsNone).ToList();
        if (given is not [var first, ..])
        {
            findings.Refuse(table.At(table.Header, null, "No row says when. Add a column 'At', or give --at."));
            return 0;
        }
        int? at = findings.Trace("at", first).Parse(context.Moment);
        foreach (var other in given.Where(other => at is not null && other.Parse(context.Moment) != at))
        {
            other.Refuse($"Row {first.Row.Number} gives another time, and a replan takes the events of one moment. "
                + "Replan once for each time, or give --at to take them all at once.");
        }
        return at ?? 0;
    }

    private MissionEvent? Read(TableRow row, string path, int at)
    {
        var type = findings.Trace(path, row[Column.Event]);
        foreach (var column in new[] { Column.Team, Column.Task, Column.Place, Column.Work })
            findings.Trace($"{path}.{column.Title.ToLowerInvariant()}", row[column]);
        findings.Trace($"{path}.until", row[Column.For].IsNone ? row[Column.Until] : row[Column.For]);

        if (Down.IsNamed(type.Cell.Text))
            return Has(row, [Column.Team], Column.Until, Column.For) ? new TeamDown(Team(row), Until(row, at)) : null;
        if (Changed.IsNamed(type.Cell.Text))
            return Has(row, [Column.Task, Column.Work], Column.Skill) ? ReadWork(row) : null;
        if (Closed.IsNamed(type.Cell.Text))
            return ReadHazard(row, at);
        string typed = FileError.Excerpt(Spaces.Tidy(type.Cell.Text));
        type.Refuse($"{(typed == "" ? "The event is missing" : $"There is no event '{typed}'")}. "
            + $"Write one of {string.Join(", ", Names.Events)}.{Spelling.Suggest(typed, Names.Events)}");
        return null;
    }

    private string Team(TableRow row) => row[Column.Team].Name(context.Teams) ?? "";

    private WorkChanged ReadWork(TableRow row)
    {
        string task = row[Column.Task].Name(context.Tasks) ?? "";
        var named = row[Column.Skill].Name();
        string? skill = row[named is null ? Column.Work : Column.Skill].Read(_ => context.SkillOf(task, named));
        return new WorkChanged(task, new Dictionary<string, double> { [skill ?? ""] = row[Column.Work].Number() ?? 0 });
    }

    private Hazard? ReadHazard(TableRow row, int at)
    {
        var where = row[Column.Task].IsEmpty && !row[Column.Place].IsEmpty ? Column.Place : Column.Task;
        if (!Has(row, [where, row[Column.For].IsNone ? Column.Until : Column.For], Column.Until))
            return null;
        return new Hazard(Until(row, at) ?? at)
        {
            Task = row[Column.Task].Name(context.Tasks),
            Place = row[Column.Place].Name(context.Places),
        };
    }

    private int? Until(TableRow row, int at)
    {
        if (!row[Column.Until].IsNone && !row[Column.For].IsNone)
            row[Column.For].Refuse("Give either Until or For.");
        return row[Column.Until].Parse((text, marks) => context.Clock.Until(text, at, marks))
            ?? row[Column.For].Parse((text, marks) => EventContext.After(at, text, marks));
    }

    /// <summary>Checks that a row fills the columns that its event needs, and none that it would ignore.</summary>
    private static bool Has(TableRow row, Column[] needed, params Column[] optional)
    {
        string type = Spaces.Tidy(row[Column.Event].Cell.Text);
        var lacking = Array.FindAll(needed, column =>
            column == Column.Until || column == Column.Work ? row[column].IsNone : row[column].IsEmpty);
        foreach (var column in lacking)
            row[column].Refuse($"The event '{type}' needs a value under '{column.Title}'.");
        foreach (var column in Details.Except(needed).Except(optional).Where(column => !row[column].IsNone))
            row[column].Refuse($"This '{type}' has no use for a {column.Title}. Empty the cell, or add a row for it.");
        return lacking.Length == 0;
    }
}
