namespace Regroup.Formats;

/// <summary>Each takes precedence over those before it.</summary>
internal enum Duty
{
    Rest,
    Drive,
    Down,
    Work,

    /// <summary>The team was reported at a place. It takes no time.</summary>
    Seen,
}

/// <summary>The minutes from <paramref name="From"/> up to <paramref name="To"/> in one team's day.</summary>
/// <param name="To"><see cref="Minutes.Never"/> for a team that is down for good.</param>
internal sealed record Step(string Team, Duty Duty, int From, int To)
{
    /// <summary>Where the work is done, or where the drive leads.</summary>
    public Place? Place { get; init; }

    /// <summary>The task worked on or set out for. A drive without one leads back to its origin.</summary>
    public string? Task { get; init; }

    public Assignment? Work { get; init; }

    /// <summary>A drive that a disruption stopped before it reached its place.</summary>
    public bool IsBrokenOff { get; init; }

    public bool IsEndless => To == Minutes.Never;

    public string? Skill => Work?.Crew.First(skill => skill.Value.Contains(Team)).Key;

    /// <summary>What the team is told, in a word or two.</summary>
    public string Order => Duty switch
    {
        Duty.Rest => "Rest",
        Duty.Seen => "Reported",
        Duty.Down => "Out of service",
        Duty.Drive => Task is null ? "Turn back" : "Drive",
        _ => "Work",
    };

    /// <summary>The order with its object, such as "Drive to north".</summary>
    public string Title => Duty switch
    {
        Duty.Rest => Order,
        Duty.Seen => $"{Order} at {Place!.Id}",
        Duty.Down => IsEndless ? $"{Order} for good" : Order,
        Duty.Drive => $"{Order} to {Place!.Id}",
        _ => $"{Order} on {Task} ({Skill})",
    };

    /// <summary>The rest of the crew, with the skill of those who are on another one.</summary>
    public string Partners => Work is null ? "" : string.Join(", ",
        from skill in Work.Crew
        from partner in skill.Value
        where partner != Team
        select skill.Value.Contains(Team) ? partner : $"{partner} ({skill.Key})");
}
