using static Regroup.Benchmarks.Goal;
using static Regroup.Benchmarks.Judged;

namespace Regroup.Benchmarks;

/// <summary>Other people's instances, against their results.</summary>
internal sealed class PublishedRows(DataFolder data, Runner runner) : RowGroup(data, runner)
{
    /// <summary>Published lengths are rounded, and so are the legs of a mission.</summary>
    private const double Rounding = 1e-4;

    private static readonly string[] MakespanAlone = ["--objectives", "makespan"];

    public override Row[] Rows =>
    [
        new("imopse-front", "iMOPSE, makespan and cost, 3 s", () => Each(Data.ImopseFronts, 3), ImopseFronts),
        Native("imopse", "iMOPSE"),
        Native("mspsp", "MSPSP"),
        Native("psplib", "PSPLIB"),
        Outside("mtsp", "Several salesmen", 0.02),
        Outside("rcpsptt", "Transfer times", 0.015),
        Outside("timeoffs", "Calendars", 0.01),
        Outside("fjsp", "Flexible job shops", 0.02),
        Outside("tsptw", "Tours with time windows", 0.002),
        new("routing", "Several salesmen, 1 s, against OR-Tools", () => WithBaseline(Salesmen), AgainstRouting),
    ];

    private Published[] Salesmen => Data.BestKnown("outside/mtsp");

    private Figure[] ImopseFronts() =>
    [
        Shares(Data.ImopseFronts, 3, 1, "--objectives", "makespan,cost", "--max-plans", "1000")
            with { Judged = OnEachInstance },
    ];

    /// <summary>A family whose files the command reads itself.</summary>
    private Row Native(string family, string title) =>
        Makespans(family, title, family, 5, 0.01, instance => (instance, minutes => minutes));

    private Row Outside(string family, string title, double target) =>
        Makespans(family, title, $"outside/{family}", 10, target, instance => Converted(family, instance));

    private (Instance Mission, Func<int, double> InOwnUnits) Converted(string family, Instance instance)
    {
        var reading = Reading.Of(family, instance.Input);
        return (Runner.Written(instance.Name, reading.Mission), reading.InOwnUnits);
    }

    private Row Makespans(
        string name, string title, string folder, double seconds, double target,
        Func<Instance, (Instance, Func<int, double>)> convert) =>
        new(name, $"{title}, makespan, {seconds} s", () => Each(Data.BestKnown(folder), seconds), () =>
        {
            var trials = Array.ConvertAll(Data.BestKnown(folder), known =>
            {
                var (mission, inOwnUnits) = convert(known.Instance);
                return new Trial(known, inOwnUnits, Runner.Timed(mission, seconds, MakespanAlone));
            });
            double Contradictions(int seed) => trials.Count(trial => trial.IsContradictedBy(trial.Runs[seed - 1]));
            return
            [
                new("above the best known by", Percent, AtMost, OnTheMean, Lines(trials, trial =>
                    new(trial.Known.Instance.Name, target, trial.Runs, trial.Excess))),
                new("plans under a published bound, or bounds over a published plan", Whole, AtMost, OnEveryRun,
                    [new("All", 0, Runner.BySeed(Contradictions), [.. trials.SelectMany(trial => trial.Runs)])]),
            ];
        });

    private Figure[] AgainstRouting() =>
    [
        new($"longest route, against OR-Tools' in {Runner.BaselineSeconds} s", "0.00", AtMost, OnEachInstance,
            Lines(Salesmen, known =>
            {
                var (mission, inOwnUnits) = Converted("mtsp", known.Instance);
                return new(mission.Name, inOwnUnits(Runner.Routing(known.Instance).Fastest),
                    Runner.Timed(mission, 1, MakespanAlone), run => Length(run, inOwnUnits));
            })),
    ];

    private static double Length(Outcome run, Func<int, double> inOwnUnits) => run.Scores
        .Min(plan => plan.FallsShort ? double.PositiveInfinity : inOwnUnits(plan.Makespan));

    private sealed record Trial(Published Known, Func<int, double> InOwnUnits, Outcome[] Runs)
    {
        /// <summary>Never below 0, so that a weak published result cannot make up for a weak one of ours.</summary>
        public double Excess(Outcome run) => Math.Max(0, Length(run, InOwnUnits) / Known.Best - 1);

        /// <summary>That would prove a reader, a bound or a published figure wrong.</summary>
        public bool IsContradictedBy(Outcome run) => Length(run, InOwnUnits) < Known.Lower * (1 - Rounding)
            || InOwnUnits(run.LowerBound) > Known.Best * (1 + Rounding);
    }
}
