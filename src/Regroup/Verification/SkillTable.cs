namespace Regroup;

/// <summary>The teams' figures on one skill, by team. A team that lacks the skill has no entry.</summary>
internal sealed class SkillTable
{
    private readonly Dictionary<int, Ability> own = [];
    private readonly SkillTable? usual;
    private double? lowestRate;

    /// <param name="usual">What holds for the teams that this table does not set.</param>
    public SkillTable(SkillTable? usual = null) => this.usual = usual;

    public Ability? this[int team] => own.TryGetValue(team, out var ability) ? ability : usual?[team];

    public Dictionary<int, Ability>.KeyCollection Teams => (usual ?? this).own.Keys;

    /// <summary>The usual figures, by skill.</summary>
    public static Dictionary<string, SkillTable> Of(IReadOnlyList<Team> teams)
    {
        Dictionary<string, SkillTable> tables = [];
        for (int team = 0; team < teams.Count; team++)
        {
            foreach (var (skill, ability) in teams[team].Skills)
            {
                if (!tables.TryGetValue(skill, out var table))
                    tables[skill] = table = new SkillTable();
                table.own[team] = ability;
            }
        }
        return tables;
    }

    /// <summary>The figures on one task.</summary>
    public SkillTable With(IReadOnlyList<AbilityOverride> overrides, string skill, Dictionary<string, int> teamIndex)
    {
        SkillTable? changed = null;
        foreach (var change in overrides)
        {
            if (change.Skill == skill && teamIndex[change.Team] is var team)
                (changed ??= new SkillTable(this)).own[team] = change.ApplyTo(own[team]);
        }
        return changed ?? this;
    }

    /// <summary>Infinite if no team has the skill. It is kept, since most tasks share the usual table.</summary>
    public double LowestRate() => lowestRate ??= Teams.Min(team => this[team]?.Rate) ?? double.PositiveInfinity;
}
