using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace Regroup.Atlas.Routing;

/// <summary>The milliseconds up and down each link of a hierarchy, by the best way over lower vertices.</summary>
internal sealed class Metric
{
    private readonly HashSet<int> closedEdges;

    /// <summary>With all roads open.</summary>
    public Metric(Hierarchy hierarchy)
    {
        (Hierarchy, closedEdges) = (hierarchy, []);
        (Up, Down) = (new uint[hierarchy.Lower.Length], new uint[hierarchy.Lower.Length]);
        var stale = new bool[hierarchy.Rank.Length];
        Array.Fill(stale, true);
        Customize(stale);
    }

    /// <summary>Works out only those links again that the closed edges may have changed.</summary>
    public Metric(Metric open, HashSet<int> closedEdges, IEnumerable<int> verticesAtTheirEnds)
    {
        (Hierarchy, this.closedEdges) = (open.Hierarchy, closedEdges);
        (Up, Down) = ([.. open.Up], [.. open.Down]);
        var stale = new bool[Hierarchy.Rank.Length];
        foreach (int vertex in verticesAtTheirEnds) stale[Hierarchy.Rank[vertex]] = true;
        Customize(stale);
    }

    public Hierarchy Hierarchy { get; }

    public uint[] Up { get; }

    public uint[] Down { get; }

    /// <summary>Adds the arcs that the link from one vertex to another stands for.</summary>
    public void Unpack(int tail, int head, List<Arc> arcs)
    {
        var pending = new Stack<(int Tail, int Head)>([(tail, head)]);
        while (pending.TryPop(out var next))
        {
            (tail, head) = next;
            uint time = tail < head ? Up[Hierarchy.Link(tail, head)] : Down[Hierarchy.Link(head, tail)];
            if (DirectArc(tail, head, time) is { } arc)
            {
                arcs.Add(arc);
                continue;
            }
            int middle = Middle(tail, head, time);
            pending.Push((middle, head));
            pending.Push((tail, middle));
        }
    }

    private Arc? DirectArc(int tail, int head, uint time)
    {
        foreach (int each in Hierarchy.ArcsAbove[Math.Min(tail, head)])
        {
            var arc = Hierarchy.Arcs[each];
            if (arc.Tail == tail && arc.Head == head && arc.Time == time && IsOpen(arc)) return arc;
        }
        return null;
    }

    private int Middle(int tail, int head, uint time)
    {
        Span<int> down = Hierarchy.LinksBelow[tail], up = Hierarchy.LinksBelow[head];
        for (int i = 0, j = 0; i < down.Length && j < up.Length;)
        {
            int a = Hierarchy.Lower[down[i]], b = Hierarchy.Lower[up[j]];
            if (a == b && Down[down[i]] + Up[up[j]] == time) return a;
            if (a <= b) i++;
            else j++;
        }
        throw new UnreachableException("A link is an arc, or two lower links.");
    }

    private bool IsOpen(Arc arc) => !closedEdges.Contains(arc.Lane / 2);

    private void Customize(bool[] stale)
    {
        int[] first = Hierarchy.Above.First, depths = Hierarchy.UpperDepth;
        uint[] ups = Up, downs = Down;
        // To and from each ancestor of the vertex at hand, by depth.
        uint[] to = new uint[Hierarchy.Height], from = new uint[Hierarchy.Height];
        for (int vertex = 0; vertex < stale.Length; vertex++)
        {
            if (!stale[vertex]) continue;
            for (int link = first[vertex]; link < first[vertex + 1]; link++)
            {
                to[depths[link]] = from[depths[link]] = TurnGraph.Never;
            }
            foreach (int each in Hierarchy.ArcsAbove[vertex])
            {
                var arc = Hierarchy.Arcs[each];
                ref uint time = ref (arc.Tail == vertex ? to : from)[Hierarchy.Depth[Math.Max(arc.Tail, arc.Head)]];
                if (IsOpen(arc)) time = Math.Min(time, arc.Time);
            }
            foreach (int below in Hierarchy.LinksBelow[vertex])
            {
                var higher = (below + 1)..first[Hierarchy.Lower[below] + 1];
                Relax(to, downs[below], depths.AsSpan(higher), ups.AsSpan(higher));
                Relax(from, ups[below], depths.AsSpan(higher), downs.AsSpan(higher));
            }
            bool changed = false;
            for (int link = first[vertex]; link < first[vertex + 1]; link++)
            {
                changed |= ups[link] != to[depths[link]] || downs[link] != from[depths[link]];
                (ups[link], downs[link]) = (to[depths[link]], from[depths[link]]);
            }
            if (!changed) continue;
            foreach (int upper in Hierarchy.Above[vertex]) stale[upper] = true;
        }
    }

    /// <summary>Improves times by depth, with a vertex's links after the time to that vertex.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Relax(uint[] times, uint start, ReadOnlySpan<int> depths, ReadOnlySpan<uint> links)
    {
        if (start >= TurnGraph.Never) return;
        for (int i = 0; i < depths.Length; i++)
        {
            // The smaller of the two, without a branch that the processor would often guess wrong.
            ref uint time = ref times[depths[i]];
            long gain = (long)(start + links[i]) - time;
            time += (uint)(gain & gain >> 63);
        }
    }
}
