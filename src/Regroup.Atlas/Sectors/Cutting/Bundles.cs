namespace Regroup.Atlas.Cutting;

/// <summary>Which numbers have been joined, directly or through others (union-find).</summary>
internal sealed class Bundles(int count)
{
    private readonly int[] parent = [.. Enumerable.Range(0, count)];

    /// <summary>The least number in the same bundle.</summary>
    public int Of(int item)
    {
        while (parent[item] != item) item = parent[item] = parent[parent[item]];
        return item;
    }

    public void Join(int a, int b)
    {
        (a, b) = (Of(a), Of(b));
        parent[Math.Max(a, b)] = Math.Min(a, b);
    }
}
