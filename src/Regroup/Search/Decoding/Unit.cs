using System.Runtime.CompilerServices;

namespace Regroup.Search;

/// <summary>A team as the decoder sees it: where it sets out, how it travels and when it is on duty.</summary>
/// <param name="legs">In its mode and at its speed.</param>
/// <param name="home">The site at which its shifts begin and end, or <see cref="Legs.Nowhere"/>.</param>
internal sealed class Unit(int freeAt, int site, Legs legs, Availability duty, int home, double travelCost)
{
    public readonly Stand First = new(freeAt, site, duty.Find(freeAt));
    public readonly Legs Legs = legs;
    public readonly Availability Duty = duty;
    public readonly int Home = home;
    public readonly double TravelCost = travelCost;
    private readonly int[][]? table = legs.Table?.To;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Leg(int from, int to) => table is null ? Legs[from, to] : table.At(to).At(from);

    /// <summary>0 for a team that stays out.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int WayHome(int from) => Home == Legs.Nowhere ? 0 : Leg(from, Home);
}

/// <summary>Where and when a team is free for its next job. Nothing else of its past bears on that job.</summary>
/// <param name="Stretch">The number of a stretch of its duty that is not past by then.</param>
internal readonly record struct Stand(int Free, int Site, int Stretch);
