using static System.FormattableString;

namespace Regroup.Research;

internal sealed class TuningReport(Protocol protocol, Tuning tuning, double[] ratios)
{
    public Effect[] Effects { get; } = tuning.Effects(ratios);

    public TextTable Summary => new(
        ["Parameter", "Level 1", "S/N", "Level 2", "S/N", "Level 3", "S/N", "Range", "Best"],
        [.. Effects.Select(effect => (string[])
        [
            effect.Parameter.Name,
            .. effect.Parameter.Levels.Zip(effect.Ratios)
                .SelectMany(level => new[] { level.First, Decibels(level.Second) }),
            Decibels(effect.Range), effect.Best,
        ])]);

    /// <returns>The path of the page to read.</returns>
    public string Write(ExperimentFolder folder)
    {
        string name = $"tuning-{tuning.Method}";
        var trials = new TextTable(
            ["Trial", .. Effects.Select(effect => effect.Parameter.Name), "S/N"],
            [.. ratios.Select((ratio, i) =>
                (string[])[TextTable.Exact(i + 1), .. tuning.LevelsOf(i), Decibels(ratio)])]);
        var levels = new TextTable(
            ["parameter", "level", "signal-to-noise"],
            [.. Effects.SelectMany(effect => effect.Parameter.Levels.Zip(effect.Ratios,
                (level, ratio) => new[] { effect.Parameter.Name, level, TextTable.Exact(ratio) }))]);
        folder.Write($"{name}.csv", levels.Csv);
        folder.Write($"{name}.md", $"""
            # Taguchi tuning of {tuning.Method}

            {Report.Describe(protocol)}

            S/N is −10 log₁₀ of the mean of 1/y² over a trial's runs, where y is the normalised hypervolume. Larger is
            better, and 0 dB is the most. A level's S/N is the mean over the trials that use it. A parameter whose range
            is small beside the scatter of the trials has no clear best level.

            {Summary.Markdown}
            ## The L{ratios.Length} array

            {trials.Markdown}
            """);
        return folder.PathOf($"{name}.md");
    }

    private static string Decibels(double ratio) => Invariant($"{ratio:0.000}");
}
