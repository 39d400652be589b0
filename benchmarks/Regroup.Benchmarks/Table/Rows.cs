using static Regroup.Benchmarks.Goal;
using static Regroup.Benchmarks.Judged;

namespace Regroup.Benchmarks;

/// <param name="Seconds">About how long it takes if no run is kept and none stops early.</param>
internal sealed record Row(string Name, string Title, Func<double> Seconds, Func<Figure[]> Measure);

/// <summary>What Regroup must reach, and how each figure is measured.</summary>
internal sealed class Rows(DataFolder data, Runner runner)
{
    private const string Share = "0.0000", Percent = "0.00%", Whole = "0.#";
    private const int EffortSeconds = 3, CountedEvaluations = 300_000, SmallMissions = 12;

    private static readonly int[] LongLimits = [10, 60, 240];

    /// <summary>In the order in which they run: the quick ones first.</summary>
    public Row[] All =>
    [
        new("solve-1", "solve, 1 s", () => Each(data.Missions, 1), () => [Shares(data.Missions, 1, 0.97)]),
        new("repair", "Repair in a warm process", () => Each(data.Disruptions, 2), Repair),
        new("stress", "stress, 1,000 scenarios and every loss", () => Each(data.Missions, 2), Stress),
        new("server", "serve, on loopback", () => Each(data.Disruptions, 4) + Each(data.Missions, 4), Server),
        new("imopse-front", "iMOPSE, makespan and cost, 3 s", () => Each(data.ImopseFronts, 3), ImopseFronts),
        new("large", "Large mission, 10 s", () => Each(data.LargeMissions, 10), Large),
        new("threads", "Two threads against one", () => runner.Seeds * (2 * EffortSeconds + 4), Threads),
        new("oracle", "Small missions against proved optima", () => runner.Seeds * SmallMissions / 2.0, Optima),
        new("scale", "Growth with the tasks", () => runner.Seeds * 110, Scale),
        new("solve-10", "solve, 10 s", () => Each(data.Missions, 10), LongSolve),
        new("replan", "replan, 1 s", () => WithBaseline(data.Disruptions), Replan),
        new("cp-sat", "solve, 1 s, against CP-SAT", () => WithBaseline(data.Missions), AgainstPeer),
        Makespans("imopse", "iMOPSE"),
        Makespans("mspsp", "MSPSP"),
        Makespans("psplib", "PSPLIB"),
        new("growth", "Large mission, one seed", () => data.LargeMissions.Length * LongLimits.Sum(), Growth),
    ];

    private double Each(Array instances, double seconds) => instances.Length * runner.Seeds * seconds;

    private double WithBaseline(Instance[] instances) => Each(instances, 1) + instances.Length * runner.BaselineSeconds;

    private static Line[] Lines<T>(T[] instances, Func<T, Line> measure) => Array.ConvertAll(instances, measure.Invoke);

    private static Line ShareLine(Instance instance, double target, params Outcome[] runs) =>
        new(instance.Name, target, runs, run => instance.Front.ShareOf(run.Scores));

    private Figure Shares(Instance[] instances, double seconds, double target, params string[] flags) =>
        new("share of the reference front", Share, AtLeast, OnTheMean,
            Lines(instances, instance => ShareLine(instance, target, runner.Timed(instance, seconds, flags))));

    private Figure[] LongSolve() =>
    [
        Shares(data.Missions, 10, 1.005),
        new("fastest plan shorter than the reference's by", Percent, AtLeast, OnTheMean, Lines(data.Missions, mission =>
            new(mission.Name, 0.03, runner.Timed(mission, 10), run => 1 - run.Fastest / mission.Front.Fastest))),
    ];

    private Figure[] Replan() =>
    [
        Shares(data.Disruptions, 1, 0.985),
        new($"share, against that of ppls in {runner.BaselineSeconds} s", Share, Above, OnEachInstance,
            Lines(data.Disruptions, instance => ShareLine(instance,
                instance.Front.ShareOf(runner.Ppls(instance, runner.BaselineSeconds).Scores),
                runner.Timed(instance, 1)))),
    ];

    private Figure[] Repair() =>
    [
        new("milliseconds", "0.0", AtMost, OnEachInstance, Lines(data.Disruptions, instance =>
            new(instance.Name, 50, runner.BySeed(seed => runner.Repair(instance, seed)), run => 1000 * run.Seconds))),
    ];

    private Figure[] Stress() =>
    [
        new("seconds", "0.00", AtMost, OnEachInstance, Lines(data.Missions, mission =>
            new(mission.Name, 3, runner.BySeed(seed => runner.Stress(mission, seed)), run => run.Seconds))),
    ];

    private Figure[] Server() =>
    [
        new("milliseconds to repair after an event", "0", AtMost, OnEachInstance, Lines(data.Disruptions, it =>
            new(it.Name, 300, runner.BySeed(seed => runner.ServedEvent(it, seed)), run => 1000 * run.Seconds))),
        new($"95th percentile of {Served.ReaderCount} readers during a solve, ms", "0", AtMost, OnEachInstance,
            Lines(data.Missions, it =>
                new(it.Name, 200, runner.BySeed(seed => runner.ServedReaders(it, seed)), run => 1000 * run.Seconds))),
    ];

    private Figure[] AgainstPeer() =>
    [
        new($"fastest plan, against CP-SAT's in {runner.BaselineSeconds} s", Whole, AtMost, OnEachInstance,
            Lines(data.Missions, mission =>
                new(mission.Name, runner.CpSat(mission).Fastest, runner.Timed(mission, 1), run => run.Fastest))),
    ];

    private Figure[] ImopseFronts() =>
    [
        Shares(data.ImopseFronts, 3, 1, "--objectives", "makespan,cost", "--max-plans", "1000")
            with { Judged = OnEachInstance },
    ];

    private Row Makespans(string family, string title) =>
        new(family, $"{title}, makespan, 5 s", () => Each(data.BestKnown(family), 5), () =>
        {
            var all = data.BestKnown(family);
            Outcome[] Runs(Published known) => runner.Timed(known.Instance, 5, "--objectives", "makespan");

            // Either of these would prove a reader, a bound or a published figure wrong.
            double Contradictions(int seed) => all.Count(known =>
                Runs(known)[seed - 1] is var run && (run.Fastest < known.Lower || run.LowerBound > known.Best));

            return
            [
                new("above the best known by", Percent, AtMost, OnTheMean, Lines(all, known =>
                    new(known.Instance.Name, 0.01, Runs(known), run => (double)run.Fastest / known.Best - 1))),
                new("plans under a published bound, or bounds over a published plan", Whole, AtMost, OnEveryRun,
                    [new("All", 0, runner.BySeed(Contradictions), [.. all.SelectMany(Runs)])]),
            ];
        });

    private Figure[] Large() =>
    [
        Shares(data.LargeMissions, 10, 1.03),
        new("peak memory, MB", "0", AtMost, OnEveryRun, Lines(data.LargeMissions, mission =>
            new(mission.Name, 500, runner.Timed(mission, 10), run => run.PeakMegabytes ?? double.NaN))),
    ];

    private Figure[] Growth() => [.. LongLimits.SelectMany(seconds => new Figure[]
    {
        new($"share after {seconds} s", Share, None, OnTheMean, Lines(data.LargeMissions, mission =>
            ShareLine(mission, 0, runner.Timed(mission, seconds, seed: 1)))),
        new($"fastest plan after {seconds} s", Whole, None, OnTheMean, Lines(data.LargeMissions, mission =>
            new(mission.Name, 0, [runner.Timed(mission, seconds, seed: 1)], run => run.Fastest))),
    })];

    private Figure[] Scale()
    {
        var bySize = Array.ConvertAll(Scaling.Sizes, tasks => runner.BySeed(seed => Scaling.Measure(tasks, seed)));
        Line Of(int stage, int size) => new($"{Scaling.Sizes[size]:N0} tasks", 0,
            Array.ConvertAll(bySize[size], stages => stages[stage]), run => 1000 * run.Seconds);
        return
        [
            .. Scaling.Stages.Select((stage, index) => new Figure($"{stage.Name}, milliseconds", "0.0", None, OnTheMean,
                [.. Scaling.Sizes.Select((_, size) => Of(index, size))])),
        ];
    }

    private Figure[] Threads()
    {
        var mission = data.Missions[^1];
        Line Compare(double target, Func<int, int, Outcome> run, Func<Outcome, Outcome, double> value)
        {
            var pairs = runner.BySeed(seed => (One: run(seed, 1), Two: run(seed, 2)));
            return new(mission.Name, target, [.. pairs.Select(pair => value(pair.One, pair.Two))],
                [.. pairs.SelectMany(pair => new[] { pair.One, pair.Two })]);
        }

        return
        [
            new($"times the evaluations in {EffortSeconds} s", "0.00", AtLeast, OnTheMean,
            [
                Compare(1.8, (seed, threads) => runner.Effort(mission, EffortSeconds, seed, threads),
                    (one, two) => (double)two.Evaluations / one.Evaluations),
            ]),
            new($"plans after {CountedEvaluations:N0} evaluations", "'differ';;'same'", AtMost, OnEveryRun,
            [
                Compare(0, (seed, threads) => runner.Counted(mission, CountedEvaluations, seed, threads),
                    (one, two) => one.Digest == two.Digest ? 0 : 1),
            ]),
        ];
    }

    private Figure[] Optima()
    {
        var trials = Enumerable.Range(1, SmallMissions)
            .Select(number => (Name: $"small-{number}",
                Oracle: new Oracle(SmallMission.Of(number, tasks: 7, teams: 4))))
            .Select(trial => (trial.Name, trial.Oracle.Optimum, Runs: runner.BySeed(trial.Oracle.Examine)))
            .ToArray();
        return
        [
            new("fastest plan above the optimum by", Percent, None, OnTheMean, Lines(trials, trial =>
                new(trial.Name, 0, trial.Runs, run => (double)run.Fastest / trial.Optimum - 1))),
            new("lower bound below the optimum by", Percent, None, OnTheMean, Lines(trials, trial =>
                new(trial.Name, 0, trial.Runs, run => 1 - (double)run.LowerBound / trial.Optimum))),
        ];
    }
}
