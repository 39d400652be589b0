namespace Regroup.Search;

/// <summary>Gives jobs their times, one after another, each as early as it can start. One per thread.</summary>
internal sealed class Timetable(Problem problem)
{
    private readonly int[] freeAt = new int[problem.TeamCount];
    private readonly int[] site = new int[problem.TeamCount];
    private readonly int[][]? sameForAll = problem.SpeedFactors is null ? problem.Legs.Table?.To : null;
    private long missedPins;
    private double lateness;

    /// <summary>By job; set once the job is added.</summary>
    public int[] Start { get; private init; } = new int[problem.Jobs.Length];

    public int[] Finish { get; private init; } = new int[problem.Jobs.Length];

    public int Makespan { get; private set; }

    /// <summary>
    /// One that shares this one's <see cref="Start"/> and <see cref="Finish"/>, to try out how it might go on.
    /// </summary>
    public Timetable Branch() => new(problem) { Start = Start, Finish = Finish };

    public void Clear()
    {
        problem.TeamFreeAt.CopyTo(freeAt, 0);
        problem.TeamSite.CopyTo(site, 0);
        (Makespan, missedPins, lateness) = (problem.Past.Makespan, 0, problem.Past.Breach.Lateness);
    }

    /// <summary>Takes up where the other has come to. Both must be branches of one timetable.</summary>
    public void ContinueFrom(Timetable other)
    {
        other.freeAt.AsSpan().CopyTo(freeAt);
        other.site.AsSpan().CopyTo(site);
        (Makespan, missedPins, lateness) = (other.Makespan, other.missedPins, other.lateness);
    }

    /// <summary>The earliest start whatever the crew. All predecessors must have been added.</summary>
    public int Ready(int job)
    {
        int ready = problem.Jobs[job].Release;
        foreach (int before in problem.Jobs[job].Predecessors)
            ready = Math.Max(ready, Finish[before]);
        return ready;
    }

    public void CopyFreeTimesTo(int[] byTeam) => freeAt.CopyTo(byTeam, 0);

    public int Arrival(int team, int job) => freeAt[team] + DriveTo(team, problem.Jobs[job].Site);

    /// <summary>When the job would start if it were added next.</summary>
    public int Earliest(int job, ReadOnlySpan<Seat> crew, int duration, int notBefore = 0)
    {
        int start = Math.Max(notBefore, Ready(job)), target = problem.Jobs[job].Site;
        if (sameForAll is not null)
        {
            int[] legs = sameForAll[target];
            foreach (var seat in crew)
                start = Math.Max(start, freeAt[seat.Team] + legs[site[seat.Team]]);
        }
        else
        {
            foreach (var seat in crew)
                start = Math.Max(start, freeAt[seat.Team] + DriveTo(seat.Team, target));
        }
        return problem.Rests is null ? start : Rested(crew, target, start, duration);
    }

    public void Add(int job, ReadOnlySpan<Seat> crew, int duration, int notBefore = 0)
    {
        var added = problem.Jobs[job];
        int start = Earliest(job, crew, duration, notBefore), finish = start + duration, target = added.Site;
        foreach (var seat in crew)
        {
            freeAt[seat.Team] = finish;
            if (target != Legs.Nowhere)
                site[seat.Team] = target;
        }
        (Start[job], Finish[job], Makespan) = (start, finish, Math.Max(Makespan, finish));
        if (finish > added.Due)
            lateness += added.Priority * (finish - added.Due);
        missedPins += Math.Max(0, start - added.PinnedStart);
    }

    /// <summary>That of the jobs added so far, given what their crews come to.</summary>
    /// <param name="changes">How many of the crews are not those of the followed plan.</param>
    public Score ScoreWith(double cost, double loss, int changes) => ScoreWith(Makespan, cost, loss, changes);

    /// <inheritdoc cref="ScoreWith(double, double, int)"/>
    public Score ScoreWith(int makespan, double cost, double loss, int changes) => new(makespan, cost, loss)
    {
        Breach = new(Math.Max(0, changes - problem.MaxChanges ?? 0), missedPins, lateness, problem.Limits is null ? 0
            : problem.Excess(Objective.Makespan, makespan) + problem.Excess(Objective.Cost, cost)
                + problem.Excess(Objective.Quality, loss)),
    };

    /// <summary>Times and scores legal crews from scratch. The solution takes over both arrays.</summary>
    /// <param name="notBefore">By job, starts to hold even where an earlier one is possible.</param>
    public Solution Evaluate(int[] order, Seat[][] crews, int[]? notBefore = null)
    {
        Clear();
        var (cost, loss, changes) = (problem.Past.Cost, problem.Past.Loss, 0);
        foreach (int job in order)
        {
            var effort = problem.Jobs[job].EffortOf(crews[job])
                ?? throw new InvalidOperationException($"The search gave job {job} an illegal crew.");
            Add(job, crews[job], effort.Duration, notBefore?[job] ?? 0);
            (cost, loss, changes) =
                (cost + effort.Cost, loss + effort.Loss, changes + problem.Jobs[job].Changes(crews[job]));
        }
        return new Solution(order, crews, ScoreWith(cost, loss, changes));
    }

    private int DriveTo(int team, int target) => problem.Drive(team, problem.Legs[site[team], target]);

    /// <summary>Waiting out one team's rest may run into another's.</summary>
    private int Rested(ReadOnlySpan<Seat> crew, int target, int start, int duration)
    {
        for (int seat = 0, agreed = 0; agreed < crew.Length; seat = seat + 1 == crew.Length ? 0 : seat + 1)
        {
            agreed++;
            if (problem.Rests![crew[seat].Team] is not { Length: > 0 } rests)
                continue;
            int drive = DriveTo(crew[seat].Team, target);
            if (Rest.FirstGap(rests, start - drive, drive + duration) + drive is var later && later > start)
                (start, agreed) = (later, 1);
        }
        return start;
    }
}
