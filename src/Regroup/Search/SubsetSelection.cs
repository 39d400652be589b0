using System.Numerics;

namespace Regroup.Search;

/// <summary>
/// Picks the few points of a front that cover the most of it, by hypervolume. It keeps every candidate's gain up to
/// date: a pick covers a handful of new boxes, and each candidate loses its overlap with them.
/// </summary>
internal sealed class SubsetSelection
{
    /// <summary>A little beyond the worst of the front, so that its ends count too.</summary>
    public const double Corner = 1.1;

    /// <summary>As a share of the best value.</summary>
    private const double NarrowRange = 0.3;

    private readonly Point[] points;
    private readonly double[] xs, ys, zs, gains;
    private readonly List<int> picked = [];
    private readonly List<(Point Low, Point High)> boxes = [];

    /// <param name="points">Scaled to span 0 to 1.</param>
    public SubsetSelection(Point[] points)
    {
        this.points = points;
        int padded = points.Length + Vector<double>.Count;
        (xs, ys, zs, gains) = (new double[padded], new double[padded], new double[padded], new double[padded]);
        for (int i = 0; i < points.Length; i++)
            (xs[i], ys[i], zs[i]) = points[i];
        boxes.Add((new(0, 0, 0), new(Corner, Corner, Corner)));
        Credit(+1);
    }

    /// <summary>
    /// At most <paramref name="count"/> of a front: the best in each objective, then the best spread.
    /// </summary>
    /// <param name="passes">How often each pick is reconsidered.</param>
    public static List<Solution> Of(
        IReadOnlyList<Solution> front, IReadOnlyList<Objective> objectives, int count, int passes)
    {
        if (front.Count <= count)
            return [.. front];
        var scale = Scale.Of(front, objectives);
        var spread = new SubsetSelection([.. front.Select(solution => scale[solution.Score])]);
        int[] ends = [.. objectives.Select(objective => IndexOfBest(front, objective)).Distinct().Take(count)];
        return spread.Pick(ends, count, passes).ConvertAll(index => front[index]);
    }

    /// <summary>With as much care as the plans on offer deserve.</summary>
    public static List<Solution> ToOffer(
        IReadOnlyList<Solution> front, IReadOnlyList<Objective> objectives, int count) =>
        Of(front, objectives, count, passes: 4);

    /// <summary>
    /// The one nearest to the ideal, with each objective scaled to the front's range. A narrow range counts for less,
    /// or a few per cent of cost would weigh as much as days. The wait hardly sees when the least urgent work ends, so
    /// beside it the makespan has a say too.
    /// </summary>
    public static int IndexOfBalanced(IReadOnlyList<Solution> front, IReadOnlyList<Objective> objectives)
    {
        var distances = new double[front.Count];
        void Weigh(Func<Score, double> figure)
        {
            double best = front.Min(each => figure(each.Score)), worst = front.Max(each => figure(each.Score));
            double range = Math.Max(worst - best, NarrowRange * best);
            for (int i = 0; range > 0 && i < front.Count; i++)
                distances[i] += Math.Pow((figure(front[i].Score) - best) / range, 2);
        }
        foreach (var objective in objectives)
            Weigh(score => score[objective]);
        if (front[0].Score.GoesByWait)
            Weigh(score => score.Makespan);
        return Array.IndexOf(distances, distances.Min());
    }

    public static int IndexOfBest(IReadOnlyList<Solution> front, Objective objective)
    {
        int best = 0;
        for (int i = 1; i < front.Count; i++)
        {
            if (front[i].Score[objective] < front[best].Score[objective])
                best = i;
        }
        return best;
    }

    public List<int> Pick(int[] required, int count, int passes)
    {
        foreach (int index in required)
            Add(index);
        while (picked.Count < count)
            Add(MostGainful());
        for (int turn = 0; turn < passes * (count - required.Length); turn++)
        {
            int oldest = picked[required.Length];
            picked.RemoveAt(required.Length);
            gains[oldest] = 0;
            FindUncovered(points[oldest]);
            Credit(+1);
            Add(MostGainful());
        }
        return picked;
    }

    /// <summary>
    /// How fast the covered volume grows as a pick improves along each axis: the faces that it alone shows.
    /// </summary>
    public Point Gradient(int index)
    {
        var point = points[index];
        int position = picked.IndexOf(index);
        picked.RemoveAt(position);
        FindUncovered(point);
        picked.Insert(position, index);
        double x = 0, y = 0, z = 0;
        foreach (var (low, high) in boxes)
        {
            x += low.X == point.X ? (high.Y - low.Y) * (high.Z - low.Z) : 0;
            y += low.Y == point.Y ? (high.X - low.X) * (high.Z - low.Z) : 0;
            z += low.Z == point.Z ? (high.X - low.X) * (high.Y - low.Y) : 0;
        }
        return new(x, y, z);
    }

    private void Add(int index)
    {
        FindUncovered(points[index]);
        Credit(-1);
        gains[index] = double.NegativeInfinity;
        picked.Add(index);
    }

    private int MostGainful()
    {
        int best = 0;
        double most = gains[0];
        for (int i = 1; i < points.Length; i++)
        {
            if (gains[i] > most)
                (best, most) = (i, gains[i]);
        }
        return best;
    }

    /// <summary>Adds to or takes from each candidate's gain the part of the boxes that it covers.</summary>
    private void Credit(double sign)
    {
        static Vector<double> Overlap(double[] column, int i, double low, double high) => Vector.MaxNative(
            new Vector<double>(high) - Vector.MaxNative(new Vector<double>(column, i), new(low)), Vector<double>.Zero);

        foreach (var (low, high) in boxes)
        {
            for (int i = 0; i < points.Length; i += Vector<double>.Count)
            {
                var volume =
                    Overlap(xs, i, low.X, high.X) * Overlap(ys, i, low.Y, high.Y) * Overlap(zs, i, low.Z, high.Z);
                (new Vector<double>(gains, i) + sign * volume).CopyTo(gains, i);
            }
        }
    }

    /// <summary>Splits what the point covers, and no pick does, into boxes.</summary>
    private void FindUncovered(Point point)
    {
        // Picks that are at least as good on two axes just shorten the third. Taking them first saves many splits.
        double x = Corner, y = Corner, z = Corner;
        foreach (int index in picked)
        {
            var other = points[index];
            x = other.Y <= point.Y && other.Z <= point.Z ? double.MinNative(x, other.X) : x;
            y = other.X <= point.X && other.Z <= point.Z ? double.MinNative(y, other.Y) : y;
            z = other.X <= point.X && other.Y <= point.Y ? double.MinNative(z, other.Z) : z;
        }
        boxes.Clear();
        boxes.Add((point, new(x, y, z)));
        foreach (int index in picked)
        {
            if (points[index] is var other && other.X < x && other.Y < y && other.Z < z)
                CutOut(other);
        }
    }

    private void CutOut(Point covering)
    {
        for (int i = boxes.Count - 1; i >= 0; i--)
        {
            var (low, high) = boxes[i];
            if (covering.X >= high.X || covering.Y >= high.Y || covering.Z >= high.Z)
                continue;
            boxes[i] = boxes[^1];
            boxes.RemoveAt(boxes.Count - 1);
            if (covering.X > low.X)
                boxes.Add((low, high with { X = covering.X }));
            low = low with { X = Math.Max(low.X, covering.X) };
            if (covering.Y > low.Y)
                boxes.Add((low, high with { Y = covering.Y }));
            low = low with { Y = Math.Max(low.Y, covering.Y) };
            if (covering.Z > low.Z)
                boxes.Add((low, high with { Z = covering.Z }));
        }
    }
}
