using System.Runtime.CompilerServices;

namespace Regroup.Search;

/// <summary>
/// Gathers a crew at a job: finds the chances at which the site is open and every team can be there and on duty. This
/// is where the rules on shifts, rests, drives and the way home live. One per thread.
/// </summary>
internal sealed class Muster(Problem problem)
{
    /// <summary>So many stretches of one shift are searched for room for the way home.</summary>
    private const int LongestShift = 1000;

    private readonly Member[] members = new Member[problem.TeamCount];
    private Job job = null!;
    private int count, window, lastChance;

    /// <summary>Stretches every drive, for a simulation.</summary>
    public double TravelFactor { get; set; } = 1;

    /// <summary>The first minute of the chance that was found last.</summary>
    public int Start { get; private set; }

    /// <summary>The last minute that the crew can stay then.</summary>
    public int Last { get; private set; }

    /// <summary>The minute from which there may be another chance.</summary>
    public int Over { get; private set; }

    /// <summary>Whether a rest ends the chance, and not a shift or the site's hours.</summary>
    public bool EndsAtRest { get; private set; }

    /// <summary>The longest way there and home again among the teams that return to base.</summary>
    public int RoundTrip
    {
        get
        {
            int longest = 0;
            foreach (ref var member in members.Slice(0, count))
                longest = member.Home == Legs.Nowhere ? longest : Math.Max(longest, member.Leg + member.WayHome);
            return longest;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Begin(Job job, int ready) => (this.job, count, window, lastChance) = (job, 0, 0, ready);

    /// <param name="seat">The position of the team's stand, for <see cref="Dismiss"/>.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Call(int team, int seat, in Stand stand)
    {
        var unit = problem.Units.At(team);
        ref var member = ref members.At(count++);
        (member.Team, member.Seat, member.Stretch, member.Home) = (team, seat, stand.Stretch, unit.Home);
        member.Head(unit, stand.Site, job.Site, stand.Free, this);
        member.HomeAt = stand.Free + (member.WayHomeSaved = Scaled(unit.WayHome(stand.Site)));
        // A team that is first free as a shift begins is in that shift. One that ends a job just then is not.
        member.NextShift = unit.Home == Legs.Nowhere ? Minutes.Never
            : stand.Free + (stand.Free == unit.First.Free ? 1 : 0);
        lastChance = Math.Max(lastChance, Math.Max(member.HomeAt, problem.SteadyFrom) + member.Leg);
    }

    /// <summary>Finds the first chance from a minute on, which must not lie before an earlier chance.</summary>
    public bool Find(int from)
    {
        // Once everything only repeats, a chance that has not come in a few cycles never will.
        int limit = (int)Math.Min(Limits.Makespan, Math.Max(lastChance, problem.SteadyFrom) + 3L * problem.Cycle);
        var crew = members.Slice(0, count);
    again:
        if (from > limit)
            return false;
        int last = Minutes.Never, over = Minutes.Never;
        bool endsAtRest = false;
        if (job.Open is { } open)
        {
            ref readonly var hours = ref open[window = open.Find(from, window)];
            if ((from = Math.Max(from, hours.From)) > limit)
                return false;
            last = over = hours.Until;
        }
        for (int i = 0; i < crew.Length; i++)
        {
            ref var member = ref crew[i];
            var unit = problem.Units.At(member.Team);
            int there = Arrive(ref member, unit, from, limit);
            if (there > from)
            {
                from = there;
                if (i > 0 || job.Open is not null || from > limit)
                    goto again;
            }
            ref readonly var stretch = ref unit.Duty[member.Stretch];
            int stay = member.WayHome == 0 || HasRoomLater(unit.Duty, member.Stretch, member.WayHome)
                ? stretch.Until
                : stretch.Until - member.WayHome;
            if (stay < last)
                (last, over, endsAtRest) = (stay, stretch.Until, stay == stretch.Until && stay < stretch.Shift.Until);
        }
        (Start, Last, Over, EndsAtRest) = (from, last, over, endsAtRest);
        return true;
    }

    /// <summary>Whether the chance found last is the first after a visit that only a rest has ended.</summary>
    /// <param name="stands">As that visit left them.</param>
    public bool FollowsRest(int paused, ReadOnlySpan<Stand> stands)
    {
        if (Start <= paused || job.Open?[window].From >= paused)
            return false;
        foreach (ref var member in members.Slice(0, count))
        {
            var duty = problem.Units[member.Team].Duty;
            if (stands[member.Seat].Free != paused || duty[member.Stretch].Shift.From >= paused)
                return false;
        }
        // There must have been no earlier minute with the whole crew on duty.
        for (int minute = paused, before = -1; minute < Start;)
        {
            if (minute == before)
                return false;
            before = minute;
            foreach (ref var member in members.Slice(0, count))
            {
                var duty = problem.Units[member.Team].Duty;
                minute = Math.Max(minute, duty[duty.Find(minute, stands[member.Seat].Stretch)].From);
            }
        }
        return true;
    }

    /// <summary>Ends a visit that took the chance found last, and adds its driving to the timing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Dismiss(int finish, Span<Stand> stands, ref Timing timing)
    {
        foreach (ref var member in members.Slice(0, count))
        {
            int driving = member.Leg + member.WayHome - member.WayHomeSaved;
            timing.Driving += driving;
            timing.TeamMinutes += driving + finish - Start;
            timing.Cost += driving * problem.Units.At(member.Team).TravelCost;
            stands[member.Seat] = new(finish, member.Target, member.Stretch);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Scaled(int leg) =>
        TravelFactor == 1 || leg == 0 ? leg : (int)Math.Clamp(Math.Round(leg * TravelFactor), 1, Limits.Moment.Max);

    /// <summary>The first minute, from the given one on, at which the team can be at the job and on duty.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Arrive(ref Member member, Unit unit, int from, int limit)
    {
        for (; ; member.Stretch++)
        {
            ref readonly var stretch = ref unit.Duty[member.Stretch];
            if (stretch.From > limit)
                return Minutes.Never;
            if (stretch.Shift.From >= member.NextShift)
            {
                member.Head(unit, unit.Home, job.Site, member.HomeAt, this);
                (member.NextShift, member.WayHomeSaved) = (stretch.Shift.From + 1, 0);
            }
            if (member.Arrival == Minutes.Never && Math.Max(member.Free, stretch.From) + member.Leg is var arrival
                && arrival <= stretch.Until)
                member.Arrival = arrival;
            if (Math.Max(from, member.Arrival) is var there && there < stretch.Until)
                return Math.Max(there, stretch.From);
        }
    }

    /// <summary>Whether a drive fits in the same shift, after the rest that ends a stretch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool HasRoomLater(Availability duty, int stretch, int leg)
    {
        int shiftEnd = duty[stretch].Shift.Until;
        for (int later = stretch + 1; duty[later - 1].Until < shiftEnd && later < stretch + LongestShift; later++)
        {
            if (duty[later].From < shiftEnd && duty[later].Until - duty[later].From >= leg)
                return true;
        }
        return false;
    }

    /// <summary>One team on its way, as far as the stretches of its duty have been gone through.</summary>
    private struct Member
    {
        public int Team, Seat, Stretch, Home;

        // The drive to the job: from when it may begin, how long it takes, and when it ends if it has found room.
        public int Free, Leg, Arrival;

        // Where it works, and its way home from there.
        public int Target, WayHome;

        // The way home from its last job, which it is spared unless its shift ends in between.
        public int WayHomeSaved, HomeAt;

        // It sets out from its base in any shift that begins at this minute or later.
        public int NextShift;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Head(Unit unit, int origin, int site, int free, Muster muster)
        {
            (Target, Free, Arrival) = (site == Legs.Nowhere ? origin : site, free, Minutes.Never);
            (Leg, WayHome) = (muster.Scaled(unit.Leg(origin, site)), muster.Scaled(unit.WayHome(Target)));
        }
    }
}
