namespace Regroup;

/// <summary>Where and when a team can next set out.</summary>
/// <param name="Place">A position in the mission's places, or <see cref="TravelTimes.Nowhere"/>.</param>
/// <param name="FreeAt"><see cref="Minutes.Never"/> for a team that is out for good.</param>
/// <param name="Drive">The leg that the team has yet to finish to be at <paramref name="Place"/>.</param>
internal readonly record struct TeamState(int Place, int FreeAt, Drive? Drive = null)
{
    public bool IsLost => FreeAt == Minutes.Never;
}

/// <param name="Origin">The place that it leads away from. After turning back, the one that was given up.</param>
/// <param name="Task">What the team is heading for; null on the way home, and once it has turned back.</param>
/// <param name="Left">The minutes of <paramref name="Length"/> that are still to drive.</param>
internal sealed record Drive(int Origin, string? Task, int Length, int Left)
{
    public bool IsWayHome { get; init; }

    /// <summary>Where and when it last took another way, and the minutes that were then left.</summary>
    public (Position At, int Minute, int Left)? Turned { get; init; }

    public bool HasTurnedBack => Task is null && !IsWayHome;
}
