namespace Regroup.Search;

/// <summary>Regroup's own search. docs/search.md explains it.</summary>
internal sealed record RegroupSearch : Algorithm
{
    /// <summary>Recomputes every incremental value from scratch, and throws where they differ. Very slow.</summary>
    public bool Audits { get; init; }

    internal override void Search(SearchRun run) => new Campaign(run, new Workers(run, Audits)).Run();
}
