using System.Runtime.CompilerServices;

namespace Regroup.Search;

/// <summary>Simulated annealing that sweeps back and forth through the order, moving at each job. One per thread.</summary>
internal sealed class Annealer
{
    private const int SweepsPerStage = 4;
    private const double PostponeChance = 0.1;

    /// <summary>Per job visited, and divided by the mean size of a crew, since large crews take longer to trade.</summary>
    private const double MostTradeChance = 1.2;

    // The last part of a lap cools below heat 0, so that it ends in a local optimum.
    private const double QuenchFrom = 0.8, QuenchDepth = 0.5;

    // At heat 0 and 1. Temperatures are shares of a job's part of the weighted score; softness, of its duration.
    private static readonly (double Cold, double Hot)
        TimeTemperature = (0.012, 0.04), EffortTemperature = (0.002, 0.02), Softness = (0.07, 0.7);

    private readonly Problem problem;
    private readonly Chain chain;
    private readonly CrewMoves crewMoves;
    private readonly OrderMoves orderMoves;
    private readonly Trades trades;
    private readonly Timetable timetable;
    private readonly Audit? audit;
    private readonly int now;
    private double tradeChance;

    public Annealer(Problem problem, bool audits)
    {
        (this.problem, chain) = (problem, new Chain(problem));
        (crewMoves, orderMoves, trades) = (new(problem, chain), new(problem, chain), new(problem, chain));
        timetable = new Timetable(problem);
        audit = audits ? new Audit(problem, chain) : null;
        now = problem.Jobs.Min(job => job.Release);
    }

    /// <param name="found">Takes each solution on the way that <paramref name="known"/> does not cover.</param>
    /// <returns>The evaluations made: one per job and sweep.</returns>
    public long Run(Lap lap, Stint stint, Rng rng, Archive known, Archive found)
    {
        (chain.Rng, crewMoves.Donors) = (rng, lap.Donors);
        chain.Draft.Load(lap.Start);
        var score = lap.Start.Score;
        long evaluations = 0;
        for (double progress; (progress = stint.Progress(evaluations)) < 1;)
        {
            double quench = QuenchDepth * Math.Max(0, progress - QuenchFrom) / (1 - QuenchFrom);
            SetHeat(lap.Heat * (1 - progress) - quench, lap.Weights, score);
            for (int sweep = 0; sweep < SweepsPerStage && stint.Progress(evaluations) < 1; sweep += 2)
            {
                Sweep();
                Sweep();
                evaluations += 2 * problem.Jobs.Length;
                score = chain.Draft.Rate(timetable);
                audit?.CheckScore(score);
                if (!found.Covers(score) && !known.Covers(score))
                    found.Add(chain.Draft.Freeze(score));
            }
        }
        return evaluations;
    }

    private void SetHeat(double heat, Point weights, Score score)
    {
        double AtHeat((double Cold, double Hot) range) => range.Cold * Math.Pow(range.Hot / range.Cold, heat);

        double jobs = problem.Jobs.Length, minutes = 0, seats = 0;
        for (int job = 0; job < jobs; job++)
            (minutes, seats) = (minutes + chain.Draft.Efforts[job].Duration, seats + chain.Draft.CrewOf(job).Length);
        double meanDuration = Math.Max(1, minutes / jobs);
        double time = weights.X * Math.Max(meanDuration, score.Makespan - now) / jobs;
        double effort = (weights.Y * (score.Cost - problem.Past.Cost) + weights.Z * (score.Loss - problem.Past.Loss)) / jobs;
        double temperature = time * AtHeat(TimeTemperature) + effort * AtHeat(EffortTemperature) + 1e-300;
        // Any harder, and e^(makespan / softness) would leave the range of a double.
        double softness = Math.Max(score.Makespan / 500.0, meanDuration * AtHeat(Softness));
        chain.Price = new(weights.X * softness / temperature, weights.Y / temperature, weights.Z / temperature);
        chain.Paths.Reset(softness);
        tradeChance = MostTradeChance * Math.Sqrt(time / (time + effort)) * jobs / Math.Max(jobs, seats);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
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
