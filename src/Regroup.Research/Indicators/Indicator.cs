namespace Regroup.Research;

/// <param name="Key">Names it in JSON, CSV and file names.</param>
internal sealed record Indicator(string Key, string Title, bool LargerIsBetter)
{
    public static Indicator Igd { get; } = new("igd", "IGD", LargerIsBetter: false);

    public static Indicator IgdPlus { get; } = new("igdPlus", "IGD+", LargerIsBetter: false);

    /// <summary>The direction is the paper's reading.</summary>
    public static Indicator PaperSpacing { get; } = new("paperSpacing", "SP", LargerIsBetter: true);

    public static Indicator SchottSpacing { get; } = new("schottSpacing", "Schott", LargerIsBetter: false);

    public static Indicator Hypervolume { get; } = new("hypervolume", "HV", LargerIsBetter: true);

    public static IReadOnlyList<Indicator> All { get; } = [Igd, IgdPlus, PaperSpacing, SchottSpacing, Hypervolume];

    public string Direction => LargerIsBetter ? "larger is better" : "smaller is better";

    public double Best(IEnumerable<double> values) => LargerIsBetter ? values.Max() : values.Min();
}

/// <summary>Raw is in the objectives' own units, as in the paper.</summary>
internal enum Units
{
    Raw,
    Normalised,
}

internal readonly record struct Measure(Indicator Indicator, Units Units)
{
    public static IReadOnlyList<Measure> All { get; } = [.. In(Units.Raw), .. In(Units.Normalised)];

    public string Key => $"{(Units == Units.Raw ? "raw" : "normalised")}-{Indicator.Key}";

    public string Title => $"{Indicator.Title}, {(Units == Units.Raw ? "raw" : "normalised")}";

    public static IEnumerable<Measure> In(Units units) => Indicator.All.Select(each => new Measure(each, units));
}
