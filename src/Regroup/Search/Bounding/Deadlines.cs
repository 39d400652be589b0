namespace Regroup.Search.Bounding;

/// <summary>Proves, where it can, that deadlines are out of reach.</summary>
/// <param name="path">The problem's, with the least durations.</param>
internal sealed class Deadlines(Problem problem, CriticalPath path)
{
    /// <summary>Each takes a pass over the jobs.</summary>
    private const int MostProofs = 16;

    private readonly Dictionary<int, int> earliestEnds = [];

    public int EarliestFinish(int job) => path.Heads[job] + path.Durations[job];

    /// <summary>No solution is less late.</summary>
    public double Lateness => problem.Past.Lateness
        + problem.Jobs.Select((job, index) => job.Priority * Math.Max(0, EarliestFinish(index) - job.Due)).Sum();

    /// <summary>
    /// A minute before which the jobs due by the given one, and what they wait for, cannot all be done.
    /// </summary>
    public int EarliestEndOfAllDueBy(int due)
    {
        if (earliestEnds.TryGetValue(due, out int known) || earliestEnds.Count == MostProofs)
            return known;
        var jobs = problem.Jobs;
        var counts = new bool[jobs.Length];
        for (int job = jobs.Length - 1; job >= 0; job--)
            counts[job] = jobs[job].Due <= due || Array.Exists(jobs[job].Successors, next => counts[next]);
        int[] members = [.. Enumerable.Range(0, jobs.Length).Where(job => counts[job])];
        int[] Within(int[] links) =>
            [.. links.Where(job => counts[job]).Select(job => Array.BinarySearch(members, job))];

        // Without the other jobs a leg could look longer than a detour by way of them, so travel counts in the heads
        // alone.
        var part = problem with
        {
            Past = default,
            Jobs = Array.ConvertAll(members, job => jobs[job] with
            {
                Site = Legs.Nowhere,
                Release = path.Heads[job],
                Predecessors = Within(jobs[job].Predecessors),
                Successors = Within(jobs[job].Successors),
            }),
        };
        return earliestEnds[due] =
            LoadBound.Of(part, new CriticalPath(part, Array.ConvertAll(members, job => path.Durations[job])));
    }
}
