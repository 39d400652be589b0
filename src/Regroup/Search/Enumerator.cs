namespace Regroup.Search;

/// <summary>
/// Proves a tiny problem's front complete, by trying every order and crew that the archive does not already cover.
/// Then nothing can improve, and the search need not use up its time.
/// </summary>
internal sealed class Enumerator
{
    private const int MostJobs = 9, MostTeams = 8, MostCrews = 500, StepsPerEvaluation = 16;

    private readonly Problem problem;
    private readonly Archive archive;
    private readonly (Seat[] Crew, Effort Effort)[][] options;
    private readonly Effort[] least;
    private readonly int[] leastAfter, order;
    private readonly Seat[][] crews;
    private readonly Decoder[] decoders;
    private Budget budget;
    private long steps;
    private bool gaveUp;

    private Enumerator(Problem problem, Archive archive, (Seat[] Crew, Effort Effort)[][] options)
    {
        (this.problem, this.archive, this.options) = (problem, archive, options);
        least = Array.ConvertAll(options, ofJob => new Effort(
            ofJob.Min(option => option.Effort.Duration),
            ofJob.Min(option => option.Effort.Cost),
            ofJob.Min(option => option.Effort.Loss)));
        (leastAfter, order, crews) = (new int[least.Length], new int[least.Length], new Seat[least.Length][]);
        for (int job = least.Length - 1; job >= 0; job--)
        {
            foreach (int next in problem.Jobs[job].Successors)
                leastAfter[job] = Math.Max(leastAfter[job], least[next].Duration + leastAfter[next]);
        }
        var root = new Decoder(problem);
        decoders = [.. Enumerable.Range(0, least.Length + 1).Select(_ => root.Branch())];
    }

    public long Evaluations => steps / StepsPerEvaluation;

    /// <summary>Null where there is no hope of finishing.</summary>
    public static Enumerator? Of(Problem problem, Archive archive)
    {
        if (problem.Jobs.Length > MostJobs || problem.TeamCount > MostTeams || !IsEarliestBest(problem))
            return null;
        var options = Array.ConvertAll(problem.Jobs, job => CrewsOf(job, problem.TeamCount));
        return Array.TrueForAll(options, crews => crews.Length is > 0 and <= MostCrews)
            ? new(problem, archive, options)
            : null;
    }

    /// <returns>Whether the archive now holds the whole front.</returns>
    public bool Run(Budget budget)
    {
        (this.budget, steps, gaveUp) = (budget, 0, false);
        decoders[0].Clear();
        Extend(0, 0, 0);
        return !gaveUp;
    }

    /// <param name="placed">A bit for each job in the order so far.</param>
    /// <param name="reach">A makespan that no completion can beat.</param>
    private void Extend(int depth, int placed, int reach)
    {
        if (depth == order.Length)
        {
            archive.Add(new Solution([.. order], [.. crews], decoders[depth].Score));
            return;
        }
        var decoder = decoders[depth + 1];
        for (int job = 0; job < order.Length; job++)
        {
            if (!IsNext(job, placed))
                continue;
            foreach (var (crew, effort) in options[job])
            {
                if (gaveUp |= ++steps % 256 == 0 && budget.Progress(Evaluations) >= 1)
                    return;
                decoder.ContinueFrom(decoders[depth]);
                decoder.Add(job, crew, effort);
                // Every plan has an order by rising start, so no other order is needed.
                if (depth > 0 && order[depth - 1] is var last
                    && (decoder.Start[job], job).CompareTo((decoder.Start[last], last)) < 0)
                    continue;
                (order[depth], crews[job]) = (job, crew);
                int further = Math.Max(reach, decoder.Finish[job] + leastAfter[job]), now = placed | (1 << job);
                if (!archive.Covers(Bound(decoder.Tally, now, decoder.Start[job], further)))
                    Extend(depth + 1, now, further);
            }
        }
    }

    /// <summary>What any completion scores at best, if no other job starts before the given minute.</summary>
    private Score Bound(Tally tally, int placed, int start, int reach)
    {
        for (int job = 0; job < order.Length; job++)
        {
            if ((placed & (1 << job)) != 0)
                continue;
            double priority = problem.Jobs[job].Priority;
            (tally.Cost, tally.Loss) = (tally.Cost + least[job].Cost, tally.Loss + least[job].Loss);
            tally.Waiting += priority * (start + least[job].Duration);
            tally.Served += priority;
        }
        return (tally with { Makespan = Math.Max(tally.Makespan, reach) }).ScoreIn(problem);
    }

    /// <summary>
    /// Whether one booking per job, as early as can be, is all there is to try, and every job gets its time. A later
    /// start can spare a pause or a drive home.
    /// </summary>
    private static bool IsEarliestBest(Problem problem) =>
        !Array.Exists(problem.Jobs, job => job.MaySplit || job.Open is not null)
        && Array.TrueForAll(problem.Units, unit => unit.Home == Legs.Nowhere && unit.Duty.IsOpenEnded);

    private bool IsNext(int job, int placed)
    {
        int waitsFor = 0;
        foreach (int before in problem.Jobs[job].Predecessors)
            waitsFor |= 1 << before;
        return (placed & (1 << job)) == 0 && (waitsFor & ~placed) == 0;
    }

    /// <summary>All legal crews, or none if there are far too many to list.</summary>
    private static (Seat[], Effort)[] CrewsOf(Job job, int teamCount)
    {
        List<Seat[]> crews = [[]];
        for (int team = 0; team < teamCount; team++)
        {
            for (int i = crews.Count - 1; i >= 0; i--)
            {
                for (int need = 0; need < job.Needs.Length && crews[i].Length < job.MaxTeams; need++)
                {
                    if (job.Needs[need].Roster.Rate[team] > 0)
                        crews.Add([.. crews[i], new Seat(team, need)]);
                }
                if (crews.Count > 10 * MostCrews)
                    return [];
            }
        }
        return [.. crews.Where(crew => job.EffortOf(crew) is not null).Select(crew =>
            (crew, job.EffortOf(crew)!.Value))];
    }
}
