using System.Runtime.CompilerServices;

namespace Regroup.Search;

/// <summary>
/// The times of the <see cref="Routes"/>, and the energy that follows from them. After an edit, the decoder places the
/// edited stops anew, and then only those that a change reaches. An edit whose first effects look bad is given up
/// before it has spread.
/// </summary>
internal sealed class RouteTimes(Problem problem, Routes routes, Sensitivity sensitivity)
{
    /// <summary>A stop that is timed more often than this for one edit waits for itself.</summary>
    private const int MostPasses = 8;

    public Prices Prices;

    private readonly Job[] jobs = problem.Jobs;
    private readonly Placer placer = new(problem);
    private readonly Stand[] stands = new Stand[problem.TeamCount];
    private readonly StopQueue queue = new(routes.Count);
    private Journal<StopTime> times = new(routes.Count);
    private Journal<int> changes = new(problem.MaxChanges is null ? 0 : problem.Jobs.Length);
    private Sums sums, kept;
    // Of the soft makespan: the finish that weighs 1, 1 / softness, and the highest sum of weights since repricing.
    private double reference, hardness, peak;
    // The limit on the makespan. What a job ends after it is its overtime.
    private int cap;

    // Of the changes that have not spread yet.
    private Estimate pending;

    /// <summary>How many stops have been timed, as a measure of work.</summary>
    public long Placements { get; private set; }

    /// <summary>That of the last edit that was kept.</summary>
    public double Rise { get; private set; }

    /// <summary>The makespan is not kept up in it.</summary>
    public ref readonly Tally Tally => ref sums.Tally;

    public ref readonly Timing this[int stop]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref times[stop].Timing;
    }

    /// <summary>The earliest start of a stop, whatever its crew.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Ready(int stop) => times[stop].Ready;

    /// <summary>What a minute's delay of the stop's finish costs by itself.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double PriceOfDelay(int stop)
    {
        ref readonly var time = ref times[stop];
        if (!time.IsLast)
            return 0;
        var job = routes.JobOf(stop);
        double late = time.Timing.Finish > job.Due ? Prices.Lateness : 0;
        return job.Priority * (Prices.Waiting + Prices.OverWaiting.PriceAt(sums.Tally.Waiting) + late)
            + Prices.Makespan * time.Weight / sums.Weights
            + Prices.OverMakespan.PriceAt(time.Timing.Finish)
            + (time.Timing.Start > job.PinnedStart ? Prices.MissedPin : 0);
    }

    /// <summary>Forgets all times. The routes must be clear.</summary>
    public void Clear()
    {
        (sums, Prices) = (new() { Tally = problem.Past }, default);
        for (int stop = 0; stop < routes.Count; stop++)
        {
            times.Edit(stop) = new() { Timing = Timing.Without(Placement.Needless, 0) };
            if (stop < jobs.Length && problem.MaxChanges is not null)
                changes.Edit(stop) = 0;
        }
    }

    /// <summary>Times stops for the first time, each after all that it waits for, and keeps the result.</summary>
    public void Load(ReadOnlySpan<int> order)
    {
        foreach (int stop in order)
        {
            CountChanges(stop);
            routes.IsStale[stop] = false;
            Time(stop, Spread.Not);
        }
        Keep();
    }

    /// <summary>Sums everything afresh, under new prices.</summary>
    public void Reprice(in Prices prices, int makespan)
    {
        (Prices, reference, hardness) = (prices, makespan, 1 / prices.Softness);
        sums = new() { Tally = problem.Past with { Changes = sums.Tally.Changes } };
        (sums.Weights, sums.Told) = (WeightOf(problem.Past.Makespan) + 1e-100, Told());
        cap = (int)Math.Min(prices.OverMakespan.Most, Minutes.Never);
        for (int stop = 0; stop < routes.Count; stop++)
        {
            if (times[stop].IsCounted)
                Count(routes.JobOf(stop), ref times.Edit(stop));
        }
        peak = sums.Weights;
        Keep();
    }

    /// <summary>Times the edits of the routes, and keeps them if the energy rises by less than the allowance.</summary>
    public bool TryKeep(double allowance)
    {
        pending = default;
        queue.Clear();
        if (IsWithinChanges() && TimeEdited() && RiseSoFar() + pending.AtBest < allowance
            && TimeQueued() && TellsFew() && (Rise = RiseSoFar()) < allowance)
        {
            Keep();
            // Once the weights have collapsed, as when a night is saved, what is left of their sum is rounding error.
            if (Prices.Makespan > 0 && sums.Weights < 1e-6 * (peak = Math.Max(peak, sums.Weights)))
                Reprice(Prices, Makespan());
            return true;
        }
        Undo();
        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Undo()
    {
        routes.Undo();
        times.Undo();
        changes.Undo();
        sums = kept;
    }

    /// <summary>The latest finish.</summary>
    public int Makespan()
    {
        int latest = problem.Past.Makespan;
        foreach (int job in sensitivity.Sinks)
        {
            if (!routes.Stops[job].IsRouted)
                return LatestOfAll();
            latest = Math.Max(latest, this[routes.LastOf(job)].Finish);
        }
        return latest;
    }

    private int LatestOfAll()
    {
        int latest = problem.Past.Makespan;
        for (int stop = 0; stop < routes.Count; stop++)
            latest = routes.Stops[stop].IsRouted ? Math.Max(latest, this[stop].Finish) : latest;
        return latest;
    }

    private void Keep()
    {
        routes.Keep();
        times.Keep();
        changes.Keep();
        kept = sums;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsWithinChanges()
    {
        if (problem.MaxChanges is not { } most)
            return true;
        foreach (int stop in routes.Edited)
            CountChanges(stop);
        return sums.Tally.Changes <= Math.Max(most, kept.Tally.Changes);
    }

    private bool TellsFew() =>
        problem.MostTold is not { } most || (sums.Told = Told()) <= Math.Max(most, kept.Told);

    /// <summary>How many teams get another next step than they had, where that is limited.</summary>
    private int Told()
    {
        if (problem.MostTold is null)
            return 0;
        int told = 0;
        for (int team = 0; team < problem.TeamCount; team++)
        {
            int link = routes.Links[Routes.Head(team)].Next, stop = routes.Links[link].Stop;
            var next = stop == Routes.None
                ? new StandingOrder(StandingOrder.None)
                : new StandingOrder(routes.Stops[stop].Job, routes.Seats[link].Need, this[stop].Start);
            told += problem.StandingOrders![team].IsChangedBy(next) ? 1 : 0;
        }
        return told;
    }

    private void CountChanges(int edited)
    {
        if (problem.MaxChanges is null)
            return;
        int job = routes.Stops[edited].Job, changed = 0;
        for (int stop = job; stop != Routes.None && routes.Stops[stop].IsRouted; stop = routes.Stops[stop].Later)
            changed |= jobs[job].Changes(routes.CrewOf(stop));
        sums.Tally.Changes += changed - changes[job];
        changes.Edit(job) = changed;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TimeEdited()
    {
        var edited = routes.Edited;
        for (int next = 0, most = 4 * edited.Count; next < edited.Count; next++)
        {
            int stop = edited[next];
            if (WaitsForStale(stop))
            {
                if (edited.Count >= most)
                    return false;
                edited.Add(stop);
                continue;
            }
            routes.IsStale.At(stop) = false;
            if (!Time(stop, Spread.Estimated))
                return false;
        }
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TimeQueued()
    {
        while (queue.TryTake(out int stop, out int passes))
        {
            if (passes > MostPasses || !Time(stop, Spread.Queued))
                return false;
        }
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool WaitsForStale(int stop)
    {
        ref readonly var booking = ref routes.Stops[stop];
        foreach (ref readonly var link in routes.Links.Slice(routes.FirstLink.At(stop), booking.Size))
        {
            if (routes.Links[link.Previous].Stop is not Routes.None and var before && routes.IsStale.At(before))
                return true;
        }
        return booking.Earlier != Routes.None && routes.IsStale.At(booking.Earlier);
    }

    /// <returns>False if the stop is out of time.</returns>
    private bool Time(int stop, Spread spread)
    {
        Placements++;
        ref readonly var booking = ref routes.Stops[stop];
        var (job, first) = (jobs.At(booking.Job), routes.FirstLink.At(stop));
        ref var time = ref times.Edit(stop);
        var (finish, wasLast) = (time.Timing.Finish, time.IsLast);
        if (time.IsCounted)
            Uncount(ref time);
        (time.Job, time.IsFirst, time.IsLast) = (booking.Job, stop < jobs.Length, booking.Later == Routes.None);
        if (!booking.IsRouted)
        {
            (time.Timing, time.IsCounted) = (Timing.Without(Placement.OutOfTime, Minutes.Never), false);
            if (time.IsFirst)
                Count(job, ref time);
            return true;
        }

        var crewStands = stands.Slice(0, booking.Size);
        for (int seat = 0; seat < crewStands.Length; seat++)
            crewStands[seat] = routes.Links[routes.Links[first + seat].Previous].After;
        time.Ready = time.IsFirst ? ReadyOf(job) : this[booking.Earlier].Finish;
        if (time.Ready == Minutes.Never)
            return false;
        time.Timing = time.IsFirst && time.IsLast
            ? placer.PlaceWhole(job, routes.CrewOf(stop), booking.Effort, crewStands, time.Ready, booking.Opening)
            : PlacePart(stop, crewStands, time.Ready);
        if (time.Timing.Kind == Placement.OutOfTime)
            return false;
        Count(job, ref time);

        for (int seat = 0; seat < crewStands.Length; seat++)
        {
            var old = routes.Links[first + seat].After;
            if (old == crewStands[seat])
                continue;
            ref var link = ref routes.Links.Edit(first + seat);
            link.After = crewStands[seat];
            if (routes.Links[link.Next].Stop is not Routes.None and var next && Reach(next, spread))
                Expect(next, link.After.Free - old.Free, sensitivity.SlackOf(link.Next, old, this[next].Start));
        }
        if (!time.IsLast)
        {
            if (Reach(booking.Later, spread))
                Expect(booking.Later, time.Timing.Finish - finish, 0);
        }
        else if (job.Successors.Length > 0 && (finish != time.Timing.Finish || !wasLast))
        {
            ReachSuccessors(job, wasLast ? finish : Minutes.Never, time.Timing.Finish, spread);
        }
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ReachSuccessors(Job job, int was, int finish, Spread spread)
    {
        foreach (int next in job.Successors)
        {
            ref readonly var time = ref times[next];
            if (routes.Stops[next].IsRouted && Math.Max(was, finish) >= time.Ready && Reach(next, spread))
                Expect(next, finish - time.Ready, time.Timing.Start - time.Ready);
        }
    }

    /// <summary>Notes that a stop must be timed anew.</summary>
    /// <returns>Whether the effect on it is to be estimated.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Reach(int stop, Spread spread)
    {
        if (spread == Spread.Not || routes.IsStale.At(stop))
            return false;
        queue.Add(stop, this[stop].Start);
        return spread == Spread.Estimated;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Expect(int stop, int shift, int slack) => pending.AddShift(sensitivity[stop], shift, slack);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ReadyOf(Job job)
    {
        int ready = job.Release;
        foreach (int before in job.Predecessors)
            ready = Math.Max(ready, this[jobs.At(before).MaySplit ? routes.LastOf(before) : before].Finish);
        return ready;
    }

    /// <summary>Places one of a job's several bookings.</summary>
    private Timing PlacePart(int stop, Span<Stand> crewStands, int ready)
    {
        ref readonly var booking = ref routes.Stops[stop];
        if (booking.Earlier != Routes.None && this[booking.Earlier].Kind != Placement.Paused)
            return Timing.Without(Placement.Needless, ready);
        placer.Begin(jobs[booking.Job]);
        for (int earlier = booking.Job; earlier != stop; earlier = routes.Stops[earlier].Later)
            placer.Credit(routes.CrewOf(earlier), this[earlier]);
        return placer.Place(routes.CrewOf(stop), crewStands, ready, booking.Opening, booking.Later == Routes.None);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Count(Job job, ref StopTime time)
    {
        bool ends = time.IsLast && time.Timing.Kind != Placement.OutOfTime;
        (time.Weight, time.IsCounted) = (ends && Prices.Makespan > 0 ? WeightOf(time.Timing.Finish) : 0, true);
        sums.Overtime += time.Overtime = ends ? Math.Max(0, time.Timing.Finish - cap) : 0;
        sums.Tally.Count(job, time.Timing, time.IsFirst, time.IsLast);
        (sums.Weights, sums.TeamMinutes) = (sums.Weights + time.Weight, sums.TeamMinutes + time.Timing.TeamMinutes);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Uncount(ref StopTime time)
    {
        sums.Tally.Count(jobs.At(time.Job), time.Timing, time.IsFirst, time.IsLast, -1);
        sums.Overtime -= time.Overtime;
        (sums.Weights, sums.TeamMinutes) = (sums.Weights - time.Weight, sums.TeamMinutes - time.Timing.TeamMinutes);
    }

    /// <summary>A finish's term in the soft makespan.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double WeightOf(int finish) =>
        FastMath.Exp(Math.Clamp((finish - reference) * hardness, -600, 600));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double RiseSoFar()
    {
        ref var now = ref sums.Tally;
        ref var was = ref kept.Tally;
        double rise = Prices.Cost * (now.Cost - was.Cost) + Prices.Loss * (now.Loss - was.Loss)
            + Prices.Waiting * (now.Waiting - was.Waiting) + Prices.TeamMinute * (sums.TeamMinutes - kept.TeamMinutes)
            + Prices.Lateness * (now.Lateness - was.Lateness) + Prices.MissedPin * (now.MissedPins - was.MissedPins)
            + Prices.Undone * (now.Undone - was.Undone) + Prices.Change * (now.Changes - was.Changes)
            + Prices.Told * (sums.Told - kept.Told) + Prices.Driving * (now.Driving - was.Driving)
            + Prices.OverMakespan.Price * (sums.Overtime - kept.Overtime) + Prices.OverCost.Rise(was.Cost, now.Cost)
            + Prices.OverWaiting.Rise(was.Waiting, now.Waiting) + Prices.OverLoss.Rise(was.Loss, now.Loss);
        // What is left of a sum that has lost nearly all is rounding error.
        return Prices.Makespan == 0 ? rise
            : rise + Prices.Makespan * Prices.Softness * FastMath.Log(Math.Max(sums.Weights / kept.Weights, 1e-9));
    }

    /// <summary>What becomes of a change that reaches another stop.</summary>
    private enum Spread { Not, Estimated, Queued }

    private struct Sums
    {
        public Tally Tally;
        public double Weights;
        public long TeamMinutes, Overtime;
        public int Told;
    }

    /// <summary>A stop's times, with what it was when they were counted.</summary>
    private struct StopTime
    {
        public Timing Timing;
        public double Weight;
        public int Ready, Job, Overtime;
        public bool IsFirst, IsLast, IsCounted;
    }
}
