using System.Runtime.Intrinsics;

namespace Regroup.Search.Bounding;

/// <summary>
/// How soon teams can be at a site. A detour may beat the direct leg, but only by way of another job. Finding detours
/// takes a table of legs; without one, travel counts for nothing.
/// </summary>
internal sealed class Arrivals
{
    private const int Far = int.MaxValue / 2;

    private readonly Problem problem;

    // By site: the earliest that any team can come from a job at another site, and the shortest leg into it.
    private readonly int[] byDetour = [], shortestLeg = [];
    private readonly LegTable? table;

    /// <param name="durations">By job, the least.</param>
    public Arrivals(Problem problem, int[] durations)
    {
        (this.problem, table) = (problem, problem.Legs.Table);
        if (table is null)
            return;
        int sites = table.From.Length;
        int[] earliest = Filled(sites), stay = Filled(sites), jobsAt = new int[sites];
        (byDetour, shortestLeg) = (Filled(sites), Filled(sites));
        for (int job = 0; job < durations.Length; job++)
        {
            int site = problem.Jobs[job].Site;
            if (site == Legs.Nowhere || problem.Jobs[job].Needs.Length == 0)
                continue;
            stay[site] = Math.Min(stay[site], durations[job]);
            if (++jobsAt[site] > 1)
                shortestLeg[site] = 0;
        }
        foreach (int team in TeamsOfUse(problem))
        {
            int[] legs = table.From[problem.TeamSite[team]];
            Lower(earliest, legs, problem.TeamFreeAt[team]);
            Lower(shortestLeg, legs, 0);
        }
        shortestLeg[Legs.Nowhere] = 0;
        Spread(earliest, stay, [.. Enumerable.Range(0, sites).Where(site => jobsAt[site] > 0)]);
    }

    /// <summary>The least that each team of a crew drives just before the job.</summary>
    public int ShortestLeg(Job job) => job.Needs.Length == 0 || table is null ? 0 : shortestLeg[job.Site];

    public long Earliest(int team, Job job)
    {
        long freeAt = problem.TeamFreeAt[team];
        return table is null ? freeAt : Math.Min(
            freeAt + table.To[job.Site][problem.TeamSite[team]],
            Math.Max(byDetour[job.Site], freeAt + shortestLeg[job.Site]));
    }

    /// <summary>
    /// Dijkstra's algorithm over the sites of jobs, by the earliest time at which a team can leave each.
    /// </summary>
    private void Spread(int[] earliest, int[] stay, int[] sites)
    {
        for (int settled = 0; settled < sites.Length; settled++)
        {
            int next = settled;
            long leave = long.MaxValue;
            for (int i = settled; i < sites.Length; i++)
            {
                long time = (long)Math.Min(earliest[sites[i]], byDetour[sites[i]]) + stay[sites[i]];
                if (time < leave)
                    (leave, next) = (time, i);
            }
            (sites[settled], sites[next]) = (sites[next], sites[settled]);
            int from = sites[settled];
            int[] legs = table!.From[from];
            var own = (byDetour[from], shortestLeg[from]);
            Lower(byDetour, legs, (int)Math.Min(leave, Far));
            Lower(shortestLeg, legs, 0);
            (byDetour[from], shortestLeg[from]) = own;
        }
    }

    private static HashSet<int> TeamsOfUse(Problem problem)
    {
        HashSet<Roster> rosters = [];
        HashSet<int> teams = [];
        foreach (var job in problem.Jobs)
        {
            foreach (var need in job.Needs)
            {
                if (rosters.Add(need.Roster))
                    teams.UnionWith(need.Roster.Teams);
            }
        }
        return teams;
    }

    private static void Lower(int[] minutes, int[] legs, int offset)
    {
        int to = 0;
        for (; to <= legs.Length - Vector128<int>.Count; to += Vector128<int>.Count)
        {
            var arrival = Vector128.Min(Vector128.Create(legs, to), Vector128.Create(Far)) + Vector128.Create(offset);
            Vector128.Min(Vector128.Create(minutes, to), arrival).CopyTo(minutes, to);
        }
        for (; to < legs.Length; to++)
            minutes[to] = Math.Min(minutes[to], Math.Min(legs[to], Far) + offset);
    }

    private static int[] Filled(int length)
    {
        var minutes = new int[length];
        Array.Fill(minutes, Far);
        return minutes;
    }
}
