namespace Regroup.Formats;

/// <summary>The teams and tasks that a set has by now, without the cost of replaying its log.</summary>
internal static class Roll
{
    public static IEnumerable<Team> Teams(PlanSet set) =>
        set.Mission.Teams.Concat(Events<TeamAdded>(set).Select(added => added.Team));

    /// <summary>Each as it was first given. The cancelled ones are left out.</summary>
    public static IEnumerable<MissionTask> Tasks(PlanSet set)
    {
        if (set.Log.Count == 0)
            return set.Mission.Tasks;
        var cancelled = Cancelled(set).ToHashSet();
        return set.Mission.Tasks.Concat(Events<TaskAdded>(set).Select(added => added.Task))
            .Where(task => !cancelled.Contains(task.Id));
    }

    public static IEnumerable<string> Cancelled(PlanSet set) =>
        Events<TaskCancelled>(set).Select(dropped => dropped.Task).Distinct();

    public static IEnumerable<T> Events<T>(PlanSet set) =>
        set.Log.SelectMany(entry => entry.Disruption.Events).OfType<T>();
}
