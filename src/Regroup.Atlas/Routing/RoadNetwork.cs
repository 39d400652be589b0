using Regroup.Atlas.Routing;

namespace Regroup.Atlas;

/// <summary>Roads for routing. Each vehicle is prepared when first needed. Safe across threads.</summary>
internal sealed class RoadNetwork
{
    private const int RoutersKept = 6;
    private const RoadTraits NoAccess = RoadTraits.Tunnel | RoadTraits.Ferry | RoadTraits.NoStopping;

    private readonly Lazy<BoxTree> index;
    private readonly Preparation[] vehicles;

    /// <summary>The one used last stands last.</summary>
    private readonly List<(Vehicle Vehicle, Stretch[] Blocked, Lazy<Router> Router)> routers = [];

    public RoadNetwork(RoadGraph graph) : this(graph, null)
    {
    }

    private RoadNetwork(RoadGraph graph, int[][]? orders)
    {
        Graph = graph;
        index = new(() => new([.. Enumerable.Range(0, graph.Edges).Select(FrameOf)]));
        vehicles = new Preparation[graph.Passabilities.Length];
        for (int i = 0; i < vehicles.Length; i++) vehicles[i] = new(graph, (Vehicle)i, orders?[i]);
    }

    public RoadGraph Graph { get; }

    /// <exception cref="InvalidDataException">It is damaged, or of another layout.</exception>
    public static RoadNetwork Load(Stream stream)
    {
        var (graph, orders) = NetworkFile.Read(stream);
        return new(graph, orders);
    }

    /// <summary>Writes the graph and each vehicle's order of vertices, which is the slow part of preparing.</summary>
    public void Save(Stream stream)
    {
        var orders = new int[vehicles.Length][];
        Parallel.For(0, orders.Length, i => orders[i] = vehicles[i].Order.Value);
        NetworkFile.Write(stream, Graph, orders);
    }

    /// <summary>The nearest point of the vehicle's main network at which one can stop, whatever is blocked.</summary>
    public Access? Snap(Position at, Vehicle vehicle)
    {
        bool[] main = vehicles[(int)vehicle].Main.Value;
        var spot = Nearest(at, double.PositiveInfinity, edge => main[edge] && (Graph.Traits[edge] & NoAccess) == 0);
        return spot is var (edge, share, point, metres) ? new(edge, share, point, metres) : null;
    }

    /// <summary>On any road or path.</summary>
    public Spot? Nearest(Position at, double withinMetres) => Nearest(at, withinMetres, _ => true);

    public IReadOnlyList<Position> Line(Stretch stretch) =>
        new EdgeLine(Graph, stretch.Edge).Points(stretch.From, stretch.To);

    /// <summary>What lies inside each polygon of a shape, and the points at which its lines cross roads.</summary>
    public IReadOnlyList<Stretch> Within(Shape area)
    {
        var inside =
            from polygon in area.Polygons
            let outline = new Outline(polygon)
            from edge in index.Value.Meeting(outline.Frame)
            from part in outline.Inside(new(Graph, edge))
            select new Stretch(edge, part.From, part.To);
        var crossed =
            from line in area.Lines
            let outline = new Outline([line])
            from edge in index.Value.Meeting(outline.Frame)
            from share in outline.Crossings(new(Graph, edge))
            select new Stretch(edge, share, share);
        return [.. inside.Concat(crossed).Distinct().OrderBy(it => it.Edge).ThenBy(it => it.From)];
    }

    /// <param name="blocked">A stretch without length blocks a point.</param>
    public Router For(Vehicle vehicle, IReadOnlyList<Stretch> blocked)
    {
        Stretch[] stretches = [.. blocked];
        var prepared = vehicles[(int)vehicle];
        Lazy<Router> router = new(() => new(Graph, prepared.Turns.Value, prepared.Open.Value, stretches));
        lock (routers)
        {
            int kept = routers.FindIndex(it => it.Vehicle == vehicle && it.Blocked.SequenceEqual(stretches));
            if (kept >= 0) router = routers[kept].Router;
            if (kept >= 0 || routers.Count == RoutersKept) routers.RemoveAt(Math.Max(kept, 0));
            routers.Add((vehicle, stretches, router));
        }
        return router.Value;
    }

    private Spot? Nearest(Position at, double withinMetres, Func<int, bool> suits)
    {
        Spot? best = null;
        foreach (var (edge, atLeast) in index.Value.Around(at))
        {
            if (atLeast > withinMetres) break;
            if (!suits(edge)) continue;
            var spot = new EdgeLine(Graph, edge).Nearest(at);
            if (spot.Metres <= withinMetres) (best, withinMetres) = (spot, spot.Metres);
        }
        return best;
    }

    private Frame FrameOf(int edge)
    {
        var frame = Frame.Of(Graph.PointAt(Graph.FirstPoint[edge]));
        for (int point = Graph.FirstPoint[edge] + 1; point < Graph.FirstPoint[edge + 1]; point++)
        {
            frame = frame.With(Frame.Of(Graph.PointAt(point)));
        }
        return frame;
    }

    private sealed class Preparation
    {
        public Preparation(RoadGraph graph, Vehicle vehicle, int[]? order)
        {
            Turns = new(() => new(graph, vehicle));
            Main = new(() => MainNetwork.Of(Turns.Value, graph.Edges));
            Order = new(() => order ?? Dissection.Order(Turns.Value));
            Open = new(() => new(new Hierarchy(Turns.Value, Order.Value)));
        }

        public Lazy<TurnGraph> Turns { get; }

        public Lazy<bool[]> Main { get; }

        public Lazy<int[]> Order { get; }

        public Lazy<Metric> Open { get; }
    }
}
