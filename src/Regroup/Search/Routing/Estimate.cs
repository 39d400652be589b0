using System.Runtime.CompilerServices;

namespace Regroup.Search;

/// <summary>A guess at a move's rise in energy, from terms that are each a little uncertain.</summary>
internal struct Estimate
{
    private double feared, hoped;

    /// <summary>The least that it is likely to be. A move that would be refused even then is not tried.</summary>
    public readonly double AtBest => 0.85 * feared + 1.15 * hoped;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(double rise) =>
        (feared, hoped) = (feared + double.MaxNative(rise, 0), hoped + double.MinNative(rise, 0));

    /// <summary>Adds what it does to a stop if one of its teams comes later or sooner.</summary>
    /// <param name="slack">By how much that team was early.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddShift(double pricePerMinute, int shift, int slack)
    {
        if (shift > slack)
            feared += pricePerMinute * (shift - slack);
        else if (slack <= 0)
            hoped += pricePerMinute * shift;
    }
}
