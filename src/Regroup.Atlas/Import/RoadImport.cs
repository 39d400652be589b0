namespace Regroup.Atlas;

/// <summary>Makes the graph of the roads in a box. Nodes come first, so that nothing outside is kept.</summary>
internal static class RoadImport
{
    public static RoadGraph Read(Extract extract, Box? clip, Action<double>? progress, CancellationToken cancellation)
    {
        var nodes = NodeTable.Read(extract, clip, MattersOnTheWay, done => progress?.Invoke(0.6 * done), cancellation);
        long points = 0;
        var batches = extract.Scan(OsmKinds.Ways | OsmKinds.Relations, block =>
        {
            var batch = new Batch(RoadsIn(block, nodes), [.. block.Relations(TurnRestrictions.IsOne)]);
            return Interlocked.Add(ref points, batch.Roads.Sum(road => road.Nodes.Length)) <= ExtractLimits.RoadPoints
                ? batch
                : throw extract.TooLarge($"{ExtractLimits.RoadPoints / 1_000_000} million points of roads");
        }, done => progress?.Invoke(0.6 + 0.3 * done), cancellation);

        var layout = new RoadLayout(nodes, [.. batches.SelectMany(batch => batch.Roads)]);
        cancellation.ThrowIfCancellationRequested();
        var towns = new Towns(layout);
        var restrictions = new TurnRestrictions(layout, batches.SelectMany(batch => batch.Restrictions));
        var passabilities = new Passability[Profile.All.Length];
        Parallel.For(0, passabilities.Length, new ParallelOptions { CancellationToken = cancellation }, vehicle =>
        {
            var timed = EdgeTimes.Of(layout, towns, Profile.All[vehicle]);
            passabilities[vehicle] = timed with { Bans = restrictions.Bans(Profile.All[vehicle], timed) };
        });
        progress?.Invoke(1);
        return layout.ToGraph(passabilities);
    }

    private static bool MattersOnTheWay(Tags node) => Array.Exists(Profile.All,
        profile => profile.Obstacle(node) + profile.Control(node, true) + profile.Control(node, false) > 0);

    private static List<Road> RoadsIn(OsmBlock block, NodeTable nodes)
    {
        List<Road> roads = [];
        foreach (var way in block.Ways(tags => RoadClass.Of(tags) is not null))
        {
            foreach (int[] piece in nodes.Pieces(way.Nodes))
                roads.Add(new(way.Id, piece, way.Tags, RoadClass.Of(way.Tags)!, piece.Length == way.Nodes.Length));
        }
        return roads;
    }

    private sealed record Batch(List<Road> Roads, List<OsmRelation> Restrictions);
}
