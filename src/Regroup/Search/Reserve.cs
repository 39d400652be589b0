namespace Regroup.Search;

/// <summary>
/// The time to keep for choosing, building and verifying the plans, which grows with the front. The figures are those
/// of a slow processor: a fast one finishes a little early.
/// </summary>
internal sealed class Reserve(Problem problem, SearchOptions options)
{
    private const double FixedMicroseconds = 15_000, PerSeat = 0.8, PerCandidateAndPick = 0.17;

    private readonly double perPlan = problem.Jobs.Sum(job =>
        PerSeat * (3 + job.KnownCrew.Length) + options.TimeToWriteAssignment.TotalMicroseconds);

    public TimeSpan For(int solutions)
    {
        // The last round may still add to the front.
        double expected = options.Objectives.Count == 1 ? 1 : 1.2 * solutions + 20;
        double choosing = expected > options.MaxPlans ? PerCandidateAndPick * expected * options.MaxPlans : 0;
        return TimeSpan.FromMicroseconds(FixedMicroseconds + choosing + perPlan * Math.Min(expected, options.MaxPlans));
    }
}
