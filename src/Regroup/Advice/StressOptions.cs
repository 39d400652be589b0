namespace Regroup;

public sealed record StressOptions
{
    internal const int MostScenarios = 1_000_000;
    internal const double MostError = 200;

    public int Scenarios { get; init; } = 1000;

    public int Seed { get; init; } = 1;

    /// <summary>
    /// With 20, two tasks in three take between 1 / 1.2 and 1.2 times their planned work. The factor is log-normal,
    /// with a median of 1.
    /// </summary>
    public double WorkErrorPercent { get; init; } = 20;

    /// <summary>The same for travel. All drives to one task share a factor.</summary>
    public double TravelErrorPercent { get; init; } = 20;

    /// <summary>The minute at which each team is lost. By default that of the last disruption, or 0.</summary>
    public int? LossAt { get; init; }

    /// <summary>
    /// How many teams are lost in turn, the busiest first. Each loss repairs the whole plan, so the default is 200,000
    /// over the number of tasks.
    /// </summary>
    public int? MaxLosses { get; init; }

    /// <summary>The result does not depend on it.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    internal void Validate(int now)
    {
        var root = new Field();
        root[nameof(Scenarios)].IsWithin(new(1, MostScenarios, "the number of scenarios"), Scenarios);
        root[nameof(WorkErrorPercent)].IsWithin(new(0, MostError, "an error in percent"), WorkErrorPercent);
        root[nameof(TravelErrorPercent)].IsWithin(new(0, MostError, "an error in percent"), TravelErrorPercent);
        root[nameof(MaxLosses)].IsWithin(new(1, Limits.Teams, "a number of teams"), MaxLosses);
        root[nameof(Threads)].IsWithin(new(1, SearchOptions.MostThreads, "the number of threads"), Threads);
        root[nameof(LossAt)].IsWithin(
            new(now, Limits.Moment.Max, "the minute of a loss", " The past cannot change."), LossAt);
        if (root.Errors.Count > 0)
            throw new InputException(root.Errors);
    }
}
