using System.Runtime.CompilerServices;

namespace Regroup.Search;

/// <summary>
/// Counts the teams of one pool that travel keeps from a job, without naming any. Two jobs clash if no team can do one
/// and reach the other. As long as no detour is a short cut, a pool is large enough exactly if no jobs that all clash
/// with each other take more teams than it has (Dilworth's theorem). So a new job needs only as many teams to be left
/// as those that clash with it could do without.
/// </summary>
internal sealed class Transfers
{
    private readonly Pool forwards, backwards;

    // Where the teams set out, as jobs that have ended then.
    private readonly (int Free, int Site, int Teams)[] origins;

    // In the order of their finishes.
    private readonly Call[] calls, clashing;
    private Pool pool;
    private int count, longestCall;

    // The first call that could clash with the job that was last asked about. The next is mostly close by.
    private int cursor;

    public Transfers(Pool pool, Problem problem)
    {
        (this.pool, forwards, backwards) = (pool, pool, pool.Reversed());
        origins = [.. pool.Teams.Select(team => problem.Units[team].First).CountBy(first => (first.Free, first.Site))
            .Select(origin => (origin.Key.Free, origin.Key.Site, origin.Value))];
        calls = new Call[origins.Length + problem.Jobs.Length];
        clashing = new Call[calls.Length];
    }

    public void Clear(bool forward)
    {
        (pool, count, longestCall, cursor) = (forward ? forwards : backwards, 0, 0, 0);
        foreach (var (free, site, teams) in forward ? origins : [])
            Add(site, start: -1, free, teams);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int site, int start, int finish, int teams)
    {
        int place = count++;
        for (; place > 0 && calls.At(place - 1).Finish > finish; place--)
            calls.At(place) = calls.At(place - 1);
        int anywhereBy = pool.Arrival(finish, pool.Legs.Longest);
        calls.At(place) = new() { Site = site, Start = start, Finish = finish, AnywhereBy = anywhereBy, Teams = teams };
        longestCall = Math.Max(longestCall, finish - start);
    }

    /// <summary>How many teams can do a job besides those that were added. It may err on the low side.</summary>
    /// <param name="least">Fewer are of no use, and count as none.</param>
    /// <param name="later">No start before this minute finds more.</param>
    /// <param name="work">Grows by the legs that were looked at.</param>
    public int Spare(int site, int start, int finish, int least, out int later, ref long work)
    {
        var pool = this.pool;
        int[] legsTo = pool.Legs.To.At(site), legsFrom = pool.Legs.From.At(site);
        int clashes = 0, spare = pool.Teams.Length, soonest = Minutes.Never;
        int next = FirstNear(start), anywhereBy = pool.Arrival(finish, pool.Legs.Longest);
        for (; next < count && calls.At(next).Finish - longestCall < anywhereBy; next++)
        {
            ref var call = ref calls.At(next);
            int arrival = pool.Arrival(call.Finish, legsTo.At(call.Site));
            if (arrival <= start || pool.Arrival(finish, legsFrom.At(call.Site)) <= call.Start)
                continue;
            soonest = pool.Teams.Length - call.Teams < least ? arrival : Math.Min(soonest, arrival);
            spare -= call.Teams - TakeOver(call, clashes);
            clashing.At(clashes++) = call;
            if (spare < least)
                break;
        }
        (later, work) = (soonest, work + next - cursor + clashes * clashes / 3);
        return spare < least ? 0 : spare;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int FirstNear(int start)
    {
        int first = cursor;
        while (first > 0 && calls.At(first - 1).AnywhereBy > start)
            first--;
        while (first < count && calls.At(first).AnywhereBy <= start)
            first++;
        return cursor = first;
    }

    /// <summary>Gives a call the teams that can come from earlier clashing ones, the latest first.</summary>
    /// <returns>How many it got.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int TakeOver(in Call call, int clashes)
    {
        int[] legsTo = pool.Legs.To.At(call.Site);
        int taken = 0;
        while (taken < call.Teams && --clashes >= 0)
        {
            ref var earlier = ref clashing.At(clashes);
            if (pool.Arrival(earlier.Finish, legsTo.At(earlier.Site)) > call.Start)
                continue;
            int teams = Math.Min(earlier.Teams, call.Teams - taken);
            (earlier.Teams, taken) = (earlier.Teams - teams, taken + teams);
        }
        return taken;
    }

    /// <summary>Some of the pool's teams on a job.</summary>
    private struct Call
    {
        public int Site, Start, Finish, Teams;

        // From this minute on, they could be at any site.
        public int AnywhereBy;
    }
}
