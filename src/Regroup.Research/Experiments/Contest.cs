namespace Regroup.Research;

/// <summary>One method against its rivals.</summary>
/// <param name="Methods">The first is the subject, which each other is tested against.</param>
internal sealed record Contest(string[] Methods, Ratings Ratings)
{
    private static readonly string[] Published = ["ppls", "emois", "moiwo", "motla"];
    private static readonly string[] Ablation = ["ppls", "ppls-wn"];
    private static readonly string[] LenientAblation = ["ppls-lenient", "ppls-wn"];

    private readonly Dictionary<(Case, Measure), Placing[]> placings = [];

    /// <summary>PPLS and its three rivals.</summary>
    public static IReadOnlyList<string> PublishedMethods => Published;

    public string Subject => Methods[0];

    public string[] Rivals => Methods[1..];

    public string Title => $"{Subject} against {string.Join(", ", Rivals)}";

    /// <summary>
    /// Each is null where the methods that ran do not allow it. The paper's two share a merged front that leaves all
    /// other methods out, since a far better one would flatten their differences.
    /// </summary>
    public static (Contest? Rivals, Contest? Ablation, Contest? Lenient, Contest? All) Of(
        string[] methods, IReadOnlyDictionary<RunKey, RunRecord> runs)
    {
        Lazy<Ratings> Merging(string[] names) => new(() => new(runs.Where(run => names.Contains(run.Key.Method))));
        Contest? Among(string[] wanted, Lazy<Ratings> ratings) =>
            wanted.Intersect(methods).ToArray() is [var subject, _, ..] present && subject == wanted[0]
                ? new(present, ratings.Value)
                : null;

        string[] papers = [.. methods.Intersect([.. Published, .. Ablation])];
        var amongPapers = Merging(papers);
        var (rivals, ablation) = (Among(Published, amongPapers), Among(Ablation, amongPapers));
        bool isCovered = papers.Length == methods.Length && (rivals ?? ablation) is not null;
        var all = isCovered ? null : new Contest([.. methods.OrderBy(name => name != "regroup")], new(runs));
        return (rivals, ablation, Among(LenientAblation, Merging(LenientAblation)), all);
    }

    /// <summary>In the order of <see cref="Methods"/>.</summary>
    public Placing[] On(Case @case, Measure measure)
    {
        if (placings.TryGetValue((@case, measure), out var known))
            return known;
        double[][] samples = Array.ConvertAll(Methods, method => Ratings.Of(@case, method, measure));
        double best = measure.Indicator.Best(samples.Select(sample => sample.Average()));
        return placings[(@case, measure)] = [.. samples.Select((sample, i) =>
        {
            RankSum? test = i == 0 ? null : RankSum.Of(sample, samples[0]);
            int lead = (test?.Sign ?? 0) * (measure.Indicator.LargerIsBetter ? -1 : 1);
            return new Placing(sample.Average(), Sample.Deviation(sample), sample.Average() == best, test, lead);
        })];
    }

    /// <summary>How the subject fares against each rival over the cases.</summary>
    public Tally[] Tallies(IEnumerable<Case> cases, Measure measure) => [.. Rivals.Select((_, rival) =>
    {
        var leads = cases.ToLookup(@case => On(@case, measure)[rival + 1].Lead);
        return new Tally(leads[1].Count(), leads[-1].Count(), leads[0].Count());
    })];
}

/// <param name="Test">Of this method's runs against the subject's; null for the subject.</param>
/// <param name="Lead">1 where the subject is significantly better than this method, −1 where worse, or else 0.</param>
internal sealed record Placing(double Mean, double Deviation, bool IsBest, RankSum? Test, int Lead);

internal sealed record Tally(int Wins, int Losses, int Ties)
{
    public override string ToString() => $"{Wins}/{Losses}/{Ties}";
}
