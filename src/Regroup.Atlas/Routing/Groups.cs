namespace Regroup.Atlas.Routing;

/// <summary>Many short lists of numbers in two flat arrays.</summary>
/// <param name="First">By list, where it begins, and then the number of all items.</param>
internal readonly record struct Groups(int[] First, int[] Items)
{
    public int Count => First.Length - 1;

    public Span<int> this[int group] => Items.AsSpan(First[group], First[group + 1] - First[group]);

    /// <summary>Lists the positions at which each key stands, in rising order. A negative key is left out.</summary>
    public static Groups ByKey(int count, ReadOnlySpan<int> keys)
    {
        var first = new int[count + 1];
        foreach (int key in keys)
        {
            if (key >= 0) first[key]++;
        }
        for (int group = 0; group < count; group++) first[group + 1] += first[group];
        var items = new int[first[count]];
        for (int i = keys.Length - 1; i >= 0; i--)
        {
            if (keys[i] >= 0) items[--first[keys[i]]] = i;
        }
        return new(first, items);
    }
}
