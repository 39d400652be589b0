namespace Regroup.Search;

/// <summary>
/// Runs rounds of laps on the threads at hand. Laps share nothing that changes: each reads the archive as it stood
/// when the round began, and their finds are merged afterwards, in their own order. So it does not matter which thread
/// ran which.
/// </summary>
internal sealed class Workers(SearchRun run, bool audits)
{
    /// <summary>With a counted budget the rounds must not depend on the threads, so they are laid out for this many.</summary>
    private const int CountedWidth = 4;

    private readonly Annealer?[] annealers = new Annealer[run.Options.Threads];
    private readonly Packer?[] packers = new Packer[run.Options.Threads];
    private readonly Pools? pools = Pools.Of(run.Problem);
    private long lapsRun;

    /// <summary>A round keeps every thread busy to its end if its number of laps is a multiple of this.</summary>
    public int Width { get; } = run.Options.Evaluations is null ? run.Options.Threads : CountedWidth;

    /// <summary>A generator of its own for each call.</summary>
    public Rng NextRng() => new(run.Options.Seed, lapsRun++);

    /// <param name="until">The share of the run's budget that is spent when the round ends.</param>
    /// <param name="forTimeAlone">Whether only the makespan counts, so that packing may stand in for annealing.</param>
    public void Run(List<Lap> laps, double until, bool forTimeAlone = false)
    {
        if (run.IsOver || run.Fraction >= until)
            return;
        var rngs = laps.ConvertAll(_ => NextRng());
        var finds = new (Archive Found, long Evaluations)[laps.Count];
        run.InParallel(laps.Count, (lap, thread) =>
        {
            var stint = run.Stint(until, lap, laps.Count);
            var found = new Archive(run.Options.Objectives);
            finds[lap] = (found, forTimeAlone && pools is not null
                ? (packers[thread] ??= new(pools, audits)).Run(laps[lap].Start, stint, rngs[lap], found)
                : (annealers[thread] ??= new(run.Problem, audits)).Run(laps[lap], stint, rngs[lap], run.Archive, found));
        });
        foreach (var (found, _) in finds)
        {
            foreach (var solution in found.Solutions)
                run.Archive.Add(solution);
        }
        run.EndRound(finds.Sum(find => find.Evaluations));
    }
}
