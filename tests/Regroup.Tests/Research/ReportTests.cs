using Regroup.Research;

namespace Regroup.Tests.Research;

/// <summary>On made-up runs, whose ranking is known.</summary>
public class ReportTests
{
    private static readonly Case Case = new(Generator.Presets[0], RecoveryMode.Repeat);

    /// <summary>Each run is one point, at 1, 2 and 3 beyond its method's offset.</summary>
    private static Dictionary<RunKey, RunRecord> Runs(params (string Method, double Offset)[] methods) => methods
        .SelectMany(method => Enumerable.Range(1, 3).Select(run =>
            (new RunKey(Case, method.Method, run), new RunRecord(0, 0, 0, 1, [[method.Offset + run, 0, 0]], []))))
        .ToDictionary();

    [Fact]
    public void A_table_gives_means_deviations_marks_and_their_count()
    {
        var runs = Runs(("ppls", 10), ("emois", 20), ("moiwo", 0), ("motla", 10.5));
        var contest = Contest.Of([.. Contest.PublishedMethods], runs).Rivals!;

        var table = new ResultTable("5", "IGD", contest, new(Indicator.Igd, Units.Raw), [Case]);

        Assert.EndsWith("""
            | paper-1 | 30 | 11.00 (1.000) | 21.00 (1.000) † | **1.000 (1.000)** ‡ | 11.50 (1.000) ≈ |
            | †/‡/≈ |  |  | 1/0/0 | 0/1/0 | 0/0/1 |

            """, table.Markdown());
        Assert.Contains("\npaper-1,30,11,1,,,,21,1,15,0.05,win,1,1,6,0.05,loss,11.5,1,12,0.35,tie\n", table.Csv());
        Assert.Contains("\nwins,,,,,,,,,,,1,,,,,0,,,,,0\n", table.Csv());
        // The larger hypervolume wins, where the smaller IGD did.
        Assert.Equal("1/0/0 0/1/0 0/0/1", string.Join(' ',
            contest.Tallies([Case], new(Indicator.Hypervolume, Units.Normalised)).AsEnumerable()));
    }

    [Fact]
    public void A_far_better_method_leaves_the_papers_comparison_as_it_is()
    {
        var runs = Runs(("ppls", 100), ("ppls-wn", 110), ("regroup", 0));

        var (rivals, ablation, _, all) = Contest.Of(["ppls", "ppls-wn", "regroup"], runs);

        Assert.Null(rivals);
        Assert.Equal([1, 11], ablation!.On(Case, new(Indicator.Igd, Units.Raw)).Select(placing => placing.Mean));
        Assert.Equal([1, 101, 111], all!.On(Case, new(Indicator.Igd, Units.Raw)).Select(placing => placing.Mean));
    }

    [Fact]
    public void Tuning_finds_the_one_parameter_that_matters()
    {
        var tuning = new Tuning("ppls");
        var runs = Runs([.. tuning.Trials.Select(trial =>
            (trial.Name, ((Ppls)trial.Algorithm!).Beta == 0.99 ? 0.0 : 9))]);

        var effects = tuning.Effects(tuning.Ratios(runs)).ToLookup(effect => effect.Parameter.Name == "beta");

        Assert.Equal("0.99", effects[true].Single().Best);
        Assert.Equal([0, 0, 0, 0], effects[false].Select(effect => Math.Round(effect.Range, 9)));
    }
}
