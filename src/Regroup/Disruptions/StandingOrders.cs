namespace Regroup;

/// <summary>
/// What the teams had been told before the last disruption, to hold new plans against. Safe across threads.
/// </summary>
internal sealed class StandingOrders
{
    private readonly Situation situation;
    private readonly Assignment?[] lastOfTask;
    private readonly List<(string Skill, double Work)>[] workLeft;
    private readonly Step?[] next;
    private readonly bool[] isStopped;

    public StandingOrders(Situation situation)
    {
        this.situation = situation;
        var followed = situation.Followed ?? [];
        lastOfTask = new Assignment?[situation.Tasks.Count];
        workLeft = [.. situation.Tasks.Select((_, task) => situation.Followed is null ? [] : situation.WorkLeft(task))];
        isStopped = new bool[situation.Teams.Count];
        foreach (var work in followed)
        {
            int task = situation.TaskIndex[work.Task];
            if (!(lastOfTask[task] is { } other
                && (other.Start, other.Finish).CompareTo((work.Start, work.Finish)) > 0))
                lastOfTask[task] = work;
            bool wasRunning = work.Start < situation.Now && work.Finish > situation.Now;
            if (!wasRunning || situation.PartsOf(task) is [.., { Cut: null }])
                continue;
            foreach (string team in work.Teams)
                isStopped[situation.TeamIndex[team]] = true;
        }
        next = NextSteps(followed);
    }

    /// <summary>Null for a task that the followed plan did not have.</summary>
    public Assignment? On(int task) => lastOfTask[task];

    /// <param name="assignments">Those of a valid plan.</param>
    public Stability Against(IReadOnlyList<Assignment> assignments)
    {
        int recrewed = 0;
        foreach (var work in assignments)
        {
            if (work.Start >= situation.Now && situation.TaskIndex[work.Task] is var task
                && lastOfTask[task] is { } old && !work.HasCrew(old.Crew, workLeft[task]))
                recrewed++;
        }
        var steps = NextSteps(assignments);
        List<string> told = [];
        for (int team = 0; team < steps.Length; team++)
        {
            if (!situation.Teams[team].IsLost && (isStopped[team] || steps[team] != next[team]))
                told.Add(situation.Mission.Teams[team].Id);
        }
        return new Stability(recrewed, told);
    }

    private Step?[] NextSteps(IReadOnlyList<Assignment> assignments)
    {
        var steps = new Step?[situation.Teams.Count];
        for (int i = 0; i < assignments.Count; i++)
        {
            if (assignments[i] is var work && work.Start < situation.Now)
                continue;
            foreach (var (skill, teams) in work.Crew)
            {
                for (int seat = 0; seat < teams.Count; seat++)
                {
                    ref var step = ref steps[situation.TeamIndex[teams[seat]]];
                    if (step is null || work.Start < step.Start)
                        step = new(work.Task, skill, work.Start);
                }
            }
        }
        return steps;
    }

    private sealed record Step(string Task, string Skill, int Start);
}
