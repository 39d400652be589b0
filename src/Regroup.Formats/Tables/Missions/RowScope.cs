namespace Regroup.Formats;

/// <summary>What the names and times in the rows of a team or a task refer to.</summary>
/// <param name="Now">The minute after which times by the clock lie.</param>
/// <param name="PlaceOf">Given a cell, and the id for a place that has coordinates alone.</param>
internal sealed record RowScope(MissionClock Clock, int Now, Func<Entry, string, string?> PlaceOf)
{
    public required NameIndex Teams { get; init; }

    public required NameIndex Tasks { get; init; }

    public required NameIndex Skills { get; init; }

    /// <summary>What a team's rate is for, in a table without skills.</summary>
    public string? SoleSkill { get; init; }

    /// <summary>The way of travelling that a cell names.</summary>
    public required Func<Entry, string?> ModeOf { get; init; }

    /// <summary>The teams that are known so far.</summary>
    public List<Team> Roster { get; init; } = [];

    public int? Moment(Entry entry) => entry.Time(Clock, (text, marks) => Clock.Ahead(text, Now, marks));

    /// <param name="time">A cell beside it, which holds the time of day if this one holds only the date.</param>
    public int? Due(Entry entry, Entry time)
    {
        if (entry.IsNone && !time.IsNone)
            return Due(time, entry);
        if (!time.IsNone && !ClockTime.IsDate(Spaces.Tidy(entry.Cell.Text)))
            time.Refuse("The cell for the day holds more than a date, or none. Give the time in one of the two.");
        string hour = time.IsNone ? "24:00" : TimeHabit.ByClock(Spaces.Tidy(time.Cell.Text));
        if (!time.IsNone && time.Row.Table.ClockOf(time.Position!.Value).Offset is { } offset)
            hour = time.Read(_ => Clock.WithOffset(hour, offset)) ?? hour;
        return entry.Time(Clock, (text, marks) => Clock.Due(text, Now, marks), hour);
    }

    public int? Earliest(Entry entry) =>
        entry.Time(Clock, (text, marks) => Clock.Earliest(text, Now, marks, entry.Doubt), wholeDay: "00:00");

    /// <param name="end">The cell with the window's end, if the other has only its beginning.</param>
    public List<Window>? Windows(Entry entry, WindowKind kind, Entry? end = null)
    {
        if (end is { } other && other.IsNone != entry.IsNone)
            (entry.IsNone ? entry : other).Refuse($"Give both the beginning and the end of {kind.Noun}.");
        if (entry.IsNone || end is { IsNone: true })
            return null;
        if (entry.Cell.Kind == CellKind.Time && end is null)
        {
            entry.Refuse($"The spreadsheet has a date or time here: {entry.Cell.Text}. "
                + $"Write when {kind.Noun} begins and ends, as in {kind.Examples}.");
        }
        var findings = entry.Row.Table.Findings;
        var grammar = new WindowText(kind, Clock, Now)
        {
            DecimalMarks = entry.Row.Table.DecimalMarks,
            Habit = findings.Habit,
            Offset = entry.Row.Table.ClockOf(entry.Position!.Value).Offset,
            Warn = doubt =>
            {
                if (findings.Remarks.IsNew(doubt))
                    findings.Warn(entry.Error(doubt));
            },
        };
        return entry.Read(text => grammar.Parse(end is { } last ? $"{text} to {last.Cell.Text}" : text));
    }

    /// <summary>The text in which a table of tasks that is yet to be read names its skills.</summary>
    public IEnumerable<string> SkillsToCome { get; init; } = [];

    public bool IsSkill(string header) => Skills.Find(Label.Parse(header)) is not null
        || SkillsToCome.Any(text => Letters.Fold(text).Contains(Letters.Fold(header), StringComparison.Ordinal));
}
