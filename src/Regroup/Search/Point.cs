namespace Regroup.Search;

/// <summary>A point or a direction among the objectives: X is time, Y is cost and Z is quality loss.</summary>
internal readonly record struct Point(double X, double Y, double Z)
{
    public double this[int axis] => axis == 0 ? X : axis == 1 ? Y : Z;

    public static Point Along(Objective objective) => new(
        objective == Objective.Makespan ? 1 : 0,
        objective == Objective.Cost ? 1 : 0,
        objective == Objective.Quality ? 1 : 0);

    public double Dot(Score score) => X * score.Time + Y * score.Cost + Z * score.Loss;

    public double Dot(Point other) => X * other.X + Y * other.Y + Z * other.Z;
}
