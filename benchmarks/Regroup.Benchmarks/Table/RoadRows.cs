using static Regroup.Benchmarks.Goal;
using static Regroup.Benchmarks.Judged;

namespace Regroup.Benchmarks;

/// <summary>Routing on the roads of an extract.</summary>
internal sealed class RoadRows(DataFolder data, Runner runner) : RowGroup(data, runner)
{
    /// <summary>Valhalla takes minutes for the whole matrix, so our whole is held against this part of it.</summary>
    private const int ValhallaRows = 100;

    private static readonly string? Valhalla = Environment.GetEnvironmentVariable(MatrixRun.ValhallaVariable);

    public override Row[] Rows =>
    [
        new("matrix", "1,000 × 1,000 by car in Milan", () => Runner.Seeds * 3 + (Valhalla is null ? 0 : 60), Milan),
        new("matrix-large", "1,000 × 1,000 on a million junctions", () => Runner.Seeds * 15, Million),
    ];

    private Figure[] Milan()
    {
        var runs = Runner.BySeed(seed => MatrixRun.Fresh(Data.Roads("milan.osm.pbf"), seed));
        Figure[] ours = [Total("milan", runs, 1), .. Parts("milan", runs)];
        if (Valhalla is null) return ours;
        double theirs = runs[0].Valhalla(Valhalla, ValhallaRows);
        var beside = Of($"seconds, against Valhalla's for only {ValhallaRows} of the rows", "milan", runs,
            theirs, run => run.Preparing + run.Matrix);
        return [.. ours, beside];
    }

    private Figure[] Million()
    {
        const string Name = MatrixRun.Generated;
        var runs = Runner.BySeed(seed => MatrixRun.Fresh(Name, seed));
        var memory = Of("peak memory, MB", Name, runs, 2000, run => run.PeakMegabytes) with { Format = "0" };
        return [Total(Name, runs, 15), .. Parts(Name, runs), memory];
    }

    private static Figure Total(string name, MatrixRun[] runs, double target) =>
        Of("seconds, preprocessing included", name, runs, target, run => run.Preparing + run.Matrix);

    private static Figure[] Parts(string name, MatrixRun[] runs) =>
    [
        Of("seconds for the matrix alone", name, runs, null, run => run.Matrix),
        Of($"seconds for a closure and {MatrixRun.PlacesAfterClosure} places", name, runs, null, run => run.Closure),
    ];

    private static Figure Of(string figure, string name, MatrixRun[] runs, double? most, Func<MatrixRun, double> value)
    {
        var outcomes = Array.ConvertAll(runs,
            run => new Outcome(run.Preparing + run.Matrix, [], 0) { PeakMegabytes = run.PeakMegabytes });
        return new(figure, "0.00", most is null ? None : AtMost, OnEachInstance,
            [new(name, most ?? 0, [.. runs.Select(value)], outcomes)]);
    }
}
