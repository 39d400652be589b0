namespace Regroup.Search.Bounding;

/// <summary>Values that no legal plan can beat. They depend on neither the clock nor the threads.</summary>
internal static class LowerBounds
{
    // The steps of one crew search: an even share of the whole, within limits.
    private const int StepsInAll = 12_000_000, FewestSteps = 2_000, MostSteps = 50_000;

    // Even the first step weighs every size of crew. Where there are too many in all, the widest jobs get no search.
    private const int SizesInAll = 200_000;

    /// <returns>
    /// The bounds, the past included, and by job the best legal crews found for cost and for quality.
    /// </returns>
    public static (Score Bounds, Seat[][] Cheapest, Seat[][] BestQuality, Deadlines Deadlines) Of(
        Problem problem, int threads)
    {
        if (problem.SpeedFactors is { } factors)
            problem = problem with { Legs = problem.Legs.AtSpeed(factors.Max()), SpeedFactors = null };
        var jobs = problem.Jobs;
        int budget = Math.Clamp(StepsInAll / Math.Max(1, jobs.Length), FewestSteps, MostSteps);
        var each = new JobBounds[jobs.Length];
        int widest = jobs.Sum(job => (long)job.MaxTeams) > SizesInAll ? SizesInAll / jobs.Length : int.MaxValue;
        using (var shortlists = new Shortlists(Array.FindAll(jobs, job => job.MaxTeams <= widest && !job.MaySplit)))
        {
            Threads.Share(threads, jobs.Length,
                (job, _) => each[job] = jobs[job].MaySplit ? JobBounds.Split(jobs[job]) : jobs[job].MaxTeams <= widest
                    ? JobBounds.Of(jobs[job], shortlists, budget)
                    : JobBounds.Rough(jobs[job]));
        }

        // The past holds the way home from where each team is, which further work may shorten.
        double cost = problem.Past.Cost - problem.Units.Sum(unit => unit.TravelCost * unit.WayHome(unit.First.Site));
        double loss = problem.Past.Loss;
        foreach (var job in each)
            (cost, loss) = (cost + job.Cheapest.Bound, loss + job.BestQuality.Bound);
        var path = new CriticalPath(problem, Array.ConvertAll(each, job => job.Duration));
        int makespan = Math.Max(path.Length, LoadBound.Of(problem, path));
        var deadlines = new Deadlines(problem, path);
        return (
            new Score(makespan, cost, loss)
            {
                Violation = new(0, 0, 0, deadlines.Lateness, 0),
                GoesByWait = problem.GoesByWait,
            },
            Array.ConvertAll(each, job => job.Cheapest.Crew),
            Array.ConvertAll(each, job => job.BestQuality.Crew),
            deadlines);
    }
}
