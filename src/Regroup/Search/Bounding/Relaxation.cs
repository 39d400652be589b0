namespace Regroup.Search.Bounding;

/// <summary>The crews of a job that work, after prep, for between so many minutes.</summary>
/// <param name="Bottleneck">
/// A need that takes at least <paramref name="Shortest"/>, or -1 where that is no help.
/// </param>
/// <param name="Reach">How far above its bound, as a share, the next search of the window looks.</param>
internal sealed record Window(int Shortest, int Longest, int Bottleneck, double Reach);

/// <summary>Bounds one objective of a job within a window, as if a team could sit on several needs at once.</summary>
internal sealed class Relaxation(Job job, Shortlist[] lists, Objective objective)
{
    /// <summary>
    /// Widens the limits on rates by more than a sum's rounding, but by less than a minute's tolerance.
    /// </summary>
    private const double Slack = 1e-13;

    private readonly int width = job.MaxTeams + 1;
    private readonly double[] lowRate = new double[lists.Length], highRate = new double[lists.Length];

    // By need and seats: the least that the need adds with just so many, and it and later needs with at most so many.
    private readonly double[] own = new double[lists.Length * (job.MaxTeams + 1)];
    private readonly double[] onward = new double[(lists.Length + 1) * (job.MaxTeams + 1)];
    private double duration;

    /// <summary>Bounds the window. Until the next call, the other members answer for it too.</summary>
    /// <returns>A lower bound for all its crews.</returns>
    public double Bound(Window window, ref int steps)
    {
        duration = job.Prep + (objective == Objective.Quality ? window.Longest : window.Shortest);
        onward.AsSpan(lists.Length * width).Fill(objective == Objective.Makespan ? duration : 0);
        for (int need = lists.Length - 1; need >= 0; need--)
        {
            double work = job.Needs[need].Work;
            lowRate[need] = work / (window.Longest + Minutes.Tolerance) * (1 - Slack);
            highRate[need] = need == window.Bottleneck && window.Shortest > 0
                ? work / (window.Shortest - 1 + Minutes.Tolerance) * (1 + Slack)
                : double.PositiveInfinity;

            var best = onward.AsSpan(need * width, width);
            var later = onward.AsSpan((need + 1) * width, width);
            best.Fill(double.PositiveInfinity);
            double lowest = double.PositiveInfinity;
            for (int count = 1; count <= MostSeats(need); count++)
            {
                double share = own[need * width + count] = Share(need, 0, count, 0, 0);
                steps++;
                if (share >= lowest)
                    continue;
                lowest = share;
                steps += need == 0 ? 0 : (width - count) / 8;
                for (int seats = need == 0 ? width - 1 : count; seats < width; seats++)
                    best[seats] = double.MinNative(best[seats], share + later[seats - count]);
            }
        }
        return Onward(0, job.MaxTeams);
    }

    public int MostSeats(int need) => Math.Min(Shortlists.SeatsPerNeed(job), lists[need].Teams.Length);

    public double Own(int need, int count) => own[need * width + count];

    public double Onward(int need, int seats) => onward[need * width + seats];

    /// <summary>
    /// The least that a need adds, if so many more teams join it from a position of its shortlist on.
    /// </summary>
    /// <param name="value">Of the teams that it has.</param>
    /// <param name="rate">Of the teams that it has.</param>
    public double Share(int need, int position, int count, double value, double rate)
    {
        value += lists[need].Least(position, count, lowRate[need] - rate, highRate[need] - rate);
        return value == double.PositiveInfinity ? value : objective switch
        {
            Objective.Cost => duration * value,
            Objective.Quality => job.Horizon / (job.Needs[need].PastQuality - duration * value),
            _ => 0,
        };
    }
}
