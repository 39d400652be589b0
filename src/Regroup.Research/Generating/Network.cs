using Regroup.Search;

namespace Regroup.Research;

/// <summary>Draws precedence. Arcs join neighbouring layers only, so no chain of arcs can imply another arc.</summary>
internal static class Network
{
    /// <returns>Each task's predecessors, which come before it.</returns>
    public static ILookup<int, int> Draw(int tasks, int arcs, ref Rng rng)
    {
        // About as deep as wide, but with room for twice the arcs, so that there is a choice.
        int depth = Math.Max(2, (int)Math.Round(Math.Sqrt(tasks)));
        while (depth > 2 && Room(Layers(tasks, depth)) < 2 * arcs)
            depth--;
        var layers = Layers(tasks, depth);

        // The first arcs give each task a predecessor and a successor, as far as they go.
        List<(int From, int To)> spine = [];
        foreach (var (upper, lower) in layers.Zip(layers[1..]))
        {
            rng.Shuffle<int>(lower);
            for (int i = 0; upper.Length > 0 && i < Math.Max(upper.Length, lower.Length); i++)
                spine.Add((upper[i % upper.Length], lower[i % lower.Length]));
        }
        var drawn = rng.Shuffled(spine).Take(arcs).ToHashSet();
        while (drawn.Count < arcs)
        {
            int layer = rng.Next(depth - 1);
            drawn.Add((rng.Pick(layers[layer]), rng.Pick(layers[layer + 1])));
        }
        return drawn.Order().ToLookup(arc => arc.To, arc => arc.From);
    }

    private static int[][] Layers(int tasks, int depth) => [.. Enumerable.Range(0, depth).Select(layer =>
        Enumerable.Range(layer * tasks / depth, (layer + 1) * tasks / depth - layer * tasks / depth).ToArray())];

    private static int Room(int[][] layers) => layers.Zip(layers[1..], (a, b) => a.Length * b.Length).Sum();
}
