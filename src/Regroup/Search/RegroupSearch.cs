namespace Regroup.Search;

/// <summary>Regroup's own search. docs/researcher/search.md explains it.</summary>
internal sealed record RegroupSearch : Algorithm
{
    // Of the budget.
    private const double FewChangesShare = 0.07, TieShare = 0.03;

    /// <summary>Recomputes every incremental value from scratch, and throws where they differ. Very slow.</summary>
    public bool Audits { get; init; }

    internal override void Search(SearchRun run)
    {
        var workers = new Workers(run, Audits);
        if (run.LeastChange is { } kept)
            run.FewChanges = FewChanges.Find(run, workers, kept, double.Lerp(run.Fraction, 1, FewChangesShare));
        new Campaign(run, workers, 1 - TieShare).Run();
        if (!run.IsComplete)
            TieBreaking.Run(run, workers);
    }
}
