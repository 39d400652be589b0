namespace Regroup.Atlas;

/// <summary>The nodes inside a box, in the order of their ids.</summary>
internal sealed class NodeTable
{
    private readonly long[] ids;

    private NodeTable(NodeBatch[] batches, int count)
    {
        (ids, Lat, Lon) = (new long[count], new int[count], new int[count]);
        int at = 0;
        foreach (var batch in batches)
        {
            batch.Ids.CopyTo(ids, at);
            batch.Lat.CopyTo(Lat, at);
            batch.Lon.CopyTo(Lon, at);
            Tagged.AddRange(batch.Tagged);
            at += batch.Ids.Length;
        }
        for (at = 1; at < count && ids[at - 1] <= ids[at];)
            at++;
        if (at < count)
        {
            int[] order = [.. Enumerable.Range(0, count)], lat = Lat, lon = Lon;
            Array.Sort(ids, order);
            (Lat, Lon) = (Array.ConvertAll(order, old => lat[old]), Array.ConvertAll(order, old => lon[old]));
        }
    }

    public int[] Lat { get; }

    public int[] Lon { get; }

    /// <summary>Those whose tags were wanted.</summary>
    public List<OsmNode> Tagged { get; } = [];

    public int Count => ids.Length;

    public static NodeTable Read(
        Extract extract, Box? clip, Func<Tags, bool> wanted, Action<double>? progress, CancellationToken cancellation)
    {
        int count = 0;
        var batches = extract.Scan(OsmKinds.Nodes, block =>
        {
            var batch = block.Nodes(clip, wanted);
            return Interlocked.Add(ref count, batch.Ids.Length) <= ExtractLimits.Nodes
                ? batch
                : throw extract.TooLarge($"{ExtractLimits.Nodes / 1_000_000} million nodes");
        }, progress, cancellation);
        return new(batches, count);
    }

    public Position PointAt(int index) => new(Lon[index] / RoadGraph.PerDegree, Lat[index] / RoadGraph.PerDegree);

    /// <returns>A negative number if the node lies outside the box, or the extract lacks it.</returns>
    public int IndexOf(long id) => Array.BinarySearch(ids, id);

    /// <summary>A way as indexes into this table, cut where nodes are missing. Each piece has two or more.</summary>
    public List<int[]> Pieces(long[] way)
    {
        List<int[]> pieces = [];
        var found = new int[way.Length];
        int count = 0;
        foreach (long id in way)
        {
            int last = count > 0 ? found[count - 1] : -1;
            int index = last + 1 < ids.Length && ids[last + 1] == id ? last + 1 : IndexOf(id);
            if (index < 0)
                Cut();
            else if (index != last)
                found[count++] = index;
        }
        Cut();
        return pieces;

        void Cut()
        {
            if (count > 1)
                pieces.Add(found[..count]);
            count = 0;
        }
    }
}
