namespace Regroup.Search;

/// <summary>
/// Spends a share of a run's budget. Annealing is only good once it has cooled, so the budget is cut into cycles, each
/// several times as long as the one before: a run that is stopped early still has the front of its last cycle.
/// </summary>
/// <param name="end">The share of the budget that is spent when it ends.</param>
internal sealed class Campaign(SearchRun run, Workers workers, double end)
{
    // The length of a cycle, in sweeps over all jobs. Past the longest, one more finds more than a longer one would.
    private static readonly double FirstCycle = Knob.Of("FirstCycle", 1500), Growth = 8, LongestCyclePerJob = Knob.Of("Longest", 20_000);

    // A cycle anneals the fast end, then a few subregions from scratch, then ever more of them at ever less heat.
    private static readonly double FastEndShare = Knob.Of("FastEnd", 0.3), WideShare = Knob.Of("WideShare", 0.3);
    private static readonly double WideLaps = Knob.Of("WideLaps", 16), FirstFineLaps = Knob.Of("FirstFine", 32), LastFineLaps = Knob.Of("LastFine", 100), FineRounds = Knob.Of("Rounds", 6), FineHeat = Knob.Of("FineHeat", 0.6);

    // A round has fewer laps where each would get fewer sweeps than this.
    private static readonly double ShortestWideLap = Knob.Of("ShortWide", 200), ShortestFineLap = Knob.Of("ShortFine", 50);

    // While the front has fewer solutions than this per plan to offer, a part of each fine round fills its gaps.
    private const double ThinFront = 2, SpliceShare = 0.25;

    /// <summary>The kinds of move compete in the cycles that take less than this share of the budget.</summary>
    private const double LongestContest = 0.15;

    private readonly IReadOnlyList<Objective> objectives = run.Options.Objectives;
    private readonly Contest contest = new(run, workers);

    private Directions Directions => new(run.Archive, objectives);

    /// <summary>
    /// The objectives in which the archive's only solution may fall short; all, if it has several or breaks a rule.
    /// </summary>
    private List<Objective> Open => [.. objectives.Where(objective =>
        run.Archive.Solutions is not [var only] || run.Archive.Violation.CompareTo(run.Bounds.Violation) > 0
        || only.Score[objective] > run.Bounds[objective] * (1 + 1e-11))];

    public void Run()
    {
        if (Knob.Of("WX", -1) >= 0)
        {
            var w = new Point(Knob.Of("WX", 0), Knob.Of("WY", 0), Knob.Of("WZ", 0));
            workers.Run([new Lap(run.Archive.Solutions.MinBy(s => w.Dot(s.Score))!, w, 1)], Moves.Routes, end);
            return;
        }
        var enumeration = Exhaustion.Of(run.Problem, run.Archive);
        double longest = LongestCyclePerJob * run.Problem.Jobs.Length;
        for (double sweeps = Math.Min(FirstCycle, Knob.Of("FirstShare", 0.05) * workers.Sweeps); Open.Count > 0 && run.HasRoomUntil(end); sweeps *= Growth)
        {
            double from = run.Fraction, left = end - from, share = Math.Min(sweeps, longest) / workers.Sweeps;
            // A cycle that would leave too little for the next one takes all that is left.
            share = left < Growth * share && sweeps < longest ? left : Math.Min(share, left);
            bool isLast = share >= left;
            long before = run.Evaluations;
            if (enumeration is not null)
            {
                bool isComplete = enumeration.Run(run.Stint(from + share / 3, 0, 1));
                run.EndRound(enumeration.Evaluations);
                if (run.IsComplete = isComplete)
                    return;
            }
            Cycle(run.Fraction, isLast ? end : from + share, holdsContest: !isLast && share < LongestContest);
            if (isLast && run.Evaluations == before)
                return;
        }
    }

    private void Cycle(double from, double until, bool holdsContest)
    {
        bool isTimeAlone = Open is [Objective.Makespan];
        double share = until - from;
        if (objectives.Contains(Objective.Makespan))
        {
            from = isTimeAlone ? until : from + share * (run.Problem.GoesByWait ? Knob.Of("FastWait", 0.1) : FastEndShare);
            if (!(holdsContest && contest.Hold(Directions.FastEnd(1)[0], isTimeAlone, from)))
                workers.Run(Directions.FastEnd(workers.Width), contest.Winner(isTimeAlone), from);
        }
        if (isTimeAlone)
            return;
        bool descends = contest.Winner(isTimeAlone) == Moves.Routes && run.Archive.Solutions.Count >= 10;
        if (descends)
            Descend(from += (until - from) * Knob.Of("DescentShare", 0.7));
        else
            Round(WideLaps, heat: 1, from += share * WideShare, ShortestWideLap);
        var (rounds, fineHeat) = descends ? (Knob.Of("LateRounds", 3), Knob.Of("LateHeat", 0.2)) : (FineRounds, FineHeat);
        for (int round = 1; round <= rounds; round++)
        {
            double progress = (round - 1) / (rounds - 1);
            Round(FirstFineLaps * Math.Pow(LastFineLaps / FirstFineLaps, progress), fineHeat * (1 - progress),
                until - (until - from) * (1 - round / rounds), descends ? Knob.Of("ShortLate", 25) : ShortestFineLap);
        }
    }

    /// <summary>
    /// Cools a few chains side by side, and lets them branch as they cool. So neighbours on the front share the long,
    /// hot part of the way, and each has the whole of it behind it.
    /// </summary>
    private void Descend(double until)
    {
        double from = run.Fraction, rounds = Knob.Of("DescentRounds", 8);
        double sweeps = (until - from) * workers.Sweeps / rounds;
        double first = Math.Clamp(sweeps / Knob.Of("FirstSweeps", 400), 1, Knob.Of("FirstChains", 8));
        double last = Math.Clamp(sweeps / Knob.Of("LastSweeps", 80), 1, Knob.Of("LastChains", 40));
        double hot = Knob.Of("DescentHot", 0.9), cold = Knob.Of("DescentCold", -0.3);
        Solution[] chains = [];
        for (int round = 0; round < rounds; round++)
        {
            double branches = first * Math.Pow(last / first, round / (rounds - 1));
            int count = Math.Max(1, (int)Math.Round(branches / workers.Width)) * workers.Width;
            var laps = Directions.Across(count, double.Lerp(hot, cold, round / rounds), workers.NextRng()).ConvertAll(lap => lap with
            {
                Start = chains.MinBy(chain => lap.Weights.Dot(chain.Score)) ?? lap.Start,
                EndHeat = double.Lerp(hot, cold, (round + 1) / rounds),
            });
            chains = workers.Run(laps, Moves.Routes, double.Lerp(from, until, (round + 1) / rounds));
        }
    }

    private void Round(double laps, double heat, double until, double fewestSweeps)
    {
        if (!run.HasRoomUntil(until))
            return;
        laps = Math.Max(heat == 1 && run.Archive.Solutions.Count < 10 ? objectives.Count : 1, Math.Min(laps, (until - run.Fraction) * workers.Sweeps / fewestSweeps));
        int count = (int)Math.Ceiling(laps / workers.Width) * workers.Width;
        var moves = contest.Winner(isTimeAlone: false);
        // A walk along the routes passes many solutions, and so leaves no gaps.
        bool isThin = run.Archive.Solutions.Count < ThinFront * run.Options.MaxPlans && heat < 1 && moves == Moves.Paths;
        workers.Run(Directions.Across(count, heat, workers.NextRng()), moves,
            isThin ? until - SpliceShare * (until - run.Fraction) : until);
        if (isThin)
            workers.Splice(until);
    }
}
