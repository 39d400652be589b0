namespace Regroup.Search;

/// <summary>Turns a lap's weights and its heat into <see cref="Prices"/>, and holds the lap to the rules.</summary>
internal sealed class RoutePricing(Problem problem, RouteChain chain)
{
    // Temperatures at heat 0 and 1, as shares of a job's part of the weighted score.
    private static readonly (double Cold, double Hot)
        ForMakespan = (0.06, 0.8), ForWait = (0.015, 0.2), ForEffort = (0.006, 0.08);

    /// <summary>As shares of the time that a team spends on a job.</summary>
    private static readonly (double Cold, double Hot) Softness = (0.15, 1.2);

    /// <summary>
    /// The weight, beside that of time, of the teams' minutes and of the wait. They show the way where the objective is
    /// flat, and fade so as not to pull it off its optimum.
    /// </summary>
    private static readonly (double Cold, double Hot) Guidance = (0.03, 0.3);

    /// <summary>
    /// In a mission of so many jobs, one is so much of the whole that it takes twice the heat to move it.
    /// </summary>
    private const double FewJobs = 6;

    /// <summary>
    /// Without a soft makespan, slack of this share of a job's time keeps most of a delay from spreading.
    /// </summary>
    private const double Cushion = 0.2;

    /// <summary>A minute by which a pinned start is missed, in minutes of lateness at the highest priority.</summary>
    private const double PinWeight = 4;

    /// <summary>Leaving the least of the jobs undone, in what an average job is worth.</summary>
    private const double UndoneWeight = 50;

    // In breaking ties: the price of what must not grow, a minute of driving in minutes of one job's wait, and the
    // first temperature as a share of a job's time.
    private const double Forbidding = 1e9, DrivingWeight = 0.001, TieTemperature = 0.05;

    private readonly int now = problem.Jobs.Min(job => job.Release);
    private readonly double topPriority = problem.Jobs.Max(job => job.Due == Minutes.Never ? 1e-9 : job.Priority);
    private readonly double leastPriority = problem.Jobs.Min(job => job.Priority);
    private readonly double priorities = problem.Jobs.Sum(job => job.Priority);
    private Lap lap = null!;
    private LimitPenalty limitPenalty;
    private Pressures pressures;

    /// <summary>Whether the routes are by now likely to be worth keeping.</summary>
    public bool IsCold { get; private set; }

    public void Begin(Lap lap) => (this.lap, limitPenalty, pressures) = (lap, new(problem, lap.Weights), new());

    /// <param name="progress">Of the lap, from 0 to 1.</param>
    public void Update(double progress)
    {
        chain.Sensitivity.Sort(chain.Times);
        var (score, load) = (chain.Score, MeasureLoad());
        var prices = lap.Holds is { } held ? ForTies(held, load, progress) : ForObjectives(score, load, progress);
        chain.Times.Reprice(prices, score.Makespan);
        chain.Sensitivity.Update(chain.Times, 1 / (prices.Makespan == 0 ? Cushion * load.PerSeat : prices.Softness));
    }

    private Load MeasureLoad()
    {
        var routes = chain.Routes;
        long seats = 0, minutes = 1;
        foreach (int stop in chain.Sensitivity.Order)
            (seats, minutes) = (seats + routes.Stops[stop].Size, minutes + chain.Times[stop].TeamMinutes);
        int teams = 0;
        for (int team = 0; team < problem.TeamCount; team++)
            teams += routes.Links[Routes.Head(team)].Next == routes.Tail(team) ? 0 : 1;
        minutes = Math.Max(1, minutes);
        return new(minutes, Math.Max(1, (double)minutes / Math.Max(1, seats)), (double)minutes / Math.Max(1, teams));
    }

    private Prices ForObjectives(in Score score, Load load, double progress)
    {
        var (tally, past, jobs) = (chain.Times.Tally, problem.Past, problem.Jobs.Length);
        pressures.Adapt(problem, tally, score);
        var weights = limitPenalty.WeightsAt(score) with { X = lap.Weights.X };
        weights = weights with { X = weights.X + pressures.Haste * weights.Dot(score) / Math.Max(1, score.Time) };

        // A job's part of the weighted score, as far as that is still open.
        double everyone = priorities + past.Served;
        double end = problem.GoesByWait ? (tally.Waiting - past.Waiting) / priorities : score.Makespan;
        double ahead = Math.Max(load.PerSeat, end - now);
        double time = weights.X * ahead / jobs * (problem.GoesByWait ? priorities / everyone : 1);
        double effort = Math.Abs(weights.Y * (score.Cost - past.Cost) + weights.Z * (score.Loss - past.Loss)) / jobs;
        double perJob = time + effort > 0 ? time + effort : 1;

        double heat = lap.HeatAt(progress);
        double At((double Cold, double Hot) range) => range.Cold * Math.Pow(range.Hot / range.Cold, heat);
        IsCold = heat < 0.1;
        // Nights and idle hours are part of the makespan, but no move makes them any shorter.
        double onTime = problem.GoesByWait ? At(ForWait) : At(ForMakespan) * Math.Clamp(load.PerTeam / ahead, 0.3, 1);
        double temperature = (time * onTime + effort * At(ForEffort) + 1e-6 * perJob) * (1 + FewJobs / jobs);

        double perMinute = weights.X / temperature, job = perJob / temperature;
        double late = pressures.Urgency * job / load.PerSeat, overLimit = pressures.Strictness * jobs * job;
        return new Prices
        {
            Makespan = problem.GoesByWait ? 0 : perMinute,
            Softness = Math.Max(0.5, load.PerSeat * At(Softness)),
            Waiting = (problem.GoesByWait ? 1 : At(Guidance)) * perMinute / everyone,
            TeamMinute = At(Guidance) * perMinute * ahead / load.Minutes,
            Cost = weights.Y / temperature,
            Loss = weights.Z / temperature,
            Lateness = late / topPriority,
            MissedPin = late * PinWeight,
            Undone = UndoneWeight * (1 + pressures.Urgency) * job / leastPriority,
            Change = pressures.Reluctance * job,
            Told = FewChanges.PricePerTeam * weights.Dot(score) / temperature,
            OverMakespan = Cap.Of(problem.Limits?.Makespan, overLimit),
            OverWaiting = Cap.Of(problem.Limits?.Wait * everyone, overLimit),
            OverCost = Cap.Of(problem.Limits?.Cost, overLimit),
            OverLoss = Cap.Of(problem.Limits?.QualityLoss, overLimit),
        };
    }

    /// <summary>The wait counts, then driving, and nothing that ranks before them may get worse.</summary>
    private Prices ForTies(IReadOnlyList<Objective> held, Load load, double progress)
    {
        var (start, limits, served) = (lap.Start.Score, problem.Limits, chain.Times.Tally.Served);
        Cap Hold(Objective objective, bool counts, double value, double? limit) =>
            counts && held.Contains(objective) ? new(value * (1 + 1e-13), Forbidding)
            : limit is { } most ? new(Math.Max(value, most), Forbidding)
            : Cap.None;
        double temperature = TieTemperature * load.PerSeat * Math.Max(0, 1 - 2 * progress) + DrivingWeight / 100;
        return new Prices
        {
            Softness = load.PerSeat,
            Waiting = problem.Jobs.Length / priorities / temperature,
            Driving = DrivingWeight / temperature,
            Lateness = Forbidding,
            MissedPin = Forbidding * Forbidding,
            Undone = Forbidding * Forbidding * Forbidding,
            OverMakespan = Hold(Objective.Makespan, !problem.GoesByWait, start.Makespan, limits?.Makespan),
            OverWaiting = Hold(Objective.Makespan, problem.GoesByWait, start.Wait * served, limits?.Wait * served),
            OverCost = Hold(Objective.Cost, counts: true, start.Cost, limits?.Cost),
            OverLoss = Hold(Objective.Quality, counts: true, start.Loss, limits?.QualityLoss),
        };
    }

    /// <summary>The minutes of work and driving: in all, for a team on one job, and for a team that has any.</summary>
    private readonly record struct Load(double Minutes, double PerSeat, double PerTeam);
}
