namespace Regroup.Search;

/// <summary>Turns a lap's weights and its heat into <see cref="Prices"/>, and holds the lap to the rules.</summary>
internal sealed class RoutePricing(Problem problem, RouteChain chain)
{
    /// <summary>A minute by which a pinned start is missed, in minutes of lateness at the highest priority.</summary>
    private const double PinWeight = 4;

    /// <summary>Leaving the least of the jobs undone, in what an average job is worth.</summary>
    private const double UndoneWeight = 50;

    /// <summary>In breaking ties: the price of what must not grow, and a minute of driving in minutes of one wait.</summary>
    private const double Forbidding = 1e9, DrivingWeight = 0.001;

    private readonly int now = problem.Jobs.Min(job => job.Release);
    private readonly double topPriority = problem.Jobs.Max(job => job.Due == Minutes.Never ? 1e-9 : job.Priority);
    private readonly double leastPriority = problem.Jobs.Min(job => job.Priority);
    private readonly double priorities = problem.Jobs.Sum(job => job.Priority);
    private Lap lap = null!;
    private Focus focus;

    // The price of a late minute, in what a minute of an average job is worth; that of another crew, in jobs; and that
    // of going over a limit by some share, in that share of the weighted score.
    private double urgency, reluctance, strictness, haste;

    /// <summary>Whether the routes are by now likely to be worth keeping.</summary>
    public bool IsCold { get; private set; }

    public void Begin(Lap lap) =>
        (this.lap, focus, urgency, reluctance, strictness, haste) = (lap, new(problem, lap.Weights), 1, 0.1, Knob.Strict, 0);

    /// <param name="progress">Of the lap, from 0 to 1.</param>
    public void Update(double progress)
    {
        chain.Sensitivity.Sort(chain.Times);
        double seats = 1e-9, minutes = 1;
        foreach (int stop in chain.Sensitivity.Order)
            (seats, minutes) = (seats + chain.Routes.Stops[stop].Size, minutes + chain.Times[stop].TeamMinutes);
        double perSeat = Math.Max(1, minutes / Math.Max(1, seats));

        var score = chain.Score;
        var prices = lap.Holds is { } held
            ? ForTies(held, perSeat, progress)
            : ForObjectives(score, perSeat, minutes, progress);
        chain.Times.Reprice(prices, score.Makespan);
        chain.Sensitivity.Update(chain.Times, 1 / (prices.Makespan == 0 ? Knob.Fade * perSeat : prices.Softness));
    }

    /// <param name="perSeat">The minutes that a team spends on a job and on the way there, on average.</param>
    /// <param name="minutes">Those over all teams and jobs.</param>
    private Prices ForObjectives(in Score score, double perSeat, double minutes, double progress)
    {
        var (tally, jobs) = (chain.Times.Tally, problem.Jobs.Length);
        var weights = focus.WeightsAt(score) with { X = lap.Weights.X };
        // The rules weigh just enough to be kept, which leaves the objectives room to pull.
        bool isLate = tally.MissedPins > 0 || tally.Lateness > problem.Past.Lateness + 1e-6;
        urgency = Math.Clamp(urgency * (isLate ? Knob.UrgeUp : Knob.UrgeDown), 0.01, 1e3);
        reluctance = Math.Clamp(reluctance * (tally.Changes >= problem.MaxChanges ? 1.3 : 0.6), 0.01, 0.3);
        strictness = Math.Clamp(strictness * (score.Violation.Excess > 0 ? Knob.StrictUp : Knob.StrictDown), 0.01, 1e3);

        // A limit on time that binds gives time a price, so that moves can trade it before they meet the limit.
        bool isOver = problem.Excess(Objective.Makespan, score) + problem.Excess(Objective.Wait, score) > 0;
        haste = isOver ? Math.Min(10, Math.Max(haste, 0.01) * Knob.HasteUp) : haste * Knob.HasteDown;
        weights = weights with { X = weights.X + haste * weights.Dot(score) / Math.Max(1, score.Time) };

        // Each part of the weighted score that is still open, per job.
        double everyone = priorities + problem.Past.Served;
        double ahead = Math.Max(
            perSeat, (problem.GoesByWait ? (tally.Waiting - problem.Past.Waiting) / priorities : score.Makespan) - now);
        double time = weights.X * ahead / jobs * (problem.GoesByWait ? priorities / everyone : 1);
        double effort =
            Math.Abs(weights.Y * (score.Cost - problem.Past.Cost) + weights.Z * (score.Loss - problem.Past.Loss)) / jobs;
        double perJob = time + effort > 0 ? time + effort : 1;

        // A short lap cannot recover from much heat.
        double start = lap.Heat * Math.Clamp(Math.Log(lap.Sweeps / Knob.Cool) / Math.Log(Knob.Warm / Knob.Cool), 0, 1);
        double heat = lap.EndHeat is { } end ? double.Lerp(lap.Heat, end, progress) : start * (1 - progress) - Knob.Quench * Math.Max(0, progress - 0.8) / 0.2;
        IsCold = heat < Knob.B;
        int teamsAtWork = Math.Max(1, Enumerable.Range(0, problem.TeamCount).Count(team => chain.Routes.Links[team].Next != chain.Routes.Tail(team)));
        double At(double cold, double hot) => cold * Math.Pow(hot / cold, heat);
        double temperature = time * (problem.GoesByWait ? At(Knob.WaitCold, Knob.WaitHot) : At(Knob.TimeCold, Knob.TimeHot) * Math.Clamp(minutes / ahead / teamsAtWork, 0.3, 1))
            + effort * At(Knob.EffortCold, Knob.EffortHot) + 1e-6 * perJob;

        double guidance = At(Knob.D, 1);
        double perMinute = weights.X / temperature, minute = perJob / perSeat / temperature;
        double whole = jobs * perJob / temperature, limits = strictness * whole;
        return new Prices
        {
            Makespan = problem.GoesByWait ? 0 : perMinute,
            Softness = Math.Max(0.5, perSeat * At(Knob.SoftCold, Knob.SoftHot)),
            Waiting = (problem.GoesByWait ? 1 : Knob.WaitShare * guidance) * perMinute / everyone,
            TeamMinute = (problem.GoesByWait ? Knob.BusyWait : Knob.Busy) * guidance * perMinute * ahead / minutes,
            Cost = weights.Y / temperature,
            Loss = weights.Z / temperature,
            Lateness = urgency * minute / topPriority,
            MissedPin = urgency * minute * PinWeight,
            Undone = UndoneWeight * (1 + urgency) * perJob / temperature / leastPriority,
            Change = reluctance * perJob / temperature,
            Told = FewChanges.PricePerTeam * weights.Dot(score) / temperature,
            OverMakespan = Cap.Of(problem.Limits?.Makespan, limits),
            OverWaiting = Cap.Of(problem.Limits?.Wait * everyone, limits),
            OverCost = Cap.Of(problem.Limits?.Cost, limits),
            OverLoss = Cap.Of(problem.Limits?.QualityLoss, limits),
        };
    }

    /// <summary>The wait counts, then driving, and nothing that ranks before them may get worse.</summary>
    private Prices ForTies(IReadOnlyList<Objective> held, double perSeat, double progress)
    {
        var (start, limits) = (lap.Start.Score, problem.Limits);
        Cap Hold(Objective objective, bool counts, double value, double? limit) =>
            counts && held.Contains(objective) ? new(value * (1 + 1e-13), Forbidding)
            : limit is { } most ? new(Math.Max(value, most), Forbidding)
            : Cap.None;
        double perMinute = 1 / (perSeat * double.Lerp(Knob.TieHot, 0, Math.Min(1, 2 * progress)) + DrivingWeight / 100);
        double served = chain.Times.Tally.Served;
        return new Prices
        {
            Softness = perSeat,
            Waiting = perMinute * problem.Jobs.Length / priorities,
            Driving = perMinute * DrivingWeight,
            Lateness = Forbidding,
            MissedPin = Forbidding * Forbidding,
            Undone = Forbidding * Forbidding * Forbidding,
            OverMakespan = Hold(Objective.Makespan, !problem.GoesByWait, start.Makespan, limits?.Makespan),
            OverWaiting = Hold(Objective.Makespan, problem.GoesByWait, start.Wait * served, limits?.Wait * served),
            OverCost = Hold(Objective.Cost, true, start.Cost, limits?.Cost),
            OverLoss = Hold(Objective.Quality, true, start.Loss, limits?.QualityLoss),
        };
    }
}
