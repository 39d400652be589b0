using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Regroup.Search;

/// <summary>What one job asks of the pools.</summary>
internal sealed class Load
{
    /// <summary>By pool: the teams that the job must draw from it, since no other pool has their skill.</summary>
    public readonly Vector512<byte> Least;

    private readonly Demand[] choices;

    public Load(Demand[] demands, int duration)
    {
        (Demands, Duration, Headcount) = (demands, duration, demands.Sum(demand => demand.Headcount));
        choices = Array.FindAll(demands, demand => !BitOperations.IsPow2(demand.Able));
        foreach (var demand in demands)
        {
            Able |= demand.Able;
            int pool = BitOperations.TrailingZeroCount(demand.Able);
            if (BitOperations.IsPow2(demand.Able))
                Least = Least.WithElement(pool, (byte)(Least[pool] + demand.Headcount));
        }
    }

    /// <summary>By need.</summary>
    public Demand[] Demands { get; }

    public int Duration { get; }

    public int Headcount { get; }

    /// <summary>A bit for each pool that can serve any need.</summary>
    public ulong Able { get; }

    /// <summary>If not, the job takes just the <see cref="Least"/>.</summary>
    public bool HasChoice => choices.Length > 0;

    /// <summary>False if the teams are too few. Where there is a choice, they may still be.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MayFit(Vector512<byte> available)
    {
        if (!Vector512.LessThanOrEqualAll(Least, available))
            return false;
        ulong stocked = Pools.Among(available);
        foreach (ref var demand in choices.AsSpan())
        {
            if (BitOperations.PopCount(demand.Able & stocked) < demand.FewestPools)
                return false;
        }
        return true;
    }
}

/// <param name="Able">A bit for each pool whose teams have the skill.</param>
/// <param name="FewestPools">It takes so many of those to make up the headcount.</param>
internal readonly record struct Demand(ulong Able, int Headcount, int FewestPools);
