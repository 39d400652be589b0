namespace Regroup.Atlas;

/// <summary>A road whose loss would cost a plan much.</summary>
/// <param name="At">Where a block would close it.</param>
/// <param name="Drives">How many that are still ahead use it.</param>
/// <param name="ExtraMinutes">Of all those drives that could go round.</param>
/// <param name="CutsOff">The plan's sites that their teams could no longer reach from their bases.</param>
internal sealed record CriticalRoad(
    string Name, Position At, IReadOnlyList<Position> Line, int Drives, int ExtraMinutes,
    IReadOnlyList<string> CutsOff);

/// <summary>Finds the roads that a plan depends on most, by closing each of the busiest in turn.</summary>
internal sealed class Dependence(Region region, Situation situation, Plan plan)
{
    private const int Tried = 24;

    /// <summary>Roads that share more than this of their drives are one and the same dependence.</summary>
    private const double Alike = 0.7;

    private List<Leg> Ahead => field ??= [.. LegsAhead()];

    private RoadGraph Graph => region.Network.Graph;

    public IReadOnlyList<CriticalRoad> Worst(int most)
    {
        Dictionary<int, List<Leg>> users = [];
        // A round trip passes a valley's mouth only twice, however many sites lie beyond. Their ways from base show it.
        var fromBase = Ahead.Select(leg => leg with { From = leg.Home, Drives = 0 }).Distinct();
        foreach (var leg in Ahead.Concat(fromBase))
        {
            var way = region.RouterFor(leg.Vehicle, situation.Blocks.Values).Way(leg.From.Access, leg.To.Access);
            // A block is tried in the middle of an edge, and a site may lie short of that.
            foreach (var part in way?.Stretches.Where(part => (part.From - 0.5) * (part.To - 0.5) < 0) ?? [])
                (users[part.Edge] = users.GetValueOrDefault(part.Edge) ?? []).Add(leg);
        }

        List<int> tried = [];
        foreach (var (edge, legs) in users.Where(it => it.Value.Exists(leg => leg.Drives > 0))
            .OrderByDescending(it => it.Value.Sum(leg => Math.Max(1, leg.Drives)) * Frailty(it.Key))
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
                .DistinctBy(road => road.CutsOff is [] ? road.Name : string.Join('\n', road.CutsOff)).Take(most),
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
                     let home = situation.PlaceAt(situation.PlaceOf(team.Item.Base)) ?? step.Origin
                     select (Vehicle: vehicle.Value, Home: home, From: step.Origin!, To: step.Place!);
        foreach (var (drive, count) in drives.CountBy(drive => drive))
        {
            Site? At(Place place) => region.AccessOf(place, drive.Vehicle) is { } access ? new(place.Id, access) : null;
            if ((At(drive.Home), At(drive.From), At(drive.To)) is ({ } home, { } from, { } to))
                yield return new(drive.Vehicle, home, from, to, count);
        }
    }

    private CriticalRoad Loss(int edge, List<Leg> legs)
    {
        var middle = region.Network.Line(new(edge, 0, 0.5))[^1];
        var block = new RoadBlocked("") { Lat = middle.Lat, Lon = middle.Lon };
        double longer = 0;
        List<string> cutOff = [];
        foreach (var same in legs.GroupBy(leg => leg.Vehicle))
        {
            var (open, closed) = (region.RouterFor(same.Key, situation.Blocks.Values),
                region.RouterFor(same.Key, [.. situation.Blocks.Values, block]));
            static float Seconds(Router router, Site from, Site to) => router.Seconds([from.Access], [to.Access])[0][0];
            static bool Connects(Router router, Site home, Site site) =>
                float.IsFinite(Seconds(router, home, site) + Seconds(router, site, home));

            float Extra(Leg leg) => Seconds(closed, leg.From, leg.To) - Seconds(open, leg.From, leg.To);
            longer += same.Where(leg => leg.Drives > 0).Select(leg => leg.Drives * Extra(leg))
                .Where(float.IsFinite).Sum();
            cutOff.AddRange(Ahead.Where(leg => leg.Vehicle == same.Key).Select(leg => (leg.Home, leg.To)).Distinct()
                .Where(trip => !Connects(closed, trip.Home, trip.To) && Connects(open, trip.Home, trip.To))
                .Select(trip => trip.To.Id));
        }
        return new(region.RoadOf([new(edge, 0, 1)], situation.Mission), middle, region.Network.Line(new(edge, 0, 1)),
            legs.Sum(leg => leg.Drives), (int)Math.Round(longer * (situation.Mission.Roads?.Slowdown ?? 1) / 60),
            [.. cutOff.Distinct()]);
    }

    private sealed record Site(string Id, Access Access);

    private sealed record Leg(Vehicle Vehicle, Site Home, Site From, Site To, int Drives);
}
