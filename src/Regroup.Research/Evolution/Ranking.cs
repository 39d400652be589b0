using Regroup.Search;

namespace Regroup.Research;

/// <summary>Sorts outcomes into fronts and measures crowding, as NSGA-II does, on the fitness of Eq. 32.</summary>
internal sealed class Ranking(IReadOnlyList<Objective> objectives)
{
    private readonly Point axes = Decomposition.Axes(objectives);
    private readonly List<List<int>> fronts = [];
    private Point[] points = [];
    private (Point Point, int Index)[] sorted = [];
    private Standing[] standings = [];
    private double[] values = [];
    private int[] along = [];

    /// <summary>The best outcomes, best first. Of equal ones the first counts as beating the rest.</summary>
    /// <returns>A span that the next call writes over.</returns>
    public ReadOnlySpan<Standing> Best(ReadOnlySpan<Outcome> outcomes, int most)
    {
        int count = outcomes.Length;
        if (points.Length < count)
        {
            (points, sorted, standings) = (new Point[2 * count], new (Point, int)[2 * count], new Standing[2 * count]);
            (values, along) = (new double[2 * count], new int[2 * count]);
        }
        ConstraintHandling.Fitness(outcomes, points);
        for (int i = 0; i < count; i++)
            sorted[i] = (points[i] = new(points[i].X * axes.X, points[i].Y * axes.Y, points[i].Z * axes.Z), i);
        sorted.AsSpan(0, count).Sort(static (a, b) =>
            a.Point.X != b.Point.X ? a.Point.X.CompareTo(b.Point.X)
            : a.Point.Y != b.Point.Y ? a.Point.Y.CompareTo(b.Point.Y)
            : a.Point.Z != b.Point.Z ? a.Point.Z.CompareTo(b.Point.Z) : a.Index - b.Index);
        FillFronts(count, most);

        int ranked = 0;
        for (int rank = 0; ranked < Math.Min(most, count); ranked += fronts[rank++].Count)
            Crowd(fronts[rank], rank, standings.AsSpan(ranked, fronts[rank].Count));
        return standings.AsSpan(0, Math.Min(most, count));
    }

    /// <summary>In sorted order no point beats an earlier one, so bisection finds each one's front at once.</summary>
    private void FillFronts(int count, int most)
    {
        fronts.ForEach(front => front.Clear());
        int used = 0, held = 0;
        foreach (var (point, index) in sorted.AsSpan(0, count))
        {
            int low = 0;
            for (int high = used; low < high;)
            {
                int middle = (low + high) / 2;
                (low, high) = Covers(fronts[middle], point) ? (middle + 1, high) : (low, middle);
            }
            if (low == used && held >= most)
                continue;
            if (low == fronts.Count)
                fronts.Add([]);
            fronts[low].Add(index);
            (used, held) = (Math.Max(used, low + 1), held + 1);

            // A front that the better ones have made needless is not searched again.
            if (held - fronts[used - 1].Count >= most)
            {
                held -= fronts[--used].Count;
                fronts[used].Clear();
            }
        }
    }

    private bool Covers(List<int> front, Point point)
    {
        for (int i = front.Count - 1; i >= 0; i--)
        {
            ref var other = ref points[front[i]];
            if (other.Y <= point.Y & other.Z <= point.Z)
                return true;
        }
        return false;
    }

    private void Crowd(List<int> front, int rank, Span<Standing> into)
    {
        int last = front.Count - 1;
        for (int i = 0; i <= last; i++)
            into[i] = new Standing(front[i], rank, 0);
        for (int axis = 0; axis < 3; axis++)
        {
            for (int i = 0; i <= last; i++)
                (values[i], along[i]) = (points[front[i]][axis], i);
            Array.Sort(values, along, 0, front.Count);
            double range = values[last] - values[0];
            for (int i = 0; i <= last && range > 0; i++)
            {
                double gap = i == 0 || i == last ? double.PositiveInfinity : (values[i + 1] - values[i - 1]) / range;
                into[along[i]] = into[along[i]] with { Room = into[along[i]].Room + gap };
            }
        }
        into.Sort(static (a, b) => a.Room != b.Room ? b.Room.CompareTo(a.Room) : a.Index - b.Index);
    }
}

/// <param name="Index">The position among the outcomes that were ranked.</param>
/// <param name="Rank">The front, from 0.</param>
/// <param name="Room">The crowding distance: more is better.</param>
internal readonly record struct Standing(int Index, int Rank, double Room);
