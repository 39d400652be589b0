using System.Collections.Concurrent;

namespace Regroup;

/// <summary>
/// Gives equal windows one instance, so that what is worked out from them can be shared. Safe across threads.
/// </summary>
/// <param name="mission">Only its clock matters.</param>
internal sealed class Calendars(Mission mission)
{
    private static readonly EqualityComparer<Window[]> SameWindows = EqualityComparer<Window[]>.Create(
        (a, b) => a!.SequenceEqual(b!), windows => windows.Aggregate(0, HashCode.Combine));

    private readonly ConcurrentDictionary<Window[], Calendar> calendars = new(SameWindows);
    private readonly ConcurrentDictionary<TeamHours, TeamHours> hours = new() { [TeamHours.Always] = TeamHours.Always };

    public Calendar OpenHoursOf(MissionTask task) => task.Open.Count == 0 ? Calendar.Always : Of(task.Open);

    public TeamHours HoursOf(Team team)
    {
        var own = new TeamHours(
            team.Shifts.Count == 0 ? Calendar.Always : Of(team.Shifts),
            team.Rests.Count == 0 ? Calendar.Empty : Of(team.Rests.Select(rest => rest.AsWindow())),
            team.AvailableUntil ?? Minutes.Never);
        return hours.GetOrAdd(own, own);
    }

    private Calendar Of(IEnumerable<Window> windows) => calendars.GetOrAdd(
        [.. windows.OrderBy(window => (window.From, window.Until, window.Every))], key => new Calendar(key, mission));
}
