namespace Regroup;

/// <summary>
/// What the teams had been told before the last disruption, to hold new plans against. Safe across threads.
/// </summary>
internal sealed class StandingOrders
{
    private readonly Situation situation;
    private readonly List<Assignment>?[] visits;
    private readonly Step?[] next, nextElsewhere;

    // By team: the task that it pauses at. Taking that up again is no news, but what follows may be.
    private readonly string?[] goesOnWith;
    private readonly bool[] isStopped;

    public StandingOrders(Situation situation)
    {
        this.situation = situation;
        var followed = situation.Issued ?? [];
        visits = new List<Assignment>?[situation.Tasks.Count];
        isStopped = new bool[situation.Teams.Count];
        foreach (var work in followed.OrderBy(work => (work.Start, work.Finish)))
        {
            int task = situation.TaskIndex[work.Task];
            var own = visits[task] ??= [];
            own.RemoveAll(earlier => earlier.Finish <= situation.Now);
            own.Add(work);
            bool wasRunning = work.Start < situation.Now && work.Finish > situation.Now;
            if (!wasRunning || GoesOn(task, work))
                continue;
            foreach (string team in work.Teams)
                isStopped[situation.TeamIndex[team]] = true;
        }
        goesOnWith = new string?[situation.Teams.Count];
        foreach (var work in followed.Where(work => work.Start < situation.Now).OrderBy(work => work.Start))
        {
            foreach (string team in work.Teams)
                goesOnWith[situation.TeamIndex[team]] = work.Cut == Cut.Planned ? work.Task : null;
        }
        (next, nextElsewhere) = (NextSteps(followed), NextSteps(followed, goesOnWith));
    }

    /// <summary>The followed plan's visits that had not finished, in order of time; or else its last one.</summary>
    public IReadOnlyList<Assignment> VisitsOf(int task) => (IReadOnlyList<Assignment>?)visits[task] ?? [];

    /// <summary>Whether an event has ended the assignment that the team was on.</summary>
    public bool IsStopped(int team) => isStopped[team];

    /// <summary>What the team was to do next, if anything.</summary>
    public Step? NextOf(int team) => next[team];

    /// <param name="assignments">Those of a valid plan.</param>
    public Stability Against(IReadOnlyList<Assignment> assignments)
    {
        HashSet<string> recrewed = [];
        foreach (var work in assignments)
        {
            if (work.Start >= situation.Now && HasNewCrew(work))
                recrewed.Add(work.Task);
        }
        var steps = NextSteps(assignments);
        var elsewhere = Array.TrueForAll(goesOnWith, task => task is null) ? null : NextSteps(assignments, goesOnWith);
        List<string> told = [];
        for (int team = 0; team < steps.Length; team++)
        {
            bool goesElsewhere = elsewhere is not null && elsewhere[team]?.Task != nextElsewhere[team]?.Task;
            if (!situation.Teams[team].IsLost && (isStopped[team] || steps[team] != next[team] || goesElsewhere))
                told.Add(situation.Mission.Teams[team].Id);
        }
        return new Stability(recrewed.Count, told);
    }

    private bool GoesOn(int task, Assignment running) => situation.PartsOf(task) is [.., var last]
        && (last.Cut is null || (last.Cut == Cut.Planned && last.Finish == running.Finish));

    private bool HasNewCrew(Assignment work)
    {
        if (visits[situation.TaskIndex[work.Task]] is not { } followed)
            return false;
        foreach (var old in followed)
        {
            if (work.KeepsCrew(old.Crew))
                return false;
        }
        return true;
    }

    /// <param name="besides">By team, a task to pass over.</param>
    private Step?[] NextSteps(IReadOnlyList<Assignment> assignments, string?[]? besides = null)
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
                    int team = situation.TeamIndex[teams[seat]];
                    ref var step = ref steps[team];
                    if (besides?[team] != work.Task && (step is null || work.Start < step.Start))
                        step = new(work.Task, skill, work.Start);
                }
            }
        }
        return steps;
    }

    internal sealed record Step(string Task, string Skill, int Start);
}
