namespace Regroup.Search;

/// <summary>
/// Runs rounds of laps on the threads at hand. Laps share nothing that changes: each reads the archive as it stood
/// when the round began, and their finds are merged afterwards, in their own order. So it does not matter which thread
/// ran which.
/// </summary>
internal sealed class Workers(SearchRun run, bool audits)
{
    /// <summary>
    /// Where the paths do not see every rule, the routes take over the rest of a lap, at this much of its heat.
    /// </summary>
    private const double PathsShare = 0.75, FittingHeat = 0.3;

    /// <summary>
    /// With a counted budget the rounds must not depend on the threads, so they are laid out for this many.
    /// </summary>
    private const int CountedWidth = 4;

    private const double GuessedEvaluationsPerSecond = 4e5;

    private readonly Annealer?[] annealers = new Annealer[run.Options.Threads];
    private readonly RouteAnnealer?[] routers = new RouteAnnealer[run.Options.Threads];
    private readonly Packer?[] packers = new Packer[run.Options.Threads];
    private readonly PathRelinking?[] relinkers = new PathRelinking[run.Options.Threads];
    private readonly Lazy<Pools?> pools = new(() => Pools.Of(run.Problem));
    private readonly Lazy<Problem> tabled = new(run.Problem.Tabled);
    private readonly Neighbours neighbours = new(run.Problem);
    private long lapsRun;

    /// <returns>The evaluations made.</returns>
    public delegate long Work(int lap, int thread, Budget budget, Rng rng, Archive found);

    /// <summary>A round keeps every thread busy to its end if its number of laps is a multiple of this.</summary>
    public int Width { get; } = run.Options.Evaluations is null ? run.Options.Threads : CountedWidth;

    public bool CanPack => pools.Value is not null;

    /// <summary>How many sweeps the whole budget buys. In a timed run, a guess until some have been made.</summary>
    public double Sweeps => (run.Options.Evaluations ?? (run.Evaluations > 0
        ? run.Evaluations / run.Fraction
        : GuessedEvaluationsPerSecond * run.SearchTime.TotalSeconds * Width)) / run.Problem.Jobs.Length;

    /// <summary>A generator of its own for each call.</summary>
    public Rng NextRng() => new(run.Options.Seed, lapsRun++);

    /// <param name="until">The share of the run's budget that is spent when the round ends.</param>
    /// <returns>Where the laps ended that have an <see cref="Lap.EndHeat"/>.</returns>
    public Solution[] Run(List<Lap> laps, Moves moves, double until)
    {
        var (sweeps, ends) = (SweepsEach(laps.Count, until), new Solution?[laps.Count]);
        Run(laps.Count, until, (lap, thread, budget, rng, found) =>
        {
            long evaluations = Cool(laps[lap] with { Sweeps = sweeps }, moves, thread, budget, rng, run.Archive, found);
            ends[lap] = laps[lap].EndHeat is null ? null : RouterOf(thread).Last();
            return evaluations;
        });
        return [.. ends.OfType<Solution>()];
    }

    /// <summary>Runs one lap with each family of moves.</summary>
    /// <returns>By family, the best that it came to.</returns>
    public Score?[] Compare(Lap lap, List<Moves> entrants, double until)
    {
        int laps = (entrants.Count + Width - 1) / Width * Width;
        lap = lap with { Sweeps = SweepsEach(laps, until) };
        var nothing = new Archive(run.Options.Objectives);
        var finds = Run(laps, until, (index, thread, budget, rng, found) =>
            Cool(lap, entrants[index % entrants.Count], thread, budget, rng, nothing, found));
        return [.. finds.Take(entrants.Count).Select(found =>
            found.Solutions.MinBy(solution => lap.Weights.Dot(solution.Score))?.Score)];
    }

    public void Relink(double until) => Run(Width, until, (_, thread, budget, rng, found) =>
        (relinkers[thread] ??= new(run.Problem)).Run(budget, rng, run.Archive, found));

    public RouteAnnealer RouterOf(int thread) => routers[thread] ??= RouterFor(run.Problem);

    /// <param name="likeness">One with the jobs and sites of the run's problem.</param>
    public RouteAnnealer RouterFor(Problem likeness) => new(likeness, neighbours, audits);

    /// <returns>Each lap's finds, which have been merged into the run's archive; none if there was no room.</returns>
    public Archive[] Run(int laps, double until, Work work)
    {
        if (!run.HasRoomUntil(until))
            return [];
        long firstLap = lapsRun;
        lapsRun += laps;
        var (finds, evaluations) = (new Archive[laps], new long[laps]);
        run.InParallel(laps, (lap, thread) => evaluations[lap] = work(
            lap, thread, run.Budget(until, lap, laps), new Rng(run.Options.Seed, firstLap + lap),
            finds[lap] = new Archive(run.Options.Objectives)));
        foreach (var found in finds)
        {
            foreach (var solution in found.Solutions)
                run.Archive.Add(solution);
        }
        run.EndRound(evaluations.Sum());
        return finds;
    }

    private double SweepsEach(int laps, double until) => (until - run.Fraction) * Sweeps / laps;

    private long Cool(Lap lap, Moves moves, int thread, Budget budget, Rng rng, Archive known, Archive found)
    {
        if (moves == Moves.Packing)
            return (packers[thread] ??= new(pools.Value!, audits)).Run(lap.Start, budget, rng, found);
        if (moves == Moves.Routes)
            return RouterOf(thread).Run(lap, budget, rng, known, found);
        var annealer = annealers[thread] ??= new(run.Problem, audits, tabled.Value);
        if (run.Problem.IsOfPathsAlone)
            return annealer.Run(lap, budget, rng, known, found);
        var (first, second) = budget.Split(PathsShare);
        long evaluations = annealer.Run(lap, first, rng, known, found);
        lap = lap with { Start = annealer.Last(), Heat = lap.Heat * FittingHeat };
        return evaluations + RouterOf(thread).Run(lap, second, rng, known, found);
    }
}
