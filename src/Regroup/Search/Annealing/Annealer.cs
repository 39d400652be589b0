using System.Runtime.CompilerServices;

namespace Regroup.Search;

/// <summary>Simulated annealing that sweeps back and forth through the order, trying moves at each job. One per thread.</summary>
internal sealed class Annealer
{
    private readonly Problem problem;
    private readonly Chain chain;
    private readonly CrewMoves crewMoves;
    private readonly OrderMoves orderMoves;
    private readonly int now;
    private double tradeChance;
    private readonly Audit? audit;
    private readonly Trades trades;
    private readonly Timetable timetable;

    public Annealer(Problem problem, bool audits)
    {
        this.problem = problem;
        chain = new Chain(problem);
        crewMoves = new CrewMoves(problem, chain);
        orderMoves = new OrderMoves(problem, chain);
        now = problem.Jobs.Min(job => job.Release);
        audit = audits ? new Audit(problem, chain) : null;
        trades = new Trades(problem, chain);
        timetable = new Timetable(problem);
    }

    public long Run(Lap lap, Stint stint, Rng rng, Archive known, Archive found)
    {
        chain.Rng = rng;
        crewMoves.Donors = lap.Donors;
        chain.Draft.Load(lap.Start);
        var score = lap.Start.Score;
        long evaluations = 0;
        for (double progress; (progress = stint.Progress(evaluations)) < 1;)
        {
            SetHeat(lap.Heat * (1 - progress) - Knobs.Quench * Math.Max(0, (progress - Knobs.QuenchAt) / (1 - Knobs.QuenchAt)), lap.Weights, score);
            for (int sweep = 0; sweep < Knobs.Stage && stint.Progress(evaluations) < 1; sweep += 2)
            {
                Sweep();
                Sweep();
                evaluations += 2 * problem.Jobs.Length;
                score = Rate();
                if (!found.Covers(score) && !known.Covers(score))
                    found.Add(chain.Draft.Freeze(score));
            }
        }
        return evaluations;
    }

    private void SetHeat(double heat, Point weights, Score score)
    {
        double minutes = 0;
        foreach (var effort in chain.Draft.Efforts)
            minutes += effort.Duration;
        double meanDuration = Math.Max(1, minutes / problem.Jobs.Length);
        double time = weights.X * Math.Max(meanDuration, score.Makespan - now) / problem.Jobs.Length;
        double effort2 = (weights.Y * (score.Cost - problem.Past.Cost) + weights.Z * (score.Loss - problem.Past.Loss)) / problem.Jobs.Length;
        double temperature = time * Knobs.T1 * Math.Pow(Knobs.T0 / Knobs.T1, heat) + effort2 * Knobs.E1 * Math.Pow(Knobs.E0 / Knobs.E1, heat) + 1e-300;
        double softness = Math.Max(score.Makespan / 500.0, meanDuration * Knobs.S1 * Math.Pow(Knobs.S0 / Knobs.S1, heat));
        chain.Price = new(weights.X * softness / temperature, weights.Y / temperature, weights.Z / temperature);
        chain.Paths.Reset(softness);
        tradeChance = Knobs.Trade * Math.Pow(time / (time + effort2), Knobs.C);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Sweep()
    {
        var (paths, order) = (chain.Paths, chain.Draft.Order);
        double peak = paths.Total;
        for (int position = 0; position < order.Length; position++)
        {
            // Once the total has collapsed, what is left of it is rounding error. The turn sums it afresh.
            if (paths.Total < 1e-8 * peak)
            {
                paths.Advance(order[position]);
                continue;
            }
            if (chain.Rng.NextDouble() < Knobs.Shift)
                orderMoves.Postpone(position);
            if (chain.Rng.NextDouble() < tradeChance)
                trades.Hold(position);
            crewMoves.Visit(order[position]);
            peak = double.MaxNative(peak, paths.Total);
            audit?.Check(peak);
        }
        orderMoves.Reverse();
        paths.Turn();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Score Rate()
    {
        timetable.Clear();
        var (_, cost, loss) = problem.Past;
        foreach (int job in chain.Draft.Order)
        {
            var effort = chain.Draft.Efforts[job];
            timetable.Add(job, chain.Draft.CrewOf(job), effort.Duration);
            (cost, loss) = (cost + effort.Cost, loss + effort.Loss);
        }
        return new Score(timetable.Makespan, cost, loss);
    }
}
