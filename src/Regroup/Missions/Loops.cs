namespace Regroup;

/// <summary>Finds tasks that wait for themselves.</summary>
internal static class Loops
{
    private const int Unseen = -1, Done = -2;

    /// <summary>Reports loops that share no task, which keeps the work and the messages linear in the input.</summary>
    public static void Refuse(Field field, IReadOnlyList<MissionTask?> tasks, Dictionary<string, int> index)
    {
        // Depth first, on a path of its own: a long chain would overflow the call stack.
        var (path, depthOf, nextLink) = (new int[tasks.Count], new int[tasks.Count], new int[tasks.Count]);
        var lastReported = new int[tasks.Count]; // By depth: the deepest step up to there that is in a reported loop.
        Array.Fill(depthOf, Unseen);
        for (int first = 0, top = -1; first < tasks.Count; first++)
        {
            if (depthOf[first] == Unseen)
                (path[top = 0], depthOf[first], lastReported[0]) = (first, 0, -1);
            while (top >= 0)
            {
                int task = path[top], link = nextLink[task]++;
                if (tasks[task]?.After is not { } after || link == after.Count)
                {
                    depthOf[path[top--]] = Done;
                }
                else if (after[link] is { } id && index.TryGetValue(id, out int before))
                {
                    if (depthOf[before] == Unseen)
                    {
                        depthOf[before] = ++top;
                        (path[top], lastReported[top]) = (before, lastReported[top - 1]);
                    }
                    else if (depthOf[before] > lastReported[top])
                    {
                        field[task]["after"][link].Refuse(Describe(tasks, path[depthOf[before]..(top + 1)]));
                        for (int depth = depthOf[before]; depth <= top; depth++)
                            lastReported[depth] = depth;
                    }
                }
            }
        }
    }

    private static string Describe(IReadOnlyList<MissionTask?> tasks, int[] loop)
    {
        var ids = loop.Append(loop[0]).Select(task => $"'{tasks[task]!.Id}'");
        return $"There is a loop: {string.Join(" after ", ids)}. Remove one of its links.";
    }
}
