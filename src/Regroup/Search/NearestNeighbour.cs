namespace Regroup.Search;

/// <summary>
/// Builds a first solution as a dispatcher would: whichever team is free first goes to the job that it can begin
/// soonest, with the partners that it needs. That keeps routes short.
/// </summary>
internal static class NearestNeighbour
{
    /// <summary>Null where there are too many jobs to weigh each against each, or no travel.</summary>
    public static Solution? Build(Problem problem)
    {
        var jobs = problem.Jobs;
        if (problem.Legs.Table is not { Longest: > 0 } || jobs.Length > Legs.MostTabled)
            return null;
        var decoder = new Decoder(problem);
        var recruitment = new Recruitment(problem, decoder);
        int[] waitsFor = Array.ConvertAll(jobs, job => job.Predecessors.Length);
        List<(Job Job, int Ready)> open =
            [.. jobs.Where(job => job.Predecessors.Length == 0).Select(job => (job, job.Release))];
        var bookings = new Booking[jobs.Length];
        // A team that finds nothing to do is not asked again until a job opens that it could do.
        HashSet<int> asked = [.. Enumerable.Range(0, problem.TeamCount)];
        decoder.Clear();
        for (int position = 0; position < jobs.Length; position++)
        {
            // A job that needs no team, or that cannot be done, is dealt with at once.
            int next = open.FindIndex(entry => entry.Job.Needs.Length == 0 || entry.Ready == Minutes.Never);
            Seat[] crew = [];
            while (next < 0)
            {
                int team = asked.MinBy(team => (decoder.Stands[team].Free, team));
                (next, int need) = Nearest(problem.Units[team], decoder.Stands[team], team, open);
                crew = [new(team, need)];
                if (next < 0)
                    asked.Remove(team);
            }
            var job = open[next].Job;
            open.RemoveAt(next);
            bookings[position] = recruitment.Staffed(new(job.Index, crew), isFirst: true, isLast: true);
            decoder.Add(bookings[position], isLast: true);
            foreach (int successor in job.Successors.Where(successor => --waitsFor[successor] == 0))
            {
                open.Add((jobs[successor], decoder.Ready(successor)));
                foreach (var need in jobs[successor].Needs)
                    asked.UnionWith(need.Roster.Teams);
            }
        }
        return new Solution(bookings, jobs.Length, decoder.Score);
    }

    private static (int Position, int Need) Nearest(Unit unit, Stand stand, int team, List<(Job Job, int Ready)> open)
    {
        var (best, least) = ((-1, 0), Minutes.Never);
        for (int position = 0; position < open.Count; position++)
        {
            var (job, ready) = open[position];
            int start = Math.Max(ready, stand.Free + unit.Leg(stand.Site, job.Site));
            for (int need = 0; start < least && need < job.Needs.Length; need++)
            {
                if (job.Needs[need].Roster.Rate[team] > 0)
                    (best, least) = ((position, need), start);
            }
        }
        return best;
    }
}
