namespace Regroup;

/// <summary>Each takes precedence over those before it.</summary>
internal enum Duty
{
    /// <summary>Between two shifts.</summary>
    Off,
    Rest,
    Drive,
    Down,
    Work,

    /// <summary>The team was reported at a place. It takes no time.</summary>
    Seen,
}

/// <summary>The minutes from <paramref name="From"/> up to <paramref name="To"/> in one team's day.</summary>
/// <param name="To"><see cref="Minutes.Never"/> for a team that is down for good or, in orders, has left.</param>
internal sealed record Step(string Team, Duty Duty, int From, int To)
{
    /// <summary>Where the work is done, or where the drive leads.</summary>
    public Place? Place { get; init; }

    /// <summary>The task worked on or set out for. A drive without one leads home, or back to its origin.</summary>
    public string? Task { get; init; }

    /// <summary>The place that a drive leads away from.</summary>
    public Place? Origin { get; init; }

    public bool IsWayHome { get; init; }

    /// <summary>For a drive whose direct road an event has closed: the places on its way, as "mill, weir".</summary>
    public string? Via { get; init; }

    /// <summary>Time off after the last shift of a team that leaves the mission.</summary>
    public bool HasLeft { get; init; }

    /// <summary>The first minutes of work, in which the crew prepares.</summary>
    public int Prep { get; init; }

    /// <summary>The share of the task that is done when this work ends, from 0 to 1.</summary>
    public double Done { get; init; }

    public Assignment? Work { get; init; }

    /// <summary>A drive that a disruption stopped before it reached its place.</summary>
    public bool IsBrokenOff { get; init; }

    public bool IsEndless => To == Minutes.Never;

    public string? Skill => Work?.Crew.First(skill => skill.Value.Contains(Team)).Key;
}
