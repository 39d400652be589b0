namespace Regroup;

/// <summary>The road at a point, or every road in an area, is closed. A block of the same name is replaced.</summary>
/// <param name="Name">Empty until the roads have given it one.</param>
internal sealed record RoadBlocked(string Name) : MissionEvent
{
    public double? Lat { get; init; }

    public double? Lon { get; init; }

    public Shape? Shape { get; init; }

    /// <summary>Any of car, truck and foot. With none, it stops all three.</summary>
    public IReadOnlyList<string> Modes { get; init; } = [];
}

internal sealed record RoadReopened(string Name) : MissionEvent;

/// <summary>What the roads have made of a disruption. The log keeps it, so that it replays without them.</summary>
internal sealed record Rerouting(IReadOnlyList<NewLegs> Legs, IReadOnlyList<Turn> Turns);

/// <summary>The legs of one mode that change. The ends of each are positions in <paramref name="Places"/>.</summary>
/// <param name="Minutes">Null where no way is left.</param>
internal sealed record NewLegs(
    string? Mode, IReadOnlyList<string> Places, IReadOnlyList<int> From, IReadOnlyList<int> To,
    IReadOnlyList<double?> Minutes);

/// <summary>A team on the road whose way ahead has changed.</summary>
/// <param name="Place">Where it is heading.</param>
/// <param name="Minutes">From where it is. Null if it has to go back.</param>
/// <param name="Lat">Where it turns.</param>
internal sealed record Turn(string Team, string Place, int? Minutes, double Lat, double Lon);

/// <summary>The network that a mission's travel times come from.</summary>
internal interface IRoadNetwork
{
    /// <summary>Gives each block without a name that of its road. The same block gets the same name again.</summary>
    Disruption Named(Disruption disruption, Situation present);

    /// <param name="before">At the disruption's minute, without its events.</param>
    /// <param name="after">With its events, but still with the old legs.</param>
    /// <exception cref="InputException">A block meets no road.</exception>
    Rerouting Reroute(Situation before, Situation after, IReadOnlyList<MissionEvent> events);
}
