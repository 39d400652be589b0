namespace Regroup;

/// <summary>The road blocks in force since a minute, by name, and those before.</summary>
internal sealed class BlockHistory(int since, SortedDictionary<string, RoadBlocked> blocks, BlockHistory? earlier)
{
    public static BlockHistory None { get; } = new(int.MinValue, new(StringComparer.Ordinal), null);

    public IReadOnlyDictionary<string, RoadBlocked> Blocks => blocks;

    /// <summary>The latest first.</summary>
    public IEnumerable<BlockHistory> Periods
    {
        get
        {
            for (var period = this; period is not null; period = period.Earlier)
                yield return period;
        }
    }

    private int Since => since;

    private BlockHistory? Earlier => earlier;

    public BlockHistory At(int minute) => Periods.First(period => period.Since <= minute);

    /// <param name="block">Null lifts that of the name.</param>
    public BlockHistory With(int minute, string name, RoadBlocked? block)
    {
        var changed = new SortedDictionary<string, RoadBlocked>(blocks, StringComparer.Ordinal);
        if (block is null)
            changed.Remove(name);
        else
            changed[name] = block;
        return new(minute, changed, this);
    }
}
