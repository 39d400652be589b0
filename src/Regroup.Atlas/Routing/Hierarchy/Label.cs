using System.Numerics;
using System.Runtime.CompilerServices;

namespace Regroup.Atlas.Routing;

/// <summary>Where a search starts: the vertex that a site reaches along a lane, or is reached from.</summary>
internal readonly record struct Seed(int Vertex, int Lane, uint Time);

/// <summary>
/// The times between a site and all ancestors of a vertex. The best way between two sites leads over an ancestor that
/// they share, and those stand at the start of both labels, so a whole search is one sweep over two short arrays.
/// </summary>
internal sealed class Label
{
    private readonly Hierarchy hierarchy;
    private readonly uint[] links, times;
    private readonly int[] lineage;
    private readonly List<Seed> seeds = [];

    private Label(Hierarchy hierarchy, uint[] links, int vertex)
    {
        (this.hierarchy, this.links, lineage) = (hierarchy, links, hierarchy.Lineage(vertex));
        times = new uint[lineage.Length];
        Array.Fill(times, TurnGraph.Never);
    }

    /// <summary>Mostly one label, since the ends of an edge are mostly ancestor and descendant.</summary>
    /// <param name="links">A metric's times up, for leaving a site, or down, for reaching it.</param>
    public static Label[] Of(Hierarchy hierarchy, uint[] links, List<Seed> seeds)
    {
        List<Label> labels = [];
        seeds.Sort((a, b) => (a.Vertex, a.Lane).CompareTo((b.Vertex, b.Lane)));
        foreach (var seed in seeds)
        {
            int depth = hierarchy.Depth[seed.Vertex];
            var label = labels.Find(it => depth < it.lineage.Length && it.lineage[depth] == seed.Vertex);
            if (label is null) labels.Add(label = new(hierarchy, links, seed.Vertex));
            label.seeds.Add(seed);
            label.times[depth] = Math.Min(label.times[depth], seed.Time);
        }
        foreach (var label in labels) label.Climb();
        return [.. labels];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public uint TimeTo(Label other)
    {
        int shared = lineage.AsSpan().CommonPrefixLength(other.lineage), depth = 0;
        var least = new Vector<uint>(TurnGraph.Never);
        for (; depth + Vector<uint>.Count <= shared; depth += Vector<uint>.Count)
        {
            least = Vector.Min(least, new Vector<uint>(times, depth) + new Vector<uint>(other.times, depth));
        }
        uint best = TurnGraph.Never;
        for (int i = 0; i < Vector<uint>.Count; i++) best = Math.Min(best, least[i]);
        for (; depth < shared; depth++) best = Math.Min(best, times[depth] + other.times[depth]);
        return best;
    }

    /// <summary>The seeds at both ends of the best way, which must exist, and the linked vertices along it.</summary>
    public (Seed First, List<int> Vertices, Seed Last) PathTo(Label other)
    {
        uint time = TimeTo(other);
        int top = 0;
        while (times[top] + other.times[top] != time) top++;
        List<int> vertices = [lineage[top]];
        var first = Descend(top, vertices);
        vertices.Reverse();
        return (first, vertices, other.Descend(top, vertices));
    }

    private void Climb()
    {
        for (int depth = lineage.Length - 1; depth > 0; depth--)
        {
            var own = hierarchy.Above.First[lineage[depth]]..hierarchy.Above.First[lineage[depth] + 1];
            Metric.Relax(times, times[depth], hierarchy.UpperDepth.AsSpan(own), links.AsSpan(own));
        }
    }

    /// <summary>Retraces the climb from an ancestor to a seed, and adds the vertices below that ancestor.</summary>
    private Seed Descend(int depth, List<int> vertices)
    {
        for (int below = depth + 1; below < lineage.Length; below++)
        {
            if (times[below] > times[depth]) continue;
            int link = hierarchy.Link(lineage[below], lineage[depth]);
            if (link >= 0 && times[below] + links[link] == times[depth]) vertices.Add(lineage[depth = below]);
        }
        return seeds.First(seed => seed.Vertex == lineage[depth] && seed.Time == times[depth]);
    }
}
