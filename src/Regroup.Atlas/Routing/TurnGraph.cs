namespace Regroup.Atlas.Routing;

/// <summary>
/// The roads of one vehicle as a directed graph in which every path obeys the turn bans. A lane is an edge in one
/// direction: twice the edge, plus one if backwards. Each junction has a vertex, and one more for each lane after which
/// some turn is banned or slow. An arc is a turn and the whole lane after it.
/// </summary>
internal sealed class TurnGraph
{
    /// <summary>The milliseconds of what cannot be done. The sum of two still fits.</summary>
    public const uint Never = int.MaxValue;

    /// <summary>
    /// The milliseconds for turning round less than half this time after a junction with a ban. Otherwise a few
    /// metres into a side street and back would undo any ban. Further on, the drive there and back costs as much.
    /// </summary>
    public const uint TurningRound = 30_000;

    private readonly RoadGraph roads;
    private readonly Passability passability;
    private readonly HashSet<TurnBan> bans;
    private readonly bool[] slowToTurn;
    private readonly Groups exits, arrivals;
    private readonly int[] laneHead;

    public TurnGraph(RoadGraph roads, Vehicle vehicle)
    {
        (this.roads, passability) = (roads, roads.Passabilities[(int)vehicle]);
        bans = [.. passability.Bans];
        var junctions = new int[2 * roads.Edges];
        for (int lane = 0; lane < junctions.Length; lane++) junctions[lane] = Time(lane) < Never ? Start(lane) : -1;
        exits = Groups.ByKey(roads.Junctions, junctions);
        slowToTurn = LanesJustAfterBans();

        var banned = bans.Select(ban => ban with { ToEdge = 0 }).ToHashSet();
        laneHead = new int[junctions.Length];
        for (int lane = 0; lane < junctions.Length; lane++)
        {
            laneHead[lane] = End(lane);
            bool apart = Time(lane) < Never && (slowToTurn[lane] || banned.Contains(new(lane / 2, End(lane), 0)));
            junctions[lane] = apart ? End(lane) : -1;
        }
        arrivals = Groups.ByKey(roads.Junctions, junctions);
        for (int i = 0; i < arrivals.Items.Length; i++) laneHead[arrivals.Items[i]] = roads.Junctions + i;
    }

    public int Vertices => roads.Junctions + arrivals.Items.Length;

    public int Start(int lane) => (lane % 2 == 0 ? roads.From : roads.To)[lane / 2];

    public int End(int lane) => Start(lane ^ 1);

    /// <summary>The vertex that a lane leads to.</summary>
    public int Head(int lane) => laneHead[lane];

    public uint Time(int lane) =>
        Math.Min(Never, (uint)(lane % 2 == 0 ? passability.Forward : passability.Backward)[lane / 2]);

    /// <summary>The open lanes out of a vertex's junction, with those that <see cref="Turn"/> forbids.</summary>
    public ReadOnlySpan<int> Exits(int vertex) => exits[vertex < roads.Junctions ? vertex : End(Arrival(vertex))];

    public int[] VerticesAt(int junction) => [junction, .. Array.ConvertAll(arrivals[junction].ToArray(), Head)];

    public uint Turn(int vertex, int lane)
    {
        if (vertex < roads.Junctions) return 0;
        int arrival = Arrival(vertex);
        if (bans.Contains(new(arrival / 2, End(arrival), lane / 2))) return Never;
        return lane == (arrival ^ 1) && slowToTurn[arrival] ? TurningRound : 0;
    }

    /// <summary>All arcs that lead to another vertex.</summary>
    public Arc[] Arcs()
    {
        var arcs = new List<Arc>(exits.Items.Length + 3 * arrivals.Items.Length);
        for (int vertex = 0; vertex < Vertices; vertex++)
        {
            foreach (int lane in Exits(vertex))
            {
                uint time = Turn(vertex, lane) + Time(lane);
                if (time < Never && Head(lane) != vertex) arcs.Add(new(vertex, Head(lane), lane, time));
            }
        }
        return [.. arcs];
    }

    /// <summary>By vertex, where it lies, in units of the same length both ways.</summary>
    public (int X, int Y)[] Places()
    {
        var places = new (int X, int Y)[Vertices];
        double narrowing = roads.Edges > 0 ? EdgeLine.Narrowing(roads.PointAt(0)) : 1;
        for (int lane = 0; lane < laneHead.Length; lane++)
        {
            int point = lane % 2 == 0 ? roads.FirstPoint[lane / 2 + 1] - 1 : roads.FirstPoint[lane / 2];
            places[End(lane)] = places[Head(lane)] = ((int)(roads.Lon[point] * narrowing / 4), roads.Lat[point] / 4);
        }
        return places;
    }

    private int Arrival(int vertex) => arrivals.Items[vertex - roads.Junctions];

    private bool[] LanesJustAfterBans()
    {
        var near = new bool[2 * roads.Edges];
        var reached = new bool[roads.Junctions];
        var queue = new PriorityQueue<int, uint>(bans.Select(ban => (ban.Junction, 0u)));
        while (queue.TryDequeue(out int junction, out uint time))
        {
            if (reached[junction]) continue;
            reached[junction] = true;
            foreach (int lane in exits[junction])
            {
                if (time + Time(lane) >= TurningRound / 2) continue;
                near[lane] = Time(lane ^ 1) < Never;
                queue.Enqueue(End(lane), time + Time(lane));
            }
        }
        return near;
    }
}

/// <param name="Time">In milliseconds, with the turn.</param>
internal readonly record struct Arc(int Tail, int Head, int Lane, uint Time);
