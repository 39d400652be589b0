using System.Diagnostics;

namespace Regroup.Search;

/// <summary>
/// One run of an algorithm: its problem, its budget, and the archive that it fills. Workers may read all of it; only
/// the thread that runs the algorithm changes it, between rounds, which keeps counted runs repeatable.
/// </summary>
internal sealed class SearchRun(
    Problem problem, SearchOptions options, IProgress<SearchProgress>? progress, CancellationToken cancellation)
{
    private static readonly TimeSpan ReportInterval = TimeSpan.FromMilliseconds(50);

    private readonly long began = Stopwatch.GetTimestamp();
    private readonly int ownThread = Environment.CurrentManagedThreadId;
    private readonly Reserve reserve = new(problem, options);
    private TimeSpan nextReport;

    public Problem Problem { get; } = problem;

    /// <summary>The time limit counts from the start of the run.</summary>
    public SearchOptions Options { get; } = options;

    /// <summary>The time limit, less the reserve for the front as it stood at the end of the last round.</summary>
    public TimeSpan SearchTime { get; private set; } = options.TimeLimit;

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

    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(began);

    /// <summary>Runs the pieces of one round on the threads at hand, each as a thread comes free.</summary>
    /// <param name="piece">Takes the piece's number and the thread's, from 0, for the sake of scratch space.</param>
    public void InParallel(int pieces, Action<int, int> piece)
    {
        int taken = -1;
        void Work(int thread)
        {
            for (int next; (next = Interlocked.Increment(ref taken)) < pieces;)
                piece(next, thread);
        }

        var helpers = new Task[Math.Max(0, Math.Min(Options.Threads, pieces) - 1)];
        for (int i = 0; i < helpers.Length; i++)
        {
            int thread = i + 1;
            helpers[i] = Task.Run(() => Work(thread), CancellationToken.None);
        }
        Work(0);
        Task.WaitAll(helpers, CancellationToken.None);
    }

    /// <summary>
    /// The part of a round's budget for a piece that begins now. Timed pieces share out what time is left, so all
    /// threads finish the round together.
    /// </summary>
    /// <param name="until">The share of the whole budget that is spent when the round ends.</param>
    public Stint Stint(double until, int piece, int pieces)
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
        SearchTime = Options.TimeLimit - reserve.For(Archive.Solutions.Count);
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
