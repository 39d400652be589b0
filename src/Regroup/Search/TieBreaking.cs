namespace Regroup.Search;

/// <summary>
/// Chooses the solutions to offer, and gives each the least wait and then the least driving that it can have with no
/// loss in any objective.
/// </summary>
internal static class TieBreaking
{
    // Per solution. Where the budget is too short for all, those that get labels come first.
    private const double FewestSweeps = 20, MostSweeps = 3000;

    public static void Run(SearchRun run, Workers workers)
    {
        var objectives = run.Options.Objectives;
        var chosen = SubsetSelection.ToOffer(run.Archive.Solutions, objectives, run.Options.MaxPlans);
        run.Archive.Clear();
        chosen.ForEach(solution => run.Archive.Add(solution));
        run.EndRound(evaluations: 0);

        int[] labelled =
        [
            SubsetSelection.IndexOfBalanced(chosen, objectives),
            .. objectives.Select(objective => SubsetSelection.IndexOfBest(chosen, objective)),
        ];
        int affordable = Math.Max(1, (int)((1 - run.Fraction) * workers.Sweeps / FewestSweeps));
        Solution[] starts =
            [.. labelled.Union(Enumerable.Range(0, chosen.Count)).Take(affordable).Select(i => chosen[i])];
        workers.Run(starts.Length, until: 1, (index, thread, budget, rng, found) =>
        {
            var (router, start) = (workers.RouterOf(thread), starts[index]);
            var lap = new Lap(start, default, Heat: 0) { Holds = objectives };
            long most = (long)(MostSweeps * run.Problem.Jobs.Length);
            long evaluations = router.Run(lap, budget.AtMost(most), rng, known: null, found: null);
            // Anything else would add to the solutions that were chosen.
            var end = router.Last();
            if (end.Score.Violation.CompareTo(start.Score.Violation) < 0
                || objectives.All(aim => end.Score[aim] <= start.Score[aim] * (1 + 1e-12)))
                found.Add(end);
            return evaluations;
        });
    }
}
