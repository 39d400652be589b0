namespace Regroup.Atlas.Cutting;

/// <summary>Sums over some ground: of 1, of each spot, and of its squared distance from the map's middle.</summary>
internal readonly record struct Moments(double Area, Vector First, double Second)
{
    public static Moments operator +(Moments a, Moments b) =>
        new(a.Area + b.Area, a.First + b.First, a.Second + b.Second);

    public static Moments operator -(Moments a, Moments b) =>
        new(a.Area - b.Area, a.First - b.First, a.Second - b.Second);

    public static Moments Sum(IEnumerable<Moments> all) => all.Aggregate(default(Moments), (a, b) => a + b);

    /// <summary>About 1 for each part, if this ground can be cut into squares, and more the less it can.</summary>
    public double Sprawl(int parts)
    {
        // A rectangle r times as long as it is wide has a spread of (r + 1 / r) / 2.
        double spread = Math.Max(1, 6 * (Second - First.Dot(First) / Area) / Area / Area);
        double length = spread + Math.Sqrt(spread * spread - 1), rows = Math.Sqrt(parts / length);
        double InRows(double count) => Math.Cosh(Math.Log(length * count * count / parts));
        double ofCells = Math.Min(InRows(Math.Max(1, Math.Floor(rows))), InRows(Math.Ceiling(rows)));
        // Ragged ground spreads as a neat strip does, so spread itself counts too.
        return parts * Math.Sqrt(ofCells * Math.Pow(spread, 1 / Math.Sqrt(parts)));
    }
}
