using System.Globalization;
using Regroup.Research;

namespace Regroup.Benchmarks;

/// <summary>A reference front, against which others are measured. Plans that fall short do not count.</summary>
internal sealed class Front
{
    /// <summary>Where the volume ends, with the reference scaled to span 0 to 1 in each objective.</summary>
    private const double Corner = 1.1;

    private readonly Objective[] objectives;
    private readonly double[][] points;
    private readonly (double Least, double Range)[] axes;

    private Front(Objective[] objectives, double[][] points)
    {
        (this.objectives, this.points) = (objectives, points);
        axes = [.. objectives.Select((_, axis) =>
        {
            double least = points.Min(point => point[axis]), most = points.Max(point => point[axis]);
            return (least, most > least ? most - least : 1);
        })];
    }

    /// <param name="csv">A header that names the objectives as a plan's fields, and a line per plan.</param>
    public static Front Parse(IEnumerable<string> csv)
    {
        string[][] lines = [.. csv.Where(line => line.Length > 0).Select(line => line.Split(','))];
        var objectives = Array.ConvertAll(lines[0], name =>
            name == "qualityLoss" ? Objective.Quality : Enum.Parse<Objective>(name, ignoreCase: true));
        return new(objectives, Array.ConvertAll(lines[1..], cells =>
            Array.ConvertAll(cells, cell => double.Parse(cell, CultureInfo.InvariantCulture))));
    }

    /// <summary>A plan that another beats, such as the least change, would stretch the scale. It is left out.</summary>
    public static Front Of(Outcome run)
    {
        double[][] all = [.. PointsOf(run.Scores, run.Objectives)];
        CheckFailedException.Unless(all.Length > 0, "The reference run has no plan with every task on time.");
        bool IsBeaten(double[] point) => all.Any(other =>
            !other.SequenceEqual(point) && other.Zip(point).All(pair => pair.First <= pair.Second));
        return new(run.Objectives, Array.FindAll(all, point => !IsBeaten(point)));
    }

    public double ShareOf(IEnumerable<Rating> plans) => Volume(PointsOf(plans, objectives)) / Volume(points);

    /// <summary>The least time, be it makespan or wait, over the reference's. Infinite for no plan.</summary>
    public double TimeRatioOf(IEnumerable<Rating> plans)
    {
        int axis = Array.FindIndex(objectives, objective => objective is Objective.Makespan or Objective.Wait);
        var times = PointsOf(plans, objectives).Select(point => point[axis]);
        return times.DefaultIfEmpty(double.PositiveInfinity).Min() / axes[axis].Least;
    }

    private static IEnumerable<double[]> PointsOf(IEnumerable<Rating> plans, Objective[] objectives) =>
        plans.Where(plan => !plan.FallsShort).Select(plan => Array.ConvertAll(objectives, plan.In));

    private double Volume(IEnumerable<double[]> front) => Hypervolume.Of(
        [.. front.Select(point => point.Zip(axes, (value, axis) => (value - axis.Least) / axis.Range).ToArray())],
        Array.ConvertAll(axes, _ => Corner));
}
