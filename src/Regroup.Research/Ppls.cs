using Regroup.Search;

namespace Regroup.Research;

/// <summary>
/// The parallel Pareto local search of Cai, Peng, Ding, Wang and Wei (2023). The defaults are those of their Table 4.
/// A value out of range throws <see cref="InputException"/>.
/// </summary>
public sealed record Ppls : Algorithm
{
    /// <summary>W: how many parts of the front are searched side by side.</summary>
    [Tunable("W", 14, 16, 18)]
    public int Subregions { get; init => field = Require.Count(value); } = 16;

    /// <summary>Mn: how many individuals each subregion keeps while none has retired.</summary>
    [Tunable("Mn", 15, 16, 17)]
    public int Population { get; init => field = Require.Count(value); } = 16;

    /// <summary>σ: the standard deviation of the mutation at the start.</summary>
    [Tunable("sigma", 0.04, 0.06, 0.08)]
    public double InitialSigma { get; init => field = Require.Share(value); } = 0.06;

    /// <summary>β: the 1/5 rule multiplies or divides σ by it after each generation.</summary>
    [Tunable("beta", 0.95, 0.97, 0.99)]
    public double Beta { get; init => field = Require.Share(value); } = 0.97;

    /// <summary>ε: criterion 2 accepts a mutant whose ratio of fitness to distance is below it.</summary>
    [Tunable("epsilon", 0.30, 0.35, 0.40)]
    public double Epsilon { get; init => field = Require.Positive(value); } = 0.35;

    /// <summary>Whether criterion 2 applies. Without it, this is the paper's PPLS-WN.</summary>
    public bool NegativeCorrelation { get; init; } = true;

    /// <summary>Whether criterion 2 takes the lenient reading of F, <see cref="Acceptance.BestFitness"/>.</summary>
    internal bool IsLenient { get; init; }

    /// <summary>Told of each solution that enters the archive: its subregion's weight, and the budget spent.</summary>
    internal Action<Score, Point, double>? OnFound { get; init; }

    internal Action<Verdicts>? OnEnded { get; init; }

    internal override void Search(SearchRun run) => new PplsSearch(this, run).Run();
}
