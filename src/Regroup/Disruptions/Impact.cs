namespace Regroup;

/// <summary>The joint effect of one disruption's events, by position of task and team.</summary>
internal sealed class Impact
{
    private readonly Situation situation;
    private readonly HashSet<int> grown = [];

    public Impact(Situation situation, Disruption disruption)
    {
        this.situation = situation;
        foreach (var happening in disruption.Events)
        {
            switch (happening)
            {
                case TeamDown down:
                    Extend(Down, situation.TeamIndex[down.Team], Math.Max(disruption.At, down.Until ?? Minutes.Never));
                    break;
                case WorkChanged change:
                    Revise(situation.TaskIndex[change.Task], change.Work);
                    break;
                case Hazard { Task: { } task } hazard:
                    Extend(Closed, situation.TaskIndex[task], hazard.Until);
                    break;
                case Hazard hazard:
                    foreach (var task in situation.Tasks.Where(task => task.Place == hazard.Place))
                        Extend(Closed, situation.TaskIndex[task.Id], hazard.Until);
                    break;
            }
        }
    }

    /// <summary>The minute until which each team is out.</summary>
    public Dictionary<int, int> Down { get; } = [];

    /// <summary>The minute until which each task cannot start.</summary>
    public Dictionary<int, int> Closed { get; } = [];

    /// <summary>The whole work of each revised task.</summary>
    public Dictionary<int, Dictionary<string, double>> NewWork { get; } = [];

    public bool Cuts(Assignment running)
    {
        int task = situation.TaskIndex[running.Task];
        return grown.Contains(task) || Closed.ContainsKey(task)
            || running.Teams.Any(team => Down.ContainsKey(situation.TeamIndex[team]));
    }

    private void Revise(int task, IReadOnlyDictionary<string, double> totals)
    {
        if (!NewWork.TryGetValue(task, out var work))
            NewWork[task] = work = new(situation.Tasks[task].Work);
        foreach (var (skill, total) in totals)
        {
            if (total > work.GetValueOrDefault(skill))
                grown.Add(task);
            work[skill] = total;
        }
    }

    private static void Extend(Dictionary<int, int> limits, int key, int until) =>
        limits[key] = Math.Max(limits.GetValueOrDefault(key), until);
}
