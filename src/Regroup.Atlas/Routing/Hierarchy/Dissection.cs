namespace Regroup.Atlas.Routing;

/// <summary>
/// Orders vertices by nested dissection: the few that cut the network in two come last, and each half is ordered in the
/// same way. No travel time plays a part, so the order holds whatever is closed.
/// </summary>
internal static class Dissection
{
    private const int TooSmallToCut = 12, WorthAThread = 2000;

    /// <summary>The vertices, from the least to the most important.</summary>
    public static int[] Order(TurnGraph graph)
    {
        var order = new int[graph.Vertices];
        var whole = new Piece([.. Enumerable.Range(0, order.Length)], graph.Places(), Neighbours(graph));
        var (core, peeled) = Peel(whole, order);
        Dissect(core, order.AsMemory(peeled));
        return order;
    }

    private static Groups Neighbours(TurnGraph graph)
    {
        var arcs = graph.Arcs();
        var ends = new int[2 * arcs.Length];
        for (int i = 0; i < arcs.Length; i++) (ends[2 * i], ends[2 * i + 1]) = (arcs[i].Tail, arcs[i].Head);
        var neighbours = Groups.ByKey(graph.Vertices, ends);
        for (int vertex = 0; vertex < neighbours.Count; vertex++)
        {
            var list = neighbours[vertex];
            for (int i = 0; i < list.Length; i++)
            {
                int other = ends[list[i] ^ 1];
                list[i] = list[..i].Contains(other) ? -1 : other;
            }
        }
        return neighbours;
    }

    /// <summary>
    /// Puts dead ends and mere bends first, which leaves far less to cut. A round takes no two neighbours, so that a
    /// long road becomes a shallow tree. Lists of neighbours change in place, with -1 for a gap.
    /// </summary>
    private static (Piece Core, int Peeled) Peel(Piece whole, int[] order)
    {
        int[] part = new int[order.Length], spared = new int[order.Length];
        int peeled = 0;
        for (int round = 1, before = -order.Length - 1; peeled - before > order.Length / 500; round++)
        {
            before = peeled;
            for (int vertex = 0; vertex < order.Length; vertex++)
            {
                if (part[vertex] < 0 || spared[vertex] == round) continue;
                int degree = 0, a = -1, b = -1;
                foreach (int other in whole.Neighbours[vertex])
                {
                    if (other >= 0) (degree, a, b) = (degree + 1, other, a);
                }
                if (degree > 2) continue;
                (part[vertex], order[peeled++]) = (-1, vertex);
                Bypass(a, vertex, b, round);
                Bypass(b, vertex, a, round);
            }
        }
        return (whole.Split(part, 1)[0], peeled);

        void Bypass(int from, int gone, int to, int round)
        {
            if (from < 0) return;
            var list = whole.Neighbours[from];
            list[list.IndexOf(gone)] = list.Contains(to) ? -1 : to;
            spared[from] = round;
        }
    }

    private static void Dissect(Piece piece, Memory<int> order)
    {
        if (piece.Count <= TooSmallToCut)
        {
            Span<int> degrees = stackalloc int[piece.Count];
            for (int i = 0; i < piece.Count; i++) degrees[i] = piece.Neighbours[i].Length;
            piece.Vertices.CopyTo(order);
            degrees.Sort(order.Span);
            return;
        }

        var (part, parts) = piece.Components();
        if (parts == 1) (part, parts) = (new InertialFlow(piece).Cut(), 2);
        for (int i = 0, last = order.Length; i < part.Length; i++)
        {
            if (part[i] < 0) order.Span[--last] = piece.Vertices[i];
        }
        var pieces = piece.Split(part, parts);
        var starts = new int[parts];
        for (int i = 1; i < parts; i++) starts[i] = starts[i - 1] + pieces[i - 1].Count;
        if (piece.Count >= WorthAThread) Parallel.For(0, parts, Next);
        else for (int i = 0; i < parts; i++) Next(i);

        void Next(int i) => Dissect(pieces[i], order.Slice(starts[i], pieces[i].Count));
    }
}
