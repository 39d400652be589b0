namespace Regroup;

/// <summary>The teams, the tasks and the ways between them. Times are whole minutes from the mission's start.</summary>
public sealed record Mission
{
    public string? Name { get; init; }

    /// <summary>The clock time of minute 0.</summary>
    public DateTimeOffset? Start { get; init; }

    /// <summary>
    /// An IANA name, which keeps clock times right across daylight saving. A Windows name, or one in another letter
    /// case, becomes the IANA name.
    /// </summary>
    public string? TimeZone { get; init => field = value is null ? null : TimeZones.Portable(value); }

    /// <summary>A label for work and rates, such as "km2".</summary>
    public string? WorkUnit { get; init; }

    public IReadOnlyList<Place> Places { get; init; } = [];

    /// <summary>Without it, moving between places takes no time.</summary>
    public Travel? Travel { get; init; }

    /// <summary>Set where the travel times were found on real roads.</summary>
    internal RoadSource? Roads { get; init; }

    public required IReadOnlyList<Team> Teams { get; init; }

    public required IReadOnlyList<MissionTask> Tasks { get; init; }

    public PlanLimits? Limits { get; init; }

    /// <summary>What its plans trade off, unless the <see cref="SearchOptions"/> say otherwise.</summary>
    public IReadOnlyList<Objective>? Objectives { get; init; }
}

/// <summary>A base or a work site. Coordinates are WGS 84 degrees.</summary>
public sealed record Place(string Id)
{
    public double? Lat { get; init; }

    public double? Lon { get; init; }

    public Shape? Shape { get; init; }
}
