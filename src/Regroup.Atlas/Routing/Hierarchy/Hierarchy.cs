using System.Runtime.InteropServices;

namespace Regroup.Atlas.Routing;

/// <summary>
/// A customizable contraction hierarchy (Dibbelt, Strasser and Wagner), without its times. Vertices go by their rank
/// here. A link joins a vertex to a higher one, and all the higher neighbours of a vertex are linked to each other. The
/// lowest of them is its parent in a tree, and the others are further ancestors, so their depth tells them apart.
/// </summary>
internal sealed class Hierarchy
{
    public Hierarchy(TurnGraph graph, int[] order)
    {
        Rank = new int[order.Length];
        for (int rank = 0; rank < order.Length; rank++) Rank[order[rank]] = rank;
        Arcs = graph.Arcs();
        foreach (ref var arc in Arcs.AsSpan()) arc = arc with { Tail = Rank[arc.Tail], Head = Rank[arc.Head] };
        ArcsAbove = Groups.ByKey(order.Length, Array.ConvertAll(Arcs, arc => Math.Min(arc.Tail, arc.Head)));
        Above = Contract();
        LinksBelow = Groups.ByKey(order.Length, Above.Items);

        Depth = new int[order.Length];
        Lower = new int[Above.Items.Length];
        for (int vertex = order.Length - 1; vertex >= 0; vertex--)
        {
            if (Above[vertex] is [int parent, ..]) Depth[vertex] = Depth[parent] + 1;
            Height = Math.Max(Height, Depth[vertex] + 1);
            Lower.AsSpan(Above.First[vertex]..Above.First[vertex + 1]).Fill(vertex);
        }
        UpperDepth = Array.ConvertAll(Above.Items, upper => Depth[upper]);
    }

    /// <summary>By vertex of the <see cref="TurnGraph"/>.</summary>
    public int[] Rank { get; }

    public Arc[] Arcs { get; }

    /// <summary>By vertex, the arcs between it and higher ones, either way.</summary>
    public Groups ArcsAbove { get; }

    /// <summary>By vertex, its higher neighbours in rising order. A link is a position among these items.</summary>
    public Groups Above { get; }

    public Groups LinksBelow { get; }

    /// <summary>By link, its lower end.</summary>
    public int[] Lower { get; }

    /// <summary>By link, the depth of its upper end.</summary>
    public int[] UpperDepth { get; }

    public int[] Depth { get; }

    public int Height { get; }

    /// <summary>A vertex and its ancestors, by depth.</summary>
    public int[] Lineage(int vertex)
    {
        var lineage = new int[Depth[vertex] + 1];
        lineage[^1] = vertex;
        for (int depth = lineage.Length - 1; depth > 0; depth--) lineage[depth - 1] = Above[lineage[depth]][0];
        return lineage;
    }

    /// <summary>The link between two vertices, or -1.</summary>
    public int Link(int lower, int upper) => Above[lower].BinarySearch(upper) is >= 0 and var i
        ? Above.First[lower] + i
        : -1;

    /// <summary>A vertex has its own higher neighbours, and inherits those of its children.</summary>
    private Groups Contract()
    {
        int count = Rank.Length;
        int[] first = new int[count + 1], seenBy = new int[count], child = new int[count], sibling = new int[count];
        Array.Fill(child, -1);
        var above = new List<int>(2 * Arcs.Length);
        for (int vertex = 0; vertex < count; vertex++)
        {
            foreach (int arc in ArcsAbove[vertex]) Add(vertex, Math.Max(Arcs[arc].Tail, Arcs[arc].Head));
            for (int each = child[vertex]; each >= 0; each = sibling[each])
            {
                for (int link = first[each] + 1; link < first[each + 1]; link++) Add(vertex, above[link]);
            }
            first[vertex + 1] = above.Count;
            var own = CollectionsMarshal.AsSpan(above)[first[vertex]..];
            own.Sort();
            if (own is [int parent, ..]) (sibling[vertex], child[parent]) = (child[parent], vertex);
        }
        return new(first, [.. above]);

        void Add(int vertex, int upper)
        {
            if (seenBy[upper] != vertex + 1) above.Add(upper);
            seenBy[upper] = vertex + 1;
        }
    }
}
