using System.Runtime.CompilerServices;

namespace Regroup.Search;

/// <summary>
/// Gives one booking its times, as early as they can be. Every start in every plan comes from here. It knows nothing of
/// the rest of the plan but the stands of the crew, so any part of a plan can be timed anew alone. One per thread.
/// </summary>
internal sealed class Placer(Problem problem)
{
    private const int MostVisits = 10_000;

    /// <summary>A crew passes over at most this many poor chances for a better one.</summary>
    private const int MostPassed = 2;

    /// <summary>As a rule, a visit that must pause works this many times as long as it prepares and drives.</summary>
    private const long WorthPausing = 2;

    private readonly Muster muster = new(problem);
    private readonly NeedState[] needs = new NeedState[problem.MostNeeds];
    private readonly Stand[] before = new Stand[problem.TeamCount];

    // The crew of the job's last visit, and when that ended.
    private readonly Seat[] pausedCrew = new Seat[problem.TeamCount];
    private int pausedSize, pausedAt;

    private Job job = null!;

    /// <summary>Stretches the work of the jobs that are begun from now on, for a simulation.</summary>
    public double WorkFactor { get; set; } = 1;

    public double TravelFactor { get => muster.TravelFactor; set => muster.TravelFactor = value; }

    /// <summary>If set, takes each visit that is placed, also those of a booking that then runs out of time.</summary>
    public List<PlacedVisit>? Visits { get; set; }

    /// <summary>Places the only booking of a job.</summary>
    /// <param name="effort">That of the crew, which must be legal.</param>
    /// <param name="stands">By seat. They are moved on, unless the crew is out of time.</param>
    /// <param name="ready">The earliest start whatever the crew.</param>
    public Timing PlaceWhole(
        Job job, ReadOnlySpan<Seat> crew, in Effort effort, Span<Stand> stands, int ready, Opening opening)
    {
        var timing = new Timing { Cost = effort.Cost, Loss = effort.Loss };
        if (job.ResumesAt == Minutes.Never && TryStraightOn(job, crew, effort.Duration, stands, ready, ref timing))
            return timing;
        if (job.ResumesAt == Minutes.Never && effort.Duration <= job.LongestVisit)
        {
            muster.Begin(job, ready);
            for (int seat = 0; seat < crew.Length; seat++)
                muster.Call(crew[seat].Team, seat, stands[seat]);
            for (int from = ready; ; from = muster.Over)
            {
                if (!muster.Find(from))
                    return Timing.Without(Placement.OutOfTime, ready);
                if (Math.Min(muster.Last, Limits.Makespan) - muster.Start >= effort.Duration)
                {
                    (timing.Start, timing.Finish) = (muster.Start, muster.Start + effort.Duration);
                    muster.Dismiss(timing.Finish, stands, ref timing);
                    return timing;
                }
                if (job.MaySplit && muster.Last - muster.Start > job.Prep)
                    break;
            }
        }
        Begin(job);
        return Place(crew, stands, ready, opening, isLast: true);
    }

    /// <summary>Takes up a job, as the fixed past has left it.</summary>
    public void Begin(Job job)
    {
        this.job = job;
        for (int need = 0; need < job.Needs.Length; need++)
            needs[need] = new() { Left = job.Needs[need].Work * WorkFactor, Gathered = job.Needs[need].PastQuality };
        job.PausedCrew.CopyTo(pausedCrew, 0);
        (pausedSize, pausedAt) = (job.PausedCrew.Length, Minutes.Never);
    }

    /// <summary>Counts an earlier booking of the job that was begun.</summary>
    public void Credit(ReadOnlySpan<Seat> crew, in Timing paused)
    {
        Sum(crew);
        Pause(crew, paused.Worked, paused.Finish);
    }

    /// <summary>Places the next booking of the job that was begun.</summary>
    /// <inheritdoc cref="PlaceWhole"/>
    public Timing Place(ReadOnlySpan<Seat> crew, Span<Stand> stands, int ready, Opening opening, bool isLast)
    {
        var timing = default(Timing);
        stands[..crew.Length].CopyTo(before);
        for (int visit = 0; visit < MostVisits; visit++)
        {
            var (working, costPerMinute) = Sum(crew);
            int prep = working < Limits.Makespan ? Schedule(crew, stands, ready, working, opening) : -1;
            if (prep < 0)
                break;
            int start = muster.Start, length = Math.Min(prep + working, muster.Last - start);
            if (length > Limits.Makespan - start)
                break;
            bool pauses = length < prep + working;
            (timing.Start, timing.Finish) = (visit == 0 ? start : timing.Start, start + length);
            timing.Cost += length * costPerMinute;
            muster.Dismiss(timing.Finish, stands, ref timing);
            Visits?.Add(new(job.Index, start, timing.Finish, AtWork(crew), pauses));
            if (!pauses)
                return timing with { Loss = LossAfter(length) };
            Pause(crew, length - prep, ready = timing.Finish);
            if (!isLast)
                return timing with { Worked = length - prep, Kind = Placement.Paused };
            opening = opening == Opening.Whole ? Opening.Usual : opening;
        }
        before.AsSpan(0, crew.Length).CopyTo(stands);
        return Timing.Without(Placement.OutOfTime, ready);
    }

    /// <summary>
    /// The usual case, in which hours make no difference: every team drives straight there, and has time for the job
    /// and its way home in the stretch that it is in.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryStraightOn(
        Job job, ReadOnlySpan<Seat> crew, int duration, Span<Stand> stands, int start, ref Timing timing)
    {
        int last = Limits.Makespan, driving = 0;
        double cost = 0;
        for (int seat = 0; seat < crew.Length; seat++)
        {
            var (unit, (free, from, stretch)) = (problem.Units.At(crew[seat].Team), stands[seat]);
            int leg = unit.Leg(from, job.Site), wayHome = unit.WayHome(job.Site == Legs.Nowhere ? from : job.Site);
            int more = leg + wayHome - unit.WayHome(from);
            (start, driving, cost) = (Math.Max(start, free + leg), driving + more, cost + more * unit.TravelCost);
            if (problem.HasHours)
                last = Math.Min(last, unit.Duty[stretch].From > free ? 0 : unit.Duty[stretch].Until - wayHome);
        }
        int finish = start + duration;
        if (finish >= last || duration > job.LongestVisit)
            return false;
        if (job.Open is { } open && open[open.Find(start)] is var hours && (hours.From > start || hours.Until < finish))
            return false;
        (timing.Start, timing.Finish, timing.Driving, timing.Cost) = (start, finish, driving, timing.Cost + cost);
        timing.TeamMinutes = driving + (long)crew.Length * duration;
        foreach (ref var stand in stands[..crew.Length])
            stand = new(finish, job.Site == Legs.Nowhere ? stand.Site : job.Site, stand.Stretch);
        return true;
    }

    /// <summary>Leaves the muster at the chance that the next visit takes.</summary>
    /// <param name="working">The minutes that the crew needs for all that is left.</param>
    /// <returns>The minutes that it prepares, or -1 if there is no chance.</returns>
    private int Schedule(ReadOnlySpan<Seat> crew, ReadOnlySpan<Stand> stands, int ready, int working, Opening opening)
    {
        muster.Begin(job, ready);
        for (int seat = 0; seat < crew.Length; seat++)
        {
            if (needs.At(crew[seat].Need).IsOpen)
                muster.Call(crew[seat].Team, seat, stands[seat]);
        }
        int longest = WorkFactor == 1 ? job.LongestVisit : Minutes.Never, passed = 0;
        for (int from = ready; passed <= MostPassed && muster.Find(from);)
        {
            int room = muster.Last - muster.Start, prep = Resumes(crew, stands) ? 0 : job.Prep;
            from = muster.Over;
            if (prep + working <= Math.Min(room, longest))
                return prep;
            if (!job.MaySplit || room <= prep)
                continue;
            if (room > longest)
            {
                // A visit may only pause at its last minute, so one that may not last until then begins later.
                from = muster.Last < Limits.Makespan ? muster.Last - longest : Minutes.Never;
                continue;
            }
            bool isWorthwhile = muster.EndsAtRest || room - prep >= WorthPausing * (prep + muster.RoundTrip);
            if (opening == Opening.AtOnce || (opening == Opening.Usual && isWorthwhile))
                return prep;
            passed++;
        }
        return passed == 0 ? -1
            : Schedule(crew, stands, ready, working, opening == Opening.Whole ? Opening.Usual : Opening.AtOnce);
    }

    /// <summary>Whether the crew has only waited out a rest on the site, so that it need not prepare again.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Resumes(ReadOnlySpan<Seat> crew, ReadOnlySpan<Stand> stands)
    {
        if (pausedSize == 0 || job.Prep == 0 || !problem.HasRests)
            return false;
        int gone = 0;
        foreach (var seat in pausedCrew.AsSpan(0, pausedSize))
            gone += needs[seat.Need].IsOpen ? 1 : 0;
        for (int seat = 0; seat < crew.Length; seat++)
        {
            if (!needs[crew[seat].Need].IsOpen)
                continue;
            bool isUnmoved = stands[seat].Free == problem.Units[crew[seat].Team].First.Free;
            if (!pausedCrew.AsSpan(0, pausedSize).Contains(crew[seat]) || (pausedAt == Minutes.Never && !isUnmoved))
                return false;
            gone--;
        }
        return gone == 0
            && (pausedAt == Minutes.Never ? muster.Start == job.ResumesAt : muster.FollowsRest(pausedAt, stands));
    }

    /// <summary>Sums up the teams on the skills with work left.</summary>
    /// <returns>The minutes that they need for it, which saturate where a skill has no team.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (int Working, double CostPerMinute) Sum(ReadOnlySpan<Seat> crew)
    {
        var states = needs.Slice(0, job.Needs.Length);
        foreach (ref var state in states)
            (state.Rate, state.Quality) = (0, 0);
        double cost = 0, longest = 0;
        foreach (var (team, need) in crew)
        {
            if (!states[need].IsOpen)
                continue;
            var roster = job.Needs.At(need).Roster;
            states[need].Rate += roster.Rate.At(team);
            states[need].Quality += roster.Quality.At(team);
            cost += roster.Cost.At(team);
        }
        foreach (ref var state in states)
            longest = state.IsOpen ? Math.Max(longest, state.Left / state.Rate) : longest;
        return (Minutes.RoundUp(longest), cost);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Pause(ReadOnlySpan<Seat> crew, int worked, int finish)
    {
        (pausedSize, pausedAt) = (0, finish);
        foreach (var seat in crew)
        {
            if (needs.At(seat.Need).IsOpen)
                pausedCrew[pausedSize++] = seat;
        }
        foreach (ref var state in needs.Slice(0, job.Needs.Length))
            (state.Left, state.Gathered) = (state.Left - worked * state.Rate, state.Gathered + worked * state.Quality);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double LossAfter(int length)
    {
        double loss = 0;
        foreach (ref var state in needs.Slice(0, job.Needs.Length))
            loss += job.Yardstick / (state.Gathered + length * state.Quality);
        return loss;
    }

    private Seat[] AtWork(ReadOnlySpan<Seat> crew) => Array.FindAll(crew.ToArray(), seat => needs[seat.Need].IsOpen);

    private struct NeedState
    {
        public double Left, Gathered;

        // Of the crew that was summed last.
        public double Rate, Quality;

        public readonly bool IsOpen => Left > Minutes.Tolerance;
    }
}
