namespace Regroup.Search;

internal static class Precedence
{
    /// <summary>The nodes of an acyclic graph by rising key, except that each waits for its predecessors.</summary>
    public static int[] Order(int count, Func<int, int[]> successorsOf, Func<int, int> keyOf)
    {
        var waitsFor = new int[count];
        for (int node = 0; node < count; node++)
        {
            foreach (int next in successorsOf(node))
                waitsFor[next]++;
        }
        var ready = new PriorityQueue<int, long>();
        void Enqueue(int node) => ready.Enqueue(node, ((long)keyOf(node) << 32) | (uint)node);
        for (int node = 0; node < count; node++)
        {
            if (waitsFor[node] == 0)
                Enqueue(node);
        }

        var order = new int[count];
        for (int i = 0; i < count; i++)
        {
            foreach (int next in successorsOf(order[i] = ready.Dequeue()))
            {
                if (--waitsFor[next] == 0)
                    Enqueue(next);
            }
        }
        return order;
    }

    public static int[] Order(Job[] jobs, Func<int, int> keyOf) =>
        Order(jobs.Length, job => jobs[job].Successors, keyOf);

    /// <summary>Turns each node's predecessors into each node's successors.</summary>
    public static int[][] Reverse(int[][] predecessors)
    {
        var counts = new int[predecessors.Length];
        foreach (int[] ofNode in predecessors)
        {
            foreach (int before in ofNode)
                counts[before]++;
        }
        int[][] successors = Array.ConvertAll(counts, count => new int[count]);
        for (int node = predecessors.Length - 1; node >= 0; node--)
        {
            foreach (int before in predecessors[node])
                successors[before][--counts[before]] = node;
        }
        return successors;
    }
}
