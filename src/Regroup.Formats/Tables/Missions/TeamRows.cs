namespace Regroup.Formats;

/// <summary>Makes a team of its rows, in a table of teams or of events.</summary>
internal sealed class TeamRows(HeadedTable table, Column name, Column home, RowScope scope)
{
    private readonly SkillColumns skills = new(table, Column.Rate, scope.Skills);

    /// <summary>Its columns, but for those of its name and its base.</summary>
    public static Column[] Details { get; } =
    [
        Column.AvailableFrom, Column.Skill, Column.Rate, Column.Cost, Column.Quality, Column.Rests, Column.SpeedFactor,
    ];

    /// <param name="path">The team as the validators name it.</param>
    public Team Read(IGrouping<string, TableRow> rows, string path)
    {
        table.Findings.Trace(path, rows.First()[name]);
        return new Team(rows.Key)
        {
            Base = rows.Shared(home, $"{path}.base", entry => scope.PlaceOf(entry, $"{rows.Key} base")),
            AvailableFrom = rows.Shared(Column.AvailableFrom, $"{path}.availableFrom", scope.Moment) ?? 0,
            Skills = rows.Skills(skills, name)
                .ToDictionary(skill => skill.Name, skill => ReadAbility($"{path}.skills.{skill.Name}", skill)),
            Rests = rows.Listed(Column.Rests, $"{path}.rests", ReadRests),
            SpeedFactor = rows.Shared(Column.SpeedFactor, $"{path}.speedFactor", entry => entry.Number()) ?? 1,
        };
    }

    private Ability ReadAbility(string path, SkillEntry skill)
    {
        table.Findings.Trace($"{path}.rate", skill.Source);
        return new Ability(skill.Amount, table.Findings.Trace($"{path}.cost", skill.Cost).Number() ?? 0,
            table.Findings.Trace($"{path}.quality", skill.Quality).Number() ?? 1);
    }

    private List<Rest>? ReadRests(Entry entry)
    {
        if (entry.IsNone)
            return null;
        if (entry.Cell.Kind == CellKind.Time)
        {
            entry.Refuse($"The spreadsheet has a date or time here: {entry.Cell.Text}. "
                + "Write when the rest begins and ends, as in 12:00-12:45.");
        }
        var grammar = new WindowText(WindowKind.Rest, scope.Clock, scope.Now)
        {
            DecimalMarks = table.DecimalMarks,
            Warn = doubt => table.Findings.Warn(entry.Error(doubt)),
        };
        return entry.Read(text => WindowText.Rests(grammar.Parse(text)).ToList());
    }
}
