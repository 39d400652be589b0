namespace Regroup.Search;

/// <summary>
/// How far a solution is from what was asked for. Each part comes before the next, and all before the objectives.
/// </summary>
/// <param name="Changes">Jobs with another crew, beyond those allowed.</param>
/// <param name="Undone">The priorities of the jobs for which time runs out.</param>
/// <param name="MissedPins">Minutes by which jobs start after their pins.</param>
/// <param name="Lateness">Minutes past due, weighted by priority, the fixed past included.</param>
/// <param name="Excess">What lies over the limits on the objectives, each as a share of its limit.</param>
internal readonly record struct Violation(int Changes, double Undone, long MissedPins, double Lateness, double Excess)
{
    /// <summary>Sums of the same terms in another order count as equal.</summary>
    public int CompareTo(in Violation other) =>
        Changes != other.Changes ? Changes.CompareTo(other.Changes)
        : Math.Abs(Undone - other.Undone) > 1e-11 * Undone ? Undone.CompareTo(other.Undone)
        : MissedPins != other.MissedPins ? MissedPins.CompareTo(other.MissedPins)
        : Math.Abs(Lateness - other.Lateness) > 1e-11 * Lateness ? Lateness.CompareTo(other.Lateness)
        : Math.Abs(Excess - other.Excess) > 1e-11 * (1 + Excess) ? Excess.CompareTo(other.Excess)
        : 0;
}
