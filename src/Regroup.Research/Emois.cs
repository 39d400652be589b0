using Regroup.Search;

namespace Regroup.Research;

/// <summary>
/// In the style of EMOIS: NSGA-II with a tournament on rank alone, children that replace their parents, and no clones.
/// The defaults are those of the paper's Table 4. A value out of range throws <see cref="InputException"/>.
/// </summary>
public sealed record Emois : Algorithm
{
    private const int TournamentSize = 6;

    /// <summary>How many individuals a generation has.</summary>
    [Tunable("SPo", 150, 200, 250)]
    public int Population { get; init => field = Require.Count(value); } = 200;

    /// <summary>The probability that a child has two parents.</summary>
    [Tunable("PCr", 0.1, 0.2, 0.3)]
    public double Crossover { get; init => field = Require.Probability(value); } = 0.2;

    /// <summary>The probability that a task mutates.</summary>
    [Tunable("PMu", 0.01, 0.03, 0.05)]
    public double Mutation { get; init => field = Require.Probability(value); } = 0.03;

    internal override void Search(SearchRun run)
    {
        var parents = new Population(run, Population);
        while (!run.IsOver)
        {
            parents.Replace((_, keys, ref rng) =>
            {
                var mother = parents[Tournament(parents, ref rng)];
                var father = mother;
                mother.CopyTo(keys);
                if (rng.NextDouble() < Crossover)
                    parents.Layout.Cross(keys, father = parents[Tournament(parents, ref rng)], 0.5, ref rng);
                parents.Layout.Mutate(keys, Mutation, mother, father, ref rng);
            });
        }
    }

    private static int Tournament(Population parents, ref Rng rng)
    {
        int winner = rng.Next(parents.Count);
        for (int round = 1; round < TournamentSize; round++)
        {
            int challenger = rng.Next(parents.Count);
            if (parents.RankOf(challenger) < parents.RankOf(winner))
                winner = challenger;
        }
        return winner;
    }
}
