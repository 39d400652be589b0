using Regroup.Search;

namespace Regroup.Research;

/// <summary>Turns keys into crews, times and an outcome, without allocating. One per thread.</summary>
internal sealed class KeyDecoder(Problem problem)
{
    private readonly CrewReader crews = new(problem);
    private readonly TaskOrder taskOrder = new(problem.Jobs);
    private readonly Effort[] assumed = new Effort[problem.Jobs.Length];

    // Relatives share most of their crews, so only a changed one is priced again.
    private readonly Effort?[] efforts = Array.ConvertAll(problem.Jobs, job => job.EffortOf([]));
    private int[] order = [];

    public Decoder Decoder { get; } = new(problem);

    /// <param name="feasibleOnly">Gives up at the first weak crew, with an infinite violation and no score.</param>
    public Outcome Decode(ReadOnlySpan<float> keys, bool feasibleOnly = false)
    {
        double violation = 0;
        int column = problem.Jobs.Length;
        for (int job = 0; job < assumed.Length; job++)
        {
            if (crews.Read(job, keys, ref column))
                efforts[job] = problem.Jobs[job].EffortOf(crews[job]);
            if (efforts[job] is not { } effort)
            {
                if (feasibleOnly)
                    return new Outcome(default, double.PositiveInfinity);
                violation += Shortfall(problem.Jobs[job], crews[job], out effort);
            }
            assumed[job] = effort;
        }

        Decoder.Clear();
        foreach (int job in order = taskOrder.Of(keys))
            Decoder.Add(job, crews[job], assumed[job]);
        return new Outcome(Decoder.Score, violation);
    }

    /// <summary>Copies out what was last decoded, which must have been feasible.</summary>
    /// <param name="like">A similar solution. Sharing its crews keeps an archive of large plans small.</param>
    public Solution ToSolution(Score score, Solution? like)
    {
        var copies = new Seat[assumed.Length][];
        for (int job = 0; job < copies.Length; job++)
            copies[job] = like?.Crews[job] is { } old && crews[job].SequenceEqual(old) ? old : crews[job].ToArray();
        return new Solution([.. order], copies, score);
    }

    /// <summary>Eqs. 26 and 27 for one job whose crew is too weak.</summary>
    /// <param name="effort">
    /// As if the job took its whole horizon, with the slowest team's quality on an empty need.
    /// </param>
    private static double Shortfall(Job job, ReadOnlySpan<Seat> crew, out Effort effort)
    {
        double shortfall = 0, costPerMinute = 0, loss = 0;
        int duration = Math.Max(1, job.Horizon);
        for (int need = 0; need < job.Needs.Length; need++)
        {
            var (_, work, pastQuality, roster) = job.Needs[need];
            double rate = 0, quality = 0;
            foreach (var seat in crew)
            {
                if (seat.Need != need)
                    continue;
                rate += roster.Rate[seat.Team];
                quality += roster.Quality[seat.Team];
                costPerMinute += roster.Cost[seat.Team];
            }
            shortfall += Math.Max(0, work / (job.Horizon - job.Prep + Minutes.Tolerance) - rate);
            loss += job.Horizon / (pastQuality + duration * (rate > 0 ? quality : roster.Quality[roster.Teams[^1]]));
        }
        effort = new Effort(duration, duration * costPerMinute, loss);
        return Math.Max(shortfall, double.Epsilon);
    }
}
