using Regroup.Formats;

namespace Regroup.Atlas;

/// <summary>The part of a road between two of its nodes, given by their positions in it.</summary>
internal readonly record struct RoadEdge(int Road, int First, int Last, int From, int To, float Metres);

/// <summary>Cuts roads into edges where they meet, and on both sides of what some vehicle cannot pass.</summary>
internal sealed class RoadLayout
{
    /// <summary>By node, its junction plus one.</summary>
    private readonly int[] junctionAt;

    private readonly Dictionary<int, Tags> tagsAt = [];

    /// <summary>By node, the one segment that its obstacle counts on: a road, and where in it that starts.</summary>
    private readonly Dictionary<int, (int Road, int Start)> obstacles = [];

    public RoadLayout(NodeTable nodes, Road[] roads)
    {
        (Nodes, Roads, junctionAt) = (nodes, roads, new int[nodes.Count]);
        foreach (var node in nodes.Tagged)
            tagsAt[nodes.IndexOf(node.Id)] = node.Tags;
        byte[] uses = CountUses();
        PlaceObstacles(uses);
        for (int road = 0; road < roads.Length; road++)
        {
            int[] line = roads[road].Nodes;
            double metres = 0;
            for (int first = 0, at = 1; at < line.Length; at++)
            {
                metres += Metres(line[at - 1], line[at]);
                if (at == line.Length - 1 || uses[line[at]] > 1)
                {
                    Edges.Add(new(road, first, at, Join(line[first]), Join(line[at]), (float)metres));
                    (first, metres) = (at, 0);
                }
            }
        }
    }

    public NodeTable Nodes { get; }

    public Road[] Roads { get; }

    /// <summary>Those of one road follow each other.</summary>
    public List<RoadEdge> Edges { get; } = [];

    public int Junctions { get; private set; }

    /// <returns>A negative number if the node is no junction.</returns>
    public int JunctionOf(long id) => Nodes.IndexOf(id) is >= 0 and var node ? junctionAt[node] - 1 : -1;

    public bool HasTags(int node, out Tags tags) => tagsAt.TryGetValue(node, out tags);

    public bool Obstructs(int node, RoadEdge edge) =>
        obstacles.TryGetValue(node, out var on) && on.Road == edge.Road
        && on.Start >= edge.First && on.Start < edge.Last;

    public RoadGraph ToGraph(Passability[] passabilities)
    {
        int count = Edges.Count;
        int[] from = new int[count], to = new int[count], name = new int[count], firstPoint = new int[count + 1];
        var (metres, traits) = (new float[count], new RoadTraits[count]);
        for (int index = 0; index < count; index++)
            firstPoint[index + 1] = firstPoint[index] + Edges[index].Last - Edges[index].First + 1;
        int[] lat = new int[firstPoint[count]], lon = new int[firstPoint[count]];
        var names = new OrderedDictionary<string, int> { [""] = 0 };
        for (int index = 0; index < count; index++)
        {
            var edge = Edges[index];
            var road = Roads[edge.Road];
            (from[index], to[index], metres[index]) = (edge.From, edge.To, edge.Metres);
            if (edge.First == 0)
                names.TryAdd(road.Name, names.Count);
            (name[index], traits[index]) =
                edge.First == 0 ? (names[road.Name], road.Traits) : (name[index - 1], traits[index - 1]);
            for (int at = edge.First, point = firstPoint[index]; at <= edge.Last; at++, point++)
                (lat[point], lon[point]) = (Nodes.Lat[road.Nodes[at]], Nodes.Lon[road.Nodes[at]]);
        }
        return new()
        {
            Junctions = Junctions,
            From = from,
            To = to,
            FirstPoint = firstPoint,
            Lat = lat,
            Lon = lon,
            Metres = metres,
            Traits = traits,
            Name = name,
            Names = [.. names.Keys],
            Passabilities = passabilities,
        };
    }

    /// <summary>By node, how often roads pass it, counted up to two.</summary>
    private byte[] CountUses()
    {
        var uses = new byte[Nodes.Count];
        foreach (var road in Roads)
        {
            foreach (int node in road.Nodes)
                uses[node] = (byte)Math.Min(2, uses[node] + 1);
        }
        return uses;
    }

    /// <summary>
    /// A gate that is drawn on a junction belongs to the least of the roads there. A barrier closes only the shorter
    /// segment beside it, so that a site on either side can still be driven to.
    /// </summary>
    private void PlaceObstacles(byte[] uses)
    {
        for (int road = 0; road < Roads.Length; road++)
        {
            int[] line = Roads[road].Nodes;
            for (int at = 0; at < line.Length; at++)
            {
                if (!tagsAt.ContainsKey(line[at]) || obstacles.TryGetValue(line[at], out var other)
                    && Roads[other.Road].Class.Rank <= Roads[road].Class.Rank)
                {
                    continue;
                }
                bool before = at == line.Length - 1
                    || at > 0 && Metres(line[at - 1], line[at]) < Metres(line[at], line[at + 1]);
                obstacles[line[at]] = (road, before ? at - 1 : at);
            }
        }
        foreach (var (node, (road, start)) in obstacles)
        {
            if (Array.Exists(Profile.All, profile => profile.Obstacle(tagsAt[node]) == Profile.Never))
                uses[Roads[road].Nodes[start]] = uses[Roads[road].Nodes[start + 1]] = 2;
        }
    }

    private int Join(int node) => (junctionAt[node] > 0 ? junctionAt[node] : junctionAt[node] = ++Junctions) - 1;

    private double Metres(int from, int to) => 1000 * Globe.Kilometres(Nodes.PointAt(from), Nodes.PointAt(to));
}
