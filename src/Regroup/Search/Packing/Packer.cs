using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Regroup.Search;

/// <summary>
/// Shortens the makespan of a problem with <see cref="Pools"/>. It anneals the order alone: each job in turn takes the
/// first gap with enough idle teams, and packing backwards and forwards again closes the gaps. One per thread.
/// </summary>
internal sealed class Packer
{
    private const int MostShifts = 3, MostResets = 2;

    /// <summary>As a share of the mean duration.</summary>
    private const double Temperature = 0.05;

    private readonly Pools pools;
    private readonly bool audits;
    private readonly Job[] jobs;
    private readonly Allocator allocator;

    // By minute: the idle teams of each pool.
    private readonly Vector512<byte>[] idle, idleAtFirst;
    private readonly int[] finish;
    private Packing current, trial;
    private int minutesUsed;
    private Rng rng;

    public Packer(Pools pools, bool audits)
    {
        (this.pools, this.audits, jobs) = (pools, audits, pools.Problem.Jobs);
        allocator = new Allocator(jobs.Max(job => job.Needs.Length));
        idle = new Vector512<byte>[minutesUsed = pools.Horizon + 1];
        idleAtFirst = new Vector512<byte>[pools.Problem.TeamFreeAt.Max()];
        for (int minute = 0; minute < idleAtFirst.Length; minute++)
        {
            for (int pool = 0; pool < pools.Teams.Length; pool++)
            {
                int ready = pools.Teams[pool].Count(team => pools.Problem.TeamFreeAt[team] <= minute);
                idleAtFirst[minute] = idleAtFirst[minute].WithElement(pool, (byte)ready);
            }
        }
        (finish, current, trial) = (new int[jobs.Length], new Packing(jobs.Length), new Packing(jobs.Length));
    }

    public long Run(Solution start, Stint stint, Rng seeded, Archive found)
    {
        rng = seeded;
        start.Order.CopyTo(current.Order, 0);
        Array.Clear(current.Uses);
        int makespan = Pack(current, forward: true), best = int.MaxValue;
        long evaluations = jobs.Length;
        double meanDuration = pools.Durations.Average();
        for (; stint.Progress(evaluations) < 1; evaluations += 3 * jobs.Length)
        {
            current.Order.CopyTo(trial.Order, 0);
            current.Uses.CopyTo(trial.Uses, 0);
            for (int shifts = 1 + rng.Next(MostShifts); shifts > 0; shifts--)
                Shift(trial.Order);
            for (int resets = rng.Next(MostResets + 1); resets > 0; resets--)
                trial.Uses[rng.Next(jobs.Length)] = default;
            Pack(trial, forward: true);
            Pack(Turn(trial), forward: false);
            int result = Pack(Turn(trial), forward: true);
            if (audits && Math.Max(result, pools.Problem.Past.Makespan) is var counted)
                Audit.Require(Unpool(trial).Score.Makespan <= counted, "a packing needs more teams than there are");
            if (result < best)
                (best, _) = (result, found.Add(Unpool(trial)));
            if (result <= makespan - Temperature * meanDuration * Math.Log(rng.NextDouble()))
            {
                (makespan, current, trial) = (result, trial, current);
                SortByStart(current);
            }
        }
        return evaluations;
    }

    /// <summary>Moves a random job to a random place between its predecessors and successors.</summary>
    private void Shift(int[] order)
    {
        int from = rng.Next(order.Length), job = order[from], first = from, last = from;
        while (first > 0 && !jobs[job].Predecessors.Contains(order[first - 1]))
            first--;
        while (last < order.Length - 1 && !jobs[job].Successors.Contains(order[last + 1]))
            last++;
        int to = first + rng.Next(last - first + 1);
        if (to < from)
            Array.Copy(order, to, order, to + 1, from - to);
        else
            Array.Copy(order, from + 1, order, from, to - from);
        order[to] = job;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Pack(Packing packing, bool forward)
    {
        idle.AsSpan(0, minutesUsed).Fill(pools.Sizes);
        if (forward)
            idleAtFirst.CopyTo(idle, 0);
        int makespan = 0;
        foreach (int job in packing.Order)
        {
            int start = forward ? jobs[job].Release : 0, duration = pools.Durations[job];
            foreach (int other in forward ? jobs[job].Predecessors : jobs[job].Successors)
                start = Math.Max(start, finish[other]);
            ref var uses = ref packing.Uses[job];
            start = FirstGap(job, start, ref uses);
            foreach (ref var teams in idle.AsSpan(start, duration))
                teams -= uses;
            makespan = Math.Max(makespan, finish[job] = start + duration);
        }
        minutesUsed = Math.Max(makespan, idleAtFirst.Length);
        return makespan;
    }

    /// <summary>The job keeps the pools that it used if they are idle in the gap, and draws anew if not.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int FirstGap(int job, int start, ref Vector512<byte> uses)
    {
        var demands = pools.Demands[job];
        ulong used = ~Vector512.Equals(uses, Vector512<byte>.Zero).ExtractMostSignificantBits();
        ulong preferred = used == 0 ? rng.NextBits() | rng.NextBits()
            : rng.Next(2) == 0 ? used
            : rng.NextBits() | rng.NextBits() | rng.NextBits();
        for (var tried = Vector512<byte>.Zero; demands.Length > 0; start++)
        {
            var available = pools.Sizes;
            foreach (var teams in idle.AsSpan(start, pools.Durations[job]))
                available = Vector512.Min(available, teams);
            if (Vector512.LessThanOrEqualAll(available, tried))
                continue;
            if (used != 0 && Vector512.LessThanOrEqualAll(uses, available))
                break;
            if (allocator.TryMeet(demands, tried = available, preferred))
            {
                uses = available - allocator.Left;
                break;
            }
        }
        return start;
    }

    /// <summary>Orders the jobs just packed for the other direction: latest finish first.</summary>
    private Packing Turn(Packing packing)
    {
        Sort(packing.Order, 0);
        Array.Reverse(packing.Order);
        return packing;
    }

    private void SortByStart(Packing packing) => Sort(packing.Order, 1);

    /// <summary>
    /// An insertion sort: the order is nearly right, and ties must keep theirs for the sake of precedence.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Sort(int[] order, int lessDurations)
    {
        int[] durations = pools.Durations;
        for (int position = 1; position < order.Length; position++)
        {
            int job = order[position], key = finish[job] - lessDurations * durations[job], place = position;
            for (; place > 0 && finish[order[place - 1]] - lessDurations * durations[order[place - 1]] > key; place--)
                order[place] = order[place - 1];
            order[place] = job;
        }
    }

    /// <summary>Names the teams. Taken by start, a job always finds as many idle in a pool as were counted.</summary>
    private Solution Unpool(Packing packing)
    {
        SortByStart(packing);
        int[] freeAt = [.. pools.Problem.TeamFreeAt];
        var crews = new Seat[jobs.Length][];
        foreach (int job in packing.Order)
        {
            allocator.TryMeet(pools.Demands[job], packing.Uses[job], ulong.MaxValue);
            List<Seat> crew = [];
            for (int need = 0; need < jobs[job].Needs.Length; need++)
            {
                for (int pool = 0; pool < pools.Teams.Length; pool++)
                {
                    for (int count = allocator.Drawn(need, pool); count > 0; count--)
                    {
                        int team = pools.Teams[pool].MinBy(team => freeAt[team]);
                        freeAt[team] = finish[job];
                        crew.Add(new Seat(team, need));
                    }
                }
            }
            crews[job] = [.. crew];
        }
        return new Decoder(pools.Problem).Evaluate([.. packing.Order], crews);
    }

    private sealed class Packing(int jobs)
    {
        public int[] Order { get; } = new int[jobs];

        /// <summary>By job: how many teams it takes from each pool. All 0 leaves that open.</summary>
        public Vector512<byte>[] Uses { get; } = new Vector512<byte>[jobs];
    }
}
