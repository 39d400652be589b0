namespace Regroup.Research;

/// <summary>The indicators that rest on distances between points. No front may be empty.</summary>
internal static class Distances
{
    /// <summary>Eq. 35: the mean distance from a point of the merged front to the nearest point of the front.</summary>
    public static double Igd(double[][] front, double[][] merged) =>
        merged.Average(target => Nearest(front, target, leastGap: double.NegativeInfinity));

    /// <summary>Like IGD, but an objective adds to a distance only where the front is worse.</summary>
    public static double IgdPlus(double[][] front, double[][] merged) =>
        merged.Average(target => Nearest(front, target, leastGap: 0));

    /// <summary>Eq. 36: how much the points differ in their distance to the merged front. 0 if all lie on it.</summary>
    public static double PaperSpacing(double[][] front, double[][] merged)
    {
        double[] gaps = Array.ConvertAll(front, point => Nearest(merged, point, leastGap: double.NegativeInfinity));
        return gaps.Average() is > 0 and var mean ? Sample.Deviation(gaps) / Math.Sqrt(mean) : 0;
    }

    /// <summary>The deviation of the city-block distances from each point to its nearest neighbour.</summary>
    public static double SchottSpacing(double[][] front)
    {
        var gaps = new double[front.Length];
        Array.Fill(gaps, double.PositiveInfinity);
        for (int i = 0; i < front.Length; i++)
        {
            for (int j = 0; j < i; j++)
            {
                double gap = 0;
                for (int axis = 0; axis < front[i].Length; axis++)
                    gap += Math.Abs(front[i][axis] - front[j][axis]);
                (gaps[i], gaps[j]) = (Math.Min(gaps[i], gap), Math.Min(gaps[j], gap));
            }
        }
        return Sample.Deviation(gaps);
    }

    private static double Nearest(double[][] points, double[] target, double leastGap)
    {
        double least = double.PositiveInfinity;
        foreach (double[] point in points)
        {
            double squares = 0;
            for (int axis = 0; axis < target.Length; axis++)
            {
                double gap = double.MaxNative(point[axis] - target[axis], leastGap);
                squares += gap * gap;
            }
            least = double.MinNative(least, squares);
        }
        return Math.Sqrt(least);
    }
}
