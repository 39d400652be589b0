using System.Runtime.CompilerServices;

namespace Regroup.Search;

/// <summary>
/// SplitMix64. Unlike <see cref="Random"/> it inlines, and a seed gives the same numbers on every version of .NET.
/// </summary>
internal struct Rng
{
    private ulong state;

    /// <param name="stream">Sets apart the generators of one seed, such as those of parallel workers.</param>
    public Rng(long seed, long stream = 0)
    {
        state = (ulong)seed;
        state = NextBits() ^ (ulong)stream;
        state = NextBits();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong NextBits()
    {
        ulong bits = state += 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }

    /// <summary>From 0 up to, but not including, the bound.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Next(int bound) => (int)(((NextBits() >> 32) * (ulong)bound) >> 32);

    /// <summary>From 0 up to, but not including, 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double NextDouble() => (long)(NextBits() >> 11) * (1.0 / (1L << 53));

    public void Shuffle<T>(Span<T> items)
    {
        for (int last = items.Length - 1; last > 0; last--)
        {
            int other = Next(last + 1);
            (items[last], items[other]) = (items[other], items[last]);
        }
    }
}
