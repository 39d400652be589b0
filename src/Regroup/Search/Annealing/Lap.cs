namespace Regroup.Search;

/// <summary>One piece of work: cool a solution down under one weighing of the objectives. Plain data.</summary>
/// <param name="Weights">Per minute of makespan, unit of cost and unit of quality loss.</param>
/// <param name="Heat">1 forgets most of the start, and 0 only polishes it.</param>
internal sealed record Lap(Solution Start, Point Weights, double Heat)
{
    /// <summary>Set where another lap is to cool it further. Otherwise it ends in a local optimum.</summary>
    public double? EndHeat { get; init; }

    /// <summary>How many it is expected to get.</summary>
    public double Sweeps { get; init; } = 1;

    /// <summary>If set, the lap only breaks ties, and lets none of these objectives get worse.</summary>
    public IReadOnlyList<Objective>? Holds { get; init; }

    /// <summary>Solutions whose crews are worth trying.</summary>
    public Solution[] Donors { get; init; } = [];
}
