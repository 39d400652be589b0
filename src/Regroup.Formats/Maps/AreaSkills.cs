namespace Regroup.Formats;

/// <summary>Decides which skills each area, line or point needs, spelled as the teams spell them.</summary>
internal sealed class AreaSkills
{
    private const string Default = "survey";

    private readonly NameIndex ofTeams, spellings;
    private readonly string? property;
    private readonly string fallback;
    private readonly bool isAlwaysSaid, hasTeams;

    public AreaSkills(string file, IReadOnlyList<Feature> areas, IReadOnlyList<Team> teams, MapOptions options)
    {
        string[] known = [.. teams.SelectMany(team => team.Skills.Keys).Distinct()];
        (ofTeams, spellings) = (new(known), new(known));
        property = options.SkillProperty
            ?? Array.Find(["skill", "skills"], key => areas.Any(area => area[key] is not null))
            ?? (options.Skill is null ? MatchingProperty(areas) : null);
        fallback = options.Skill ?? (known is [var only] ? only : Default);

        List<string> unsaid = [.. areas.Where(area => Split(area[property]) is []).Select(area => area.Label)];
        if (unsaid.Count > 0 && options.Skill is null && known.Length > 1 && !ofTeams.Has(Default))
        {
            throw FileError.At(file, null, $"The map names no skill for {Remarks.Some(unsaid)}, and the teams have "
                + $"several: {Remarks.Some(known)}. Choose with --skill, or give each a property 'skill'.");
        }
        (isAlwaysSaid, hasTeams) = (unsaid.Count == 0, known.Length > 0);
        string taken = $"'{string.Join("' and '", Respell(fallback))}'";
        Account = unsaid.Count == areas.Count ? $"Every task needs the skill {taken} (--skill)."
            : unsaid.Count == 0 ? $"Skills come from the property '{property}' (--skill-property)."
            : $"Skills come from the property '{property}', and are {taken} for {Remarks.Some(unsaid)} (--skill).";
    }

    /// <summary>What was decided, as a sentence.</summary>
    public string Account { get; }

    public string[] Of(Feature area) => Respell(Said(area)) is [_, ..] named ? named : Respell(fallback);

    /// <summary>Whether a line that had no say here can be work: it tells its skill as the others do.</summary>
    public bool Suits(Feature line) => Own(line) is not null
        || ((!isAlwaysSaid || line[property] is not null) && (!hasTeams || Of(line).Any(ofTeams.Has)));

    private static string? Own(Feature feature) => feature.IsArea ? null : feature["skill"] ?? feature["skills"];

    private string? Said(Feature feature) => feature[property] ?? Own(feature);

    private static string[] Split(string? list) =>
        list?.Split([',', ';'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries) ?? [];

    private string[] Respell(string? list) =>
        [.. Split(list).Select(skill => spellings.Define(new Label(skill, IsExact: false))).Distinct()];

    /// <summary>A property, such as "terrain" or a KML folder, most of whose values are skills of the teams.</summary>
    private string? MatchingProperty(IReadOnlyList<Feature> areas) => areas
        .SelectMany(area => area.Properties)
        .Where(pair => Split(pair.Value).Any(ofTeams.Has))
        .CountBy(pair => pair.Key, StringComparer.OrdinalIgnoreCase)
        .Where(matches => 2 * matches.Value > areas.Count)
        .OrderByDescending(matches => matches.Value)
        .FirstOrDefault().Key;
}
