namespace Regroup.Research;

/// <summary>The indicators of some runs, each against the merged front of those of them that share its case.</summary>
internal sealed class Ratings
{
    private readonly Dictionary<RunKey, Dictionary<Measure, double>> values;
    private readonly int runs;

    public Ratings(IEnumerable<KeyValuePair<RunKey, RunRecord>> records)
    {
        values = records.GroupBy(record => record.Key.Case).AsParallel().AsOrdered()
            .SelectMany(rivals =>
            {
                var yardstick = new Yardstick(rivals.Select(record => record.Value.Front));
                return rivals.Select(record => (record.Key, yardstick.Rate(record.Value.Front))).ToList();
            })
            .ToDictionary();
        runs = values.Keys.Max(key => key.Run);
    }

    public IEnumerable<RunKey> Keys => values.Keys;

    public double this[RunKey key, Measure measure] => values[key][measure];

    /// <summary>One value for each run.</summary>
    public double[] Of(Case @case, string method, Measure measure) =>
        [.. Enumerable.Range(1, runs).Select(run => this[new(@case, method, run), measure])];
}
