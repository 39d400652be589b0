namespace Regroup.Search.Bounding;

/// <summary>
/// What jobs use up of each skill, counting prep and the drive there, and what teams supply per minute.
/// </summary>
internal sealed class Market
{
    /// <param name="inWork">Measures in units of work, and otherwise in team-minutes.</param>
    public Market(Problem problem, CriticalPath path, bool inWork)
    {
        Dictionary<string, int> skills = [];
        List<double[]> supply = [];
        List<Demand> demands = [];
        for (int index = 0; index < problem.Jobs.Length; index++)
        {
            var job = problem.Jobs[index];
            double leg = path.Arrivals.ShortestLeg(job);
            foreach (var need in job.Needs)
            {
                if (skills.TryAdd(need.Skill, skills.Count))
                    supply.Add(new double[problem.TeamCount]);
                var (skill, teams, rate) = (skills[need.Skill], need.Roster.Teams, need.Roster.Rate);
                foreach (int team in teams)
                    supply[skill][team] = Math.Max(supply[skill][team], inWork ? rate[team] : 1);

                // Prep and the drive weigh least on the slowest crew that is legal.
                double work = need.Work * (job.Horizon + leg) / (job.Horizon - job.Prep + Minutes.Tolerance);
                double minutes = JobBounds.FewestTeams(job, need) * (path.Durations[index] + leg);
                demands.Add(new Demand(index, skill, inWork
                    ? Math.Max(work, minutes * rate[teams[^1]])
                    : Math.Max(minutes, work / rate[teams[0]])));
            }
        }
        (Supply, Demands, Totals) = ([.. supply], [.. demands], new double[supply.Count]);
        foreach (var demand in Demands)
            Totals[demand.Skill] += demand.Amount;
    }

    /// <summary>By skill and team. Where overrides differ, the most that the team supplies on any job.</summary>
    public double[][] Supply { get; }

    public Demand[] Demands { get; }

    /// <summary>By skill.</summary>
    public double[] Totals { get; }

    /// <summary>By team: the most that a minute of its time can earn at these prices of the skills.</summary>
    public double[] Worth(double[] prices)
    {
        var worth = new double[Supply[0].Length];
        for (int skill = 0; skill < prices.Length; skill++)
        {
            for (int team = 0; prices[skill] > 0 && team < worth.Length; team++)
                worth[team] = double.MaxNative(worth[team], prices[skill] * Supply[skill][team]);
        }
        return worth;
    }

    /// <summary>
    /// Prices, at most 1, that make scarce skills dear. Teams lean ever more sharply to the skills that pay them best,
    /// and a skill's price rises with the time that its demand would then take. Any prices give a valid bound.
    /// </summary>
    public double[] ScarcityPrices()
    {
        const int Sharpenings = 8, MostRounds = 12, MostSteps = 1_000_000;
        int skills = Totals.Length, teams = Supply[0].Length;
        int rounds = Math.Min(MostRounds, MostSteps / Sharpenings / skills / teams);
        double[] prices = new double[skills], leaning = new double[skills], supplied = new double[skills];
        Array.Fill(prices, 1);
        for (int round = 0; round < Sharpenings * rounds; round++)
        {
            int squarings = 1 + round / rounds;
            double[] worth = Worth(prices);
            Array.Fill(supplied, 1e-30);
            for (int team = 0; team < teams; team++)
            {
                double sum = 0;
                for (int skill = 0; skill < skills && worth[team] > 0; skill++)
                    sum += leaning[skill] = Sharpened(prices[skill] * Supply[skill][team] / worth[team], squarings);
                for (int skill = 0; skill < skills && sum > 0; skill++)
                    supplied[skill] += Supply[skill][team] * leaning[skill] / sum;
            }
            double highest = double.Epsilon;
            for (int skill = 0; skill < skills; skill++)
                highest = Math.Max(highest, prices[skill] *= Softened(Totals[skill] / supplied[skill], squarings));
            for (int skill = 0; skill < skills; skill++)
                prices[skill] /= highest;
        }
        return prices;
    }

    // Squares and roots round alike on every machine, as Math.Pow need not.
    private static double Sharpened(double share, int squarings)
    {
        for (; squarings > 0; squarings--)
            share = share > 1e-20 ? share * share : 0;
        return share;
    }

    private static double Softened(double ratio, int roots)
    {
        for (; roots > 0; roots--)
            ratio = Math.Sqrt(ratio);
        return ratio;
    }
}

internal readonly record struct Demand(int Job, int Skill, double Amount);
