namespace Regroup.Search;

/// <summary>What a solution is judged by, the fixed past included.</summary>
internal readonly record struct Score(int Makespan, double Cost, double Loss)
{
    public double Wait { get; init; }

    /// <summary>The minutes of all teams on the road.</summary>
    public long Driving { get; init; }

    /// <inheritdoc cref="Problem.GoesByWait"/>
    public bool GoesByWait { get; init; }

    public Violation Violation { get; init; }

    public double Time => GoesByWait ? Wait : Makespan;

    /// <summary>The search has one axis of time, which it names <see cref="Objective.Makespan"/> in any case.</summary>
    public double this[Objective objective] =>
        objective == Objective.Cost ? Cost : objective == Objective.Quality ? Loss : Time;

    /// <summary>
    /// Of two that are equal in the objectives: whether this one has less wait, or else less driving.
    /// </summary>
    public bool WinsTie(in Score other) =>
        Math.Abs(Wait - other.Wait) > 1e-11 * Wait ? Wait < other.Wait : Driving < other.Driving;
}
