using System.Diagnostics;

namespace Regroup.Search;

/// <summary>
/// One run of an algorithm: its problem, its budget, and the archive that it fills. Workers may read all of it; only
/// the thread that runs the algorithm changes it, between rounds, which keeps counted runs repeatable.
/// </summary>
internal sealed class SearchRun(
    Problem problem, SearchOptions options, IProgress<SearchProgress>? progress, CancellationToken cancellation,
    int pastVisits = 0)
{
    /// <summary>With fewer evaluations per job, the plans are little better than the first ones.</summary>
    private const int FewestSweeps = 30;

    private static readonly TimeSpan ReportInterval = TimeSpan.FromMilliseconds(50);

    private readonly long began = Stopwatch.GetTimestamp();
    private readonly int ownThread = Environment.CurrentManagedThreadId;
    private readonly Reserve reserve = new(problem, options, pastVisits);
    private TimeSpan nextReport, leastSearchTime;

    public Problem Problem { get; } = problem;

    /// <summary>The time limit counts from the start of the run.</summary>
    public SearchOptions Options { get; } = options;

    /// <summary>The time limit, less the reserve for the front as it stood at the end of the last round.</summary>
    public TimeSpan SearchTime { get; private set; } = options.TimeLimit;

    /// <summary>How many plans to offer: fewer than were asked for, where time is very short.</summary>
    public int MostPlans => reserve.MostPlans;

    /// <summary>The old front, repaired. Empty for a first plan.</summary>
    public IReadOnlyList<Solution> WarmStart { get; init; } = [];

    /// <summary>
    /// Holds at least one solution, and the best of the <see cref="WarmStart"/>, before an algorithm begins.
    /// </summary>
    public Archive Archive { get; } = new(options.Objectives);

    /// <summary>The followed plan, repaired. Null for a first plan.</summary>
    public Solution? LeastChange { get; init; }

    /// <summary>The best solution that gives new orders to few teams, if the algorithm has looked for it.</summary>
    public Solution? FewChanges { get; set; }

    /// <summary>Values that no solution can beat.</summary>
    public Score Bounds { get; init; }

    /// <summary>The bounds hold only if every job is served, and say little where one may be split.</summary>
    public bool BoundsHold => !(Archive.Violation.Undone > 0 || LeastChange?.Score.Violation.Undone > 0
        || FewChanges?.Score.Violation.Undone > 0 || Array.Exists(Problem.Jobs, job => job.MaySplit));

    /// <summary>Whether every solution has been tried, or is covered by one that has.</summary>
    public bool IsComplete { get; set; }

    public long Evaluations { get; private set; }

    /// <summary>The share of the budget that is spent, be it time or evaluations.</summary>
    public double Fraction => Options.Evaluations is { } limit
        ? Evaluations >= limit ? 1 : (double)Evaluations / limit
        : Elapsed >= SearchTime ? 1 : Elapsed / SearchTime;

    public bool IsCancelled => cancellation.IsCancellationRequested;

    public bool IsOver => IsCancelled || Fraction >= 1;

    /// <summary>Whether time has run out before the search got anywhere.</summary>
    private bool IsStarved => Options.Evaluations is null && Fraction >= 1 && !IsComplete && Problem.Jobs.Length > 0
        && Evaluations < (Options.Algorithm is null ? FewestSweeps * Problem.Jobs.Length : 1);

    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(began);

    /// <inheritdoc cref="Threads.Share"/>
    public void InParallel(int pieces, Action<int, int> piece) => Threads.Share(Options.Threads, pieces, piece);

    /// <summary>
    /// The part of a round's budget for a piece that begins now. Timed pieces share out what time is left, so all
    /// threads finish the round together.
    /// </summary>
    /// <param name="until">The share of the whole budget that is spent when the round ends.</param>
    public Budget Budget(double until, int piece, int pieces)
    {
        if (Options.Evaluations is { } limit)
            return new(this, Math.Max(1, (long)((until - Fraction) * limit / pieces)), default, default);
        var now = Elapsed;
        int turnsLeft = (pieces - piece + Options.Threads - 1) / Options.Threads;
        return new(this, 1L << 50, now, now + (SearchTime * until - now) / turnsLeft);
    }

    /// <summary>Once the archive has its first solutions.</summary>
    public void Search(Algorithm algorithm)
    {
        if (Options.LeastSearch > TimeSpan.Zero)
            leastSearchTime = Elapsed + Options.LeastSearch;
        EndRound(evaluations: 0);
        if (Problem.Jobs.Length > 0 && !IsOver)
            algorithm.Search(this);
        Report();
    }

    /// <summary>Whether anything is left of the budget up to this share of it.</summary>
    public bool HasRoomUntil(double share) => !IsOver && Fraction < share;

    public void EndRound(long evaluations)
    {
        Evaluations += evaluations;
        var left = Options.TimeLimit - reserve.For(Archive.Solutions, Elapsed);
        SearchTime = left > leastSearchTime ? left : leastSearchTime;
        Pulse();
    }

    /// <summary>
    /// The time spent. Now and then, on the thread that began the run, tells the caller how things stand.
    /// </summary>
    public TimeSpan Pulse()
    {
        var now = Elapsed;
        if (now >= nextReport && Environment.CurrentManagedThreadId == ownThread)
            Report();
        return now;
    }

    public void Report()
    {
        nextReport = Elapsed + ReportInterval;
        progress?.Report(new SearchProgress
        {
            Fraction = Fraction,
            Evaluations = Evaluations,
            IsStarved = IsStarved,
            Plans = Archive.Solutions.Count,
            Makespan = Archive.Solutions.Min(solution => solution.Score.Makespan),
            GoesByWait = Problem.GoesByWait,
            Wait = Archive.Solutions.Min(solution => solution.Score.Wait),
            Cost = Archive.Solutions.Min(solution => solution.Score.Cost),
            QualityLoss = Archive.Solutions.Min(solution => solution.Score.Loss),
            Front = progress is IFrontWatcher { WantsFront: true } ? FrontSample.Of(this) : null,
        });
    }
}
