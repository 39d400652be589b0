using System.Runtime.CompilerServices;

namespace Regroup.Search;

/// <summary>
/// Proposes a crew for the job at a <see cref="TimedAnnealer"/>'s cursor: the best of a few random changes, judged by
/// the job's own times and by how much it would hold up the jobs after it.
/// </summary>
internal sealed class Recruiter(Problem problem, Draft draft, Timetable behind)
{
    private const int Candidates = 5;

    // Guesses at how much of a minute reaches the end of the plan.
    private const double FinishWeight = 0.05, OverrunWeight = 0.7;

    private readonly Seat[] seats = new Seat[problem.TeamCount + 2], best = new Seat[problem.TeamCount + 2];

    // Each team's jobs as they stood when the sweep began, the last first. Moves outdate them, which only blurs the
    // choice.
    private readonly Stack<int>[] ahead = [.. problem.TeamFreeAt.Select(_ => new Stack<int>())];
    private readonly bool[] isReached = new bool[problem.Jobs.Length];

    // By job: the latest start that delays neither the end nor a deadline, if the order and the crews after it stay.
    private readonly int[] latest = new int[problem.Jobs.Length];
    private int size;

    public Solution[] Donors { get; set; } = [];

    public static bool CanJoin(Job job, ReadOnlySpan<Seat> crew, int team, int need)
    {
        bool can = job.Needs[need].Roster.Rate[team] > 0;
        foreach (var seat in crew)
            can &= seat.Team != team;
        return can;
    }

    /// <param name="times">The draft's.</param>
    public void BeginSweep(Timetable times)
    {
        Array.Clear(isReached);
        foreach (var jobs in ahead)
            jobs.Clear();
        for (int position = latest.Length - 1; position >= 0; position--)
        {
            int job = draft.Order[position], duration = draft.Efforts[job].Duration;
            var crew = draft.CrewOf(job);
            int finish = Math.Min(Math.Min(times.Makespan, problem.Jobs[job].Due), LatestFinish(job, crew));
            int start = Math.Min(finish - duration, problem.Jobs[job].PinnedStart);
            foreach (var (team, _) in crew)
            {
                foreach (var rest in problem.Rests?[team] ?? [])
                {
                    if (rest.From >= times.Finish[job] && rest.From < start + duration && rest.Until > start)
                        start = rest.From - duration;
                }
                ahead[team].Push(job);
            }
            latest[job] = Math.Max(start, times.Start[job]);
        }
    }

    /// <summary>By how much the job, if it went next with this crew, would hold up what follows.</summary>
    public int Overrun(int job, ReadOnlySpan<Seat> crew, int duration) =>
        Math.Max(0, behind.Earliest(job, crew, duration) + duration - LatestFinish(job, crew));

    private int LatestFinish(int index, ReadOnlySpan<Seat> crew)
    {
        var job = problem.Jobs[index];
        int finish = Minutes.Never;
        foreach (int next in job.Successors)
            finish = Math.Min(finish, latest[next]);
        foreach (var (team, _) in crew)
        {
            while (ahead[team].TryPeek(out int passed) && isReached[passed])
                ahead[team].Pop();
            if (ahead[team].TryPeek(out int next))
                finish = Math.Min(
                    finish, latest[next] - problem.Drive(team, problem.Legs[job.Site, problem.Jobs[next].Site]));
        }
        return finish;
    }

    public void Reach(int job) => isReached[job] = true;

    /// <returns>A legal crew, or an empty one.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<Seat> Propose(int index, in Prices prices, ref Rng rng)
    {
        var job = problem.Jobs[index];
        int kind = rng.Next(20);
        if (kind == 0 && Donors.Length > 0)
            return Donors[rng.Next(Donors.Length)].Crews[index];
        if (kind <= 2 && job.Changes(draft.CrewOf(index)) > 0 && job.IsFollowedCrewAble)
            return job.FollowedCrew;

        var (least, chosen) = (double.PositiveInfinity, 0);
        for (int tries = 1 + rng.Next(Candidates), failures = 0; tries > 0 && failures < Candidates;)
        {
            if (!Vary(job, draft.CrewOf(index), ref rng) || job.EffortOf(seats.AsSpan(0, size)) is not { } effort)
            {
                failures++;
                continue;
            }
            tries--;
            if (Estimate(index, effort, prices) is var energy && energy < least)
            {
                (least, chosen) = (energy, size);
                seats.AsSpan(0, size).CopyTo(best);
            }
        }
        return best.AsSpan(0, chosen);
    }

    /// <summary>Up to two teams leave, and up to two join, mostly on the same skill.</summary>
    private bool Vary(Job job, ReadOnlySpan<Seat> crew, ref Rng rng)
    {
        crew.CopyTo(seats);
        size = crew.Length;
        var (leaving, joining) = rng.Next(12) switch
        {
            0 or 1 => (0, 1),
            2 or 3 => (1, 0),
            4 => (2, 1),
            5 => (1, 2),
            6 => (2, 2),
            _ => (1, 1),
        };
        if (size - leaving + joining > job.MaxTeams || leaving > size)
            (leaving, joining) = (1, 1);
        Span<int> needs = [rng.Next(job.Needs.Length), rng.Next(job.Needs.Length)];
        for (int i = 0; i < leaving; i++)
        {
            int position = rng.Next(size);
            (needs[i], seats[position]) = (rng.Next(8) == 0 ? needs[i] : seats[position].Need, seats[--size]);
        }
        for (int i = 0; i < joining; i++)
        {
            int[] able = job.Needs[needs[i]].Roster.Teams;
            int team = able[rng.Next(able.Length)];
            if (!CanJoin(job, seats.AsSpan(0, size), team, needs[i]))
                return false;
            seats[size++] = new Seat(team, needs[i]);
        }
        return true;
    }

    private double Estimate(int index, in Effort effort, in Prices prices)
    {
        var job = problem.Jobs[index];
        int start = behind.Earliest(index, seats.AsSpan(0, size), effort.Duration), finish = start + effort.Duration;
        int delay = Math.Max(0, finish - LatestFinish(index, seats.AsSpan(0, size)));
        return prices.Objectives.Dot(new Point(FinishWeight * finish + OverrunWeight * delay, effort.Cost, effort.Loss))
            + prices.Lateness * job.Priority * Math.Max(0, finish - job.Due)
            + prices.MissedPin * Math.Max(0, start - job.PinnedStart);
    }
}
