using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Regroup.Search;

/// <summary>A plan in which teams are counted, and not named.</summary>
internal sealed class Packing(Pools pools)
{
    private readonly Job[] jobs = pools.Problem.Jobs;

    public int[] Order { get; } = new int[pools.Loads.Length];

    /// <summary>By job: how many teams it takes from each pool. All 0 leaves that open.</summary>
    public Vector512<byte>[] Uses { get; } = new Vector512<byte>[pools.Loads.Length];

    /// <summary>If not, successors come first in the order, and minutes count back from the plan's end.</summary>
    public bool RunsForward { get; private set; } = true;

    /// <summary>By job, as it was last packed.</summary>
    public int[] Start { get; } = new int[pools.Loads.Length];

    /// <inheritdoc cref="Start"/>
    public int[] Finish { get; } = new int[pools.Loads.Length];

    /// <summary>Takes over all but the times.</summary>
    public void CopyFrom(Packing other)
    {
        other.Order.AsSpan().CopyTo(Order);
        other.Uses.AsSpan().CopyTo(Uses);
        RunsForward = other.RunsForward;
    }

    /// <inheritdoc cref="CopyFrom(Packing)"/>
    public void CopyFrom(Solution solution)
    {
        solution.Order.CopyTo(Order, 0);
        for (int job = 0; job < jobs.Length; job++)
            Uses[job] = pools.Count(solution.Crews[job]);
        RunsForward = true;
    }

    /// <summary>The jobs that must come before this one in the order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int[] Before(int job) => RunsForward ? jobs.At(job).Predecessors : jobs.At(job).Successors;

    /// <summary>Over a part of the order.</summary>
    public int FirstStart(int position, int count) => Order.Skip(position).Take(count).Min(job => Start[job]);

    /// <summary>Moves a random job to a random place that precedence allows, and leaves its pools open.</summary>
    public void Shift(ref Rng rng)
    {
        int[] order = Order;
        int from = rng.Next(order.Length), job = order[from], first = from, last = from;
        int[] before = Before(job), after = RunsForward ? jobs[job].Successors : jobs[job].Predecessors;
        while (first > 0 && !before.Contains(order[first - 1]))
            first--;
        while (last < order.Length - 1 && !after.Contains(order[last + 1]))
            last++;
        int to = first + rng.Next(last - first + 1);
        if (to < from)
            Array.Copy(order, to, order, to + 1, from - to);
        else
            Array.Copy(order, from + 1, order, from, to - from);
        (order[to], Uses[job]) = (job, default);
    }

    /// <summary>Reads the same plan from its other end, which lies at the given minute.</summary>
    public void Turn(int end)
    {
        SortBy(Finish);
        Array.Reverse(Order);
        for (int job = 0; job < jobs.Length; job++)
            (Start[job], Finish[job]) = (end - Finish[job], end - Start[job]);
        RunsForward = !RunsForward;
    }

    public void SortByStart() => SortBy(Start);

    /// <summary>
    /// An insertion sort: the order is nearly right, and ties must keep theirs for the sake of precedence.
    /// </summary>
    private void SortBy(int[] minutes)
    {
        int[] order = Order;
        for (int position = 1; position < order.Length; position++)
        {
            int job = order[position], place = position;
            for (; place > 0 && minutes.At(order.At(place - 1)) > minutes.At(job); place--)
                order.At(place) = order.At(place - 1);
            order.At(place) = job;
        }
    }
}
