using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Regroup.Search;

/// <summary>
/// A problem in which every job takes a fixed number of teams for a fixed time: project scheduling, also with transfer
/// times and calendars. Teams that are interchangeable form a <see cref="Pool"/>, and are only counted.
/// </summary>
internal sealed class Pools
{
    /// <summary>Each has a lane in a vector of counts, and a bit in a mask.</summary>
    public const int Most = 64;

    private const int MostStretches = 1000;

    /// <summary>With travel, smaller crews than this on average are better served by moves on routes.</summary>
    private const double SmallestTravellingCrew = 2;

    /// <summary>
    /// The jobs times the square of those that a pool serves at once. Past this, one pass takes too long for a search.
    /// </summary>
    private const double MostTransfers = 100_000;

    private readonly int[] poolOf;

    private Pools(Problem problem, Pool[] pools, int[][] headcounts, int horizon)
    {
        (Problem, All, Horizon, poolOf) = (problem, pools, horizon, new int[problem.TeamCount]);
        HasTravel = Array.Exists(pools, pool => pool.Legs.Longest > 0);
        Loads = Array.ConvertAll(problem.Jobs, job => new Load(
            [.. job.Needs.Zip(headcounts[job.Index], DemandOf)], job.EffortOf(job.KnownCrew)!.Value.Duration));
        for (int pool = 0; pool < pools.Length; pool++)
        {
            Sizes = Sizes.WithElement(pool, (byte)pools[pool].Teams.Length);
            foreach (int team in pools[pool].Teams)
                poolOf[team] = pool;
        }
        OnDuty = CountOnDuty();
    }

    public Problem Problem { get; }

    /// <summary>Those that are easiest to spare first.</summary>
    public Pool[] All { get; }

    public Vector512<byte> Sizes { get; }

    /// <summary>By job.</summary>
    public Load[] Loads { get; }

    public bool HasTravel { get; }

    /// <summary>Some plan ends by this minute, so the hours after it do not matter.</summary>
    public int Horizon { get; }

    /// <summary>
    /// How many teams of each pool are on duty from each minute at which that changes. Where one stretch ends as the
    /// next begins, a step of no length keeps jobs from running across.
    /// </summary>
    public (int From, Vector512<byte> Teams)[] OnDuty { get; }

    /// <summary>A bit for each pool whose count is not 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Among(Vector512<byte> counts) =>
        ~Vector512.Equals(counts, Vector512<byte>.Zero).ExtractMostSignificantBits();

    /// <summary>
    /// Null unless the problem is of this kind, and has crews of several teams, which moves on named teams pack badly.
    /// </summary>
    public static Pools? Of(Problem problem)
    {
        if (!HasOnlyKnownRules(problem) || FixedHeadcounts(problem) is not { } headcounts
            || HorizonOf(problem) is not { } horizon)
            return null;
        Pool[] pools = [.. Interchangeable(problem, headcounts).Take(Most + 1).Select(teams =>
            new Pool(teams, problem.Units[teams[0]].Legs.Table!, Stretches(problem.Units[teams[0]].Duty, horizon)))];
        if (pools.Length > Most || Array.Exists(pools, pool => pool.Duty.Length > MostStretches))
            return null;

        return Array.TrueForAll(pools, pool => pool.Legs.Longest == 0) || SuitsTravel(problem, pools, headcounts)
            ? new(problem, pools, headcounts, horizon)
            : null;
    }

    /// <summary>How many of the crew's teams are from each pool.</summary>
    public Vector512<byte> Count(Seat[] crew)
    {
        var counts = Vector512<byte>.Zero;
        foreach (var (team, _) in crew)
            counts = counts.WithElement(poolOf[team], (byte)(counts[poolOf[team]] + 1));
        return counts;
    }

    private static bool HasOnlyKnownRules(Problem problem) =>
        problem is { GoesByWait: false, HasDeadlines: false, MaxChanges: null, Limits: null }
        && Array.TrueForAll(problem.Jobs, job => job.Open is null && !(job.MaySplit && problem.HasHours))
        && Array.TrueForAll(problem.Units, unit =>
            unit.Legs.Table is not null && (unit.Home == Legs.Nowhere || unit.Duty == Availability.Always));

    private static bool SuitsTravel(Problem problem, Pool[] pools, int[][] headcounts)
    {
        var crewed = Array.FindAll(problem.Jobs, job => job.Needs.Length > 0);
        double atOnce = pools.Max(pool => pool.Teams.Length) / headcounts.SelectMany(counts => counts).Average();
        return crewed.Average(job => job.MaxTeams) >= SmallestTravellingCrew
            && crewed.Length * atOnce * atOnce <= MostTransfers
            // After a job without a place, a team's next leg would depend on the job before.
            && Array.TrueForAll(crewed, job => job.Site != Legs.Nowhere);
    }

    /// <summary>By job and need; null if a job's crews differ in size or speed, or all are single teams.</summary>
    private static int[][]? FixedHeadcounts(Problem problem)
    {
        if (Array.TrueForAll(problem.Jobs, job => job.MaxTeams <= 1))
            return null;
        int[][] headcounts = Array.ConvertAll(problem.Jobs, new Staffing(problem.TeamCount).Headcounts);
        bool IsFixed(Job job) => headcounts[job.Index].Sum() == job.MaxTeams
            && (job.Needs.Length == 0 || job.EffortOf(job.KnownCrew)!.Value.Duration > 0)
            && job.Needs.Select(need => need.Roster).All(able => able.Rate[able.Teams[0]] == able.Rate[able.Teams[^1]]);
        return Array.TrueForAll(problem.Jobs, IsFixed) ? headcounts : null;
    }

    /// <summary>Null if a plain plan runs out of time, since packing cannot choose what to leave undone.</summary>
    private static int? HorizonOf(Problem problem)
    {
        var plain = new Decoder(problem).Evaluate(
            Array.ConvertAll(problem.Jobs, job => job.Index), Array.ConvertAll(problem.Jobs, job => job.KnownCrew));
        return plain.Score.Violation.Undone > problem.Past.Undone ? null : plain.Score.Makespan;
    }

    /// <summary>The teams that are of any use, in pools, those with the least scarce skills first.</summary>
    private static IEnumerable<int[]> Interchangeable(Problem problem, int[][] headcounts)
    {
        Dictionary<Roster, double> scarcity = [];
        foreach (var job in problem.Jobs)
        {
            double duration = job.EffortOf(job.KnownCrew)!.Value.Duration;
            foreach (var (roster, count) in job.Needs.Select(need => need.Roster).Zip(headcounts[job.Index]))
                scarcity[roster] = scarcity.GetValueOrDefault(roster) + count * duration / roster.Teams.Length;
        }
        string Skills(int team) => string.Concat(scarcity.Keys.Select(roster => roster.Rate[team] > 0 ? '1' : '0'));
        return Enumerable.Range(0, problem.TeamCount)
            .Where(team => scarcity.Keys.Any(roster => roster.Rate[team] > 0))
            .OrderBy(team => scarcity.Sum(entry => entry.Key.Rate[team] > 0 ? entry.Value * entry.Value : 0))
            .GroupBy(team => (Skills(team), problem.Units[team].Legs, problem.Units[team].Duty))
            .SelectMany(pool => pool.Chunk(byte.MaxValue));
    }

    /// <summary>Those that begin before the horizon, and all time after it.</summary>
    private static Period[] Stretches(Availability duty, int horizon)
    {
        if (duty == Availability.Always)
            return [new(0, Minutes.Never)];
        List<Period> stretches = [];
        for (int index = 0; duty[index].From < horizon && index < MostStretches; index++)
            stretches.Add(new(duty[index].From, Math.Min(duty[index].Until, horizon)));
        return [.. stretches, new(horizon, Minutes.Never)];
    }

    private Demand DemandOf(Need need, int headcount)
    {
        var (able, largest) = (0UL, 0);
        for (int pool = 0; pool < All.Length; pool++)
        {
            if (need.Roster.Rate[All[pool].Teams[0]] > 0)
                (able, largest) = (able | (1UL << pool), Math.Max(largest, All[pool].Teams.Length));
        }
        return new(able, headcount, (headcount + largest - 1) / largest);
    }

    private (int From, Vector512<byte> Teams)[] CountOnDuty()
    {
        List<(int Minute, int Change, int Pool)> changes = [];
        for (int pool = 0; pool < All.Length; pool++)
        {
            foreach (int free in All[pool].Teams.Select(team => Problem.TeamFreeAt[team]))
            {
                foreach (var (from, until) in All[pool].Duty.Where(stretch => stretch.Until > free))
                    changes.AddRange((Math.Max(from, free), 1, pool), (until, -1, pool));
            }
        }
        changes.Sort();

        var teams = Vector512<byte>.Zero;
        List<(int From, Vector512<byte> Teams)> steps = [(0, teams)];
        foreach (var together in changes.GroupBy(change => (change.Minute, change.Change)))
        {
            foreach (var (_, change, pool) in together)
                teams = teams.WithElement(pool, (byte)(teams[pool] + change));
            steps.Add((together.Key.Minute, teams));
        }
        bool Matters(int step) => step == 0 || step == steps.Count - 1 || steps[step].From < steps[step + 1].From
            || steps[step].Teams != Vector512.Min(steps[step - 1].Teams, steps[step + 1].Teams);
        return [.. steps.Where((step, index) => step.From != Minutes.Never && Matters(index))];
    }
}
