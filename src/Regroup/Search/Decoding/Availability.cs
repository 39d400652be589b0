using System.Runtime.CompilerServices;

namespace Regroup.Search;

/// <summary>
/// The stretches in which a team is on duty, or a site is open, by number. They are laid out as far as they are asked
/// for. Safe across threads.
/// </summary>
internal sealed class Availability
{
    /// <summary>Three thousand years of daily shifts. Work that needs more is out of time.</summary>
    private const int MostStretches = 1 << 20;

    private readonly TeamHours hours;
    private readonly Lock growing = new();
    private Stretch[] known;

    /// <param name="from">Nothing before this minute is of interest.</param>
    public Availability(TeamHours hours, int from) => (this.hours, known) = (hours, [hours.Next(from)]);

    public static Availability Always { get; } = new(TeamHours.Always, 0);

    /// <summary>Whether it has no more than single rests, so that there is always time after them.</summary>
    public bool IsOpenEnded =>
        hours is { Until: Minutes.Never, Rests.Repeats: false } && hours.Shifts == Calendar.Always;

    /// <summary>After the last one, <see cref="Stretch.None"/>.</summary>
    public ref readonly Stretch this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            var stretches = known;
            return ref (uint)index < (uint)stretches.Length ? ref stretches[index] : ref LayOut(index);
        }
    }

    /// <summary>The number of the first stretch, from the given one on, that ends after the minute.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Find(int minute, int first = 0)
    {
        while (this[first].Until <= minute)
            first++;
        return first;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private ref Stretch LayOut(int index)
    {
        lock (growing)
        {
            var stretches = known;
            if (index < stretches.Length)
                return ref stretches[index];
            int count = stretches.Length;
            Array.Resize(ref stretches, 2 * index + 8);
            for (; count < stretches.Length; count++)
            {
                int end = stretches[count - 1].Until;
                stretches[count] = end == Minutes.Never || count >= MostStretches ? Stretch.None : hours.Next(end);
            }
            Volatile.Write(ref known, stretches);
            return ref stretches[index];
        }
    }
}
