using Regroup.Search;

namespace Regroup.Research;

/// <summary>
/// The parallel Pareto local search of Cai, Peng, Ding, Wang and Wei (2023). The defaults are those of their Table 4.
/// A value out of range throws <see cref="InputException"/>.
/// </summary>
public sealed record Ppls : Algorithm
{
    private const int MostCount = 1000;

    /// <summary>W: how many parts of the front are searched side by side.</summary>
    public int Subregions { get; init => field = Count(value, nameof(Subregions)); } = 16;

    /// <summary>Mn: how many individuals each subregion keeps while none has retired.</summary>
    public int Population { get; init => field = Count(value, nameof(Population)); } = 16;

    /// <summary>σ: the standard deviation of the mutation at the start.</summary>
    public double InitialSigma { get; init => field = Share(value, nameof(InitialSigma)); } = 0.06;

    /// <summary>β: the 1/5 rule multiplies or divides σ by it after each generation.</summary>
    public double Beta { get; init => field = Share(value, nameof(Beta)); } = 0.97;

    /// <summary>ε: criterion 2 accepts a mutant whose ratio of fitness to distance is below it.</summary>
    public double Epsilon { get; init => field = Positive(value, nameof(Epsilon)); } = 0.35;

    /// <summary>Whether criterion 2 applies. Without it, this is the paper's PPLS-WN.</summary>
    public bool NegativeCorrelation { get; init; } = true;

    /// <summary>Told of each solution that enters the archive: its subregion's weight, and the budget spent.</summary>
    internal Action<Score, Point, double>? OnFound { get; init; }

    internal override void Search(SearchRun run) => new PplsSearch(this, run).Run();

    private static int Count(int value, string name) =>
        value is >= 1 and <= MostCount ? value : throw Refusal(name, value, $"a whole number from 1 to {MostCount}");

    private static double Share(double value, string name) =>
        value is > 0 and <= 1 ? value : throw Refusal(name, value, "a number above 0 and at most 1");

    private static double Positive(double value, string name) =>
        value > 0 && double.IsFinite(value) ? value : throw Refusal(name, value, "a finite number above 0");

    private static InputException Refusal(string name, double value, string range) =>
        new(name, FormattableString.Invariant($"{value} is out of range. Give {range}."));
}
