using NetTopologySuite.Geometries;

namespace Regroup.Atlas.Cutting;

/// <summary>A spot or a step on a <see cref="FlatMap"/>, in metres east and north.</summary>
internal readonly record struct Vector(double X, double Y)
{
    /// <summary>Spots of a <see cref="Mesh"/> lie on a lattice this fine, so that its tests can be exact.</summary>
    public const double StepsPerMetre = 64;

    public double Length => Math.Sqrt(Dot(this));

    public Coordinate Coordinate => new(X, Y);

    public Vector OnLattice =>
        new(Math.Round(X * StepsPerMetre) / StepsPerMetre, Math.Round(Y * StepsPerMetre) / StepsPerMetre);

    public static Vector operator +(Vector a, Vector b) => new(a.X + b.X, a.Y + b.Y);

    public static Vector operator -(Vector a, Vector b) => new(a.X - b.X, a.Y - b.Y);

    public static Vector operator *(Vector a, double times) => new(a.X * times, a.Y * times);

    /// <summary>Steps of one metre, spread evenly over half a turn.</summary>
    public static Vector[] Directions(int count) => [.. Enumerable.Range(0, count)
        .Select(i => new Vector(double.CosPi((double)i / count), double.SinPi((double)i / count)))];

    public double Dot(Vector other) => X * other.X + Y * other.Y;

    /// <summary>Positive if the other points to the left of this one.</summary>
    public double Cross(Vector other) => X * other.Y - Y * other.X;

    public Vector Towards(Vector other, double share) => this + (other - this) * share;

    public Vector Min(Vector other) => new(Math.Min(X, other.X), Math.Min(Y, other.Y));

    public Vector Max(Vector other) => new(Math.Max(X, other.X), Math.Max(Y, other.Y));
}
