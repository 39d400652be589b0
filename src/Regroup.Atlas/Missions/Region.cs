using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Regroup.Formats;
using static System.FormattableString;

namespace Regroup.Atlas;

/// <summary>The roads around a mission, in the mission's terms. Safe across threads.</summary>
/// <param name="file">The extract's name.</param>
internal sealed class Region(RoadNetwork network, string file, string fingerprint) : IRoadNetwork
{
    public const string Attribution = "© OpenStreetMap contributors";

    private readonly ConcurrentDictionary<(Position, Vehicle), Access?> accesses = [];
    private readonly ConditionalWeakTable<RoadBlocked, IReadOnlyList<Stretch>> stretches = [];

    public RoadNetwork Network => network;

    public string File => file;

    /// <summary>The mission with the travel times of these roads. It is yet to be validated.</summary>
    /// <exception cref="InputException">No place of the mission is on these roads.</exception>
    public Mission Fill(Mission mission, double slowdown, Remarks remarks) =>
        new TravelFiller(this, mission, slowdown, remarks).Filled() with { Roads = new(file, fingerprint, slowdown) };

    public Rerouting Reroute(Situation before, Situation after, IReadOnlyList<MissionEvent> events)
    {
        for (int i = 0; i < events.Count; i++)
        {
            if (events[i] is RoadBlocked block && StretchesOf(block) is [])
                throw new InputException(Invariant($"events[{i}]"), block.Shape is null
                    ? Invariant($"No road of {file} lies within {Crossing.PointingMetres} m of ")
                        + Invariant($"{block.Lat}, {block.Lon}. Point at the road, with the latitude first.")
                    : $"No road of {file} lies in this area.");
        }
        return new Detours(this, before, after).Find();
    }

    public Disruption Named(Disruption disruption, Situation present)
    {
        // A lifted block keeps its name, or its reopening would lift a late one too.
        var taken = present.BlockHistory.Periods.SelectMany(period => period.Blocks).DistinctBy(block => block.Key)
            .ToDictionary();
        RoadBlocked Name(RoadBlocked block)
        {
            string road = RoadOf(StretchesOf(block), present.Mission);
            string name = block.Shape is null ? road : $"The area of {road}";
            string[] choices = [name, .. Enumerable.Range(2, taken.Count + 1).Select(n => Invariant($"{name} ({n})"))];
            name = choices.First(it => !taken.TryGetValue(it, out var other) || IsSameSpot(other, block));
            return taken[name] = block with { Name = name };
        }
        return disruption with
        {
            Events = [.. disruption.Events.Select(it => it is RoadBlocked { Name: "" } block ? Name(block) : it)],
        };
    }

    public IWays WaysOf(PlanSet set, Situation situation) => new Ways(this, set, situation);

    /// <summary>The roads that are closed, or for a point the whole of those that it lies on.</summary>
    public IReadOnlyList<IReadOnlyList<Position>> LinesOf(RoadBlocked block) =>
        [.. StretchesOf(block).Select(part => network.Line(part.From == part.To ? new(part.Edge, 0, 1) : part))];

    public IReadOnlyList<CriticalRoad> Critical(Situation situation, Plan plan, int most = 3) =>
        new Dependence(this, situation, plan).Worst(most);

    /// <summary>Null for a place with no position, or none near these roads.</summary>
    public Access? AccessOf(Place place, Vehicle vehicle)
    {
        if (Globe.PositionOf(place) is not { } at)
            return null;
        var nearest = accesses.GetOrAdd((at, vehicle), _ => network.Snap(at, vehicle));
        return nearest?.OffRoadMetres <= Legs.FarthestWalkMetres ? nearest : null;
    }

    public Router RouterFor(Vehicle vehicle, IEnumerable<RoadBlocked> blocks) =>
        network.For(vehicle, [.. blocks.Where(block => Modes.Stops(block, vehicle)).SelectMany(StretchesOf)]);

    /// <summary>Such as "B 171 near Hall": the name that most of these roads bear, and the nearest place.</summary>
    public string RoadOf(IReadOnlyList<Stretch> parts, Mission mission)
    {
        var graph = network.Graph;
        int name = parts.Where(part => graph.Name[part.Edge] != 0).GroupBy(part => graph.Name[part.Edge])
            .MaxBy(same => same.Sum(part => graph.Metres[part.Edge] * Math.Abs(part.To - part.From)))?.Key ?? 0;
        bool isBridge = parts is [var first, ..] && graph.Traits[first.Edge].HasFlag(RoadTraits.Bridge);
        string road = name != 0 ? graph.Names[name] : isBridge ? "A bridge" : "A road";
        var near = parts is [] ? null : mission.Places.Where(place => place.Lat is not null)
            .MinBy(place => Globe.Kilometres(Globe.PositionOf(place)!.Value, network.Line(parts[0])[0]));
        return near is null ? road : $"{road} near {FileError.Excerpt(near.Id)}";
    }

    public IReadOnlyList<Stretch> StretchesOf(RoadBlocked block) => stretches.GetValue(block, it => it switch
    {
        { Shape: { } area } => network.Within(area),
        { Lat: { } lat, Lon: { } lon } when Math.Abs(lat) <= 90 && Math.Abs(lon) <= 180 =>
            Crossing.At(network, new(lon, lat), [.. Enum.GetValues<Vehicle>().Where(each => Modes.Stops(it, each))]),
        _ => [],
    });

    private static bool IsSameSpot(RoadBlocked one, RoadBlocked other)
    {
        static IEnumerable<Position> Corners(RoadBlocked block) =>
            (block.Shape?.Polygons ?? []).SelectMany(rings => rings).SelectMany(ring => ring);
        return (one.Lat, one.Lon) == (other.Lat, other.Lon) && one.Modes.SequenceEqual(other.Modes)
            && Corners(one).SequenceEqual(Corners(other));
    }
}
