namespace Regroup.Atlas.Cutting;

/// <summary>Finds the barriers between two spots.</summary>
internal sealed class BarrierGrid
{
    private readonly (Vector From, Vector To, BarrierKind Kind)[] stretches;
    private readonly Dictionary<(int, int), List<int>> byCell = [];
    private readonly List<(int, int)> cells = [];
    private readonly double side;

    public BarrierGrid(IReadOnlyList<Barrier> barriers, FlatMap map)
    {
        stretches = [.. barriers.SelectMany(it => map.Stretches(it.Line).Select(on => (on.From, on.To, it.Kind)))];
        side = Math.Max(150, stretches.Sum(it => (it.To - it.From).Length) / 500_000);
        for (int i = 0; i < stretches.Length; i++)
        {
            foreach (var cell in CellsAlong(stretches[i].From, stretches[i].To))
            {
                if (!byCell.TryGetValue(cell, out var here)) byCell[cell] = here = [];
                if (here is [] || here[^1] != i) here.Add(i);
            }
        }
    }

    /// <returns>The hardest one, and at what share of the way it is met. Of equals, the one nearest halfway.</returns>
    public (BarrierKind Kind, double Share)? Between(Vector a, Vector b)
    {
        if (stretches is []) return null;
        (BarrierKind Kind, double Share)? hardest = null;
        foreach (var cell in CellsAlong(a, b))
        {
            if (!byCell.TryGetValue(cell, out var here)) continue;
            foreach (int i in here)
            {
                var (from, to, kind) = stretches[i];
                // What stands on the line counts as on its right, so that it is cut off from one side only.
                var (before, after) = ((to - from).Cross(a - from), (to - from).Cross(b - from));
                if (before > 0 == after > 0 || (b - a).Cross(from - a) * (b - a).Cross(to - a) > 0) continue;
                double share = before / (before - after);
                if (hardest is not { } old || kind > old.Kind
                    || kind == old.Kind && Math.Abs(share - 0.5) < Math.Abs(old.Share - 0.5))
                {
                    hardest = (kind, share);
                }
            }
        }
        return hardest;
    }

    private List<(int, int)> CellsAlong(Vector a, Vector b)
    {
        cells.Clear();
        int steps = 1 + (int)((b - a).Length / side);
        for (double step = 0; step < steps; step++)
        {
            var (p, q) = (a.Towards(b, step / steps) * (1 / side), a.Towards(b, (step + 1) / steps) * (1 / side));
            var (low, high) = (p.Min(q), p.Max(q));
            for (int x = (int)Math.Floor(low.X); x <= high.X; x++)
            {
                for (int y = (int)Math.Floor(low.Y); y <= high.Y; y++) cells.Add((x, y));
            }
        }
        return cells;
    }
}
