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
        init
        {
            field = value;
            HasDeadlines = Array.Exists(value, job => job.Due != Minutes.Never || job.PinnedStart != Minutes.Never);
            MostNeeds = value.Length == 0 ? 0 : value.Max(job => job.Needs.Length);
        }
    }

    /// <summary>By the mission's teams.</summary>
    public required Unit[] Units { get; init; }

    /// <summary>By team: the minute at which each can set out.</summary>
    public required int[] TeamFreeAt { get; init; }

    /// <summary>By team: the site from which each sets out.</summary>
    public required int[] TeamSite { get; init; }

    /// <summary>The quickest of all modes, for estimates and bounds. Each unit has its own true times.</summary>
    public required Legs Legs { get; init; }

    /// <summary>By team; null if all travel at the usual speed.</summary>
    public double[]? SpeedFactors { get; init; }

    /// <summary>Whether any team is ever off duty, or any site shut.</summary>
    public bool HasHours { get; init; }

    public bool HasRests { get; init; }

    /// <summary>From this minute on, all hours repeat after each <see cref="Cycle"/>, or are taken to.</summary>
    public int SteadyFrom { get; init; }

    public int Cycle { get; init; }

    /// <summary>What the fixed past adds to every solution.</summary>
    public required Tally Past { get; init; }

    /// <summary>Whether the objective of time is the wait, and not the makespan.</summary>
    public bool GoesByWait { get; init; }

    /// <summary>Null if there are none.</summary>
    public PlanLimits? Limits { get; init; }

    /// <summary>Null unless it is less than the number of jobs.</summary>
    public int? MaxChanges { get; init; }

    /// <summary>By team; null for a first plan.</summary>
    public StandingOrder[]? StandingOrders { get; init; }

    /// <summary>The most teams that may get other orders than those, if that is limited.</summary>
    public int? MostTold { get; init; }

    public int TeamCount => TeamFreeAt.Length;

    public int MostNeeds { get; private init; }

    public bool HasDeadlines { get; private init; }

    /// <summary>Whether there are rules on times or on changes, beyond precedence and travel.</summary>
    public bool HasRules => HasDeadlines || HasHours || MaxChanges is not null;

    /// <summary>Whether the lengths of paths and the crews' efforts are all that a solution is judged by.</summary>
    public bool IsOfPathsAlone => !HasRules && !GoesByWait && !Array.Exists(Units, unit => unit.TravelCost > 0);

    /// <summary>
    /// A likeness with one table of legs for all teams, to steer by. A slower mode counts as a lower speed, and where
    /// there are very many sites, those that are close together count as one.
    /// </summary>
    public Problem Tabled()
    {
        if (Legs.Table is not null && Array.TrueForAll(Units, unit => unit.Legs == Legs))
            return this;
        var paces = Units.Select(unit => unit.Legs).Distinct().ToDictionary(legs => legs, Legs.PaceAgainst);
        var likeness = paces.Values.All(pace => pace == 1) ? this : this with
        {
            SpeedFactors = [.. Units.Select((unit, team) => (SpeedFactors?[team] ?? 1) * paces[unit.Legs])],
        };
        if (Legs.Table is not null)
            return likeness;
        var (zones, zoneOf) = Legs.InZones();
        return likeness with
        {
            Legs = zones,
            Jobs = Array.ConvertAll(Jobs, job => job with { Site = zoneOf[job.Site] }),
            TeamSite = Array.ConvertAll(TeamSite, site => zoneOf[site]),
        };
    }

    /// <summary>How long the team takes over a leg of the <see cref="Legs"/>.</summary>
    public int Drive(int team, int leg) => SpeedFactors is null ? leg : Minutes.AtSpeed(leg, SpeedFactors[team]);

    /// <summary>What lies over the limits, each as a share of its limit.</summary>
    public double Excess(in Score score) => Limits is null ? 0
        : Excess(Objective.Makespan, score) + Excess(Objective.Cost, score) + Excess(Objective.Quality, score)
        + Excess(Objective.Wait, score);

    public double Excess(Objective objective, in Score score)
    {
        var (limit, value) = objective switch
        {
            Objective.Makespan => (Limits?.Makespan, score.Makespan),
            Objective.Wait => (Limits?.Wait, score.Wait),
            Objective.Cost => (Limits?.Cost, score.Cost),
            _ => (Limits?.QualityLoss, score.Loss),
        };
        return limit is { } most && value > most * (1 + 1e-9) ? (value - most) / (most > 0 ? most : 1) : 0;
    }
}
