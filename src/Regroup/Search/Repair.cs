namespace Regroup.Search;

/// <summary>An old plan, as far as it concerns the jobs that are left. Its crews may no longer be legal.</summary>
/// <param name="Starts">By job; <see cref="Minutes.Never"/> for one that the plan left out.</param>
/// <param name="Crews">By job, the old members that are still able.</param>
internal sealed record Sketch(int[] Starts, Seat[][] Crews);

/// <summary>Makes valid solutions without searching. One per thread.</summary>
internal sealed class Repair(Problem problem)
{
    private readonly Timetable timetable = new(problem);
    private readonly Staffing staffing = new(problem.TeamCount);

    /// <summary>Longest chain of work first, each job with the teams that can be there soonest.</summary>
    public Solution FromScratch()
    {
        var jobs = problem.Jobs;
        var chain = new int[jobs.Length];
        for (int job = jobs.Length - 1; job >= 0; job--)
        {
            foreach (int next in jobs[job].Successors)
                chain[job] = Math.Max(chain[job], chain[next]);
            chain[job] += jobs[job].EffortOf(jobs[job].KnownCrew)!.Value.Duration;
        }
        return Staff(Precedence.Order(jobs, job => -chain[job]), Array.ConvertAll(jobs, _ => Array.Empty<Seat>()), null);
    }

    /// <summary>Keeps every crew that is still legal, and as many members as it can of the others.</summary>
    /// <param name="notBefore">By job, starts to hold; without them, jobs move as early as they can.</param>
    public Solution From(Sketch old, int[]? notBefore = null)
    {
        // A job that must wait for a hazard or a team lets the others go first.
        int FirstPossibleStart(int job)
        {
            int start = Math.Max(old.Starts[job], problem.Jobs[job].Release);
            foreach (var seat in old.Crews[job])
                start = Math.Max(start, problem.TeamFreeAt[seat.Team]);
            return start;
        }

        return Staff(Precedence.Order(problem.Jobs, FirstPossibleStart), [.. old.Crews], notBefore);
    }

    private Solution Staff(int[] order, Seat[][] crews, int[]? notBefore)
    {
        timetable.Clear();
        foreach (int index in order)
        {
            var job = problem.Jobs[index];
            var effort = job.EffortOf(crews[index]) ?? job.EffortOf(crews[index] = Recruit(index, crews[index]));
            timetable.Add(index, crews[index], effort!.Value.Duration, notBefore?[index] ?? 0);
        }
        return timetable.Evaluate(order, crews, notBefore);
    }

    private Seat[] Recruit(int job, Seat[] members)
    {
        int ready = timetable.Ready(job);
        return staffing.Preferred(problem.Jobs[job], (team, need) =>
        {
            foreach (var seat in members)
            {
                if (seat.Team == team)
                    return seat.Need == need ? -1 : int.MaxValue;
            }
            return Math.Max(ready, timetable.Arrival(team, job));
        });
    }
}
