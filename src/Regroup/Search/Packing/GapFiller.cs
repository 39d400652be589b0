using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Regroup.Search;

/// <summary>
/// The serial scheme on pools: each job in turn takes the first gap in which enough teams are on duty, idle and able to
/// get there. One per thread.
/// </summary>
internal sealed class GapFiller(Pools pools)
{
    // In the time that it takes to read one step of the profile.
    private const int WorkOfJob = 8, WorkOfPool = 6, WorkOfDraw = 12, WorkOfEvaluation = 100;

    // A job looks for no gap before all starts of the last block but one of the order. So on a large mission, the time
    // of a pass grows only in proportion.
    private readonly int block = 50 + pools.Problem.TeamCount;

    private readonly Job[] jobs = pools.Problem.Jobs;
    private readonly Profile profile = new(pools);
    private readonly Allocator allocator = new(pools.Problem.MostNeeds);
    private readonly Transfers[] transfers =
        pools.HasTravel ? Array.ConvertAll(pools.All, pool => new Transfers(pool, pools.Problem)) : [];

    // By job: a step of the profile that begins no later than its finish.
    private readonly int[] stepAtFinish = new int[pools.Loads.Length];
    private long work;

    /// <summary>What it has done since the last restart, in evaluations about as long as the annealers'.</summary>
    public long Evaluations => (work + profile.Work + WorkOfEvaluation - 1) / WorkOfEvaluation;

    public void Restart() => (work, profile.Work) = (0, 0);

    /// <summary>Gives the jobs their times and their pools.</summary>
    /// <param name="horizon">
    /// Forwards, hours after this minute are not heeded. Backwards, it is the minute from which time runs back.
    /// </param>
    /// <returns>The makespan.</returns>
    public int Pack(Packing packing, int horizon, ref Rng rng)
    {
        bool forward = packing.RunsForward;
        profile.Clear(horizon, forward);
        foreach (var pool in transfers)
            pool.Clear(forward);
        int[] finish = packing.Finish;
        int makespan = 0, floor = 0, floorStep = 0;
        for (int position = 0; position < jobs.Length; position++)
        {
            if (position >= 2 * block && position % block == 0)
            {
                floor = Math.Max(floor, packing.FirstStart(position - 2 * block, block));
                floorStep = profile.StepAt(floor, floorStep);
            }
            int index = packing.Order.At(position), start = floor, step = floorStep;
            var (job, load) = (jobs.At(index), pools.Loads.At(index));
            foreach (int other in packing.Before(index))
            {
                if (finish.At(other) > start)
                    (start, step) = (finish.At(other), stepAtFinish.At(other));
            }
            start = Math.Max(start, forward ? job.Release : 0);
            if (load.Able != 0)
                start = Place(job.Site, load, start, ref step, ref packing.Uses.At(index), ref rng);
            (packing.Start.At(index), stepAtFinish.At(index)) = (start, step);
            makespan = Math.Max(makespan, finish.At(index) = start + load.Duration);
        }
        work += WorkOfJob * jobs.Length;
        return makespan;
    }

    /// <returns>The start.</returns>
    private int Place(int site, Load load, int start, ref int step, ref Vector512<byte> uses, ref Rng rng)
    {
        for (int later; ; start = later)
        {
            var available = profile.Find(load, ref start, ref step);
            later = profile.EndOf(step);
            if ((transfers.Length == 0 || CanCome(site, load, start, ref available, ref later))
                && TryDraw(load, available, ref uses, ref rng))
                break;
        }
        step = profile.Take(uses, start, start + load.Duration, step);
        for (ulong used = transfers.Length == 0 ? 0 : Pools.Among(uses); used != 0; used &= used - 1)
        {
            int pool = BitOperations.TrailingZeroCount(used);
            transfers.At(pool).Add(site, start, start + load.Duration, Lane(ref uses, pool));
        }
        return start;
    }

    /// <summary>Leaves out the idle teams that travel keeps away, and gives up once a pool has too few.</summary>
    /// <param name="later">The next start that is worth trying.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool CanCome(int site, Load load, int start, ref Vector512<byte> available, ref int later)
    {
        for (ulong able = load.Able & Pools.Among(available); able != 0; able &= able - 1)
        {
            int pool = BitOperations.TrailingZeroCount(able), least = Lane(ref Unsafe.AsRef(in load.Least), pool);
            int spare = transfers.At(pool).Spare(site, start, start + load.Duration, least, out int more, ref work);
            work += WorkOfPool;
            if (spare < least)
            {
                later = more;
                return false;
            }
            later = Math.Min(later, more);
            if (load.HasChoice)
                Lane(ref available, pool) = (byte)Math.Min(spare, Lane(ref available, pool));
        }
        return true;
    }

    /// <summary>The job keeps the pools that it used if they are available, and draws anew if not.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryDraw(Load load, Vector512<byte> available, ref Vector512<byte> uses, ref Rng rng)
    {
        if (!load.HasChoice)
            uses = load.Least;
        ulong used = Pools.Among(uses);
        if (used != 0 && Vector512.LessThanOrEqualAll(uses, available))
            return true;
        ulong preferred = used == 0 ? rng.NextBits() | rng.NextBits()
            : rng.Next(2) == 0 ? used
            : rng.NextBits() | rng.NextBits() | rng.NextBits();
        work += WorkOfDraw * load.Demands.Length;
        if (!allocator.TryMeet(load.Demands, available, preferred))
            return false;
        uses = available - allocator.Left;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref byte Lane(ref Vector512<byte> counts, int pool) =>
        ref Unsafe.Add(ref Unsafe.As<Vector512<byte>, byte>(ref counts), pool);
}
