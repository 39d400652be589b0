namespace Regroup.Search;

/// <summary>One piece of work: cool a solution down under one weighing of the objectives. Plain data.</summary>
/// <param name="Weights">Per minute of <see cref="Score.Time"/>, unit of cost and unit of quality loss.</param>
/// <param name="Heat">1 forgets most of the start, and 0 only polishes it.</param>
internal sealed record Lap(Solution Start, Point Weights, double Heat)
{
    /// <summary>Set where another lap is to cool it further. Otherwise it ends in a local optimum.</summary>
    public double? EndHeat { get; init; }

    /// <summary>How many it is expected to get. A sweep is as many evaluations as there are jobs.</summary>
    public double Sweeps { get; init; } = 1;

    /// <summary>If set, the lap only breaks ties, and lets none of these objectives get worse.</summary>
    public IReadOnlyList<Objective>? Holds { get; init; }

    /// <summary>Solutions whose crews are worth trying.</summary>
    public Solution[] Donors { get; init; } = [];

    /// <summary>For a lap on routes, at some progress from 0 to 1.</summary>
    public double HeatAt(double progress)
    {
        if (EndHeat is { } end)
            return double.Lerp(Heat, end, progress);
        // A short lap cannot recover from much heat. Its last part cools below 0, to end in a local optimum.
        double affordable = Math.Clamp(Math.Log(Math.Max(1, Sweeps / 3)) / Math.Log(100), 0, 1);
        return Heat * affordable * (1 - progress) - 2.5 * Math.Max(0, progress - 0.8);
    }
}
