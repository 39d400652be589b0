namespace Regroup.Search;

/// <summary>
/// Spends a run's budget. Annealing is only good once it has cooled, so the budget is cut into cycles, each several
/// times as long as the one before: a run that is stopped early still has the front of its last cycle.
/// </summary>
internal sealed class Campaign(SearchRun run, Workers workers)
{
    private readonly IReadOnlyList<Objective> objectives = run.Options.Objectives;
    private readonly int jobCount = run.Problem.Jobs.Length;

    /// <summary>How many sweeps over all jobs the whole budget buys. In a timed run, a guess until some have been made.</summary>
    private double Sweeps => (run.Options.Evaluations
        ?? (run.Evaluations > 0 ? run.Evaluations / run.Fraction : 1e6 * run.Options.TimeLimit.TotalSeconds * workers.Width))
        / jobCount;

    private Aims Aims => new(run.Archive, objectives);

    /// <summary>The objectives in which the archive's only solution may fall short; all, if it has several.</summary>
    private List<Objective> Open => [.. objectives.Where(objective =>
        run.Archive.Solutions is not [var only] || only.Score[objective] > run.Bounds[objective] * (1 + 1e-11))];

    public void Run()
    {
        var exhaustion = Exhaustion.Of(run.Problem, run.Archive);
        for (double sweeps = Knobs.First; Open.Count > 0 && !run.IsOver; sweeps *= Knobs.Growth)
        {
            // Beyond some length, one more cycle finds more than a longer one would.
            double from = run.Fraction, share = Math.Min(sweeps, Knobs.Longest * jobCount) / Sweeps, left = 1 - from;
            // Round the last cycles to the budget: the last takes all that is left, and the one before leaves it most.
            share = left < Knobs.Growth * share * Knobs.Round && sweeps < Knobs.Longest * jobCount ? left : Math.Min(share, left);
            long before = run.Evaluations;
            if (exhaustion is not null)
            {
                bool isComplete = exhaustion.Run(run.Stint(from += share / 3, 0, 1));
                run.EndRound(exhaustion.Evaluations);
                if (isComplete)
                    return;
                share -= share / 3;
            }
            Cycle(from, share);
            if (run.Evaluations == before && share >= left)
                return;
        }
    }

    private void Cycle(double from, double share)
    {
        double until = from + share >= 1 - 1e-9 ? 1 : from + share;
        if (objectives.Contains(Objective.Makespan) && Open is [Objective.Makespan])
        {
            workers.Run(Aims.FastEnd(workers.Width, 1), until, forTimeAlone: true);
            return;
        }

        if (objectives.Contains(Objective.Makespan))
            workers.Run(Aims.FastEnd(workers.Width, Knobs.FastHeat), from += share * Knobs.FastShare);
        Round(Knobs.Wide, Knobs.WideHeat, from += share * Knobs.WideShare, Knobs.MinWide);
        for (int round = 1; round <= Knobs.Rounds; round++)
        {
            double t = (round - 1) / Math.Max(1, Knobs.Rounds - 1);
            Round(Knobs.N0 * Math.Pow(Knobs.N1 / Knobs.N0, t), Knobs.H0 + (Knobs.H1 - Knobs.H0) * t,
                until - (until - from) * (1 - round / Knobs.Rounds), Knobs.MinLap);
        }
    }

    private void Round(double laps, double heat, double until, double fewestSweeps)
    {
        if (run.IsOver || run.Fraction >= until)
            return;
        laps = Math.Max(objectives.Count, Math.Min(laps, (until - run.Fraction) * Sweeps / fewestSweeps));
        int count = (int)Math.Ceiling(laps / workers.Width) * workers.Width;
        workers.Run(Aims.Across(count, heat, workers.NextRng()), until);
    }
}
