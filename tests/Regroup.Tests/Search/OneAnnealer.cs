using Regroup.Search;

namespace Regroup.Tests.Search;

/// <summary>A cycle of the search with one family of moves: no head start, no enumeration and no contest.</summary>
internal sealed record OneAnnealer(Moves Moves, bool Audits = false) : Algorithm
{
    internal override void Search(SearchRun run)
    {
        var workers = new Workers(run, Audits);
        workers.Run(new Directions(run.Archive, run.Options.Objectives).FastEnd(workers.Width), Moves, until: 0.2);
        new Cycle(run, workers, Moves).Run(until: 1);
    }
}
