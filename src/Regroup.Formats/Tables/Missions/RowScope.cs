namespace Regroup.Formats;

/// <summary>What the names and times in the rows of a team or a task refer to.</summary>
/// <param name="Now">The minute after which times by the clock lie.</param>
/// <param name="PlaceOf">Given a cell, and the id for a place that has coordinates alone.</param>
internal sealed record RowScope(MissionClock Clock, int Now, Func<Entry, string, string?> PlaceOf)
{
    public required NameIndex Teams { get; init; }

    public required NameIndex Tasks { get; init; }

    public required NameIndex Skills { get; init; }

    /// <summary>The way of travelling that a cell names.</summary>
    public required Func<Entry, string?> ModeOf { get; init; }

    /// <summary>The teams that are known so far.</summary>
    public List<Team> Roster { get; init; } = [];

    public int? Moment(Entry entry) => entry.Time(Clock, (text, marks) => Clock.Ahead(text, Now, marks));

    public int? Due(Entry entry) => entry.Time(Clock, (text, marks) => Clock.Due(text, Now, marks));

    public int? Earliest(Entry entry) =>
        entry.Time(Clock, (text, marks) => Clock.Earliest(text, Now, marks, entry.Doubt));

    public List<Window>? Windows(Entry entry, WindowKind kind)
    {
        if (entry.IsNone)
            return null;
        if (entry.Cell.Kind == CellKind.Time)
        {
            entry.Refuse($"The spreadsheet has a date or time here: {entry.Cell.Text}. "
                + $"Write when {kind.Noun} begins and ends, as in {kind.Examples}.");
        }
        var findings = entry.Row.Table.Findings;
        var grammar = new WindowText(kind, Clock, Now)
        {
            DecimalMarks = entry.Row.Table.DecimalMarks,
            Habit = findings.Habit,
            Warn = doubt =>
            {
                if (findings.Remarks.IsNew(doubt))
                    findings.Warn(entry.Error(doubt));
            },
        };
        return entry.Read(grammar.Parse);
    }

    /// <summary>The text in which a table of tasks that is yet to be read names its skills.</summary>
    public IEnumerable<string> SkillsToCome { get; init; } = [];

    public bool IsSkill(string header) => Skills.Find(Label.Parse(header)) is not null
        || SkillsToCome.Any(text => Letters.Fold(text).Contains(Letters.Fold(header), StringComparison.Ordinal));
}
