namespace Regroup.Search;

/// <summary>A point or a direction in the space of the objectives.</summary>
internal readonly record struct Point(double X, double Y, double Z)
{
    public double this[int axis] => axis == 0 ? X : axis == 1 ? Y : Z;

    public static Point operator *(Point a, Point b) => new(a.X * b.X, a.Y * b.Y, a.Z * b.Z);

    public double Dot(Score score) => X * score.Makespan + Y * score.Cost + Z * score.Loss;

    public double Dot(Point other) => X * other.X + Y * other.Y + Z * other.Z;
}
