namespace Regroup.Search;

/// <summary>Turns a lap's weights and its heat into <see cref="Prices"/>, and holds the lap to the rules.</summary>
internal sealed class RoutePricing(Problem problem, RouteChain chain)
{
    /// <summary>A minute by which a pinned start is missed, in minutes of lateness at the highest priority.</summary>
    private const double PinWeight = 4;

    /// <summary>Leaving the least of the jobs undone, in what an average job is worth.</summary>
    private const double UndoneWeight = 50;

    private readonly int now = problem.Jobs.Min(job => job.Release);
    private readonly double topPriority = problem.Jobs.Max(job => job.Due == Minutes.Never ? 1e-9 : job.Priority);
    private readonly double leastPriority = problem.Jobs.Min(job => job.Priority);
    private readonly double priorities = problem.Jobs.Sum(job => job.Priority);
    private Lap lap = null!;
    private Focus focus;

    // The price of a late minute, in what a minute of an average job is worth, and that of another crew, in jobs.
    private double urgency, reluctance;

    public void Begin(Lap lap) => (this.lap, focus, urgency, reluctance) = (lap, new(problem, lap.Weights), 1, 0.1);

    /// <param name="progress">Of the lap, from 0 to 1.</param>
    public void Update(double progress)
    {
        var (score, tally, jobs) = (chain.Score, chain.Times.Tally, problem.Jobs.Length);
        var weights = focus.WeightsAt(score);
        // The rules weigh just enough to be kept, which leaves the objectives room to pull.
        bool isLate = tally.MissedPins > 0 || tally.Lateness > problem.Past.Lateness + 1e-6;
        urgency = Math.Clamp(urgency * (isLate ? Knob.UrgeUp : Knob.UrgeDown), 0.01, 1e3);
        reluctance = Math.Clamp(reluctance * (tally.Changes >= problem.MaxChanges ? 1.3 : 0.6), 1e-3, 0.3);

        chain.Sensitivity.Sort(chain.Times);
        double seats = 1e-9, minutes = 1, driving = 0;
        foreach (int stop in chain.Sensitivity.Order)
        {
            seats += chain.Routes.Stops[stop].Size;
            (minutes, driving) = (minutes + chain.Times[stop].TeamMinutes, driving + chain.Times[stop].Driving);
        }
        double perSeat = Math.Max(1, minutes / Math.Max(1, seats));

        double ahead = Math.Max(perSeat, problem.GoesByWait ? (tally.Waiting - problem.Past.Waiting) / priorities - now : score.Makespan - now);
        double time = weights.X * ahead / jobs * (problem.GoesByWait ? priorities / (priorities + problem.Past.Served) : 1);
        double effort = (weights.Y * (score.Cost - problem.Past.Cost) + weights.Z * (score.Loss - problem.Past.Loss)) / jobs;
        double perJob = time + effort > 0 ? time + effort : 1;

        double heat = lap.Heat * (1 - progress) - Knob.Quench * Math.Max(0, progress - 0.8) / 0.2;
        double At(double cold, double hot) => cold * Math.Pow(hot / cold, heat);
        double temperature = time * (problem.GoesByWait ? At(Knob.WaitCold, Knob.WaitHot) : At(Knob.TimeCold, Knob.TimeHot))
            + effort * At(Knob.EffortCold, Knob.EffortHot) + 1e-6 * perJob;

        double perMinute = weights.X / temperature, minute = perJob / perSeat / temperature;
        bool heedsMakespan = !problem.GoesByWait || problem.Limits?.Makespan is not null;
        bool heedsWait = problem.GoesByWait || problem.Limits?.Wait is not null;
        var prices = new Prices
        {
            Makespan = heedsMakespan ? perMinute : 0,
            Waiting = (heedsWait ? 1 : Knob.WaitShare) * perMinute / (priorities + problem.Past.Served),
            TeamMinute = (problem.GoesByWait ? Knob.BusyWait : Knob.Busy) * perMinute * ahead / minutes,
            Cost = weights.Y / temperature,
            Loss = weights.Z / temperature,
            Lateness = urgency * minute / topPriority,
            MissedPin = urgency * minute * PinWeight,
            Undone = UndoneWeight * (1 + urgency) * perJob / temperature / leastPriority,
            Change = reluctance * perJob / temperature,
            Softness = Math.Max(0.5, perSeat * At(Knob.SoftCold, Knob.SoftHot)),
        };
        chain.Times.Reprice(prices, score.Makespan);
        chain.Sensitivity.Ceiling = prices.Makespan + prices.Waiting * priorities + (isLate ? double.MaxValue : 0);
        chain.Sensitivity.Update(chain.Times, 1 / (heedsWait ? Knob.Fade * perSeat : prices.Softness));
    }
}
