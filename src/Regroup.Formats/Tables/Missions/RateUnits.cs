namespace Regroup.Formats;

/// <summary>Brings rates whose header names a unit, such as "Rate (ha/h)", into the unit of the work.</summary>
/// <param name="isMap">Whether the work is yet to be measured: areas in the work unit, and lines in km.</param>
internal sealed class RateUnits(Mission mission, Findings findings, bool isMap)
{
    private readonly Dictionary<string, Extent?> ofWork = mission.Tasks.Index()
        .SelectMany(task => task.Item.Work.Keys, (task, skill) => (task.Index, Skill: skill))
        .DistinctBy(use => use.Skill)
        .ToDictionary(use => use.Skill, use => UnitOf(findings.OriginOf($"tasks[{use.Index}].work.{use.Skill}")));

    private bool HasLines { get; } = mission.Places.Any(place => place.Shape is { Lines.Count: > 0 });

    private bool HasAreas { get; } = mission.Places.Any(place => place.Shape is { Polygons.Count: > 0 });

    public Mission Converted() => mission with
    {
        Teams = [.. mission.Teams.Select((team, index) => team with
        {
            Skills = team.Skills.ToDictionary(skill => skill.Key, skill => skill.Value with
            {
                Rate = skill.Value.Rate * Factor($"teams[{index}].skills.{skill.Key}.rate", skill.Key),
            }),
        })],
        Tasks = [.. mission.Tasks.Select((task, index) => task with
        {
            Overrides = [.. task.Overrides.Select((each, item) => each with
            {
                Rate = each.Rate * Factor($"tasks[{index}].overrides[{item}].rate", each.Skill),
            })],
        })],
    };

    private static Extent? UnitOf(Entry? entry) => entry is { } cell ? Extent.In(cell.Heading) : null;

    private double Factor(string path, string skill)
    {
        if (findings.OriginOf(path) is not { IsEmpty: false } rate)
            return 1;
        if (isMap && Extent.Named(mission.WorkUnit) is not null
            && rate.Heading.Contains("(building", StringComparison.OrdinalIgnoreCase))
            rate.Doubt($"The rate is in buildings and the work in {mission.WorkUnit}. Give the rate in that unit.");
        if (UnitOf(rate) is not { } given)
            return 1;
        var wanted = isMap && HasLines && !(given.IsArea && HasAreas)
            ? Extent.Kilometre
            : ofWork.GetValueOrDefault(skill) ?? Extent.Named(mission.WorkUnit);
        if (wanted is null && isMap)
            rate.Doubt($"The rate is in {given.Name} and the work in {mission.WorkUnit}. Give the rate in that unit.");
        if (wanted is null || wanted == given)
            return 1;
        if (wanted.IsArea != given.IsArea)
        {
            rate.Doubt($"The rate is in {given.Name} and the work in {wanted.Name}, and the numbers are taken as they "
                + "stand. Give both in one unit.");
            return 1;
        }
        rate.Explain($"Rates in {given.Name} are converted to {wanted.Name}, the unit of the work.");
        return given.Size / wanted.Size;
    }
}
