using System.Runtime.CompilerServices;

namespace Regroup.Search;

/// <summary>
/// The stops in order of time, and what a minute's delay of each would cost, with all that it holds up. Those prices
/// are worked out only now and then, to give up on poor moves early.
/// </summary>
internal sealed class Sensitivity(Problem problem, Routes routes)
{
    private readonly double[] prices = new double[routes.Count];
    private readonly long[] keys = new long[routes.Count];
    private readonly int[] order = new int[routes.Count], rankOf = new int[routes.Count];
    private int count;

    /// <summary>The jobs that no other waits for.</summary>
    public int[] Sinks { get; } = [.. problem.Jobs.Where(job => job.Successors.Length == 0).Select(job => job.Index)];

    /// <summary>
    /// The routed stops by rising start, as they were last sorted. Each follows all that it waits for.
    /// </summary>
    public ReadOnlySpan<int> Order => order.AsSpan(0, count);

    public double this[int stop]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => prices.At(stop);
        set => prices[stop] = value;
    }

    /// <summary>A stop's position in the <see cref="Order"/>, if it had one.</summary>
    public int RankOf(int stop) => rankOf[stop];

    public void Sort(RouteTimes times)
    {
        count = 0;
        for (int stop = 0; stop < routes.Count; stop++)
        {
            // Of those that start together, the ones that take no time go first, in the order of their jobs.
            if (routes.Stops[stop].IsRouted && times[stop] is var timing)
                keys[count++] = ((long)timing.Start << 32) | (timing.Finish > timing.Start ? 1L << 31 : 0) | (uint)stop;
        }
        keys.AsSpan(0, count).Sort();
        for (int rank = 0; rank < count; rank++)
            rankOf[order[rank] = (int)keys[rank] & int.MaxValue] = rank;
    }

    /// <summary>Once the stops are sorted.</summary>
    /// <param name="fading">Per minute: how soon slack keeps a delay from mattering to what comes after.</param>
    public void Update(RouteTimes times, double fading)
    {
        // Delays that part and meet again count once, so none costs more than one of all stops.
        double all = 0;
        double Passed(int slack) => slack <= 0 ? 1 : FastMath.Exp(Math.Max(-slack * fading, -50));
        for (int rank = count - 1; rank >= 0; rank--)
        {
            int stop = order[rank], finish = times[stop].Finish;
            ref readonly var booking = ref routes.Stops[stop];
            double price = times.PriceOfDelay(stop), onward = 0;
            foreach (ref readonly var link in routes.Links.Slice(routes.FirstLink[stop], booking.Size))
            {
                if (routes.Links[link.Next].Stop is not Routes.None and var next)
                    onward += prices[next] * Passed(SlackOf(link.Next, link.After, times[next].Start));
            }
            if (booking.Later != Routes.None)
                onward += prices[booking.Later];
            foreach (int next in booking.Later == Routes.None ? routes.Jobs[booking.Job].Successors : [])
                onward += routes.Stops[next].IsRouted ? prices[next] * Passed(times[next].Start - finish) : 0;
            prices[stop] = Math.Min(price + onward, all += price);
        }
    }

    public void Clear()
    {
        Array.Clear(prices);
        Array.Clear(rankOf);
    }

    /// <summary>
    /// What a link's stop adds to the sensitivity of the one before it, if it is waiting for that team.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double PullOf(int link, in Stand before, RouteTimes times) =>
        routes.Links[link].Stop is not Routes.None and var stop && SlackOf(link, before, times[stop].Start) <= 0
            ? prices.At(stop)
            : 0;

    /// <summary>
    /// By how much a team could be later for a link's stop with no effect. A night takes up none, since the work of a
    /// day that grows spills over into the next.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int SlackOf(int link, in Stand before, int start)
    {
        var unit = routes.Units.At(routes.Seats[link].Team);
        int leg = unit.Leg(before.Site, routes.JobOf(routes.Links[link].Stop).Site), slack = start - before.Free - leg;
        return slack > 0 && problem.HasHours && unit.Duty[before.Stretch].Until <= start ? 0 : slack;
    }
}
