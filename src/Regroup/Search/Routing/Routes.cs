using System.Runtime.CompilerServices;

namespace Regroup.Search;

/// <summary>One booking within the <see cref="Routes"/>.</summary>
internal struct Stop
{
    public int Job, Size;

    /// <summary>The job's bookings before and after this one, or <see cref="Routes.None"/>.</summary>
    public int Earlier, Later;

    /// <summary>That of its crew over all the job's work. It has no duration if the crew can do only a part.</summary>
    public Effort Effort;

    public Opening Opening;

    /// <summary>False for a job that is left undone, and for a spare stop.</summary>
    public bool IsRouted;
}

/// <summary>One team's part in a stop, or an end of its route.</summary>
internal struct Link
{
    public int Stop, Previous, Next;
    /// <summary>Where and when the team is free after the stop.</summary>
    public Stand After;
}

/// <summary>
/// The solution that a worker is changing, as each team's chain of stops. A stop below the number of jobs is that job's
/// first booking; the rest are spare, or later bookings. Edits note the stops that must be timed anew, and can be taken
/// back.
/// </summary>
internal sealed class Routes
{
    public const int None = -1;

    /// <summary>The stops share about so many. Each has room for its job's known crew, if that is more.</summary>
    private const int MostSeats = 1_000_000;

    public readonly Job[] Jobs;
    public readonly Unit[] Units;

    /// <summary>By stop: its first link. The links before all these are the routes' heads, then their tails.</summary>
    public readonly int[] FirstLink;

    public Journal<Stop> Stops;
    public Journal<Link> Links;

    /// <summary>By link.</summary>
    public Journal<Seat> Seats;

    /// <summary>The stops whose crew, place or predecessor has changed, roughly in order of time.</summary>
    public readonly List<int> Edited = [];

    /// <summary>By stop: whether it is edited, and not yet timed.</summary>
    public readonly bool[] IsStale;

    /// <param name="spare">How many more bookings than jobs there can be.</param>
    public Routes(Problem problem, int spare)
    {
        (Jobs, Units) = (problem.Jobs, problem.Units);
        int count = Jobs.Length + spare, share = MostSeats / count;
        int Room(Job job) => Math.Min(job.MaxTeams, Math.Max(job.KnownCrew.Length, share));
        int roomOfSpare = Jobs.Max(job => job.MaySplit ? Room(job) : 0);
        (FirstLink, IsStale) = (new int[count + 1], new bool[count]);
        FirstLink[0] = 2 * Units.Length;
        for (int stop = 0; stop < count; stop++)
            FirstLink[stop + 1] = FirstLink[stop] + (stop < Jobs.Length ? Room(Jobs[stop]) : roomOfSpare);
        (Stops, Links, Seats) = (new(count), new(FirstLink[^1]), new(FirstLink[^1]));
    }

    public int Count => IsStale.Length;

    public static int Head(int team) => team;

    public int Tail(int team) => Units.Length + team;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Job JobOf(int stop) => Jobs.At(Stops[stop].Job);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<Seat> CrewOf(int stop) => Seats.Slice(FirstLink.At(stop), Stops[stop].Size);

    /// <summary>The most teams that the stop can have.</summary>
    public int RoomOf(int stop) => Math.Min(JobOf(stop).MaxTeams, FirstLink[stop + 1] - FirstLink[stop]);

    /// <summary>The link of a team in a stop, or <see cref="None"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int LinkOf(int stop, int team)
    {
        var crew = CrewOf(stop);
        for (int seat = 0; seat < crew.Length; seat++)
        {
            if (crew[seat].Team == team)
                return FirstLink.At(stop) + seat;
        }
        return None;
    }

    /// <summary>The last booking of a job.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int LastOf(int job)
    {
        while (Stops[job].Later is not None and var later)
            job = later;
        return job;
    }

    /// <summary>Leaves every job undone.</summary>
    public void Clear()
    {
        Links.Clear();
        for (int team = 0; team < Units.Length; team++)
        {
            Links.Edit(Head(team)) =
                new() { Stop = None, Previous = None, Next = Tail(team), After = Units[team].First };
            Links.Edit(Tail(team)) = new() { Stop = None, Previous = Head(team), Next = None };
            Seats.Edit(Head(team)) = Seats.Edit(Tail(team)) = new(team, 0);
        }
        for (int stop = 0; stop < Count; stop++)
            Stops.Edit(stop) = new() { Job = stop < Jobs.Length ? stop : 0, Earlier = None, Later = None };
        Keep();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Touch(int stop)
    {
        if (stop == None || IsStale.At(stop))
            return;
        IsStale.At(stop) = true;
        Edited.Add(stop);
    }

    /// <summary>Takes the links from one to another out of their route.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Cut(int first, int last)
    {
        var (previous, next) = (Links[first].Previous, Links[last].Next);
        Links.Edit(previous).Next = next;
        ref var after = ref Links.Edit(next);
        after.Previous = previous;
        Touch(after.Stop);
    }

    /// <summary>Puts a link that is in no route after one of its team's. The caller touches what follows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Insert(int link, int stop, int previous)
    {
        int next = Links[previous].Next;
        ref var inserted = ref Links.Edit(link);
        (inserted.Stop, inserted.Previous, inserted.Next) = (stop, previous, next);
        Links.Edit(previous).Next = Links.Edit(next).Previous = link;
        Touch(stop);
    }

    /// <summary>Takes a stop out of all routes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Lift(int stop)
    {
        Touch(stop);
        for (int link = FirstLink.At(stop), end = link + Stops[stop].Size; link < end; link++)
            Cut(link, link);
    }

    /// <summary>Puts a stop that is in no route back, with each team after the given link of its route.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Drop(int stop, ReadOnlySpan<Seat> crew, in Effort effort, ReadOnlySpan<int> previous)
    {
        ref var dropped = ref Stops.Edit(stop);
        (dropped.Size, dropped.Effort, dropped.IsRouted) = (crew.Length, effort, true);
        Touch(stop);
        for (int seat = 0, link = FirstLink.At(stop); seat < crew.Length; seat++, link++)
        {
            Seats.Edit(link) = crew[seat];
            Insert(link, stop, previous[seat]);
            Touch(Links[Links[link].Next].Stop);
        }
    }

    /// <summary>Makes a spare stop the booking that follows another. It is yet to be dropped.</summary>
    public void Follow(int earlier, int spare)
    {
        int later = Stops[earlier].Later;
        Stops.Edit(spare) = new() { Job = Stops[earlier].Job, Earlier = earlier, Later = later };
        Stops.Edit(earlier).Later = spare;
        if (later != None)
            Stops.Edit(later).Earlier = spare;
        Touch(earlier);
    }

    /// <summary>Does away with a later booking, or leaves a job with a single one undone.</summary>
    public void Remove(int stop)
    {
        Lift(stop);
        var (earlier, later) = (Stops[stop].Earlier, Stops[stop].Later);
        Stops.Edit(stop) = new() { Job = Stops[stop].Job, Earlier = None, Later = None };
        if (earlier != None)
            Stops.Edit(earlier).Later = later;
        if (later != None)
            Stops.Edit(later).Earlier = earlier;
        Touch(earlier);
        Touch(later);
    }

    public void Keep()
    {
        Stops.Keep();
        Links.Keep();
        Seats.Keep();
        Edited.Clear();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Undo()
    {
        Stops.Undo();
        Links.Undo();
        Seats.Undo();
        foreach (int stop in Edited)
            IsStale.At(stop) = false;
        Edited.Clear();
    }
}
