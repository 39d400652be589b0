namespace Regroup.Search;

/// <summary>An old plan, as far as it concerns the jobs that are left. Its crews may no longer be legal.</summary>
/// <param name="Starts">By job; <see cref="Minutes.Never"/> for one that the plan left out.</param>
/// <param name="Crews">By job, the old members that are still able.</param>
internal sealed record Sketch(int[] Starts, Seat[][] Crews);

/// <summary>Makes valid solutions without searching. One per thread.</summary>
internal sealed class Repair(Problem problem)
{
    private const int PinsInView = 32;

    private readonly Job[] jobs = problem.Jobs;
    private readonly Timetable timetable = new(problem);
    private readonly Staffing staffing = new(problem.TeamCount);
    private readonly int[] soonest = new int[problem.TeamCount];

    /// <summary>
    /// The most urgent first, or else the longest chain of work, each with the teams that can be there soonest.
    /// </summary>
    public Solution FromScratch()
    {
        var latestStart = new int[jobs.Length];
        for (int job = jobs.Length - 1; job >= 0; job--)
        {
            int finish = jobs[job].Due;
            foreach (int next in jobs[job].Successors)
                finish = Math.Min(finish, Math.Min(latestStart[next], jobs[next].PinnedStart));
            latestStart[job] = finish - jobs[job].EffortOf(jobs[job].KnownCrew)!.Value.Duration;
        }
        // A job with a pinned start would keep its teams waiting, so it joins only when its time has come.
        int[] order =
            Precedence.Order(jobs, job => jobs[job].PinnedStart == Minutes.Never ? latestStart[job] : Minutes.Never);
        return Staff(order, Array.ConvertAll(jobs, _ => Array.Empty<Seat>()), null);
    }

    /// <summary>Keeps every crew that is still legal, and as many members as it can of the others.</summary>
    /// <param name="notBefore">By job, starts to hold; without them, jobs move as early as they can.</param>
    public Solution From(Sketch old, int[]? notBefore = null)
    {
        // A job that must wait for a hazard or a team lets the others go first. Those that wait alike keep their order.
        var (keys, byKey, rank) = (new long[jobs.Length], new int[jobs.Length], new int[jobs.Length]);
        for (int job = 0; job < jobs.Length; job++)
        {
            int start = jobs[job].PinnedStart == Minutes.Never
                ? Math.Max(old.Starts[job], jobs[job].Release)
                : jobs[job].Release;
            foreach (var seat in old.Crews[job])
                start = Math.Max(start, problem.TeamFreeAt[seat.Team]);
            (keys[job], byKey[job]) = (((long)start << 32) | (uint)old.Starts[job], job);
        }
        Array.Sort(keys, byKey);
        for (int i = 1; i < jobs.Length; i++)
            rank[byKey[i]] = keys[i] == keys[i - 1] ? rank[byKey[i - 1]] : i;
        return Staff(Precedence.Order(jobs, job => rank[job]), [.. old.Crews], notBefore);
    }

    private Solution Staff(int[] wanted, Seat[][] crews, int[]? notBefore)
    {
        var order = new List<int>(jobs.Length);
        var isPlaced = new bool[jobs.Length];
        List<int> pinned = problem.HasDeadlines
            ? [.. wanted.Where(job => jobs[job].PinnedStart != Minutes.Never).OrderBy(job => jobs[job].PinnedStart)]
            : [];
        timetable.Clear();
        for (int next = 0; next < wanted.Length;)
        {
            int job = wanted[next];
            if (isPlaced[job])
            {
                next++;
                continue;
            }
            var (crew, duration) = CrewFor(job, crews[job]);
            if (pinned.Count > 0)
            {
                int finish = timetable.Earliest(job, crew, duration, notBefore?[job] ?? 0) + duration;
                if (Overtaker(job, crew, finish, pinned, crews, isPlaced) is { } urgent)
                    (job, (crew, duration)) = (urgent, CrewFor(urgent, crews[urgent]));
                pinned.Remove(job);
            }
            timetable.Add(job, crews[job] = crew, duration, notBefore?[job] ?? 0);
            order.Add(job);
            isPlaced[job] = true;
        }
        return timetable.Evaluate([.. order], crews, notBefore);
    }

    /// <summary>A job that could go next, and would miss its pinned start if the given one went first.</summary>
    private int? Overtaker(int job, Seat[] crew, int finish, List<int> pinned, Seat[][] crews, bool[] isPlaced)
    {
        foreach (int other in pinned.Take(PinsInView).TakeWhile(other => other != job))
        {
            int leg = problem.Legs[jobs[job].Site, jobs[other].Site];
            int[] tooLate = [.. crew.Select(seat => seat.Team).Where(team =>
                finish + problem.Drive(team, leg) > jobs[other].PinnedStart)];
            if (tooLate.Length > 0 && Array.TrueForAll(jobs[other].Predecessors, before => isPlaced[before])
                && Array.Exists(CrewFor(other, crews[other]).Crew, seat => tooLate.Contains(seat.Team)))
                return other;
        }
        return null;
    }

    private (Seat[] Crew, int Duration) CrewFor(int job, Seat[] members)
    {
        if (jobs[job].EffortOf(members) is { } effort)
            return (members, effort.Duration);
        var crew = jobs[job].IsPinned ? jobs[job].KnownCrew : Recruit(job, members);
        return (crew, jobs[job].EffortOf(crew)!.Value.Duration);
    }

    private Seat[] Recruit(int job, Seat[] members)
    {
        int ready = timetable.Ready(job);
        int usual = problem.Rests is null ? 0 : jobs[job].EffortOf(jobs[job].KnownCrew)!.Value.Duration;
        timetable.CopyFreeTimesTo(soonest);
        foreach (var seat in members)
            soonest[seat.Team] = -1;
        return staffing.Preferred(jobs[job], rough: soonest, mark: (team, need) =>
        {
            foreach (var seat in members)
            {
                if (seat.Team == team)
                    return seat.Need == need ? -1 : int.MaxValue;
            }
            int arrival = Math.Max(ready, timetable.Arrival(team, job));
            return problem.Rests is null ? arrival : Rest.FirstGap(problem.Rests[team], arrival, usual);
        });
    }
}
