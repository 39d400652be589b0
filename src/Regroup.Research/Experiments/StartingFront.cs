using Regroup.Search;

namespace Regroup.Research;

/// <summary>Makes the front that stands before the disruption.</summary>
internal static class StartingFront
{
    /// <summary>Each method plans the mission alone, with a full budget. The best of all plans are kept.</summary>
    public static PlanSet Of(Mission mission, IReadOnlyList<Algorithm?> methods, SearchOptions options)
    {
        if (methods is [var only])
            return Planner.Solve(mission, options with { Algorithm = only });

        List<Solution> pool = [];
        foreach (var method in methods)
            Planner.Solve(mission, options with { Algorithm = new Contributing(method!, pool), MaxPlans = 1 });
        return Planner.Solve(mission, options with { Algorithm = new Pooled(pool), Evaluations = 1 });
    }

    private sealed record Contributing(Algorithm Method, List<Solution> Pool) : Algorithm
    {
        internal override void Search(SearchRun run)
        {
            Method.Search(run);
            Pool.AddRange(run.Archive.Solutions);
        }
    }

    private sealed record Pooled(List<Solution> Pool) : Algorithm
    {
        internal override void Search(SearchRun run) => Pool.ForEach(solution => run.Archive.Add(solution));
    }
}
