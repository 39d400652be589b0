using static System.FormattableString;

namespace Regroup;

/// <summary>
/// Finds where a pin contradicts itself or its task. Conflicts between tasks are for the plans to report.
/// </summary>
internal static class PinValidator
{
    /// <param name="work">What the crew has to do.</param>
    public static void Check(
        Field field, Pin pin, MissionTask task, List<(string Skill, double Work)> work,
        IReadOnlyList<Team> teams, Dictionary<string, int> teamIndex)
    {
        field["without"].ForEach(pin.Without, (item, id) => item.Resolve(id, teamIndex, "team"));
        if (field["start"].IsWithin(Limits.Moment, pin.Start) && pin.Start < task.NotBefore)
            field["start"].Refuse(
                Invariant($"Minute {pin.Start} is before the task's notBefore of {task.NotBefore}. Change one."));
        if (pin.Crew is not { } crew)
            return;

        int errors = field.Errors.Count;
        HashSet<string> seated = [];
        Dictionary<string, double> rates = [];
        foreach (var (skill, members) in crew)
        {
            if (!(task.Work?.GetValueOrDefault(skill) > 0))
            {
                field["crew"][skill]
                    .Refuse($"Task '{task.Id}' has no work on '{skill}'.{field.Suggest(skill, task.Work?.Keys ?? [])}");
                continue;
            }
            field["crew"][skill].ForEach(members, (item, id) =>
            {
                if (item.Resolve(id, teamIndex, "team") is not { } team)
                    return;
                if (teams[team].Skills?.GetValueOrDefault(skill) is not { } ability)
                    item.Refuse($"Team '{id}' has no skill '{skill}'. Pin a team that has.");
                else if (!seated.Add(id))
                    item.Refuse($"Team '{id}' is in the crew twice. A team works on one skill.");
                else if (pin.Without?.Contains(id) is true)
                    item.Refuse($"Team '{id}' is both pinned to '{task.Id}' and kept off it. Remove one.");
                else
                    rates[skill] = rates.GetValueOrDefault(skill) + (task.Overrides?.FirstOrDefault(
                        change => (change?.Team, change?.Skill) == (id, skill))?.Rate ?? ability.Rate);
            });
        }
        if (field.Errors.Count == errors)
            CheckStrength(field["crew"], task, work, rates, seated.Count);
    }

    private static void CheckStrength(
        Field field, MissionTask task, List<(string Skill, double Work)> work,
        Dictionary<string, double> rates, int size)
    {
        if (work.Find(need => !rates.ContainsKey(need.Skill)).Skill is { } uncovered)
        {
            field.Refuse($"The crew has no team on '{uncovered}'. A pin names the whole crew.");
            return;
        }
        long duration =
            (long)task.Prep + Minutes.RoundUp(work.Select(need => need.Work / rates[need.Skill]).Append(0).Max());
        if (size > task.MaxTeams)
            field.Refuse(
                Invariant($"The crew has {size} teams, and the task's maxTeams is {task.MaxTeams}. Change one."));
        else if (duration > task.MaxDuration)
            field.Refuse(Invariant(
                $"The crew takes {duration} minutes, and the task's maxDuration is {task.MaxDuration}. Change one."));
    }
}
