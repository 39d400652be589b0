using System.Runtime.CompilerServices;

namespace Regroup.Search;

/// <summary>
/// Stops that are to be timed anew, the earliest first. There are few at a time, so they are kept sorted.
/// </summary>
internal sealed class StopQueue(int stops)
{
    private readonly long[] keys = new long[stops];

    // By stop: twice the times that it was added since the last clearing, less one while it waits; on top of the epoch.
    private readonly long[] marks = new long[stops];
    private long epoch;
    private int count;

    public void Clear() => (count, epoch) = (0, epoch + (1 << 10));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int stop, int start)
    {
        long mark = Math.Max(marks.At(stop), epoch), key = ((long)start << 32) | (uint)stop;
        if ((mark & 1) == 1)
            return;
        marks.At(stop) = mark + 1;
        int position = count++;
        for (; position > 0 && keys.At(position - 1) < key; position--)
            keys.At(position) = keys.At(position - 1);
        keys.At(position) = key;
    }

    /// <param name="passes">How often the stop has been taken since the last clearing.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryTake(out int stop, out int passes)
    {
        if (count == 0)
        {
            (stop, passes) = (0, 0);
            return false;
        }
        stop = (int)keys.At(--count);
        passes = (int)(++marks.At(stop) - epoch) / 2;
        return true;
    }
}
