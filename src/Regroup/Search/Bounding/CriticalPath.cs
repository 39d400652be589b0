namespace Regroup.Search.Bounding;

/// <summary>The times that hold if every job has its fastest crew and no two jobs compete for a team.</summary>
internal sealed class CriticalPath
{
    /// <param name="durations">By job, the least.</param>
    public CriticalPath(Problem problem, int[] durations)
    {
        var jobs = problem.Jobs;
        (Durations, Heads, Tails) = (durations, new int[jobs.Length], new int[jobs.Length]);
        Arrivals = new Arrivals(problem, durations);
        Length = problem.Past.Makespan;
        var times = new long[problem.TeamCount];
        for (int job = 0; job < jobs.Length; job++)
        {
            int head = jobs[job].Release;
            foreach (int before in jobs[job].Predecessors)
                head = Math.Max(head, Heads[before] + durations[before]);
            foreach (var need in jobs[job].Needs)
                head = Gathered(jobs[job], need, head, times);
            (Heads[job], Length) = (head, Math.Max(Length, head + durations[job]));
        }
        for (int job = jobs.Length - 1; job >= 0; job--)
        {
            foreach (int after in jobs[job].Successors)
                Tails[job] = Math.Max(Tails[job], durations[after] + Tails[after]);
        }
    }

    public Arrivals Arrivals { get; }

    public int[] Durations { get; }

    /// <summary>By job: the earliest start.</summary>
    public int[] Heads { get; }

    /// <summary>By job: the least time from its finish to the end.</summary>
    public int[] Tails { get; }

    public int Length { get; }

    /// <summary>The first minute, from the head on, at which enough teams for the need can be there.</summary>
    private int Gathered(Job job, Need need, int head, long[] times)
    {
        int missing = JobBounds.FewestTeams(job, need), late = 0;
        foreach (int team in need.Roster.Teams)
        {
            long arrival = Arrivals.Earliest(team, job);
            if (arrival > head)
                times[late++] = arrival;
            else if (--missing <= 0)
                return head;
        }
        Array.Sort(times, 0, late);
        return (int)times[Math.Max(0, missing - 1)];
    }
}
