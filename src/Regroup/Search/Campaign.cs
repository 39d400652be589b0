namespace Regroup.Search;

/// <summary>
/// Spends a share of a run's budget. Annealing is only good once it has cooled, so the budget is cut into cycles, each
/// several times as long as the one before: a run that is stopped early still has the front of its last cycle.
/// </summary>
/// <param name="end">The share of the budget that is spent when it ends.</param>
internal sealed class Campaign(SearchRun run, Workers workers, double end)
{
    // The length of a cycle, in sweeps over all jobs. Past the longest, one more finds more than a longer one would.
    private const double FirstCycle = 1500, Growth = 8, LongestCyclePerJob = 20_000;

    /// <summary>
    /// A descent on routes needs an outline of the front first, which may take this share of the budget.
    /// </summary>
    private const double OutlineShare = 0.05;

    /// <summary>The kinds of move compete in the cycles that take less than this share of the budget.</summary>
    private const double LongestContest = 0.15;

    private readonly IReadOnlyList<Objective> objectives = run.Options.Objectives;
    private readonly Contest contest = new(run, workers);

    /// <summary>
    /// The objectives in which the archive's only solution may fall short; all, if it has several or breaks a rule.
    /// </summary>
    private List<Objective> Open => [.. objectives.Where(objective =>
        run.Archive.Solutions is not [var only] || run.Archive.Violation.CompareTo(run.Bounds.Violation) > 0
        || only.Score[objective] > run.Bounds[objective] * (1 + 1e-11))];

    public void Run()
    {
        var enumeration = Enumerator.Of(run.Problem, run.Archive);
        double longest = LongestCyclePerJob * run.Problem.Jobs.Length;
        bool isOnRoutes = contest.Winner(isTimeAlone: false) == Moves.Routes;
        double first = isOnRoutes ? Math.Min(FirstCycle, OutlineShare * workers.Sweeps) : FirstCycle;
        for (double sweeps = first; Open.Count > 0 && run.HasRoomUntil(end); sweeps *= Growth)
        {
            double from = run.Fraction, left = end - from, share = Math.Min(sweeps, longest) / workers.Sweeps;
            // A cycle that would leave too little for the next one takes all that is left.
            share = left < Growth * share && sweeps < longest ? left : Math.Min(share, left);
            bool isLast = share >= left;
            long before = run.Evaluations;
            if (enumeration is not null)
            {
                bool isComplete = enumeration.Run(run.Budget(from + share / 3, 0, 1));
                run.EndRound(enumeration.Evaluations);
                if (run.IsComplete = isComplete)
                    return;
            }
            // The paths are slow to start, so they would lose the shortest contest unfairly.
            bool holdsContest = !isLast && share < LongestContest && (isOnRoutes || sweeps > FirstCycle);
            RunCycle(run.Fraction, isLast ? end : from + share, holdsContest);
            if (isLast && run.Evaluations == before)
                return;
        }
    }

    private void RunCycle(double from, double until, bool holdsContest)
    {
        bool isTimeAlone = Open is [Objective.Makespan];
        Cycle WithWinner() => new(run, workers, contest.Winner(isTimeAlone));
        if (objectives.Contains(Objective.Makespan))
        {
            double share = isTimeAlone ? 1 : WithWinner().FastEndShare((until - from) * workers.Sweeps);
            var laps = new Directions(run.Archive, objectives).FastEnd(workers.Width);
            if (!(holdsContest && contest.Hold(laps[0], isTimeAlone, double.Lerp(from, until, share))))
                workers.Run(laps, contest.Winner(isTimeAlone), double.Lerp(from, until, share));
        }
        if (!isTimeAlone)
            WithWinner().Run(until);
    }
}
