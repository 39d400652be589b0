namespace Regroup.Search;

/// <summary>
/// Simulated annealing that sweeps back and forth through the order, moving at each job. One per thread.
/// </summary>
internal sealed class Annealer
{
    private const int SweepsPerStage = 4;
    private const double PostponeChance = 0.1;

    /// <summary>
    /// Per job visited, and divided by the mean size of a crew, since large crews take longer to trade.
    /// </summary>
    private const double MostTradeChance = 1.2;

    /// <summary>At heat 0 and 1, as shares of a job's duration.</summary>
    private static readonly (double Cold, double Hot) Softness = (0.07, 0.7);

    private readonly Problem problem;
    private readonly Chain chain;
    private readonly CrewMoves crewMoves;
    private readonly OrderMoves orderMoves;
    private readonly Trades trades;
    private readonly Decoder decoder;
    private readonly DeadlinePenalty? deadlines;
    private readonly Audit? audit;
    private double tradeChance;

    /// <param name="tabled">
    /// What <see cref="Problem.Tabled"/> gives, if that is at hand. It steers, but does not score.
    /// </param>
    public Annealer(Problem problem, bool audits, Problem? tabled = null)
    {
        (this.problem, chain) = (problem, new Chain(tabled ??= problem.Tabled()));
        (crewMoves, orderMoves, trades) = (new(problem, chain), new(problem, chain), new(problem, chain));
        decoder = new Decoder(problem);
        deadlines = problem.HasDeadlines ? new DeadlinePenalty(problem) : null;
        audit = audits ? new Audit(tabled, chain) : null;
    }

    /// <param name="found">Takes each solution on the way that <paramref name="known"/> does not cover.</param>
    /// <returns>The evaluations made: one per job and sweep.</returns>
    public long Run(Lap lap, Budget budget, Rng rng, Archive known, Archive found)
    {
        (chain.Rng, crewMoves.Donors) = (rng, lap.Donors);
        chain.Draft.Load(lap.Start);
        deadlines?.BeginLap();
        var score = chain.Draft.Rate(decoder);
        var limits = new LimitPenalty(problem, lap.Weights);
        long evaluations = 0;
        for (double progress; (progress = budget.Progress(evaluations)) < 1;)
        {
            var weights = limits.WeightsAt(score);
            SetHeat(new Cooling(problem, chain.Draft, score, weights, lap.Heat, progress), weights, score.Makespan);
            for (int sweep = 0; sweep < SweepsPerStage && budget.Progress(evaluations) < 1; sweep += 2)
            {
                Sweep();
                Sweep();
                evaluations += 2 * problem.Jobs.Length;
                score = chain.Draft.Rate(decoder);
                if (audit is not null)
                    Audit.CheckScore(problem, chain.Draft, score);
                if (!found.Covers(score) && !known.Covers(score))
                    found.Add(chain.Draft.Freeze(score));
            }
        }
        return evaluations;
    }

    /// <summary>Where the last lap ended.</summary>
    public Solution Last() => chain.Draft.Freeze(chain.Draft.Rate(decoder));

    private void SetHeat(in Cooling cooling, Point weights, int makespan)
    {
        // Any harder, and e^(makespan / softness) would leave the range of a double.
        double softness = Math.Max(makespan / 500.0, cooling.MeanDuration * cooling.At(Softness));
        chain.Paths.Reset(softness);
        double perMinute = deadlines?.Weigh(chain, decoder, weights.X, cooling) ?? weights.X;
        double temperature = cooling.Temperature;
        chain.Price = new(perMinute * softness / temperature, weights.Y / temperature, weights.Z / temperature);
        double timeShare = Math.Max(deadlines is null ? 0 : 0.2, cooling.Time / (cooling.Time + cooling.Effort));
        tradeChance = MostTradeChance * Math.Sqrt(timeShare) / cooling.MeanCrew;
    }

    private void Sweep()
    {
        var (paths, order) = (chain.Paths, chain.Draft.Order);
        for (int position = 0; position < order.Length; position++)
        {
            // Once the total has collapsed, what is left of it is rounding error. The turn sums it afresh.
            if (paths.Total < 1e-8 * paths.Peak)
            {
                paths.Advance(order[position]);
                continue;
            }
            if (chain.Rng.NextDouble() < PostponeChance)
                orderMoves.Postpone(position);
            if (chain.Rng.NextDouble() < tradeChance)
                trades.Hold(position);
            crewMoves.Visit(order[position]);
            audit?.CheckPaths();
        }
        orderMoves.Reverse();
        paths.Turn();
    }
}
