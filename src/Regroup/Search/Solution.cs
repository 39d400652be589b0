namespace Regroup.Search;

/// <summary>A team's place in a crew: it works on the job's need at position <paramref name="Need"/>.</summary>
internal readonly record struct Seat(int Team, int Need);

/// <summary>
/// A valid plan as the search keeps it: an order that respects precedence, and a legal crew per job. Times follow from
/// starting each job, in that order, as early as it can. Never changed once made, so threads may share it.
/// </summary>
internal sealed class Solution(int[] order, Seat[][] crews, Score score)
{
    public int[] Order { get; } = order;

    /// <summary>By job. Solutions share the crews that they have in common.</summary>
    public Seat[][] Crews { get; } = crews;

    public Score Score { get; } = score;
}
