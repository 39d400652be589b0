using System.Runtime.CompilerServices;
using Regroup.Atlas.Routing;

namespace Regroup.Atlas;

/// <summary>The fastest ways for one vehicle, with some stretches blocked. Safe across threads.</summary>
/// <remarks>
/// Nobody drives through a blocked edge. A site on it uses the parts that are clear, in either direction even if the
/// street is one-way, as a driver would who finds it closed.
/// </remarks>
internal sealed class Router
{
    private const int WorthThreads = 16;

    private readonly RoadGraph roads;
    private readonly TurnGraph turns;
    private readonly Metric metric;
    private readonly ILookup<int, Stretch> blocks;

    /// <param name="open">With nothing blocked.</param>
    public Router(RoadGraph roads, TurnGraph turns, Metric open, IReadOnlyList<Stretch> blocked)
    {
        (this.roads, this.turns, blocks) = (roads, turns, blocked.ToLookup(block => block.Edge));
        HashSet<int> edges = [.. blocked.Select(block => block.Edge)];
        var ends = edges.SelectMany(edge => new[] { roads.From[edge], roads.To[edge] }).SelectMany(turns.VerticesAt);
        metric = edges.Count == 0 ? open : new(open, edges, ends);
    }

    /// <summary>On the roads alone, and infinite where there is no way.</summary>
    public float[][] Seconds(IReadOnlyList<Access> from, IReadOnlyList<Access> to)
    {
        var targets = Map(to, site => (Site: site, Labels: Reaching(site)));
        return Map(from, site => Row(site, targets));
    }

    public Way? Way(Access from, Access to)
    {
        uint direct = Direct(from, to);
        var (time, leaving, reaching) = Best(Leaving(from), Reaching(to));
        if (direct < TurnGraph.Never && direct <= time)
            return WayAlong([(new(from.Edge, from.Share, to.Share), direct)]);
        if (leaving is null || reaching is null) return null;

        var (first, vertices, last) = leaving.PathTo(reaching);
        List<Arc> arcs = [];
        for (int i = 1; i < vertices.Count; i++) metric.Unpack(vertices[i - 1], vertices[i], arcs);
        return WayAlong(
        [
            (Whole(first.Lane) with { From = from.Share }, first.Time),
            .. arcs.Select(arc => (Whole(arc.Lane), arc.Time)),
            (Whole(last.Lane) with { To = to.Share }, last.Time),
        ]);
    }

    private static Stretch Whole(int lane) => new(lane / 2, lane % 2, 1 - lane % 2);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (uint Time, Label? Leaving, Label? Reaching) Best(Label[] leaving, Label[] reaching)
    {
        (uint Time, Label?, Label?) best = (TurnGraph.Never, null, null);
        foreach (var start in leaving)
        {
            foreach (var end in reaching)
            {
                uint time = start.TimeTo(end);
                if (time < best.Time) best = (time, start, end);
            }
        }
        return best;
    }

    private static T[] Map<T>(IReadOnlyList<Access> sites, Func<Access, T> map)
    {
        if (sites.Count < WorthThreads) return [.. sites.Select(map)];
        var results = new T[sites.Count];
        Parallel.For(0, results.Length, i => results[i] = map(sites[i]));
        return results;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private float[] Row(Access from, (Access Site, Label[] Labels)[] targets)
    {
        var leaving = Leaving(from);
        var row = new float[targets.Length];
        for (int i = 0; i < row.Length; i++)
        {
            uint time = Math.Min(Direct(from, targets[i].Site), Best(leaving, targets[i].Labels).Time);
            row[i] = time < TurnGraph.Never ? time / 1000f : float.PositiveInfinity;
        }
        return row;
    }

    private Label[] Leaving(Access site)
    {
        List<Seed> seeds = [];
        for (int lane = 2 * site.Edge; lane <= 2 * site.Edge + 1; lane++)
        {
            uint time = Along(lane, site.Share, Whole(lane).To);
            if (time < TurnGraph.Never) seeds.Add(new(metric.Hierarchy.Rank[turns.Head(lane)], lane, time));
        }
        return Label.Of(metric.Hierarchy, metric.Up, seeds);
    }

    private Label[] Reaching(Access site)
    {
        List<Seed> seeds = [];
        for (int lane = 2 * site.Edge; lane <= 2 * site.Edge + 1; lane++)
        {
            foreach (int vertex in turns.VerticesAt(turns.Start(lane)))
            {
                uint time = turns.Turn(vertex, lane) + Along(lane, Whole(lane).From, site.Share);
                if (time < TurnGraph.Never) seeds.Add(new(metric.Hierarchy.Rank[vertex], lane, time));
            }
        }
        return Label.Of(metric.Hierarchy, metric.Down, seeds);
    }

    /// <summary>Without passing a junction.</summary>
    private uint Direct(Access from, Access to) =>
        from.Edge != to.Edge ? TurnGraph.Never
        : from.Share == to.Share ? 0
        : Along(2 * from.Edge + (from.Share < to.Share ? 0 : 1), from.Share, to.Share);

    private uint Along(int lane, double from, double to)
    {
        uint whole = turns.Time(lane);
        var (low, high) = (Math.Min(from, to), Math.Max(from, to));
        foreach (var block in blocks[lane / 2])
        {
            if (Math.Min(block.From, block.To) <= high && Math.Max(block.From, block.To) >= low) return TurnGraph.Never;
            if (whole == TurnGraph.Never) whole = turns.Time(lane ^ 1);
        }
        return whole < TurnGraph.Never ? (uint)Math.Round(whole * (high - low)) : whole;
    }

    private Way WayAlong((Stretch Stretch, uint Time)[] parts)
    {
        List<Position> points = [];
        double metres = 0;
        foreach (var ((edge, from, to), _) in parts)
        {
            metres += roads.Metres[edge] * Math.Abs(to - from);
            foreach (var point in new EdgeLine(roads, edge).Points(from, to))
            {
                if (points.Count == 0 || points[^1] != point) points.Add(point);
            }
        }
        if (points.Count == 1) points.Add(points[0]);
        var seconds = Array.ConvertAll(parts, part => part.Time / 1000f);
        return new(points, Array.ConvertAll(parts, part => part.Stretch), seconds, metres) { Graph = roads };
    }
}
