using Regroup.Atlas;
using Regroup.Formats;

namespace Regroup.Server;

/// <summary>What a map shows of the roads under a plan.</summary>
internal static class RoadViews
{
    public static WaysView Ways(Replayed plans, Plan plan)
    {
        if (plans.Ways is not { } ways)
            return new(null, [], []);
        OrderedDictionary<string, int> lines = [];
        List<DriveLine> drives = [];
        foreach (var team in new Orders(plans.Set, plans.Situation, plan).Teams)
        {
            foreach (var step in team.Steps.Where(step => step.Duty == Duty.Drive))
            {
                if (ways.Of(step) is not { } way)
                    continue;
                lines.TryAdd(Polyline.Encode(way), lines.Count, out int line);
                drives.Add(new(team.Team, step.From, line));
            }
        }
        return new(ways.Attribution, [.. lines.Keys], drives);
    }

    /// <param name="region">Null if the plan is not on roads, or they are not here.</param>
    public static RoadsView Roads(Situation situation, Plan plan, Region? region, bool atHand) => new(
        atHand, [.. situation.Blocks.Values.Select(block => Block(block, region))], CutOffIn(situation),
        [
            .. from road in region?.Critical(situation, plan) ?? []
               select new CriticalRoadView(road.Name, road.At.Lat, road.At.Lon, Polyline.Encode(road.Line),
                   road.Drives, road.ExtraMinutes, road.CutsOff),
        ]);

    public static BlockView Block(RoadBlocked block, Region? region) => new(
        block.Name, block.Lat, block.Lon, block.Shape?.Polygons.Select(Rings).ToList(), block.Modes,
        [.. (region?.LinesOf(block) ?? []).Select(line => Polyline.Encode(line))]);

    public static List<CutOffView> CutOffIn(Situation situation) =>
        [.. CutOff.In(situation).Select(site => new CutOffView(site.Place, site.Modes))];

    private static double[][][] Rings(IReadOnlyList<IReadOnlyList<Position>> polygon) =>
        [.. polygon.Select(ring => ring.Select(corner => new[] { corner.Lon, corner.Lat }).ToArray())];
}
