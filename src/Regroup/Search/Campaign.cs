namespace Regroup.Search;

/// <summary>
/// Spends a run's budget. Annealing is only good once it has cooled, so the budget is cut into cycles, each several
/// times as long as the one before: a run that is stopped early still has the front of its last cycle.
/// </summary>
internal sealed class Campaign(SearchRun run, Workers workers)
{
    // The length of a cycle, in sweeps over all jobs. Past the longest, one more finds more than a longer one would.
    private const double FirstCycle = 1500, Growth = 8, LongestCyclePerJob = 20_000;

    // A cycle anneals the fast end, then a few subregions from scratch, then ever more of them at ever less heat.
    private const double FastEndShare = 0.15, WideShare = 0.25;
    private const double WideLaps = 16, FirstFineLaps = 32, LastFineLaps = 100, FineRounds = 5, FineHeat = 0.5;

    // A round has fewer laps where each would get fewer sweeps than this.
    private const double ShortestWideLap = 100, ShortestFineLap = 12;

    // While the front has fewer solutions than this per plan to offer, a part of each fine round fills its gaps.
    private const double ThinFront = 2, SpliceShare = 0.25;

    private const double GuessedEvaluationsPerSecond = 4e5;

    private readonly IReadOnlyList<Objective> objectives = run.Options.Objectives;
    private readonly int jobCount = run.Problem.Jobs.Length;

    /// <summary>How many sweeps the whole budget buys. In a timed run, a guess until some have been made.</summary>
    private double Sweeps => (run.Options.Evaluations ?? (run.Evaluations > 0
        ? run.Evaluations / run.Fraction
        : GuessedEvaluationsPerSecond * run.SearchTime.TotalSeconds * workers.Width)) / jobCount;

    private Aims Aims => new(run.Archive, objectives);

    /// <summary>
    /// The objectives in which the archive's only solution may fall short; all, if it has several or breaks a rule.
    /// </summary>
    private List<Objective> Open => [.. objectives.Where(objective =>
        run.Archive.Solutions is not [var only] || run.Archive.Violation.CompareTo(run.Bounds.Violation) > 0
        || only.Score[objective] > run.Bounds[objective] * (1 + 1e-11))];

    public void Run()
    {
        var exhaustion = Exhaustion.Of(run.Problem, run.Archive);
        double longest = LongestCyclePerJob * jobCount;
        for (double sweeps = FirstCycle; Open.Count > 0 && !run.IsOver; sweeps *= Growth)
        {
            double from = run.Fraction, left = 1 - from, share = Math.Min(sweeps, longest) / Sweeps;
            // A cycle that would leave too little for the next one takes all that is left.
            share = left < Growth * share && sweeps < longest ? left : Math.Min(share, left);
            bool isLast = share >= left;
            long before = run.Evaluations;
            if (exhaustion is not null)
            {
                bool isComplete = exhaustion.Run(run.Stint(from + share / 3, 0, 1));
                run.EndRound(exhaustion.Evaluations);
                if (run.IsComplete = isComplete)
                    return;
            }
            Cycle(run.Fraction, isLast ? 1 : from + share);
            if (isLast && run.Evaluations == before)
                return;
        }
    }

    private void Cycle(double from, double until)
    {
        if (Open is [Objective.Makespan])
        {
            workers.Shorten(Aims.FastEnd(workers.Width), until);
            return;
        }

        double share = until - from;
        if (objectives.Contains(Objective.Makespan))
            workers.Anneal(Aims.FastEnd(workers.Width), from += share * FastEndShare);
        Round(WideLaps, heat: 1, from += share * WideShare, ShortestWideLap);
        for (int round = 1; round <= FineRounds; round++)
        {
            double progress = (round - 1) / (FineRounds - 1);
            Round(FirstFineLaps * Math.Pow(LastFineLaps / FirstFineLaps, progress), FineHeat * (1 - progress),
                until - (until - from) * (1 - round / FineRounds), ShortestFineLap);
        }
    }

    private void Round(double laps, double heat, double until, double fewestSweeps)
    {
        if (!run.HasRoomUntil(until))
            return;
        laps = Math.Max(objectives.Count, Math.Min(laps, (until - run.Fraction) * Sweeps / fewestSweeps));
        int count = (int)Math.Ceiling(laps / workers.Width) * workers.Width;
        bool isThin = run.Archive.Solutions.Count < ThinFront * run.Options.MaxPlans && heat < 1;
        workers.Anneal(Aims.Across(count, heat, workers.NextRng()),
            isThin ? until - SpliceShare * (until - run.Fraction) : until);
        if (isThin)
            workers.Splice(until);
    }
}
