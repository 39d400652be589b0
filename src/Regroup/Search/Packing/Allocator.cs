using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Regroup.Search;

/// <summary>Meets one job's demands from the pools' idle teams, if there is any way to: a small maximum flow.</summary>
internal sealed class Allocator(int mostNeeds)
{
    private readonly byte[] idle = new byte[Pools.Most], drawn = new byte[mostNeeds * Pools.Most];
    private Demand[] demands = [];
    private ulong stocked, visited;

    /// <summary>After a success: how many teams remain in each pool.</summary>
    public Vector512<byte> Left => Vector512.LoadUnsafe(ref idle[0]);

    /// <summary>After a success: how many of the pool's teams work on the need.</summary>
    public ref byte Drawn(int need, int pool) => ref drawn.At(need * Pools.Most + pool);

    /// <param name="preferred">A bit for each pool to draw on first. Otherwise, lower pools come first.</param>
    public bool TryMeet(Demand[] demands, Vector512<byte> available, ulong preferred)
    {
        (this.demands, stocked) = (demands, Pools.Among(available));
        available.StoreUnsafe(ref idle[0]);
        for (int need = 0; need < demands.Length; need++)
            Vector512<byte>.Zero.StoreUnsafe(ref Drawn(need, 0));
        for (int need = 0; need < demands.Length; need++)
        {
            int missing = Draw(need, Draw(need, demands[need].Headcount, preferred), ~preferred);
            for (; missing > 0; missing--)
            {
                visited = 0;
                if (!TakeOver(need))
                    return false;
            }
        }
        return true;
    }

    /// <returns>How many teams are still missing.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Draw(int need, int missing, ulong from)
    {
        for (ulong pools = demands.At(need).Able & stocked & from; pools != 0 && missing > 0; pools &= pools - 1)
        {
            int pool = BitOperations.TrailingZeroCount(pools), count = Math.Min(missing, idle.At(pool));
            missing -= count;
            Drawn(need, pool) += (byte)count;
            if ((idle.At(pool) -= (byte)count) == 0)
                stocked &= ~(1UL << pool);
        }
        return missing;
    }

    /// <summary>Takes one team from another need, which finds itself a replacement.</summary>
    private bool TakeOver(int need)
    {
        ulong pools = demands.At(need).Able & ~visited;
        for (visited |= pools; pools != 0; pools &= pools - 1)
        {
            int pool = BitOperations.TrailingZeroCount(pools);
            for (int other = 0; other < demands.Length; other++)
            {
                if (other != need && Drawn(other, pool) > 0 && (Draw(other, 1, ulong.MaxValue) == 0 || TakeOver(other)))
                {
                    Drawn(other, pool)--;
                    Drawn(need, pool)++;
                    return true;
                }
            }
        }
        return false;
    }
}
