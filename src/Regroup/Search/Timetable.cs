namespace Regroup.Search;

/// <summary>Gives jobs their times, one after another, each as early as it can start. One per thread.</summary>
internal sealed class Timetable(Problem problem)
{
    private readonly int[] freeAt = new int[problem.TeamCount];
    private readonly int[] site = new int[problem.TeamCount];

    /// <summary>By job; set once the job is added.</summary>
    public int[] Start { get; } = new int[problem.Jobs.Length];

    public int[] Finish { get; } = new int[problem.Jobs.Length];

    public int Makespan { get; private set; }

    public void Clear()
    {
        problem.TeamFreeAt.CopyTo(freeAt, 0);
        problem.TeamSite.CopyTo(site, 0);
        Makespan = problem.Past.Makespan;
    }

    public void CopyFrom(Timetable other)
    {
        other.freeAt.AsSpan().CopyTo(freeAt);
        other.site.AsSpan().CopyTo(site);
        other.Start.AsSpan().CopyTo(Start);
        other.Finish.AsSpan().CopyTo(Finish);
        Makespan = other.Makespan;
    }

    /// <summary>The earliest start whatever the crew. All predecessors must have been added.</summary>
    public int Ready(int job)
    {
        int ready = problem.Jobs[job].Release;
        foreach (int before in problem.Jobs[job].Predecessors)
            ready = Math.Max(ready, Finish[before]);
        return ready;
    }

    public int Arrival(int team, int job) => freeAt[team] + problem.Legs.To[problem.Jobs[job].Site][site[team]];

    public void Add(int job, ReadOnlySpan<Seat> crew, int duration, int notBefore = 0)
    {
        int target = problem.Jobs[job].Site;
        int[] legs = problem.Legs.To[target];
        int start = Math.Max(notBefore, Ready(job));
        foreach (var seat in crew)
            start = Math.Max(start, freeAt[seat.Team] + legs[site[seat.Team]]);
        int finish = start + duration;
        foreach (var seat in crew)
        {
            freeAt[seat.Team] = finish;
            if (target != Legs.Nowhere)
                site[seat.Team] = target;
        }
        (Start[job], Finish[job], Makespan) = (start, finish, Math.Max(Makespan, finish));
    }

    /// <summary>Times and scores legal crews from scratch. The solution takes over both arrays.</summary>
    /// <param name="notBefore">By job, starts to hold even where an earlier one is possible.</param>
    public Solution Evaluate(int[] order, Seat[][] crews, int[]? notBefore = null)
    {
        Clear();
        var (_, cost, loss) = problem.Past;
        foreach (int job in order)
        {
            var effort = problem.Jobs[job].EffortOf(crews[job])
                ?? throw new InvalidOperationException($"The search gave job {job} an illegal crew.");
            Add(job, crews[job], effort.Duration, notBefore?[job] ?? 0);
            (cost, loss) = (cost + effort.Cost, loss + effort.Loss);
        }
        return new Solution(order, crews, new Score(Makespan, cost, loss));
    }
}
