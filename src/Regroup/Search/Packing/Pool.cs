using System.Runtime.CompilerServices;

namespace Regroup.Search;

/// <summary>Teams with the same skills, legs and hours. Any of them can stand in for another.</summary>
/// <param name="Duty">Their stretches in order, of which the last never ends.</param>
internal sealed record Pool(int[] Teams, LegTable Legs, Period[] Duty)
{
    /// <summary>For time that runs backwards, in which drives need not keep to the hours.</summary>
    public Pool Reversed() => new(Teams, new(Legs.To, Legs.From, Legs.Longest), [new(0, Minutes.Never)]);

    /// <summary>When a drive ends at the earliest, given that it must lie within one stretch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Arrival(int free, int leg) => Duty.Length == 1 || leg == 0 ? free + leg : Departure(free, leg) + leg;

    private int Departure(int free, int leg)
    {
        int stretch = 0;
        for (int last = Duty.Length - 1; stretch < last;)
        {
            int middle = (stretch + last) / 2;
            (stretch, last) = Duty[middle].Until <= free ? (middle + 1, last) : (stretch, middle);
        }
        while (Duty[stretch].Until - Math.Max(free, Duty[stretch].From) < leg)
            stretch++;
        return Math.Max(free, Duty[stretch].From);
    }
}
