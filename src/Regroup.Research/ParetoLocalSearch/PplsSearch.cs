using Regroup.Search;

namespace Regroup.Research;

/// <summary>Algorithm 1. Subregions evolve apart for a round, then pool what they found, always in one order.</summary>
internal sealed class PplsSearch(Ppls settings, SearchRun run)
{
    /// <summary>Long enough that meeting costs little, and short enough that each sees the others move.</summary>
    private const int GenerationsPerRound = 8;

    private readonly KeyLayout layout = new(run.Problem);

    public void Run()
    {
        // Besides its members, a subregion holds a mutant and two means.
        layout.RequireMemoryFor(settings.Subregions * (settings.Population + 3));
        var starts = StartingPlans.Of(run, settings.Subregions * settings.Population);
        if (run.IsOver || run.Problem.Jobs.Length == 0)
            return;

        var weights = Decomposition.Weights(settings.Subregions, run.Options.Objectives);
        var seeds = Decomposition.Share(starts, weights, run.Options.Objectives, settings.Population);
        var subregions = weights
            .Select((weight, i) => new Subregion(settings, run, layout, weight, seeds[i], new Rng(run.Options.Seed, i)))
            .ToList();
        var active = subregions.ToList();
        var decoders = new KeyDecoder?[Math.Min(run.Options.Threads, active.Count)];
        while (active.Count > 0 && !run.IsOver)
        {
            RunRound(active, decoders);
            if (run.Fraction > 0.25)
                active.RemoveAll(subregion => subregion.IsBarren);
        }
        settings.OnEnded?.Invoke(subregions.Aggregate(default(Verdicts), (sum, each) => sum + each.Verdicts));
    }

    private void RunRound(List<Subregion> active, KeyDecoder?[] decoders)
    {
        if (settings.NegativeCorrelation)
        {
            run.InParallel(active.Count, (i, _) =>
            {
                if (!run.IsOver)
                    active[i].Publish();
            });
        }
        var round = new Round(
            settings.Population * settings.Subregions / active.Count,
            Frame.Around(run.Archive.Solutions),
            [.. active.Select(subregion => subregion.Cloud).OfType<Cloud>()]);

        long total = Math.Min(
            GenerationsPerRound * round.Capacity * active.Count,
            run.Options.Evaluations - run.Evaluations ?? long.MaxValue);
        var made = new int[active.Count];
        run.InParallel(active.Count, (i, thread) => made[i] = active[i].Evolve(
            round, (int)((total + i) / active.Count), decoders[thread] ??= new KeyDecoder(run.Problem)));

        foreach (var subregion in active)
        {
            foreach (var solution in subregion.Found.Solutions)
            {
                if (run.Archive.Add(solution))
                    settings.OnFound?.Invoke(solution.Score, subregion.Weight, run.Fraction);
            }
            subregion.Found.Clear();
        }
        Thinning.Bound(run);
        run.EndRound(made.Sum());
    }
}
