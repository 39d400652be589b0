namespace Regroup.Atlas;

/// <summary>A road whose loss would cost a plan much.</summary>
/// <param name="At">Where a block would close it.</param>
/// <param name="Drives">How many that are still ahead use it.</param>
/// <param name="ExtraMinutes">Of all those drives that could go round.</param>
/// <param name="CutsOff">The places that the others lead to.</param>
internal sealed record CriticalRoad(
    string Name, Position At, IReadOnlyList<Position> Line, int Drives, int ExtraMinutes,
    IReadOnlyList<string> CutsOff);

/// <summary>Finds the roads that a plan depends on most, by closing each of the busiest in turn.</summary>
internal sealed class Dependence(Region region, Situation situation, Plan plan)
{
    private const int Tried = 8;

    /// <summary>Roads that share more than this of their drives are one and the same dependence.</summary>
    private const double Alike = 0.7;

    private RoadGraph Graph => region.Network.Graph;

    public IReadOnlyList<CriticalRoad> Worst(int most)
    {
        Dictionary<int, List<Leg>> users = [];
        foreach (var leg in LegsAhead())
        {
            // The first and the last edge are a site's own, and tell nothing new.
            var way = region.RouterFor(leg.Vehicle, situation.Blocks.Values).Way(leg.From, leg.To);
            foreach (var part in way?.Stretches.Skip(1).SkipLast(1) ?? [])
                (users[part.Edge] = users.GetValueOrDefault(part.Edge) ?? []).Add(leg);
        }

        List<int> tried = [];
        foreach (var (edge, legs) in users.OrderByDescending(it => it.Value.Sum(leg => leg.Drives) * Frailty(it.Key))
            .ThenByDescending(it => Graph.Metres[it.Key]))
        {
            bool IsLike(int other) => users[other].Intersect(legs).Count() > Alike * users[other].Union(legs).Count();
            if (!tried.Exists(IsLike))
                tried.Add(edge);
            if (tried.Count == Tried)
                break;
        }
        return
        [
            .. tried.Select(edge => Loss(edge, users[edge])).Where(road => road.CutsOff.Count + road.ExtraMinutes > 0)
                .OrderByDescending(road => (road.CutsOff.Count, road.ExtraMinutes)).DistinctBy(road => road.Name)
                .Take(most),
        ];
    }

    /// <summary>Bridges and tunnels fail first, and seldom have a way round.</summary>
    private int Frailty(int edge) => (Graph.Traits[edge] & ~RoadTraits.NoStopping) == RoadTraits.None ? 1 : 3;

    private IEnumerable<Leg> LegsAhead()
    {
        var itinerary = new Itinerary(situation, plan.Assignments);
        var drives = from team in situation.Mission.Teams.Index()
                     let vehicle = Modes.VehicleOf(team.Item.Mode)
                     where vehicle is not null
                     from step in itinerary.Ahead(team.Index)
                     where step is { Duty: Duty.Drive, Origin: not null, Place: not null }
                     select (Vehicle: vehicle.Value, Origin: step.Origin!, Place: step.Place!, step.IsWayHome);
        foreach (var same in drives.GroupBy(drive => (drive.Vehicle, drive.Origin.Id, drive.Place.Id)))
        {
            var (vehicle, origin, place, isWayHome) = same.First();
            if (region.AccessOf(origin, vehicle) is { } from && region.AccessOf(place, vehicle) is { } to)
                yield return new(vehicle, from, to, (isWayHome ? origin : place).Id, same.Count());
        }
    }

    private CriticalRoad Loss(int edge, List<Leg> legs)
    {
        var middle = region.Network.Line(new(edge, 0, 0.5))[^1];
        var block = new RoadBlocked("") { Lat = middle.Lat, Lon = middle.Lon };
        double longer = 0;
        List<string> cutOff = [];
        foreach (var leg in legs.OrderBy(leg => leg.Vehicle))
        {
            float Seconds(IEnumerable<RoadBlocked> blocks) =>
                region.RouterFor(leg.Vehicle, blocks).Seconds([leg.From], [leg.To])[0][0];
            float extra = Seconds([.. situation.Blocks.Values, block]) - Seconds(situation.Blocks.Values);
            if (float.IsFinite(extra))
                longer += extra * leg.Drives;
            else
                cutOff.Add(leg.Site);
        }
        return new(region.RoadOf([new(edge, 0, 1)]), middle, region.Network.Line(new(edge, 0, 1)),
            legs.Sum(leg => leg.Drives), (int)Math.Round(longer * (situation.Mission.Roads?.Slowdown ?? 1) / 60),
            [.. cutOff.Distinct()]);
    }

    /// <param name="Site">The place that it is driven for.</param>
    private sealed record Leg(Vehicle Vehicle, Access From, Access To, string Site, int Drives);
}
