namespace Regroup.Research;

/// <summary>What rival fronts are measured against: their merged front, and the box around all their points.</summary>
internal sealed class Yardstick
{
    /// <summary>A little beyond the worst, so that the ends of a front count too.</summary>
    private const double NormalisedReference = 1.1;

    private readonly double[][] normalisedMerged;
    private readonly double[] corner;
    private readonly double mergedVolume;

    /// <param name="fronts">None is empty, and all have the same one to three objectives.</param>
    public Yardstick(IEnumerable<double[][]> fronts)
    {
        double[][] points = [.. fronts.SelectMany(front => front)];
        var axes = Enumerable.Range(0, points[0].Length);
        Best = [.. axes.Select(axis => points.Min(point => point[axis]))];
        Worst = [.. axes.Select(axis => points.Max(point => point[axis]))];
        Merged = Front.Of(points);
        normalisedMerged = Normalised(Merged);
        corner = [.. axes.Select(_ => NormalisedReference)];
        mergedVolume = Hypervolume.Of(normalisedMerged, corner);
    }

    /// <summary>The paper's P*.</summary>
    public double[][] Merged { get; }

    public double[] Best { get; }

    /// <summary>The paper's reference point.</summary>
    public double[] Worst { get; }

    /// <summary>Every indicator of a front. The normalised hypervolume is a share of the merged front's.</summary>
    public Dictionary<Measure, double> Rate(double[][] front)
    {
        Dictionary<Measure, double> values = [];
        void Add(Units units, double[][] points, double[][] merged, double volume)
        {
            values[new(Indicator.Igd, units)] = Distances.Igd(points, merged);
            values[new(Indicator.IgdPlus, units)] = Distances.IgdPlus(points, merged);
            values[new(Indicator.PaperSpacing, units)] = Distances.PaperSpacing(points, merged);
            values[new(Indicator.SchottSpacing, units)] = Distances.SchottSpacing(points);
            values[new(Indicator.Hypervolume, units)] = volume;
        }

        double[][] normalised = Normalised(front);
        Add(Units.Raw, front, Merged, Hypervolume.Of(front, Worst));
        Add(Units.Normalised, normalised, normalisedMerged, Hypervolume.Of(normalised, corner) / mergedVolume);
        return values;
    }

    /// <summary>How many points of a front no rival beats.</summary>
    public int CountOnMerged(double[][] front) =>
        front.Count(point => Array.Exists(Merged, member => member.AsSpan().SequenceEqual(point)));

    private double[][] Normalised(double[][] points) => Array.ConvertAll(points, point => point
        .Select((value, axis) => Worst[axis] > Best[axis] ? (value - Best[axis]) / (Worst[axis] - Best[axis]) : 0)
        .ToArray());
}
