using Regroup.Search;

namespace Regroup.Research;

/// <summary>The weights that split the front into subregions, and the scalar function that each maximises.</summary>
internal static class Decomposition
{
    /// <summary>
    /// z* on every normalised axis: a little worse than the front, so its ends still have a direction.
    /// </summary>
    public const double Nadir = 1.1;

    /// <summary>
    /// The largest simplex lattice that fits, then points in its widest gaps, the most central first.
    /// </summary>
    public static Point[] Weights(int count, IReadOnlyList<Objective> objectives)
    {
        if (objectives.Distinct().Count() == 1)
            return [.. Enumerable.Repeat(Lattice(1, objectives)[0], count)];

        int divisions = 0;
        while (Lattice(divisions + 1, objectives).Count <= count)
            divisions++;
        var weights = divisions > 0 ? Lattice(divisions, objectives) : [];

        // Six times finer holds the middle of every edge and triangle.
        var candidates = Lattice(6 * Math.Max(1, divisions), objectives).OrderBy(point => point.Dot(point)).ToList();
        while (weights.Count < count)
            weights.Add(candidates.MaxBy(point => Math.Round(Gap(point, weights), 9)));
        return [.. weights];
    }

    /// <summary>Eq. 23, for a point that is normalised. More is better.</summary>
    public static double Tchebycheff(Point point, Point weight, double nadir = Nadir)
    {
        double x = weight.X > 0 ? (nadir - point.X) / weight.X : double.MaxValue;
        double y = weight.Y > 0 ? (nadir - point.Y) / weight.Y : double.MaxValue;
        double z = weight.Z > 0 ? (nadir - point.Z) / weight.Z : double.MaxValue;
        return double.MinNative(x, double.MinNative(y, z));
    }

    /// <summary>
    /// By weight, the best of the solutions that are closer to it in angle than to any other; or, where there are none,
    /// the closest.
    /// </summary>
    public static Solution[][] Share(
        IReadOnlyList<Solution> solutions, Point[] weights, IReadOnlyList<Objective> objectives, int most)
    {
        var frame = Frame.Around(solutions);
        var axes = Axes(objectives);
        Point Normalised(Solution solution) => frame.Normalise(Frame.PointOf(solution.Score));
        double Cosine(Solution solution, Point weight)
        {
            var (x, y, z) = Normalised(solution);
            var direction = new Point(axes.X * (Nadir - x), axes.Y * (Nadir - y), axes.Z * (Nadir - z));
            return direction.Dot(weight) / Math.Sqrt(direction.Dot(direction) * weight.Dot(weight));
        }

        var members = solutions.ToLookup(solution => weights.MaxBy(weight => Cosine(solution, weight)));
        return Array.ConvertAll(weights, weight => (members.Contains(weight)
            ? members[weight].OrderByDescending(solution => Tchebycheff(Normalised(solution), weight))
            : solutions.OrderByDescending(solution => Cosine(solution, weight))).Take(most).ToArray());
    }

    /// <summary>1 on each objective that counts, and 0 on the others.</summary>
    public static Point Axes(IReadOnlyList<Objective> objectives) => new(
        objectives.Contains(Objective.Makespan) ? 1 : 0,
        objectives.Contains(Objective.Cost) ? 1 : 0,
        objectives.Contains(Objective.Quality) ? 1 : 0);

    private static double Gap(Point point, List<Point> others) => others.Count == 0
        ? 0
        : others.Min(other => point.Dot(point) - 2 * point.Dot(other) + other.Dot(other));

    private static List<Point> Lattice(int divisions, IReadOnlyList<Objective> objectives)
    {
        var axes = Axes(objectives);
        double whole = divisions;
        List<Point> points = [];
        for (int x = 0; x <= axes.X * divisions; x++)
        {
            for (int y = axes.Z > 0 ? 0 : divisions - x; y <= axes.Y * (divisions - x); y++)
                points.Add(new Point(x / whole, y / whole, (divisions - x - y) / whole));
        }
        return points;
    }
}
