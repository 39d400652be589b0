using System.Globalization;
using Regroup.Research;
using Regroup.Search;

namespace Regroup.Benchmarks;

/// <summary>A reference front, against whose hypervolume others are measured.</summary>
internal sealed class Front
{
    /// <summary>Where the volume ends, with the reference scaled to span 0 to 1 in each objective.</summary>
    private const double Corner = 1.1;

    private readonly Objective[] objectives;
    private readonly double[][] points;
    private readonly (double Least, double Range)[] axes;

    /// <param name="csv">A header that names the objectives as a plan's fields, and a line per plan.</param>
    public Front(IEnumerable<string> csv)
    {
        string[][] lines = [.. csv.Where(line => line.Length > 0).Select(line => line.Split(','))];
        objectives = Array.ConvertAll(lines[0], name =>
            name == "qualityLoss" ? Objective.Quality : Enum.Parse<Objective>(name, ignoreCase: true));
        points = Array.ConvertAll(lines[1..], cells =>
            Array.ConvertAll(cells, cell => double.Parse(cell, CultureInfo.InvariantCulture)));
        axes = [.. objectives.Select((_, axis) =>
        {
            double least = points.Min(point => point[axis]), most = points.Max(point => point[axis]);
            return (least, most > least ? most - least : 1);
        })];
    }

    public double Fastest => axes[Array.IndexOf(objectives, Objective.Makespan)].Least;

    public double ShareOf(IEnumerable<Score> scores) =>
        Volume(scores.Select(score => Array.ConvertAll(objectives, objective => score[objective]))) / Volume(points);

    private double Volume(IEnumerable<double[]> front) => Hypervolume.Of(
        [.. front.Select(point => point.Zip(axes, (value, axis) => (value - axis.Least) / axis.Range).ToArray())],
        Array.ConvertAll(axes, _ => Corner));
}
