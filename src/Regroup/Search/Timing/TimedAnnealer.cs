namespace Regroup.Search;

/// <summary>
/// Anneals where the clock matters. Rests and limits on changes are not lengths of paths, so each move is priced by
/// timing the rest of the order anew. That is exact, and slower than the <see cref="Annealer"/>. One per thread.
/// </summary>
internal sealed class TimedAnnealer
{
    private const int VisitsPerLook = 8;

    /// <summary>
    /// Its moves are blinder than the <see cref="Annealer"/>'s, so they need more heat to get anywhere.
    /// </summary>
    private const double ExtraHeat = 3;

    /// <summary>A minute by which a pinned start is missed, in minutes of lateness at the highest priority.</summary>
    private const double PinWeight = 4;

    private readonly Problem problem;
    private readonly TimedChain chain;
    private readonly TimedMoves moves;
    private readonly double topPriority;

    public TimedAnnealer(Problem problem, bool audits)
    {
        (this.problem, chain) = (problem, new TimedChain(problem, audits));
        moves = new TimedMoves(problem, chain);
        topPriority =
            problem.Jobs.Where(job => job.Due != Minutes.Never).Select(job => job.Priority).DefaultIfEmpty(1).Max();
    }

    /// <inheritdoc cref="Annealer.Run"/>
    public long Run(Lap lap, Stint stint, Rng rng, Archive known, Archive found)
    {
        chain.Begin(lap, rng, known, found);
        var focus = new Focus(problem, lap.Weights);
        double urgency = 1, reluctance = 0.1;
        long evaluations = 0;
        for (double progress; (progress = stint.Progress(evaluations)) < 1;)
        {
            var score = chain.Rewind();
            // The rules weigh just enough to be kept, which leaves the objectives room to pull.
            bool isLate = score.Breach.MissedPins > 0 || score.Breach.Lateness > problem.Past.Breach.Lateness;
            urgency = Math.Clamp(urgency * (isLate ? 1.2 : 0.95), 0.01, 1e4);
            reluctance = Math.Clamp(reluctance * (chain.Changes >= problem.MaxChanges ? 1.3 : 0.6), 1e-3, 0.3);
            var weights = focus.WeightsAt(score);
            chain.Reprice(PricesAt(
                new Cooling(problem, chain.Draft, score, weights, lap.Heat, progress), weights, urgency, reluctance));
            for (int position = 0; position < problem.Jobs.Length; position++, evaluations++)
            {
                if (position % VisitsPerLook == VisitsPerLook - 1 && stint.Progress(evaluations) >= 1)
                    break;
                moves.Visit(position);
            }
        }
        return evaluations;
    }

    /// <param name="urgency">The price of a late minute, in what a minute of an average job is worth.</param>
    /// <param name="reluctance">The price of another crew, in what an average job is worth.</param>
    private Prices PricesAt(in Cooling cooling, Point weights, double urgency, double reluctance)
    {
        double perJob = cooling.Time + cooling.Effort is > 0 and var worth ? worth : 1;
        double heat = ExtraHeat * Math.Max(cooling.Temperature, 1e-4 * perJob);
        double minute = perJob / cooling.MeanDuration / heat;
        return new Prices(
            new(weights.X / heat, weights.Y / heat, weights.Z / heat),
            urgency * minute / topPriority, urgency * minute * PinWeight, reluctance * perJob / heat);
    }
}

/// <summary>The energy of one unit of each, as multiples of the temperature.</summary>
internal readonly record struct Prices(Point Objectives, double Lateness, double MissedPin, double Change);
