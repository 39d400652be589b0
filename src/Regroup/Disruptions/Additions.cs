using static System.FormattableString;

namespace Regroup;

/// <summary>
/// Checks the places, teams and tasks that a disruption adds, as parts of the mission that they join. What
/// depends on its travel is left to the <see cref="DisruptionValidator"/>.
/// </summary>
internal static class Additions
{
    public static void Check(Field events, Situation situation, IReadOnlyList<MissionEvent?> happenings)
    {
        var mission = situation.Mission;
        var (places, teams, tasks) = (mission.Places.ToList(), mission.Teams.ToList(), mission.Tasks.ToList());
        Dictionary<string, string> eventOf = [];
        for (int i = 0; i < happenings.Count; i++)
        {
            void Join<T>(List<T> list, T item, string kind)
            {
                eventOf[Invariant($"{kind}s[{list.Count}]")] = Invariant($"[{i}].{kind}");
                list.Add(item);
            }

            if (happenings[i] is PlaceAdded place)
                Join(places, place.Place, "place");
            else if (happenings[i] is TeamAdded team)
                Join(teams, team.Team is null ? null! : team.Team with { Mode = null }, "team");
            else if (happenings[i] is TaskAdded task)
                Join(tasks, task.Task, "task");
        }
        if (eventOf.Count == 0)
            return;

        // What events have made of the older items need not be valid as input, such as a pin on work that is gone.
        var joined = mission with { Places = places, Teams = teams, Tasks = tasks, Travel = null };
        foreach (var (path, message) in MissionValidator.Validate(joined))
        {
            int end = path.IndexOf(']') + 1;
            if (end == 0)
                events.Refuse(message);
            else if (eventOf.TryGetValue(path[..end], out string? position))
                events.Refuse(message, position + path[end..]);
        }
    }
}
