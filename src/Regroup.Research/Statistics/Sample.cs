namespace Regroup.Research;

internal static class Sample
{
    /// <summary>The standard deviation with n − 1 degrees of freedom; 0 for a single value.</summary>
    public static double Deviation(IReadOnlyList<double> values)
    {
        // Measured from the first value, equal values give exactly 0.
        double mean = values.Average(value => value - values[0]);
        return values.Count < 2
            ? 0
            : Math.Sqrt(values.Sum(value => Math.Pow(value - values[0] - mean, 2)) / (values.Count - 1));
    }

    /// <summary>Taguchi's ratio in decibels, for a positive response of which more is better.</summary>
    public static double SignalToNoise(IEnumerable<double> responses) =>
        -10 * Math.Log10(responses.Average(response => 1 / (response * response)));
}
