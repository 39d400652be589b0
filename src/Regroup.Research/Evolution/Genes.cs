using Regroup.Search;

namespace Regroup.Research;

/// <summary>Crossover and mutation whose gene is a job: its key in the task vector, and its columns.</summary>
internal static class Genes
{
    /// <summary>Takes each job from the donor with this probability. A crew comes whole, so it stays legal.</summary>
    public static void Cross(
        this KeyLayout layout, Span<float> keys, ReadOnlySpan<float> donor, double rate, ref Rng rng)
    {
        for (int job = 0; job < layout.Problem.Jobs.Length; job++)
        {
            if (rng.NextDouble() >= rate)
                continue;
            keys[job] = donor[job];
            donor[layout.Columns(job)].CopyTo(keys[layout.Columns(job)]);
        }
    }

    /// <summary>Mutates each job with this probability, and then one more if the keys equal a parent's.</summary>
    public static void Mutate(
        this KeyLayout layout, Span<float> keys, double rate, ReadOnlySpan<float> mother, ReadOnlySpan<float> father,
        ref Rng rng)
    {
        int jobs = layout.Problem.Jobs.Length;
        for (int job = 0; job < jobs; job++)
        {
            if (rng.NextDouble() < rate)
                Mutate(layout, keys, job, ref rng);
        }
        if (keys.SequenceEqual(mother) || keys.SequenceEqual(father))
            Mutate(layout, keys, rng.Next(jobs), ref rng);
    }

    /// <summary>With equal odds, the job moves in the order, or a need loses, swaps or gains a team.</summary>
    private static void Mutate(KeyLayout layout, Span<float> keys, int job, ref Rng rng)
    {
        int needs = layout.Problem.Jobs[job].Needs.Length, kind = needs == 0 ? 0 : rng.Next(4);
        if (kind == 0)
        {
            keys[job] = (float)rng.NextDouble();
            return;
        }

        var column = keys[layout.Column(job, rng.Next(needs))];
        int asking = 0, leaver = 0;
        for (int row = 0; row < column.Length; row++)
        {
            if (column[row] > KeyLayout.Threshold && rng.Next(++asking) == 0)
                leaver = row;
        }

        // A need's only team is always replaced.
        if (kind <= 2)
            column[leaver] = (float)rng.Between(0, KeyLayout.Threshold);
        if (kind >= 2 || asking <= 1)
            column[rng.Next(column.Length)] = (float)rng.Between(KeyLayout.Threshold, 1);
    }
}
