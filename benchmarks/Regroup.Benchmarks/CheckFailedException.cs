namespace Regroup.Benchmarks;

/// <summary>A result is wrong, and not merely short of its target.</summary>
internal sealed class CheckFailedException(string message) : Exception(message)
{
    public static void Unless(bool holds, string message)
    {
        if (!holds)
            throw new CheckFailedException(message);
    }
}
