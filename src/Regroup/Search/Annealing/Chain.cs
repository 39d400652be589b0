using System.Runtime.CompilerServices;

namespace Regroup.Search;

/// <summary>What a worker's moves share: the draft, its paths, and the rule by which a change is accepted.</summary>
internal sealed class Chain
{
    public Rng Rng;

    /// <summary>
    /// The energy of a unit of ln(Total), of cost and of quality loss, as multiples of the temperature.
    /// </summary>
    public Point Price;

    public Chain(Problem problem)
    {
        Jobs = problem.Jobs;
        Draft = new Draft(problem);
        Paths = new Paths(problem, Draft);
    }

    public Job[] Jobs { get; }

    public Draft Draft { get; }

    public Paths Paths { get; }

    /// <summary>The rise in energy to put up with in the next move: Metropolis's rule, drawn beforehand.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Allowance() => -FastMath.RoughLog(Rng.NextDouble() + 1e-12);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double EnergyOf(in Effort effort) => Price.Y * effort.Cost + Price.Z * effort.Loss;

    /// <summary>
    /// The rise in energy when the paths' total changes so. Infinite where the new one is out of range.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Rise(double total, double newTotal) =>
        newTotal < 1e290 ? Price.X * FastMath.Log(newTotal / total) : double.PositiveInfinity;
}
