namespace Regroup;

public sealed record SearchOptions
{
    /// <summary>Wall time of the whole call, verifying included. Zero builds or repairs plans, with no search.</summary>
    public TimeSpan TimeLimit { get; init; } = TimeSpan.FromSeconds(10);

    /// <summary>
    /// Stops by count instead of by time. With one <see cref="Seed"/>, the plans are then the same on every run and for
    /// any number of <see cref="Threads"/>.
    /// </summary>
    public long? Evaluations { get; init; }

    public int Seed { get; init; } = 1;

    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>Keeps the best spread of at most this many, first the best in each of the <see cref="Objectives"/>.</summary>
    public int MaxPlans { get; init; } = 100;

    public IReadOnlyList<Objective> Objectives { get; init; } = [Objective.Makespan, Objective.Cost, Objective.Quality];

    /// <summary>Null for Regroup's own search.</summary>
    public Algorithm? Algorithm { get; init; }
}

/// <summary>How far a search has come, and the best value so far in each objective, each perhaps of another plan.</summary>
public sealed record SearchProgress
{
    /// <summary>The share of the time or evaluations that is spent, from 0 to 1.</summary>
    public double Fraction { get; init; }

    public long Evaluations { get; init; }

    /// <summary>How many plans that no other beats are known.</summary>
    public int Plans { get; init; }

    public int Makespan { get; init; }

    public double Cost { get; init; }

    public double QualityLoss { get; init; }
}
