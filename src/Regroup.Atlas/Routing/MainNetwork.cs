namespace Regroup.Atlas.Routing;

/// <summary>Tells the roads that lead everywhere and back from scraps, such as a yard behind a gate.</summary>
internal static class MainNetwork
{
    /// <summary>A network is main if it has so many edges, or a quarter as many as the largest: an island's.</summary>
    private const int ManyEdges = 500;

    /// <summary>By edge, whether it lies in a large strongly connected component.</summary>
    public static bool[] Of(TurnGraph graph, int edges)
    {
        int[] component = Components(graph), ofEdge = new int[edges], size = new int[graph.Vertices + 1];
        for (int vertex = 0; vertex < graph.Vertices; vertex++)
        {
            foreach (int lane in graph.Exits(vertex))
            {
                if (component[graph.Head(lane)] == component[vertex] && graph.Turn(vertex, lane) < TurnGraph.Never)
                {
                    ofEdge[lane / 2] = component[vertex];
                }
            }
        }
        foreach (int each in ofEdge) size[each]++;
        size[0] = 0;
        int enough = Math.Clamp((size.Max() + 3) / 4, 1, ManyEdges);
        return Array.ConvertAll(ofEdge, each => size[each] >= enough);
    }

    /// <summary>Tarjan's algorithm, without recursion. Components are numbered from 1.</summary>
    private static int[] Components(TurnGraph graph)
    {
        int count = graph.Vertices, visits = 0;
        int[] component = new int[count], visit = new int[count], low = new int[count], tried = new int[count];
        Stack<int> path = [], open = [];
        for (int root = 0; root < count; root++)
        {
            if (visit[root] == 0) Enter(root);
            while (path.TryPeek(out int vertex))
            {
                var exits = graph.Exits(vertex);
                if (tried[vertex] < exits.Length)
                {
                    int lane = exits[tried[vertex]++], head = graph.Head(lane);
                    if (graph.Turn(vertex, lane) == TurnGraph.Never) continue;
                    if (visit[head] == 0) Enter(head);
                    else if (component[head] == 0) low[vertex] = Math.Min(low[vertex], visit[head]);
                    continue;
                }
                path.Pop();
                if (path.TryPeek(out int before)) low[before] = Math.Min(low[before], low[vertex]);
                while (low[vertex] == visit[vertex] && component[vertex] == 0) component[open.Pop()] = visit[vertex];
            }
        }
        return component;

        void Enter(int vertex)
        {
            visit[vertex] = low[vertex] = ++visits;
            path.Push(vertex);
            open.Push(vertex);
        }
    }
}
