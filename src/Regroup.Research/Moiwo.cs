using Regroup.Search;

namespace Regroup.Research;

/// <summary>
/// In the style of MOIWO, invasive weeds: better weeds scatter more seeds, ever closer, and the best survive.
/// The defaults are those of the paper's Table 4. A value out of range throws <see cref="InputException"/>.
/// </summary>
public sealed record Moiwo : Algorithm, IValidated
{
    /// <summary>The usual power by which the scatter shrinks.</summary>
    private const int Modulation = 3;

    private const int MostSeeds = 100;

    /// <summary>How many weeds survive a generation.</summary>
    [Tunable("PS", 150, 200, 250)]
    public int Population { get; init => field = Require.Count(value); } = 250;

    /// <summary>The standard deviation of the scatter at the start.</summary>
    [Tunable("sigma-initial", 0.1, 0.2, 0.3)]
    public double InitialSigma { get; init => field = Require.Share(value); } = 0.2;

    /// <summary>The standard deviation of the scatter when the budget ends.</summary>
    [Tunable("sigma-final", 0.01, 0.03, 0.05)]
    public double FinalSigma { get; init => field = Require.Share(value); } = 0.03;

    /// <summary>The seeds of the worst weed.</summary>
    [Tunable("S-min", 2, 3, 4)]
    public int MinSeeds { get; init => field = Require.Count(value, least: 0, MostSeeds); } = 3;

    /// <summary>The seeds of the best weed.</summary>
    [Tunable("S-max", 6, 8, 10)]
    public int MaxSeeds { get; init => field = Require.Count(value, least: 1, MostSeeds); } = 8;

    InputError? IValidated.Contradiction =>
        MinSeeds > MaxSeeds ? new("min-seeds", $"{MinSeeds} is above max-seeds. Give at most {MaxSeeds}.") : null;

    internal override void Search(SearchRun run)
    {
        if (((IValidated)this).Contradiction is { } error)
            throw new InputException([error]);
        var weeds = new Population(run, Population);
        List<int> parentOf = [];
        while (!run.IsOver)
        {
            parentOf.Clear();
            for (int weed = 0; weed < weeds.Count; weed++)
                parentOf.AddRange(Enumerable.Repeat(weed, Seeds(weed, weeds.Count)));
            double sigma = Sigma(run.Fraction);
            weeds.Compete(parentOf.Count, (seed, keys, ref rng) =>
                KeyMath.Mutate(weeds[parentOf[seed]], keys, sigma, ref rng));
        }
    }

    /// <param name="place">By rank and then by crowding, from 0.</param>
    internal int Seeds(int place, int weeds) =>
        (int)Math.Round(double.Lerp(MaxSeeds, MinSeeds, (double)place / Math.Max(1, weeds - 1)));

    internal double Sigma(double spent) => double.Lerp(FinalSigma, InitialSigma, Math.Pow(1 - spent, Modulation));
}
