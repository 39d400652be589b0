namespace Regroup.Search.Bounding;

/// <summary>
/// Bounds the makespan by capacity. At any prices of the skills, the jobs that cannot begin before some head, and must
/// end some tail before the end, are worth no more than the teams can earn in between.
/// </summary>
internal sealed class LoadBound
{
    /// <summary>How many heads and tails are tried, and how many skills alone and in unions.</summary>
    private const int MostLevels = 24, MostSkills = 48;

    private readonly int[] freeAt, teamsByFreeAt, heads, tails;

    // By job: its position in a grid of heads by tails.
    private readonly int[] cellOf;
    private double bound;

    private LoadBound(Problem problem, CriticalPath path)
    {
        var jobs = problem.Jobs;
        var setOut = new int[jobs.Length];
        for (int job = 0; job < jobs.Length; job++)
            setOut[job] = path.Heads[job] - path.Arrivals.ShortestLeg(jobs[job]);
        (heads, tails, cellOf) = (Levels(setOut), Levels(path.Tails), new int[jobs.Length]);
        for (int job = 0; job < jobs.Length; job++)
            cellOf[job] = LevelOf(heads, setOut[job]) * tails.Length + LevelOf(tails, path.Tails[job]);
        (freeAt, teamsByFreeAt) = (problem.TeamFreeAt, [.. Enumerable.Range(0, problem.TeamCount)]);
        Array.Sort([.. freeAt], teamsByFreeAt);
    }

    public static int Of(Problem problem, CriticalPath path)
    {
        if (Array.TrueForAll(problem.Jobs, job => job.Needs.Length == 0))
            return 0;
        var load = new LoadBound(problem, path);
        load.TryPrices(new Market(problem, path, inWork: true));
        load.TryPrices(new Market(problem, path, inWork: false));
        return Minutes.RoundUp(load.bound * (1 - 1e-12));
    }

    /// <summary>Tries the scarcest skills alone, then in growing unions, both priced and counted alike.</summary>
    private void TryPrices(Market market)
    {
        double[] scarcity = market.ScarcityPrices();
        int[] skills = [.. Enumerable.Range(0, scarcity.Length)];
        Array.Sort(skills, (a, b) => scarcity[a] != scarcity[b] ? scarcity[b].CompareTo(scarcity[a]) : a - b);
        var (alone, alike, priced) = (new double[skills.Length], new double[skills.Length], new double[skills.Length]);
        for (int rank = 0; rank < skills.Length; rank++)
        {
            int skill = skills[rank];
            (alone[skill], alike[skill], priced[skill]) = (1, 1, scarcity[skill]);
            if (rank < MostSkills || rank == skills.Length - 1)
            {
                Try(market, alone);
                Try(market, alike);
                Try(market, priced);
            }
            alone[skill] = 0;
        }
    }

    private void Try(Market market, double[] prices)
    {
        double[] worth = market.Worth(prices);
        double[] grid = new double[heads.Length * tails.Length], laterHeads = new double[tails.Length];
        foreach (var (job, skill, amount) in market.Demands)
            grid[cellOf[job]] += prices[skill] * amount;
        for (int head = heads.Length - 1; head >= 0; head--)
        {
            double all = 0, lost = 0, load = 0;
            for (int team = 0; team < worth.Length; team++)
                (all, lost) = (all + worth[team], lost + worth[team] * Math.Max(heads[head], freeAt[team]));
            for (int tail = tails.Length - 1; tail >= 0; tail--)
            {
                load += laterHeads[tail] += grid[head * tails.Length + tail];

                // Waiting for every team is a quick estimate that is never too low.
                if (load > 0 && (load + lost) / all + tails[tail] > bound)
                    bound = Math.Max(bound, Earned(load, worth, heads[head]) + tails[tail]);
            }
        }
    }

    /// <summary>The time by which teams that begin at the head, or when they come free, have earned the load.</summary>
    private double Earned(double load, double[] worth, int head)
    {
        double time = double.PositiveInfinity, perMinute = 0;
        foreach (int team in teamsByFreeAt)
        {
            int begin = Math.Max(head, freeAt[team]);
            if (worth[team] > 0 && begin < time)
                time = (load += worth[team] * begin) / (perMinute += worth[team]);
        }
        return time;
    }

    /// <summary>
    /// Some of the values, rising from the least, and closer together at the low end where most load lies.
    /// </summary>
    private static int[] Levels(int[] values)
    {
        int[] all = [.. new HashSet<int>(values)];
        Array.Sort(all);
        var levels = new int[Math.Min(MostLevels, all.Length)];
        for (int i = 0; i < levels.Length; i++)
            levels[i] = all[i + (all.Length - levels.Length) * i * i / (levels.Length * levels.Length)];
        return levels;
    }

    private static int LevelOf(int[] levels, int value) =>
        Array.BinarySearch(levels, value) is var found && found >= 0 ? found : ~found - 1;
}
