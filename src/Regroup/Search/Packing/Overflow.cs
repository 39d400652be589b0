namespace Regroup.Search;

/// <summary>
/// What the <see cref="Packer"/> lowers in place of the makespan, which is flat nearly everywhere: the team minutes
/// that do not fit before a target. A job that keeps being left over weighs ever more, until it displaces others.
/// </summary>
internal sealed class Overflow(Pools pools)
{
    private const double Growth = 0.2, Memory = 0.9;

    private readonly double[] weights = new double[pools.Loads.Length];

    /// <summary>The makespan to reach.</summary>
    public int Target { get; set; }

    /// <summary>The team minutes of the mean job.</summary>
    public double Scale { get; } = pools.Loads.Average(load => (double)load.Headcount * load.Duration);

    public void Forget() => Array.Fill(weights, 1);

    /// <summary>Half of a job's weight counts as soon as it sticks out, and half by how far it does.</summary>
    public double Of(Packing packing)
    {
        double sum = 0;
        for (int job = 0; job < weights.Length; job++)
        {
            if (packing.Finish[job] - Target is > 0 and var over && pools.Loads[job] is var load)
                sum += weights[job] * Math.Max(1, load.Headcount) * (load.Duration + Math.Min(over, load.Duration));
        }
        return sum / 2;
    }

    public void Learn(Packing packing)
    {
        for (int job = 0; job < weights.Length; job++)
            weights[job] = 1 + (weights[job] - 1) * Memory + (packing.Finish[job] > Target ? Growth : 0);
    }
}
