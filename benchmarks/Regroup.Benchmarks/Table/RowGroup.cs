namespace Regroup.Benchmarks;

/// <param name="Seconds">About how long it takes if no run is kept and none stops early.</param>
internal sealed record Row(string Name, string Title, Func<double> Seconds, Func<Figure[]> Measure);

/// <summary>What Regroup must reach on one kind of mission, and how each figure is measured.</summary>
internal abstract class RowGroup(DataFolder data, Runner runner)
{
    protected const string Share = "0.0000", Percent = "0.00%", Whole = "0.#";

    /// <summary>In the order in which they run.</summary>
    public abstract Row[] Rows { get; }

    protected DataFolder Data => data;

    protected Runner Runner => runner;

    public static Row[] All(DataFolder data, Runner runner) =>
    [
        .. new PaperRows(data, runner).Rows,
        .. new FieldRows(data, runner).Rows,
        .. new RoadRows(data, runner).Rows,
        .. new AccuracyRows(data, runner).Rows,
        .. new PublishedRows(data, runner).Rows,
        .. new ClosureRows(data, runner).Rows,
        .. new SectorRows(data, runner).Rows,
    ];

    protected static Line[] Lines<T>(T[] instances, Func<T, Line> measure) =>
        Array.ConvertAll(instances, measure.Invoke);

    protected static Line ShareLine(Instance instance, double target, params Outcome[] runs) =>
        new(instance.Name, target, runs, run => instance.Front.ShareOf(run.Scores));

    protected double Each(Array instances, double seconds) => instances.Length * runner.Seeds * seconds;

    protected double WithBaseline(Array instances) => Each(instances, 1) + instances.Length * runner.BaselineSeconds;

    protected Figure Shares(Instance[] instances, double seconds, double target, params string[] flags) =>
        new("share of the reference front", Share, Goal.AtLeast, Judged.OnTheMean,
            Lines(instances, instance => ShareLine(instance, target, runner.Timed(instance, seconds, flags))));

    protected Figure RepairTimes(Instance[] disruptions, double milliseconds) =>
        new("milliseconds", "0.0", Goal.AtMost, Judged.OnEachInstance, Lines(disruptions, it =>
            new(it.Name, milliseconds, runner.BySeed(seed => runner.Repair(it, seed)), run => 1000 * run.Seconds)));

    protected Figure PeakMemory(Instance[] missions, double seconds) =>
        new("peak memory, MB", "0", Goal.AtMost, Judged.OnEveryRun, Lines(missions, mission =>
            new(mission.Name, 500, runner.Timed(mission, seconds), run => run.PeakMegabytes ?? double.NaN)));
}
