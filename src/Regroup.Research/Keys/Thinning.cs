using Regroup.Search;

namespace Regroup.Research;

/// <summary>Bounds the archive of a published method, which would otherwise grow as long as the run lasts.</summary>
internal static class Thinning
{
    private const int Ample = 4000;

    /// <summary>
    /// Past the limit, keeps each objective's best, and one solution per cell of a grid that is just coarse enough to
    /// make room. The limit is far above what the run returns.
    /// </summary>
    public static void Bound(SearchRun run)
    {
        var (front, objectives) = (run.Archive.Solutions, run.Options.Objectives);
        long limit = Math.Max(Ample, 2L * run.Options.MaxPlans);
        if (front.Count <= limit)
            return;

        var scale = Scale.Of(front, objectives);
        Solution[] ends = [.. objectives.Select(objective => front[SubsetSelection.IndexOfBest(front, objective)])];
        Solution[] kept = [.. front];
        Point[] points = Array.ConvertAll(kept, solution => scale[solution.Score]);
        int[] byMerit = [.. Enumerable.Range(0, points.Length).OrderBy(i => points[i].X + points[i].Y + points[i].Z)];
        for (double cells = limit; kept.Length > limit * 3 / 4; cells *= 0.8)
        {
            kept = [.. byMerit
                .DistinctBy(i => ((int)(points[i].X * cells), (int)(points[i].Y * cells), (int)(points[i].Z * cells)))
                .Select(i => front[i])];
        }
        run.Archive.Clear();
        foreach (var solution in ends.Concat(kept))
            run.Archive.Add(solution);
    }
}
