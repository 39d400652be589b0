namespace Regroup;

/// <summary>The minutes from <paramref name="From"/> up to <paramref name="Until"/>: a shift, or open hours.</summary>
/// <param name="From">Below 0 for a window that is under way when the mission starts.</param>
public sealed record Window(int From, int Until)
{
    /// <summary>
    /// The minutes after which it comes again, for ever. Whole days keep their clock times in a mission with a zone.
    /// </summary>
    public int? Every { get; init; }
}
