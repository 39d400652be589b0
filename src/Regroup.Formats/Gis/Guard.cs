namespace Regroup.Formats;

internal static class Guard
{
    /// <summary>The items, with a failure to get the next one put into words.</summary>
    /// <param name="explain">Gives null for a failure that is to stay as it is.</param>
    public static IEnumerable<T> Explaining<T>(this IEnumerable<T> items, Func<Exception, InputException?> explain)
    {
        using var each = items.GetEnumerator();
        while (MoveNext())
            yield return each.Current;

        bool MoveNext()
        {
            try
            {
                return each.MoveNext();
            }
            catch (Exception failure) when (explain(failure) is { } explained)
            {
                throw explained;
            }
        }
    }
}
