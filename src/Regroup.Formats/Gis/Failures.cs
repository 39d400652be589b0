namespace Regroup.Formats;

/// <summary>Catches for lazy readers, as an iterator cannot yield inside a try that has a catch.</summary>
internal static class Failures
{
    /// <summary>The items, with a failure to get the next one put into words.</summary>
    /// <param name="explain">Gives null for a failure that is to stay as it is.</param>
    public static IEnumerable<T> Explaining<T>(this IEnumerable<T> items, Func<Exception, InputException?> explain)
    {
        using var each = items.GetEnumerator();
        Func<bool> moveNext = each.MoveNext;
        while (Explaining(moveNext, explain))
            yield return each.Current;
    }

    public static T Explaining<T>(Func<T> read, Func<Exception, InputException?> explain)
    {
        try
        {
            return read();
        }
        catch (Exception failure) when (explain(failure) is { } explained)
        {
            throw explained;
        }
    }
}
