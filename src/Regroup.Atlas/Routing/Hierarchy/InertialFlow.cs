using System.Runtime.CompilerServices;

namespace Regroup.Atlas.Routing;

/// <summary>
/// Finds few vertices that cut a connected piece in two, after Schild and Sommer: the smallest cut between its two far
/// ends, by a maximum flow, for the best of a few directions. It finds rivers and ridges by itself.
/// </summary>
/// <remarks>A vertex carries one unit of flow, from its entrance (twice its number) to its exit (one more).</remarks>
internal sealed class InertialFlow(Piece piece)
{
    private const double EndShare = 0.3;
    private const int Samples = 128, WorthDiagonals = 400, None = -1, Outside = -2;
    private const byte Middle = 0, Source = 1, Sink = 2;

    private static readonly (int X, int Y)[] Directions = [(1, 0), (0, 1), (1, 1), (1, -1)];

    private readonly byte[] role = new byte[piece.Count];
    private readonly List<int> frontier = [];

    /// <summary>By vertex, where its flow comes from.</summary>
    private readonly int[] feeder = new int[piece.Count];

    /// <summary>By entrance or exit, the one from which the last search reached it.</summary>
    private readonly int[] parent = new int[2 * piece.Count];

    private readonly (int Door, int Tree)[] queue = new (int, int)[2 * piece.Count];

    /// <summary>By vertex, its side, 0 or 1, or -1 if it is in the cut.</summary>
    public int[] Cut()
    {
        var sides = new int[piece.Count];
        double best = double.PositiveInfinity;
        foreach (var direction in Directions.AsSpan(0, piece.Count < WorthDiagonals ? 2 : 4))
        {
            ChooseEnds(direction);
            Array.Fill(feeder, None);
            // No cut is smaller than the flow, so a direction can be given up early.
            double hopeless = best * (piece.Count / 2.0 + 1) * (piece.Count / 2.0 + 1);
            int flow = 0;
            while (flow < hopeless && Augment() is > 0 and var more) flow += more;
            if (flow >= hopeless) continue;

            int near = 0;
            for (int vertex = 0; vertex < piece.Count; vertex++) near += SideOf(vertex) == 0 ? 1 : 0;
            double cost = flow / ((near + 1.0) * (piece.Count - near - flow + 1));
            if (cost >= best) continue;
            best = cost;
            for (int vertex = 0; vertex < piece.Count; vertex++) sides[vertex] = SideOf(vertex);
        }
        return sides;
    }

    private int SideOf(int vertex) =>
        parent[2 * vertex + 1] != None ? 0 : parent[2 * vertex] != None ? -1 : role[vertex] == Source ? 0 : 1;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ChooseEnds((int X, int Y) direction)
    {
        Span<long> sample = stackalloc long[Math.Min(Samples, piece.Count)];
        for (int i = 0; i < sample.Length; i++) sample[i] = Along((int)((long)i * piece.Count / sample.Length));
        sample.Sort();
        int end = (int)(EndShare * sample.Length);
        long low = sample[end], high = sample[^(end + 1)];
        for (int vertex = 0; vertex < role.Length; vertex++)
        {
            long along = Along(vertex);
            role[vertex] = along <= low ? Source : along >= high ? Sink : Middle;
        }
        frontier.Clear();
        for (int vertex = 0; vertex < role.Length; vertex++)
        {
            if (role[vertex] != Source) continue;
            foreach (int other in piece.Neighbours[vertex])
            {
                if (role[other] == Source) continue;
                frontier.Add(vertex);
                break;
            }
        }

        // The vertex breaks ties, so that there are two ends even if all lie on one spot.
        long Along(int vertex) =>
            ((long)(piece.Places[vertex].X * direction.X + piece.Places[vertex].Y * direction.Y) << 32) + vertex;
    }

    /// <summary>Grows a tree from each source at once, and sends a unit along each that reaches a sink.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Augment()
    {
        Array.Fill(parent, None);
        var arrived = new bool[frontier.Count];
        int queued = 0, sent = 0;
        for (int tree = 0; tree < frontier.Count; tree++) Reach(2 * frontier[tree], Outside, tree);
        for (int next = 0; next < queued; next++)
        {
            var (door, tree) = queue[next];
            if (arrived[tree]) continue;
            int vertex = door >> 1;
            if ((door & 1) == 1)
            {
                if (feeder[vertex] != None) Reach(door - 1, door, tree);
                foreach (int other in piece.Neighbours[vertex])
                {
                    if (role[other] != Source) Reach(2 * other, door, tree);
                }
            }
            else if (feeder[vertex] >= 0) Reach(2 * feeder[vertex] + 1, door, tree);
            else if (feeder[vertex] == Outside) continue;
            else if (role[vertex] != Sink) Reach(door + 1, door, tree);
            else
            {
                Send(door);
                arrived[tree] = true;
                sent++;
            }
        }
        return sent;

        void Reach(int door, int from, int tree)
        {
            if (parent[door] != None) return;
            parent[door] = from;
            queue[queued++] = (door, tree);
        }
    }

    private void Send(int entrance)
    {
        for (; parent[entrance] != Outside; entrance = parent[parent[entrance]])
        {
            feeder[entrance / 2] = parent[entrance] == entrance + 1 ? None : parent[entrance] / 2;
        }
        feeder[entrance / 2] = Outside;
    }
}
