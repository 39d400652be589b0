namespace Regroup;

/// <summary>
/// A confirmation says only that something went by plan. Where late news changes that plan, the news knows better.
/// </summary>
internal static class Confirmations
{
    /// <param name="old">The entry with the plan that it confirmed.</param>
    /// <param name="following">The plan that is now known to have been followed.</param>
    public static List<MissionEvent> Overruled(LogEntry old, IReadOnlyList<Assignment> following, Situation before)
    {
        int at = old.Disruption.At;
        Assignment[] Begun(IReadOnlyList<Assignment> plan, string task) =>
            [.. plan.Where(work => work.Task == task && work.Start < at)];
        bool IsOverruled(MissionEvent happening) => happening is TeamBack back
            ? before.TeamIndex.TryGetValue(back.Team, out int team) && before.DownUntil[team] > at
            : Reports.TaskOf(happening) is { } task
                && !PlanDelta.AreSame(Begun(old.Following, task), Begun(following, task));
        return old.Confirms ? [.. old.Disruption.Events.Where(IsOverruled)] : [];
    }
}
