using NetTopologySuite.Algorithm;

namespace Regroup.Atlas.Cutting;

/// <summary>
/// Draws the borders. Each edge of the mesh between two owners is a gate that a border must pass, and no triangle holds
/// two borders unless they meet in it. So however straight they are pulled, none crosses another or a building.
/// </summary>
internal sealed class Outlines(Mesh mesh, List<int> owner, BarrierGrid barriers, FlatMap map)
{
    /// <summary>The share of a gate that is kept clear at each end.</summary>
    private const double Clear = 0.2;

    /// <summary>By how many metres a border may stray from the barrier that it follows.</summary>
    private const double Stray = 10;

    /// <param name="inside">By sector, the spots of its buildings.</param>
    public Shape[] Draw(int sectors, Func<int, IEnumerable<Vector>> inside, CancellationToken cancel)
    {
        var rings = Enumerable.Range(0, sectors).Select(_ => new List<Vector[]>()).ToArray();
        var isPassed = new bool[mesh.Edges];
        for (int first = 0; first < mesh.Edges; first++)
        {
            int sector = owner[mesh.From(first)];
            if (isPassed[first] || sector == Outskirts.Open || sector == Beyond(first)) continue;
            cancel.ThrowIfCancellationRequested();
            List<int> edges = [];
            for (int edge = first; !isPassed[edge];)
            {
                isPassed[edge] = true;
                edges.Add(edge);
                edge = mesh.Twin(owner[mesh.Opposite(edge)] == sector ? Mesh.Next(edge) : Mesh.Previous(edge));
            }
            rings[sector].Add(Ring(edges));
        }
        return [.. rings.Select((own, sector) => Nest(own, inside(sector)))];
    }

    private int Beyond(int edge) => owner[mesh.To(edge)];

    /// <param name="edges">From the sector outwards, with the sector on the left of one who passes them.</param>
    private Vector[] Ring(List<int> edges)
    {
        int start = edges.FindIndex(edge => Beyond(edge) != Beyond(edges[^1]));
        if (start < 0)
        {
            // With one neighbour all round, both begin at the same gate.
            start = edges.IndexOf(edges.MinBy(edge => Math.Min(edge, mesh.Twin(edge))));
            var corner = GateAt(edges[start]).Best;
            return [.. Border(corner, [.. edges[(start + 1)..], .. edges[..start]], corner), corner];
        }
        edges = [.. edges[start..], .. edges[..start]];
        List<Vector> ring = [];
        for (int begin = 0, end = 1; begin < edges.Count; end++)
        {
            if (end < edges.Count && Beyond(edges[end]) == Beyond(edges[begin])) continue;
            ring.AddRange(Border(Junction(mesh.Twin(edges[begin])), edges[begin..end], Junction(edges[end - 1])));
            begin = end;
        }
        return [.. ring, ring[0]];
    }

    /// <returns>Its corners but the last. They are the same for the sectors on both sides.</returns>
    private List<Vector> Border(Vector from, List<int> edges, Vector to)
    {
        if (owner[mesh.From(edges[0])] > Beyond(edges[0]))
            return [from, .. Straighten(from, edges.ConvertAll(GateAt), to)];
        var back = Straighten(to, [.. Enumerable.Reverse(edges).Select(edge => GateAt(mesh.Twin(edge)))], from);
        return [from, .. Enumerable.Reverse(back)];
    }

    /// <summary>Goes from each corner to the farthest gate that is in sight through all those before it.</summary>
    /// <returns>The corners between the two ends.</returns>
    private static List<Vector> Straighten(Vector from, List<Gate> gates, Vector to)
    {
        gates.Add(new(to, to, to));
        List<Vector> corners = [];
        for (int reached = 0; ; reached++)
        {
            var (left, right) = (gates[reached].Left - from, gates[reached].Right - from);
            for (int i = reached + 1; i < gates.Count; i++)
            {
                var (newLeft, best, newRight) = (gates[i].Left - from, gates[i].Best - from, gates[i].Right - from);
                if (newRight.Cross(newLeft) < 0 || right.Cross(newLeft) < 0 || newRight.Cross(left) < 0) break;
                if (right.Cross(best) > 0 && best.Cross(left) > 0) reached = i;
                if (newLeft.Cross(left) > 0) left = newLeft;
                if (right.Cross(newRight) > 0) right = newRight;
            }
            if (reached == gates.Count - 1) return corners;
            corners.Add(from = gates[reached].Best);
        }
    }

    private Gate GateAt(int edge)
    {
        if (owner[mesh.From(edge)] < Beyond(edge))
        {
            var mirrored = GateAt(mesh.Twin(edge));
            return mirrored with { Left = mirrored.Right, Right = mirrored.Left };
        }
        var (a, b) = (mesh[mesh.From(edge)], mesh[mesh.To(edge)]);
        Vector At(double share) => a.Towards(b, Math.Clamp(share, Clear, 1 - Clear));
        if (barriers.Between(a, b) is not (_, double met) || Beyond(edge) == Outskirts.Open && met < Clear)
            return new(At(0), At(0.5), At(1));
        double slack = Math.Max(Stray / (b - a).Length, 0.15);
        return new(At(met - slack), At(met), At(met + slack)) { IsOnBarrier = true };
    }

    /// <summary>Where three borders meet in the triangle of an edge: on a barrier, if two follow one.</summary>
    private Vector Junction(int edge)
    {
        Gate[] gates = [.. Enumerable.Range(edge - edge % 3, 3).Select(GateAt)];
        if (Array.FindAll(gates, gate => gate.IsOnBarrier) is [var one, var other])
            return one.Best.Towards(other.Best, 0.5);
        return (gates[0].Best + gates[1].Best + gates[2].Best) * (1.0 / 3);
    }

    /// <summary>Gives each outer ring its holes, and drops any scrap of ground without a building.</summary>
    private Shape Nest(List<Vector[]> rings, IEnumerable<Vector> buildings)
    {
        if (rings is [var only]) return new([[Corners(only)]]);
        var all = rings.ConvertAll(ring => (Ring: ring, Flat: Array.ConvertAll(ring, spot => spot.Coordinate)));
        var outer = all.Where(it => Orientation.IsCCW(it.Flat))
            .OrderBy(it => NetTopologySuite.Algorithm.Area.OfRing(it.Flat)).ToList();
        int Holder(Vector spot) => outer.FindIndex(it => PointLocation.IsInRing(spot.Coordinate, it.Flat));
        var holes = all.Except(outer).ToLookup(it => Holder(it.Ring[0]), it => Corners(it.Ring));
        return new([.. buildings.Select(Holder).Distinct().OrderDescending()
            .Select(Position[][] (part) => [Corners(outer[part].Ring), .. holes[part]])]);
    }

    private Position[] Corners(Vector[] ring) => Array.ConvertAll(ring, corner => map.PositionOf(corner));

    /// <summary>Where a border may cross an edge, and where it had best.</summary>
    private readonly record struct Gate(Vector Left, Vector Best, Vector Right)
    {
        public bool IsOnBarrier { get; init; }
    }
}
