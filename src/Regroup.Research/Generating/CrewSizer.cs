namespace Regroup.Research;

/// <summary>Proves that a task can be done, by finding it a crew.</summary>
/// <param name="rates">By skill and team. Team t has at least the skill t modulo the number of skills.</param>
internal sealed class CrewSizer(double[][] rates)
{
    // Per skill, its own teams come first, so no skill is robbed of its only one. Then the fastest do.
    private readonly int[][] queues = [.. rates.Select((rate, skill) => Enumerable.Range(0, rate.Length)
        .Where(team => rate[team] > 0)
        .OrderBy(team => team % rates.Length != skill).ThenByDescending(team => rate[team]).ToArray())];

    private readonly double[] meanRates = Array.ConvertAll(rates, rate => rate.Where(value => value > 0).Average());

    /// <summary>The size of the crew found, or that of a crew of average teams if it is larger.</summary>
    /// <param name="demand">By skill, the rate that is needed.</param>
    public int? SizeFor(double[] demand)
    {
        double[] lacking = [.. demand];
        var next = new int[demand.Length];
        var seated = new bool[rates[0].Length];
        int size = 0;
        for (bool borrowing = false; lacking.Max() > 0; borrowing = true)
        {
            for (int skill = 0; skill < demand.Length; skill++)
            {
                for (int[] queue = queues[skill]; lacking[skill] > 0; next[skill]++)
                {
                    if (next[skill] == queue.Length)
                        return null;
                    int team = queue[next[skill]];
                    if (!borrowing && team % rates.Length != skill)
                        break;
                    if (!seated[team])
                        (seated[team], lacking[skill], size) = (true, lacking[skill] - rates[skill][team], size + 1);
                }
            }
        }
        return Math.Max(size, demand.Zip(meanRates, (needed, mean) => (int)Math.Ceiling(needed / mean)).Sum());
    }
}
