namespace Regroup.Formats;

/// <summary>A type of event in a table: what people call it, and the columns that its row fills.</summary>
internal sealed class EventKind(string type, string synonyms, Column[] needed, params Column[] optional)
{
    private static readonly EventKind[] All =
    [
        new(Names.TeamDown, "down, breakdown, out, team out", [Column.Team], Column.Until, Column.For),
        new(Names.Hazard, "closed", [], Column.Task, Column.Place, Column.Until, Column.For),
        new(Names.WorkChanged, "work, work change, new work", [Column.Task, Column.Work], Column.Skill),
        new(Names.TeamBack, "back, back in service", [Column.Team]),
        new(Names.TeamMoved, "moved, position", [Column.Team, Column.Place], Column.Lat, Column.Lon),
        new(Names.TaskCancelled, "cancel, cancelled, canceled, task canceled", [Column.Task]),
        new(Names.TaskDone, "done, finished, completed", [Column.Task], Column.Finish),
        new(Names.TaskProgress, "progress", [Column.Task],
            Column.Percent, Column.WorkDone, Column.Skill, Column.Finish),
        new(Names.TaskPinned, "pin, pinned", [Column.Task], TaskRows.Pins),
        new(Names.PrecedenceAdded, "after, precedence", [Column.Task, Column.After]),
        new(Names.RoadChanged, "road, road slower", [Column.From, Column.To, Column.Minutes],
            Column.OneWay, Column.Mode),
        new(Names.RoadClosed, "road blocked", [Column.From, Column.To], Column.OneWay, Column.Mode),
        new(Names.ShiftChanged, "shift, shift change, new shift", [Column.Team, Column.Shift]),
        new(Names.HoursChanged, "hours, open, open hours, new hours", [], Column.Task, Column.Place, Column.Open),
        new(Names.PlaceAdded, "new place, add place", [Column.Place], Column.Lat, Column.Lon),
        new(Names.TeamAdded, "new team, add team", [Column.Team],
            [Column.Place, .. TeamRows.Details, Column.Lat, Column.Lon]),
        new(Names.TaskAdded, "new task, add task", [Column.Task], [.. TaskRows.Details, Column.Lat, Column.Lon]),
    ];

    private static readonly Column[] Named = [Column.Team, Column.Task, Column.Place, Column.From, Column.To];

    private readonly Column name = new(type, synonyms);
    private readonly Column[] used = [.. needed, .. optional];

    /// <summary>The columns of all events.</summary>
    public static Column[] Details { get; } = [.. All.SelectMany(kind => kind.used).Distinct()];

    /// <summary>The type of the row's event; or null, and an error, if it is unknown or lacks a value.</summary>
    public static string? Of(TableRow row)
    {
        string typed = FileError.Excerpt(Spaces.Tidy(row[Column.Event].Cell.Text));
        if (Array.Find(All, kind => kind.name.IsNamed(typed)) is { } known)
            return known.Fits(row, typed) ? known.name.Title : null;
        string[] types = Array.ConvertAll(All, kind => kind.name.Title);
        row[Column.Event].Refuse($"{(typed == "" ? "The event is missing" : $"There is no event '{typed}'")}. "
            + $"Write one of {string.Join(", ", types)}.{Spelling.Suggest(typed, types)}");
        return null;
    }

    /// <summary>Checks that a row fills the columns that its event needs, and none that it would ignore.</summary>
    private bool Fits(TableRow row, string typed)
    {
        var (needs, uses) = (needed, used);
        var where = row[Column.Task].IsEmpty && !row[Column.Place].IsEmpty ? Column.Place : Column.Task;
        if (name.Title == Names.HoursChanged)
        {
            needs = uses = [where, Column.Open];
        }
        else if (name.Title == Names.Hazard)
        {
            needs = [where, row[Column.For].IsNone ? Column.Until : Column.For];
            uses = [.. needs, Column.Until];
        }
        var lacking = Array.FindAll(needs, column => Named.Contains(column) ? row[column].IsEmpty : row[column].IsNone);
        foreach (var column in lacking)
            row[column].Refuse($"The event '{typed}' needs a value under '{column.Title}'.");
        foreach (var column in Details.Except(uses).Where(column => !row[column].IsNone))
            row[column].Refuse($"This '{typed}' has no use for '{column.Title}'. Empty the cell, or add a row for it.");
        return lacking.Length == 0;
    }
}
