namespace Regroup.Search;

/// <summary>
/// Proves a tiny problem's front complete, by trying every order and crew that the archive does not already cover.
/// Then nothing can improve, and the search need not use up its time.
/// </summary>
internal sealed class Exhaustion
{
    private const int MostJobs = 9, MostTeams = 8, MostCrews = 500, StepsPerEvaluation = 16;

    private readonly Problem problem;
    private readonly Archive archive;
    private readonly (Seat[] Crew, Effort Effort)[][] options;
    private readonly Effort[] least;
    private readonly int[] leastAfter, order;
    private readonly Seat[][] crews;
    private readonly Timetable[] timetables;
    private Stint stint;
    private long steps;
    private bool gaveUp;

    private Exhaustion(Problem problem, Archive archive, (Seat[] Crew, Effort Effort)[][] options)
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
        var root = new Timetable(problem);
        timetables = [.. Enumerable.Range(0, least.Length + 1).Select(_ => root.Branch())];
    }

    public long Evaluations => steps / StepsPerEvaluation;

    /// <summary>Null where there is no hope of finishing.</summary>
    public static Exhaustion? Of(Problem problem, Archive archive)
    {
        if (problem.Jobs.Length > MostJobs || problem.TeamCount > MostTeams)
            return null;
        var options = Array.ConvertAll(problem.Jobs, job => CrewsOf(job, problem.TeamCount));
        return Array.TrueForAll(options, crews => crews.Length is > 0 and <= MostCrews)
            ? new(problem, archive, options)
            : null;
    }

    /// <returns>Whether the archive now holds the whole front.</returns>
    public bool Run(Stint stint)
    {
        (this.stint, steps, gaveUp) = (stint, 0, false);
        timetables[0].Clear();
        Extend(0, 0, 0, problem.Past with
        {
            Cost = problem.Past.Cost + least.Sum(effort => effort.Cost),
            Loss = problem.Past.Loss + least.Sum(effort => effort.Loss),
        });
        return !gaveUp;
    }

    /// <param name="placed">A bit for each job in the order so far.</param>
    /// <param name="bound">What any completion scores at best.</param>
    private void Extend(int depth, int placed, int changes, Score bound)
    {
        if (depth == order.Length)
        {
            archive.Add(timetables[depth].Evaluate([.. order], [.. crews]));
            return;
        }
        var timetable = timetables[depth + 1];
        for (int job = 0; job < order.Length; job++)
        {
            if (!IsNext(job, placed))
                continue;
            foreach (var (crew, effort) in options[job])
            {
                if (gaveUp |= ++steps % 256 == 0 && stint.Progress(Evaluations) >= 1)
                    return;
                timetable.ContinueFrom(timetables[depth]);
                timetable.Add(job, crew, effort.Duration);
                // Every plan has an order by rising start, so no other order is needed.
                if (depth > 0 && order[depth - 1] is var last
                    && (timetable.Start[job], job).CompareTo((timetable.Start[last], last)) < 0)
                    continue;
                int changed = changes + problem.Jobs[job].Changes(crew);
                var tighter = timetable.ScoreWith(Math.Max(bound.Makespan, timetable.Finish[job] + leastAfter[job]),
                    bound.Cost + (effort.Cost - least[job].Cost),
                    bound.Loss + (effort.Loss - least[job].Loss), changed);
                (order[depth], crews[job]) = (job, crew);
                if (!archive.Covers(tighter))
                    Extend(depth + 1, placed | (1 << job), changed, tighter);
            }
        }
    }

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
