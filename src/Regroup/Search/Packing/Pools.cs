using System.Runtime.Intrinsics;

namespace Regroup.Search;

/// <summary>
/// A problem without travel, in which every job takes a fixed number of teams for a fixed time: classic project
/// scheduling. Teams with the same skills are then interchangeable, and form a pool that is only counted.
/// </summary>
internal sealed class Pools
{
    public const int Most = 64;

    private const int LongestHorizon = 50_000;

    private Pools(Problem problem, int[][] teams, int[][] headcounts, int[] durations, int horizon)
    {
        (Problem, Teams, Durations, Horizon) = (problem, teams, durations, horizon);
        Demands = [.. problem.Jobs.Select((job, index) => job.Needs.Select((need, i) => new Demand(
            teams.Select((pool, bit) => need.Roster.Rate[pool[0]] > 0 ? 1UL << bit : 0).Aggregate((a, b) => a | b),
            headcounts[index][i])).ToArray())];
        for (int pool = 0; pool < teams.Length; pool++)
            Sizes = Sizes.WithElement(pool, (byte)teams[pool].Length);
    }

    public Problem Problem { get; }

    /// <summary>By pool, those that are easiest to spare first.</summary>
    public int[][] Teams { get; }

    public Vector512<byte> Sizes { get; }

    /// <summary>By job and need.</summary>
    public Demand[][] Demands { get; }

    public int[] Durations { get; }

    /// <summary>No job finishes later, even if all run one after another.</summary>
    public int Horizon { get; }

    /// <summary>
    /// Null unless the problem is of this kind, and has crews of several teams, which annealing packs badly.
    /// </summary>
    public static Pools? Of(Problem problem)
    {
        var jobs = problem.Jobs;
        if (problem.Legs.Table is not { Longest: 0 } || problem.HasRules || problem.Limits is not null
            || Array.TrueForAll(jobs, job => job.MaxTeams <= 1))
            return null;
        var staffing = new Staffing(problem.TeamCount);
        int[][] headcounts = Array.ConvertAll(jobs, staffing.Headcounts);
        Dictionary<Roster, double> scarcity = [];
        var durations = new int[jobs.Length];
        for (int job = 0; job < jobs.Length; job++)
        {
            if (headcounts[job].Sum() < jobs[job].MaxTeams)
                return null;
            durations[job] = jobs[job].EffortOf(jobs[job].KnownCrew)!.Value.Duration;
            foreach (var (need, count) in jobs[job].Needs.Zip(headcounts[job]))
            {
                var roster = need.Roster;
                if (roster.Rate[roster.Teams[0]] != roster.Rate[roster.Teams[^1]] || durations[job] == 0)
                    return null;
                scarcity[roster] =
                    scarcity.GetValueOrDefault(roster) + (double)count * durations[job] / roster.Teams.Length;
            }
        }

        int[][] teams = [.. Enumerable.Range(0, problem.TeamCount)
            .OrderBy(team => scarcity.Sum(entry => entry.Key.Rate[team] > 0 ? entry.Value * entry.Value : 0))
            .GroupBy(team => string.Concat(scarcity.Keys.Select(roster => roster.Rate[team] > 0 ? '1' : '0')))
            .SelectMany(pool => pool.Chunk(byte.MaxValue))];
        long horizon =
            Math.Max(problem.TeamFreeAt.Max(), jobs.Max(job => job.Release)) + durations.Sum(minutes => (long)minutes);
        return teams.Length <= Most && horizon <= LongestHorizon
            ? new(problem, teams, headcounts, durations, (int)horizon)
            : null;
    }
}

/// <param name="Able">A bit for each pool whose teams have the skill.</param>
internal readonly record struct Demand(ulong Able, int Headcount);
