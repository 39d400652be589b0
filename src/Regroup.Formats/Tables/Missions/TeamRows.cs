namespace Regroup.Formats;

/// <summary>Makes a team of its rows, in a table of teams or of events.</summary>
internal sealed class TeamRows(HeadedTable table, Column name, Column home, RowScope scope)
{
    private static readonly Column
        ShiftStart = new("Shift start", "shift from, shift begin, shift starts, start of shift"),
        ShiftEnd = new("Shift end", "shift to, shift until, shift ends, end of shift");

    private readonly int? shiftEnd = TakeShiftEnd(table);

    // In this order, or phone numbers would be taken for the rates of a skill.
    private readonly ProseColumns prose = new(table, ProseColumns.OfTeams, scope.IsSkill);
    private readonly SkillColumns skills = new(table, Column.Rate, scope.Skills) { SoleSkill = scope.SoleSkill };

    /// <summary>Its columns, but for those of its name, its base and its <see cref="ProseColumns"/>.</summary>
    public static Column[] Details { get; } =
    [
        Column.AvailableFrom, Column.Skill, Column.Rate, Column.Cost, Column.Quality, Column.Rests, Column.SpeedFactor,
        Column.Shift, Column.ReturnToBase, Column.AvailableUntil, Column.Mode, Column.TravelCost,
    ];

    /// <param name="path">The team as the validators name it.</param>
    public Team Read(IGrouping<string, TableRow> rows, string path)
    {
        table.Findings.Trace(path, rows.First()[name]);
        int from = rows.Shared(Column.AvailableFrom, $"{path}.availableFrom", scope.Earliest) ?? 0;
        return new Team(rows.Key)
        {
            Base = rows.Shared(home, $"{path}.base", entry => scope.PlaceOf(entry, $"{rows.Key} base")),
            AvailableFrom = from,
            Skills = rows.Skills(skills, name)
                .ToDictionary(skill => skill.Name, skill => ReadAbility($"{path}.skills.{skill.Name}", skill)),
            Rests = WindowText.Rests(
                rows.Listed(Column.Rests, $"{path}.rests", entry => scope.Windows(entry, WindowKind.Rest))),
            SpeedFactor = rows.Shared(Column.SpeedFactor, $"{path}.speedFactor", entry => entry.Number()) ?? 1,
            Shifts = rows.Listed(Column.Shift, $"{path}.shifts", entry =>
                scope.Windows(entry, WindowKind.Shift, shiftEnd is { } end ? entry.Row[end] : null)),
            ReturnToBase = rows.Shared(Column.ReturnToBase, $"{path}.returnToBase", entry => entry.YesOrNo()) ?? false,
            AvailableUntil = rows.Shared(Column.AvailableUntil, $"{path}.availableUntil", entry =>
                entry.Time(scope.Clock, (text, marks) => scope.Clock.Next(text, Math.Max(from, scope.Now) + 1, marks))),
            Mode = rows.Shared(Column.Mode, $"{path}.mode", scope.ModeOf),
            TravelCost = rows.Shared(Column.TravelCost, $"{path}.travelCost", entry => entry.PerMinute(isCost: true))
                ?? 0,
            Leader = prose.Read(rows, Column.Leader),
            Radio = prose.Read(rows, Column.Radio),
            Phone = prose.Read(rows, Column.Phone),
            Instructions = prose.Read(rows, Column.Instructions),
        };
    }

    /// <summary>Where a shift stands in two columns, the first serves as Shift.</summary>
    private static int? TakeShiftEnd(HeadedTable table)
    {
        if (table.Has(Column.Shift) || table.Spare(ShiftStart) is not { } start || table.Take(ShiftEnd) is not { } end)
            return null;
        table.Adopt(Column.Shift, start);
        return end;
    }

    private Ability ReadAbility(string path, SkillEntry skill)
    {
        table.Findings.Trace($"{path}.rate", skill.Source);
        return new Ability(skill.Amount, table.Findings.Trace($"{path}.cost", skill.Cost).PerMinute(isCost: true) ?? 0,
            table.Findings.Trace($"{path}.quality", skill.Quality).Number() ?? 1);
    }
}
