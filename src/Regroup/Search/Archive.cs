using System.Numerics;

namespace Regroup.Search;

/// <summary>
/// Of the solutions with the least <see cref="Violation"/>, those that no other equals or beats in the chosen
/// objectives. Many threads may read it while none adds.
/// </summary>
internal sealed class Archive(IReadOnlyList<Objective> objectives)
{
    /// <summary>Sums of the same terms in another order differ by less than this share, and count as equal.</summary>
    private const double Noise = 1e-12;

    private readonly Point counts = new(
        objectives.Contains(Objective.Makespan) ? 1 : 0,
        objectives.Contains(Objective.Cost) ? 1 : 0,
        objectives.Contains(Objective.Quality) ? 1 : 0);

    private readonly List<Solution> solutions = [];

    // One column per objective, padded with NaN to whole vectors: NaN neither beats nor is beaten.
    private double[] xs = [], ys = [], zs = [];

    public IReadOnlyList<Solution> Solutions => solutions;

    /// <summary>That of every member.</summary>
    public Violation Violation { get; private set; }

    /// <summary>Whether a member is at least as good in every objective, and wins or draws a tie.</summary>
    public bool Covers(Score score)
    {
        if (solutions.Count > 0 && score.Violation.CompareTo(Violation) is not 0 and var order)
            return order > 0;
        var point = PointOf(score, 1 + Noise);
        Vector<double> x = new(point.X), y = new(point.Y), z = new(point.Z);
        for (int i = 0; i < solutions.Count; i += Vector<double>.Count)
        {
            var covering = Vector.LessThanOrEqual(new(xs, i), x) & Vector.LessThanOrEqual(new(ys, i), y)
                & Vector.LessThanOrEqual(new(zs, i), z);
            if (covering == Vector<long>.Zero)
                continue;
            // Where one member equals the score, no other can cover it.
            int member = i + Vector.IndexOfWhereAllBitsSet(covering);
            var least = PointOf(score, 1 - Noise);
            return xs[member] < least.X || ys[member] < least.Y || zs[member] < least.Z
                || !score.WinsTie(solutions[member].Score);
        }
        return false;
    }

    /// <summary>Adds the solution unless it is covered, and drops those that it covers.</summary>
    public bool Add(Solution solution)
    {
        if (Covers(solution.Score))
            return false;
        if (solutions.Count == 0 || solution.Score.Violation.CompareTo(Violation) < 0)
        {
            Clear();
            Violation = solution.Score.Violation;
        }
        RemoveCoveredBy(solution.Score);
        if (solutions.Count == xs.Length)
            (xs, ys, zs) = (Grown(xs), Grown(ys), Grown(zs));
        (xs[solutions.Count], ys[solutions.Count], zs[solutions.Count]) = PointOf(solution.Score, 1);
        solutions.Add(solution);
        return true;
    }

    public void Clear()
    {
        while (solutions.Count > 0)
            RemoveAt(solutions.Count - 1);
    }

    private void RemoveCoveredBy(Score score)
    {
        var point = PointOf(score, 1 - Noise);
        Vector<double> x = new(point.X), y = new(point.Y), z = new(point.Z);
        for (int i = 0; i < solutions.Count;)
        {
            var covered = Vector.GreaterThanOrEqual(new(xs, i), x) & Vector.GreaterThanOrEqual(new(ys, i), y)
                & Vector.GreaterThanOrEqual(new(zs, i), z);
            if (covered == Vector<long>.Zero)
                i += Vector<double>.Count;
            else
                RemoveAt(i + Vector.IndexOfWhereAllBitsSet(covered));
        }
    }

    private void RemoveAt(int index)
    {
        int last = solutions.Count - 1;
        (solutions[index], xs[index], ys[index], zs[index]) = (solutions[last], xs[last], ys[last], zs[last]);
        xs[last] = double.NaN;
        solutions.RemoveAt(last);
    }

    private Point PointOf(Score score, double factor) =>
        new(counts.X * score.Time * factor, counts.Y * score.Cost * factor, counts.Z * score.Loss * factor);

    private static double[] Grown(double[] column)
    {
        var grown = new double[Math.Max(64, 2 * column.Length)];
        Array.Fill(grown, double.NaN);
        column.CopyTo(grown, 0);
        return grown;
    }
}
