namespace Regroup.Search.Bounding;

/// <summary>
/// The best legal crew found for a job in one objective, its value, and a value that no crew can beat.
/// </summary>
internal sealed record BestCrew(Seat[] Crew, double Value, double Bound = 0)
{
    public static BestCrew Known(Job job, Objective objective) =>
        new(job.KnownCrew, ValueOf(job, job.KnownCrew, objective));

    /// <summary>Exact for a job that takes one team or none, or has its crew pinned.</summary>
    public static BestCrew OfSingles(Job job, Objective objective)
    {
        var best = Known(job, objective);
        foreach (int team in job.Needs.Length > 0 ? job.Needs[0].Roster.Teams : [])
            best = best.Or(job, [new Seat(team, 0)], objective);
        return best with { Bound = best.Value };
    }

    /// <summary>This, or the other crew if that is legal and better.</summary>
    public BestCrew Or(Job job, ReadOnlySpan<Seat> crew, Objective objective) =>
        ValueOf(job, crew, objective) is var value && value < Value ? new BestCrew(crew.ToArray(), value) : this;

    private static double ValueOf(Job job, ReadOnlySpan<Seat> crew, Objective objective) =>
        job.EffortOf(crew) is not { } effort ? double.PositiveInfinity
        : objective == Objective.Makespan ? effort.Duration
        : objective == Objective.Cost ? effort.Cost : effort.Loss;
}
