using Regroup.Formats;

namespace Regroup.Atlas;

/// <summary>The minutes between places: on the roads, and on foot to and from them.</summary>
internal static class Legs
{
    public const double FarthestWalkMetres = 5_000;

    /// <summary>Across country, where a straight line is seldom to be had.</summary>
    private const double WalkMetresPerMinute = 50;

    /// <summary>A site this near to a road lies on it.</summary>
    private const double RoadsideMetres = 50;

    public static double WalkMinutes(Access access) =>
        Math.Max(0, access.OffRoadMetres - RoadsideMetres) / WalkMetresPerMinute;

    /// <returns>By origin. Null where there is no way.</returns>
    public static double?[][] Between(
        Region region, IReadOnlyList<Place> places, Vehicle vehicle, IEnumerable<RoadBlocked> blocks, double slowdown)
    {
        (int Index, Access Access, Position At)[] sites =
        [
            .. from place in places.Index()
               let access = region.AccessOf(place.Item, vehicle)
               where access is not null
               select (place.Index, access.Value, Globe.PositionOf(place.Item)!.Value),
        ];
        var accesses = Array.ConvertAll(sites, site => site.Access);
        double[] walks = Array.ConvertAll(accesses, WalkMinutes);
        float[][] seconds = region.RouterFor(vehicle, blocks).Seconds(accesses, accesses);

        double?[][] minutes = [.. places.Select(_ => new double?[places.Count])];
        for (int from = 0; from < sites.Length; from++)
        {
            for (int to = 0; to < sites.Length; to++)
            {
                double leg = walks[from] + seconds[from][to] * slowdown / 60 + walks[to];
                // Two sites far from the road may be nearer to each other.
                if (walks[from] > 0 && walks[to] > 0)
                    leg = Math.Min(leg, Across(sites[from].At, sites[to].At, walks[from] + walks[to]));
                minutes[sites[from].Index][sites[to].Index] = leg <= Limits.Leg.Max ? Math.Round(leg, 1) : null;
            }
        }
        for (int place = 0; place < places.Count; place++)
            minutes[place][place] = 0;
        return minutes;
    }

    private static double Across(Position from, Position to, double most) =>
        1000 * Globe.Kilometres(from, to) / WalkMetresPerMinute is var walk && walk < most
            ? walk
            : double.PositiveInfinity;
}
