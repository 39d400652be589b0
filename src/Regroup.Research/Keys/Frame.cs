using Regroup.Search;

namespace Regroup.Research;

/// <summary>Scales objectives so that a set of points runs from 0 at its best to 1 at its worst (Eq. 30).</summary>
internal readonly record struct Frame(Point Best, Point Worst)
{
    public static Frame Empty { get; } = new(
        new Point(double.MaxValue, double.MaxValue, double.MaxValue),
        new Point(double.MinValue, double.MinValue, double.MinValue));

    public static Point PointOf(Score score) => new(score.Time, score.Cost, score.Loss);

    public static Point Larger(Point a, Point b) => new(Math.Max(a.X, b.X), Math.Max(a.Y, b.Y), Math.Max(a.Z, b.Z));

    public static Frame Around(IEnumerable<Solution> solutions) =>
        solutions.Aggregate(Empty, (frame, solution) => frame.With(PointOf(solution.Score)));

    public Frame With(Point point) => new(
        new Point(Math.Min(Best.X, point.X), Math.Min(Best.Y, point.Y), Math.Min(Best.Z, point.Z)),
        Larger(Worst, point));

    /// <summary>The point that lies this share of the way from the best to the worst.</summary>
    public Point At(double share) => new(
        double.Lerp(Best.X, Worst.X, share), double.Lerp(Best.Y, Worst.Y, share), double.Lerp(Best.Z, Worst.Z, share));

    public Point Normalise(Point point) =>
        new(Scale(point.X, Best.X, Worst.X), Scale(point.Y, Best.Y, Worst.Y), Scale(point.Z, Best.Z, Worst.Z));

    /// <summary>Where the set varies by rounding alone, its own size stands in for its range.</summary>
    private static double Scale(double value, double best, double worst) =>
        (value - best) / (worst - best > 1e-9 * worst ? worst - best : Math.Max(worst, 1));
}
