namespace Regroup.Search;

/// <summary>
/// Runs rounds of laps on the threads at hand. Laps share nothing that changes: each reads the archive as it stood
/// when the round began, and their finds are merged afterwards, in their own order. So it does not matter which thread
/// ran which.
/// </summary>
internal sealed class Workers(SearchRun run, bool audits)
{
    private readonly Annealer?[] annealers = new Annealer[run.Options.Threads];
    private readonly RouteAnnealer?[] routers = new RouteAnnealer[run.Options.Threads];
    private readonly Neighbours neighbours = new(run.Problem);
    private readonly Packer?[] packers = new Packer[run.Options.Threads];
    private readonly Splicer?[] splicers = new Splicer[run.Options.Threads];
    private readonly Lazy<Pools?> pools = new(() => Pools.Of(run.Problem));
    private readonly Lazy<Problem> tabled = new(run.Problem.Tabled);
    private long lapsRun;

    /// <returns>The evaluations made.</returns>
    private delegate long Work(int lap, int thread, Stint stint, Rng rng, Archive found);

    /// <summary>A round keeps every thread busy to its end if its number of laps is a multiple of this.</summary>
    public int Width { get; } = run.Options.Evaluations is null ? run.Options.Threads : Knob.Width;

    /// <summary>A generator of its own for each call.</summary>
    public Rng NextRng() => new(run.Options.Seed, lapsRun++);

    /// <param name="until">The share of the run's budget that is spent when the round ends.</param>
    public void Anneal(List<Lap> laps, double until) => Run(laps.Count, until, (lap, thread, stint, rng, found) =>
        UsesRoutes ? RouterOf(thread).Run(laps[lap], stint, rng, run.Archive, found) : AnnealerOf(thread).Run(laps[lap], stint, rng, run.Archive, found));

    /// <summary>For the makespan alone, where packing can stand in for annealing.</summary>
    public void Shorten(List<Lap> laps, double until)
    {
        if (Knob.Engine != 0 || pools.Value is not { } pooled)
            Anneal(laps, until);
        else
            Run(laps.Count, until, (lap, thread, stint, rng, found) =>
                (packers[thread] ??= new(pooled, audits)).Run(laps[lap].Start, stint, rng, found));
    }

    public void Splice(double until) => Run(Width, until, (_, thread, stint, rng, found) =>
        (splicers[thread] ??= new(run.Problem)).Run(stint, rng, run.Archive, found));

    private bool UsesRoutes => Knob.Engine == 2 || (Knob.Engine == 0 && (run.Problem.HasRules || run.Problem.GoesByWait
        || Array.Exists(run.Problem.Units, unit => unit.TravelCost > 0)));

    private RouteAnnealer RouterOf(int thread) => routers[thread] ??=
        new(run.Problem, neighbours, Array.Exists(run.Problem.Jobs, job => job.MaySplit) ? run.Problem.Jobs.Length + 32 : 0, audits);

    private Annealer AnnealerOf(int thread) => annealers[thread] ??= new(run.Problem, audits, tabled.Value);

    private void Run(int laps, double until, Work work)
    {
        if (!run.HasRoomUntil(until))
            return;
        long firstLap = lapsRun;
        lapsRun += laps;
        var (finds, evaluations) = (new Archive[laps], new long[laps]);
        run.InParallel(laps, (lap, thread) => evaluations[lap] = work(
            lap, thread, run.Stint(until, lap, laps), new Rng(run.Options.Seed, firstLap + lap),
            finds[lap] = new Archive(run.Options.Objectives)));
        foreach (var found in finds)
        {
            foreach (var solution in found.Solutions)
                run.Archive.Add(solution);
        }
        run.EndRound(evaluations.Sum());
    }
}
