namespace Regroup.Research;

/// <summary>A subregion as the others see it: a normal distribution with covariance σ²I around its mean keys.</summary>
/// <param name="dimensions">How many of the keys count. The rest are padding.</param>
internal sealed class Cloud(int length, int dimensions)
{
    public float[] Mean { get; } = GC.AllocateUninitializedArray<float>(length);

    public double Sigma { get; private set; }

    public void Fit(IReadOnlyList<Individual> members, double sigma)
    {
        Sigma = sigma;
        Array.Clear(Mean);
        for (int i = 0; i < members.Count; i++)
            Shift(members[i].Keys, 1f / members.Count);
    }

    public void Shift(ReadOnlySpan<float> keys, float factor)
    {
        KeyMath.AddScaled(Mean, keys, factor);
        Mean.AsSpan(dimensions).Clear();
    }

    /// <summary>Eq. 33 in closed form, since the determinants themselves underflow.</summary>
    public double Bhattacharyya(Cloud other)
    {
        double variance = (Sigma * Sigma + other.Sigma * other.Sigma) / 2;
        return KeyMath.SquaredDistance(Mean, other.Mean) / (8 * variance)
            + dimensions / 2.0 * Math.Log(variance / (Sigma * other.Sigma));
    }

    /// <summary>Corr of Eq. 34: the distance to the nearest of the clouds, leaving out one.</summary>
    public double Correlation(ReadOnlySpan<Cloud> clouds, Cloud except)
    {
        double nearest = double.PositiveInfinity;
        foreach (var cloud in clouds)
        {
            if (cloud != except)
                nearest = Math.Min(nearest, Bhattacharyya(cloud));
        }
        return nearest;
    }
}
