using Regroup.Search;

namespace Regroup.Research;

internal static class Draws
{
    public static T Pick<T>(this ref Rng rng, IReadOnlyList<T> items) => items[rng.Next(items.Count)];

    /// <summary>Both ends included.</summary>
    public static int Between(this ref Rng rng, int least, int most) => least + rng.Next(most - least + 1);

    public static double Between(this ref Rng rng, double least, double most) =>
        least + (most - least) * rng.NextDouble();

    public static T[] Shuffled<T>(this ref Rng rng, IEnumerable<T> items)
    {
        T[] shuffled = [.. items];
        rng.Shuffle<T>(shuffled);
        return shuffled;
    }
}
