namespace Regroup.Search.Bounding;

/// <summary>What one job takes at the least, whatever the other jobs do.</summary>
internal sealed record JobBounds(int Duration, BestCrew Cheapest, BestCrew BestQuality)
{
    /// <param name="budget">The steps that each of the searches may take.</param>
    public static JobBounds Of(Job job, Shortlists shortlists, int budget)
    {
        if (job.Needs.Length == 0 || job.MaxTeams == 1 || job.IsPinned)
        {
            return new JobBounds(
                (int)BestCrew.OfSingles(job, Objective.Makespan).Bound,
                BestCrew.OfSingles(job, Objective.Cost),
                BestCrew.OfSingles(job, Objective.Quality));
        }

        var lists = shortlists.Borrow(job, byQuality: false);
        int duration = (int)new BranchAndBound(job, lists, Objective.Makespan, budget / 8).Run(ShortestWork(job)).Bound;
        var cheapest = new BranchAndBound(job, lists, Objective.Cost, budget).Run(duration - job.Prep);
        shortlists.Return(job, lists);

        lists = shortlists.Borrow(job, byQuality: true);
        var bestQuality = new BranchAndBound(job, lists, Objective.Quality, budget).Run(duration - job.Prep);
        shortlists.Return(job, lists);
        return new JobBounds(duration, cheapest, bestQuality);
    }

    /// <summary>With no search: as if every team could join, and each worked at the best price.</summary>
    public static JobBounds Rough(Job job)
    {
        double longest = 0, cost = 0, loss = 0;
        foreach (var (_, work, pastQuality, roster) in job.Needs)
        {
            longest = Math.Max(longest, work / roster.Together.Rate);
            cost += work * roster.LeastCostOfWork;
            loss += job.Horizon / (pastQuality + job.Horizon * roster.Together.Quality);
        }
        // A duration forgives a little work, and sums round.
        const double Slack = 1 - 1e-8;
        return new JobBounds(
            job.Prep + Minutes.RoundUp(longest * Slack),
            BestCrew.Known(job, Objective.Cost) with { Bound = cost * Slack },
            BestCrew.Known(job, Objective.Quality) with { Bound = loss * Slack });
    }

    /// <summary>Crews may take turns at such a job, so only the sum of their work is certain.</summary>
    public static JobBounds Split(Job job) => Rough(job) with
    {
        Cheapest = BestCrew.OfSingles(job, Objective.Cost) with { Bound = Rough(job).Cheapest.Bound },
        BestQuality = BestCrew.OfSingles(job, Objective.Quality) with { Bound = 0 },
    };

    /// <summary>How many teams a need takes at the least to be done within the job's horizon.</summary>
    public static int FewestTeams(Job job, Need need)
    {
        if (job.MaySplit)
            return 1;
        double wanted = need.Work / (job.Horizon - job.Prep + Minutes.Tolerance) * (1 - 1e-13), rate = 0;
        int count = 0;
        while (count < need.Roster.Teams.Length && rate < wanted)
            rate += need.Roster.Rate[need.Roster.Teams[count++]];
        return count;
    }

    /// <summary>
    /// Gives each seat to the slowest need, which takes its next fastest team even if that sits elsewhere.
    /// </summary>
    private static int ShortestWork(Job job)
    {
        var rates = new double[job.Needs.Length];
        var counts = new int[job.Needs.Length];
        for (int seats = 0; ; seats++)
        {
            int slowest = 0;
            for (int need = 1; need < rates.Length; need++)
            {
                if (job.Needs[need].Work / rates[need] > job.Needs[slowest].Work / rates[slowest])
                    slowest = need;
            }
            var (_, work, _, roster) = job.Needs[slowest];
            if (seats == job.MaxTeams || counts[slowest] == roster.Teams.Length)
                return Minutes.RoundUp(work / rates[slowest] * (1 - 1e-13));
            rates[slowest] += roster.Rate[roster.Teams[counts[slowest]++]];
        }
    }
}
