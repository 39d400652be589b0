namespace Regroup.Search;

/// <summary>
/// What is left to plan, as numbers. The search knows nothing else of the mission, its files or its events.
/// </summary>
internal sealed record Problem
{
    /// <summary>Each comes after its predecessors.</summary>
    public required Job[] Jobs
    {
        get;
        init => (field, HasDeadlines) =
            (value, Array.Exists(value, job => job.Due != Minutes.Never || job.PinnedStart != Minutes.Never));
    }

    /// <summary>By the mission's teams: the minute at which each can set out.</summary>
    public required int[] TeamFreeAt { get; init; }

    /// <summary>By the mission's teams: the site from which each sets out.</summary>
    public required int[] TeamSite { get; init; }

    /// <summary>By team; null if all travel at the usual speed.</summary>
    public double[]? SpeedFactors { get; init; }

    /// <summary>By team, those still to come, in order; null if there are none.</summary>
    public Rest[][]? Rests { get; init; }

    public required Legs Legs { get; init; }

    /// <summary>What the fixed past adds to every solution's score.</summary>
    public required Score Past { get; init; }

    /// <summary>Null if there are none.</summary>
    public PlanLimits? Limits { get; init; }

    /// <summary>Null unless it is less than the number of jobs.</summary>
    public int? MaxChanges { get; init; }

    public int TeamCount => TeamFreeAt.Length;

    public bool HasDeadlines { get; private init; }

    /// <summary>Whether a solution's worth depends on more than the lengths of its paths and on its crews.</summary>
    public bool HasRules => HasDeadlines || Rests is not null || MaxChanges is not null;

    /// <summary>
    /// One whose legs have a table: this, or one in which sites that are close together count as one.
    /// </summary>
    public Problem Tabled()
    {
        if (Legs.Table is not null)
            return this;
        var (legs, zoneOf) = Legs.InZones();
        return this with
        {
            Legs = legs,
            Jobs = Array.ConvertAll(Jobs, job => job with { Site = zoneOf[job.Site] }),
            TeamSite = Array.ConvertAll(TeamSite, site => zoneOf[site]),
        };
    }

    /// <summary>How long the team takes over a leg of the <see cref="Legs"/>.</summary>
    public int Drive(int team, int leg) => SpeedFactors is null ? leg : Minutes.AtSpeed(leg, SpeedFactors[team]);

    /// <summary>The share by which a value is over its objective's limit, or 0.</summary>
    public double Excess(Objective objective, double value)
    {
        double? limit = objective switch
        {
            Objective.Makespan => Limits?.Makespan,
            Objective.Cost => Limits?.Cost,
            _ => Limits?.QualityLoss,
        };
        return limit is { } most && value > most * (1 + 1e-9) ? (value - most) / (most > 0 ? most : 1) : 0;
    }
}
