namespace Regroup.Search;

/// <summary>
/// Makes the <see cref="Paths"/> heed deadlines. The paths that end at a job with one weigh more the nearer it is, by a
/// pressure that rises while the job is late and eases while it is not: just enough to hold it, like a Lagrange
/// multiplier.
/// </summary>
internal sealed class DeadlinePenalty(Problem problem)
{
    // In units of what a minute of an average job is worth.
    private const double First = 0.1, Least = 0.003, Most = 10, MostForPin = 40;
    private const double Rise = 1.5, Fall = 0.9;

    private readonly int[] urgent = [.. Enumerable.Range(0, problem.Jobs.Length)
        .Where(job => problem.Jobs[job].Due != Minutes.Never || problem.Jobs[job].PinnedStart != Minutes.Never)];

    private readonly double topPriority = problem.Jobs.Max(job => job.Due == Minutes.Never ? 0 : job.Priority);
    private readonly double[] pressures = new double[problem.Jobs.Length], ends = new double[problem.Jobs.Length];

    public void BeginLap() => Array.Fill(pressures, First);

    /// <summary>Weighs anew paths that have just been reset.</summary>
    /// <param name="times">The draft's.</param>
    /// <param name="perMinute">The weight of the makespan.</param>
    /// <returns>The weight of the soft makespan, which now stands for the deadlines too.</returns>
    public double Weigh(Chain chain, Decoder times, double perMinute, in Cooling cooling)
    {
        var paths = chain.Paths;
        double unit = (cooling.Time + cooling.Effort) / cooling.MeanDuration, all = perMinute, pressing = perMinute;
        foreach (int job in chain.Draft.Order)
            paths.Advance(job);
        Array.Clear(ends);
        foreach (int index in urgent)
        {
            var job = problem.Jobs[index];
            int slack = times.Finish[index] == Minutes.Never
                ? 0
                : Math.Min(job.Due - times.Finish[index], job.PinnedStart - times.Start[index]);
            double most = job.PinnedStart == Minutes.Never ? Most * job.Priority / topPriority : MostForPin;
            pressures[index] = Math.Min(most, slack < 0
                ? Math.Max(First, pressures[index] * Rise)
                : Math.Max(Least, pressures[index] * Fall));
            double felt = unit * pressures[index] * Math.Exp(-Math.Max(0, slack) / paths.Softness);
            ends[index] = felt * (paths.Total / paths.WeightOf(index));
            (all, pressing) = (all + unit * pressures[index], pressing + felt);
        }
        if (all <= 0)
        {
            paths.Reset(paths.Softness);
            return 0;
        }
        for (int job = 0; job < ends.Length; job++)
            ends[job] = (ends[job] + perMinute) / all + 1e-12;
        // The pressure that is not felt yet stands by as a weight that no move changes.
        paths.Reset(paths.Softness, ends, paths.Total * Math.Max(0, 1 - pressing / all));
        return all;
    }
}
