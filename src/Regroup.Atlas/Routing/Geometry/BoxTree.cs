namespace Regroup.Atlas.Routing;

/// <summary>A rectangle in degrees.</summary>
internal readonly record struct Frame(double West, double South, double East, double North)
{
    public static Frame Of(Position at) => new(at.Lon, at.Lat, at.Lon, at.Lat);

    public static Frame Of(Position a, Position b) => Of(a).With(Of(b));

    public Frame With(Frame other) => new(
        Math.Min(West, other.West), Math.Min(South, other.South),
        Math.Max(East, other.East), Math.Max(North, other.North));

    public bool Meets(Frame other) =>
        West <= other.East && other.West <= East && South <= other.North && other.South <= North;

    public Position Nearest(Position to) => new(Math.Clamp(to.Lon, West, East), Math.Clamp(to.Lat, South, North));
}

/// <summary>A packed R-tree: frames in Z order, and above each few of them the frame that holds them.</summary>
internal sealed class BoxTree
{
    private const int Fan = 8;

    private readonly int[] items;
    private readonly List<Frame[]> levels = [];

    public BoxTree(Frame[] frames)
    {
        items = [.. Enumerable.Range(0, frames.Length)];
        Array.Sort(Array.ConvertAll(frames, ZOrder), items);
        levels.Add(Array.ConvertAll(items, item => frames[item]));
        while (levels[^1] is { Length: > Fan } below)
        {
            var level = new Frame[(below.Length + Fan - 1) / Fan];
            for (int i = 0; i < below.Length; i++)
            {
                level[i / Fan] = i % Fan == 0 ? below[i] : level[i / Fan].With(below[i]);
            }
            levels.Add(level);
        }
    }

    public List<int> Meeting(Frame frame)
    {
        List<int> found = [];
        Descend(levels.Count, 0);
        return found;

        void Descend(int level, int node)
        {
            var below = levels[level - 1];
            for (int i = node * Fan; i < Math.Min(below.Length, (node + 1) * Fan); i++)
            {
                if (!below[i].Meets(frame)) continue;
                if (level == 1) found.Add(items[i]);
                else Descend(level - 1, i);
            }
        }
    }

    /// <summary>All items by the distance of their frames, the nearest first.</summary>
    public IEnumerable<(int Item, double Metres)> Around(Position at)
    {
        double narrowing = EdgeLine.Narrowing(at);
        var queue = new PriorityQueue<(int Level, int Node), double>();
        queue.Enqueue((levels.Count, 0), 0);
        while (queue.TryDequeue(out var next, out double metres))
        {
            if (next.Level == 0)
            {
                yield return (items[next.Node], metres);
                continue;
            }
            var below = levels[next.Level - 1];
            for (int i = next.Node * Fan; i < Math.Min(below.Length, (next.Node + 1) * Fan); i++)
            {
                queue.Enqueue((next.Level - 1, i), EdgeLine.Metres(at, below[i].Nearest(at), narrowing));
            }
        }
    }

    private static ulong ZOrder(Frame frame) =>
        ZCurve.Key((frame.West + frame.East + 360) * 1e6, (frame.South + frame.North + 180) * 1e6);
}
