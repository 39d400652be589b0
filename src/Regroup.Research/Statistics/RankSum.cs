namespace Regroup.Research;

/// <summary>Wilcoxon's exact rank-sum test: tied values share their mean rank, and every split is counted.</summary>
/// <param name="Sum">Of the first sample's ranks, where the smallest value has rank 1.</param>
/// <param name="AtMost">The chance of a sum this small or smaller, if both samples come from one source.</param>
/// <param name="AtLeast">The chance of a sum this large or larger.</param>
internal readonly record struct RankSum(double Sum, double AtMost, double AtLeast)
{
    /// <summary>On each side. For 10 against 10, it gives the paper's limits of 82 and 128.</summary>
    public const double Level = 0.05;

    /// <summary>−1 if the first sample is significantly smaller, 1 if it is significantly larger, or else 0.</summary>
    public int Sign => AtMost <= Level ? -1 : AtLeast <= Level ? 1 : 0;

    /// <summary>One-sided, on the side to which the samples lean.</summary>
    public double P => Math.Min(AtMost, AtLeast);

    public static RankSum Of(double[] first, double[] second)
    {
        // Twice a mean rank is a whole number.
        double[] all = [.. first, .. second];
        int[] ranks = Array.ConvertAll(all, value => all.Count(x => x < value) + all.Count(x => x <= value) + 1);
        int observed = ranks[..first.Length].Sum();

        double[] splits = SplitsBySum(ranks, first.Length);
        double total = splits.Sum();
        return new(observed / 2.0, splits[..(observed + 1)].Sum() / total, splits[observed..].Sum() / total);
    }

    /// <summary>For each sum, in how many ways that many of the ranks add up to it.</summary>
    private static double[] SplitsBySum(int[] ranks, int size)
    {
        int highest = ranks.Max();
        double[][] ways = [.. Enumerable.Range(0, size + 1).Select(taken => new double[taken * highest + 1])];
        ways[0][0] = 1;
        foreach (int rank in ranks)
        {
            for (int taken = size; taken > 0; taken--)
            {
                var (without, with) = (ways[taken - 1], ways[taken]);
                for (int sum = 0; sum < without.Length; sum++)
                    with[sum + rank] += without[sum];
            }
        }
        return ways[size];
    }
}
