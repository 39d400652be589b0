using System.Runtime.CompilerServices;

namespace Regroup.Search;

/// <summary>Gives one stop another crew or another time, in all of its teams' routes at once.</summary>
internal sealed class BookingMoves(Problem problem, RouteChain chain)
{
    /// <summary>In place of a minute: the stop keeps its place in the routes of the teams that stay.</summary>
    private const int Keeps = -1;

    private readonly Routes routes = chain.Routes;
    private readonly RouteTimes times = chain.Times;
    // The trial crew, and by seat the link after which each of its teams would do the stop.
    private readonly Seat[] crew = new Seat[problem.TeamCount + 2];
    private readonly int[] previous = new int[problem.TeamCount + 2];
    private readonly InsertionEstimate insertion = new(problem, chain);
    private readonly RebookingEstimate rebooking = new(problem, chain);
    private int size;

    public Solution[] Donors { get; set; } = [];

    private ReadOnlySpan<Seat> Crew => crew.Slice(0, size);

    /// <summary>So many teams leave and join, mostly on the same skills.</summary>
    public bool Recrew(int stop, int leaving, int joining)
    {
        Take(routes.CrewOf(stop));
        return Vary(stop, leaving, joining) && TryBook(stop, Keeps);
    }

    /// <summary>Gives the stop to the one team, and the place in its route, that look best of all.</summary>
    public bool Resettle(int stop)
    {
        if (routes.JobOf(stop) is not { Needs.Length: 1, IsPinned: false } job)
            return false;
        double allowance = chain.Allowance();
        if (insertion.BestGap(stop, allowance) is not (not Routes.None and var gap))
            return false;
        (crew[0], size, previous[0]) = (new(routes.Seats[gap].Team, 0), 1, gap);
        routes.Lift(stop);
        routes.Drop(stop, Crew, job.EffortOf(Crew)!.Value, previous);
        return times.TryKeep(allowance);
    }

    /// <summary>One team takes another skill, which a second may have held.</summary>
    public bool Reskill(int stop)
    {
        var needs = routes.JobOf(stop).Needs;
        if (needs.Length < 2)
            return false;
        Take(routes.CrewOf(stop));
        ref Seat a = ref crew[chain.Rng.Next(size)], b = ref crew[chain.Rng.Next(size)];
        int need = a.Need;
        a = a with { Need = b.Need };
        if (chain.Rng.Next(2) == 0)
            b = b with { Need = need };
        return need != a.Need && needs[a.Need].Roster.Rate[a.Team] > 0 && needs[b.Need].Roster.Rate[b.Team] > 0
            && TryBook(stop, Keeps);
    }

    /// <summary>Tries the crew that the followed plan or a neighbouring solution has.</summary>
    public bool Borrow(int stop)
    {
        var job = routes.JobOf(stop);
        var other = problem.MaxChanges is not null && job.Changes(routes.CrewOf(stop)) > 0
            ? job.FollowedCrews[chain.Rng.Next(job.FollowedCrews.Length)]
            : Donors.Length > 0 ? Donors[chain.Rng.Next(Donors.Length)].Crews[job.Index]
            : [];
        Take(other);
        foreach (var (team, need) in other)
            size = job.Needs[need].Roster.Rate[team] > 0 ? size : 0;
        return size > 0 && !Crew.SequenceEqual(routes.CrewOf(stop)) && TryBook(stop, Keeps);
    }

    /// <summary>Lets the stop change places with the one before or after it on a route.</summary>
    public bool Overtake(int stop)
    {
        Take(routes.CrewOf(stop));
        if (size == 0)
            return false;
        int link = routes.FirstLink[stop] + chain.Rng.Next(size), later = chain.Rng.Next(2);
        do
            link = later == 1 ? routes.Links[link].Next : routes.Links[link].Previous;
        while (routes.Links[link].Stop != Routes.None && chain.Rng.Next(3) == 0);
        return routes.Links[link].Stop is not Routes.None and var other && TryBook(stop, times[other].Start + later);
    }

    /// <summary>Moves the stop to just before or after another, with one or all of that one's teams.</summary>
    public bool Join(int stop, int other)
    {
        var (job, theirs) = (routes.JobOf(stop), routes.Stops[other].Size);
        if (stop == other || theirs == 0 || job.Needs.Length == 0)
            return false;
        Take(routes.CrewOf(stop));
        int first = chain.Rng.Next(theirs), taken = 0;
        for (int turn = 0, most = chain.Rng.Next(2) == 0 ? 1 : theirs; turn < theirs && taken < most; turn++)
            taken += Substitute(job, routes.CrewOf(other)[(first + turn) % theirs].Team, taken) ? 1 : 0;
        return taken > 0 && TryBook(stop, times[other].Start + chain.Rng.Next(2));
    }

    /// <summary>Moves the stop to the time of another, perhaps with another team.</summary>
    public bool Leap(int stop, int other)
    {
        Take(routes.CrewOf(stop));
        return size > 0 && routes.Stops[other].IsRouted && (chain.Rng.Next(2) == 0 || Vary(stop, 1, 1))
            && TryBook(stop, times[other].Start + 1);
    }

    /// <summary>Changes whether the crew begins at a chance that it cannot finish in.</summary>
    public bool Reopen(int stop)
    {
        if (!routes.JobOf(stop).MaySplit)
            return false;
        ref var opening = ref routes.Stops.Edit(stop).Opening;
        opening = (Opening)(((int)opening + 1 + chain.Rng.Next(2)) % 3);
        routes.Touch(stop);
        return times.TryKeep(chain.Allowance());
    }

    /// <summary>Gives a job one more booking: for a crew that takes over, or begins it, or comes back later.</summary>
    public bool Split(int stop)
    {
        var (job, timing) = (routes.JobOf(stop), times[stop]);
        int spare = routes.Jobs.Length + chain.Rng.Next(routes.Count - routes.Jobs.Length);
        if (!job.MaySplit || routes.Stops[spare].IsRouted || routes.Stops[stop].Later != Routes.None)
            return false;
        Take(routes.CrewOf(stop));
        bool pauses = timing.Finish - timing.Start > routes.Stops[stop].Effort.Duration;
        int minute = pauses ? timing.Start + 1 + chain.Rng.Next(timing.Finish - timing.Start) : timing.Start;
        if (!pauses)
            return TryBeginEarlier(stop, spare);
        if (chain.Rng.Next(4) > 0)
        {
            if (!Vary(stop, chain.Rng.Next(size + 1), chain.Rng.Next(3)))
                return false;
        }
        else if (routes.Links[routes.Links[routes.FirstLink[stop]].Next].Stop is not Routes.None and var next)
        {
            minute = times[next].Start + 1;
        }
        if (job.EffortOf(Crew) is not { } effort)
            return false;
        Locate(stop, minute, isLifted: false);
        routes.Follow(stop, spare);
        routes.Drop(spare, Crew, effort, previous);
        chain.Sensitivity[spare] = chain.Sensitivity[stop];
        return times.TryKeep(chain.Allowance());
    }

    /// <summary>Does away with one of two bookings of a job that follow each other.</summary>
    public bool Merge(int stop)
    {
        if (routes.Stops[stop].Later is not (not Routes.None and var later))
            return false;
        var (job, minute) = (routes.JobOf(stop), times[later].Start);
        Take(routes.CrewOf(later));
        bool keepsFirst = chain.Rng.Next(2) == 0 || times[later].Kind == Placement.Needless;
        if ((keepsFirst ? routes.Stops[stop].Effort : job.EffortOf(Crew)) is not { Duration: > 0 } effort)
            return false;
        if (!keepsFirst && size > routes.RoomOf(stop))
            return false;
        routes.Remove(later);
        if (!keepsFirst)
        {
            routes.Lift(stop);
            Locate(Routes.None, minute, isLifted: true);
            routes.Drop(stop, Crew, effort, previous);
        }
        return times.TryKeep(chain.Allowance());
    }

    /// <summary>Finds a time and a crew for a job that is left undone, perhaps by leaving another undone.</summary>
    public bool Serve(int job, int other)
    {
        int ready = routes.Jobs[job].Release;
        foreach (int before in routes.Jobs[job].Predecessors)
            ready = Math.Max(ready, times[routes.LastOf(before)].Finish);
        if (ready == Minutes.Never)
            return false;
        Take(routes.Jobs[job].KnownCrew);
        for (int seat = 0; size > 0 && seat < routes.Stops[other].Size; seat++)
            Substitute(routes.Jobs[job], routes.CrewOf(other)[seat].Team, Math.Min(seat, size - 1));
        if (size > 0 && chain.Rng.Next(2) == 0 && !Vary(job, chain.Rng.Next(2), 1))
            return false;
        if (routes.Jobs[job].EffortOf(Crew) is not { } effort)
            return false;
        int minute = routes.Stops[other].IsRouted ? times[other].Start + chain.Rng.Next(2) : Limits.Makespan;
        if (chain.Rng.Next(2) == 0 && CanAbandon(other) && !routes.Jobs[job].Predecessors.Contains(other))
        {
            while (routes.Stops[other].Later != Routes.None)
                routes.Remove(routes.Stops[other].Later);
            routes.Remove(other);
        }
        Locate(Routes.None, Math.Max(minute, ready), isLifted: true);
        routes.Drop(job, Crew, effort, previous);
        routes.Stops.Edit(job).Opening = Opening.AtOnce;
        return times.TryKeep(chain.Allowance());
    }

    private bool CanAbandon(int stop) => stop < routes.Jobs.Length && routes.Stops[stop].IsRouted
        && !Array.Exists(routes.Jobs[stop].Successors, next => routes.Stops[next].IsRouted);

    /// <summary>A crew begins the job before a pause, and its present crew does the rest.</summary>
    private bool TryBeginEarlier(int stop, int spare)
    {
        var (booking, start) = (routes.Stops[stop], times[stop].Start);
        if (start <= times.Ready(stop))
            return false;
        routes.Lift(stop);
        Locate(stop, Keeps, isLifted: true);
        routes.Follow(stop, spare);
        routes.Drop(spare, Crew, booking.Effort, previous);
        if (!Vary(stop, chain.Rng.Next(size + 1), 1) || routes.JobOf(stop).EffortOf(Crew) is not { } effort)
        {
            routes.Undo();
            return false;
        }
        // The new stop has no times yet, so the teams are located from the heads of their routes up to it.
        int minute = start - chain.Rng.Next(Math.Min(start - times.Ready(stop), Calendar.Day));
        for (int seat = 0; seat < size; seat++)
        {
            int link = Routes.Head(crew[seat].Team);
            while (routes.Links[routes.Links[link].Next].Stop is not Routes.None and var next
                && next != spare && times[next].Start < minute)
                link = routes.Links[link].Next;
            previous[seat] = link;
        }
        routes.Drop(stop, Crew, effort, previous);
        routes.Stops.Edit(stop).Opening = Opening.AtOnce;
        chain.Sensitivity[spare] = chain.Sensitivity[stop];
        return times.TryKeep(chain.Allowance());
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Take(ReadOnlySpan<Seat> seats)
    {
        for (size = 0; size < seats.Length; size++)
            crew.At(size) = seats[size];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Holds(int team)
    {
        bool holds = false;
        foreach (var seat in Crew)
            holds |= seat.Team == team;
        return holds;
    }

    /// <summary>Puts a team in the place of a member that it can stand in for, and moves it to a position.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Substitute(Job job, int team, int position)
    {
        int open = size - position, first = chain.Rng.Next(open), found = -1;
        for (int turn = 0; turn < open; turn++)
        {
            int seat = position + (first + turn) % open;
            if (crew[seat].Team == team || (found < 0 && job.Needs[crew[seat].Need].Roster.Rate[team] > 0))
                found = seat;
        }
        if (found < 0 || (crew[found].Team != team && Holds(team)))
            return false;
        (crew[found], crew[position]) = (crew[position], crew[found] with { Team = team });
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Vary(int stop, int leaving, int joining)
    {
        var job = routes.JobOf(stop);
        if (leaving > size || size - leaving + joining > routes.RoomOf(stop) || job.IsPinned || size == 0)
            return false;
        Span<int> needs = [chain.Rng.Next(job.Needs.Length), chain.Rng.Next(job.Needs.Length)];
        for (int i = 0; i < leaving; i++)
        {
            int position = chain.Rng.Next(size);
            (needs[i & 1], crew[position]) = (crew[position].Need, crew[--size]);
        }
        for (int i = 0; i < joining; i++)
        {
            int need = needs[leaving == 1 && chain.Rng.Next(4) > 0 ? 0 : i];
            int[] able = job.Needs[need].Roster.Teams;
            int team = able[chain.Rng.Next(able.Length)];
            if (Holds(team))
                return false;
            crew[size++] = new(team, need);
        }
        return true;
    }

    /// <param name="minute">Where the stop goes in each route, or <see cref="Keeps"/>.</param>
    private bool TryBook(int stop, int minute)
    {
        var job = routes.JobOf(stop);
        if (size > routes.RoomOf(stop) || job.EffortOf(Crew) is not { } effort
            || (minute != Keeps && !MayStart(stop, minute)))
            return false;
        Locate(stop, minute, isLifted: false);
        double allowance = chain.Allowance();
        for (int seat = 0; seat < size; seat++)
        {
            if (routes.Links[previous[seat]].Stop == stop)
                previous[seat] = routes.Links[previous[seat]].Previous;
        }
        if (rebooking.AtBest(stop, Crew, effort, previous.AsSpan(0, size)) >= allowance)
            return false;
        routes.Lift(stop);
        routes.Drop(stop, Crew, effort, previous);
        return times.TryKeep(allowance);
    }

    /// <summary>Whether the stop would still follow what it waits for, and precede what waits for it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool MayStart(int stop, int minute)
    {
        var (job, earlier, later) = (routes.JobOf(stop), routes.Stops[stop].Earlier, routes.Stops[stop].Later);
        if (minute > times[stop].Start)
        {
            foreach (int next in later == Routes.None ? job.Successors : [])
            {
                if (times[next].Start < minute)
                    return false;
            }
            return later == Routes.None || times[later].Start >= minute;
        }
        foreach (int before in earlier == Routes.None ? job.Predecessors : [])
        {
            if (times[routes.LastOf(before)].Start >= minute)
                return false;
        }
        return earlier == Routes.None || times[earlier].Start < minute;
    }

    /// <summary>Finds for each team of the trial crew the link after which it would come.</summary>
    /// <param name="stop">One whose links the search may begin at, or none.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Locate(int stop, int minute, bool isLifted)
    {
        for (int seat = 0; seat < size; seat++)
        {
            int team = crew[seat].Team, link = stop == Routes.None ? Routes.None : routes.LinkOf(stop, team);
            if (link != Routes.None && minute == Keeps)
            {
                previous[seat] = routes.Links[link].Previous;
                continue;
            }
            // A team that joins comes before or after the work that it has at that time.
            int at = minute != Keeps ? minute
                : times[stop].Start + (chain.Rng.Next(3) - 1) * chain.Rng.Next(routes.Stops[stop].Effort.Duration);
            previous[seat] = chain.LinkBefore(at, link == Routes.None || isLifted ? Routes.Head(team) : link);
        }
    }
}
