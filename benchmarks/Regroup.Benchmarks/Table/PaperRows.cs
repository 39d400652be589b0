using static Regroup.Benchmarks.Goal;
using static Regroup.Benchmarks.Judged;

namespace Regroup.Benchmarks;

/// <summary>Missions of the paper's kind: large crews, many precedences and no hours.</summary>
internal sealed class PaperRows(DataFolder data, Runner runner) : RowGroup(data, runner)
{
    private const int EffortSeconds = 3, CountedEvaluations = 300_000, SmallMissions = 12;

    private static readonly int[] LongLimits = [10, 60, 240];

    public override Row[] Rows =>
    [
        new("solve-1", "solve, 1 s", () => Each(Data.Missions, 1), () => [Shares(Data.Missions, 1, 0.97)]),
        AgainstBest(0.3, 0.9),
        AgainstBest(1, 0.985),
        new("repair", "Repair in a warm process", () => Each(Data.Disruptions, 2),
            () => [RepairTimes(Data.Disruptions, 50)]),
        new("stress", "stress, 1,000 scenarios and every loss", () => Each(Data.Missions, 2), Stress),
        new("server", "serve, on loopback", () => Each(Data.Disruptions, 4) + Each(Data.Missions, 4), Server),
        new("large", "Large mission, 10 s", () => Each(Data.LargeMissions, 10), Large),
        new("threads", "Two threads against one", () => Runner.Seeds * (2 * EffortSeconds + 4), Threads),
        new("oracle", "Small missions against proved optima", () => Runner.Seeds * SmallMissions / 2.0, Optima),
        new("scale", "Growth with the tasks", () => Runner.Seeds * 110, Scale),
        new("solve-10", "solve, 10 s", () => Each(Data.Missions, 10), LongSolve),
        new("replan", "replan, 1 s", () => WithBaseline(Data.Disruptions), Replan),
        new("cp-sat", "solve, 1 s, against CP-SAT",
            () => WithBaseline(Data.Missions) + Data.Missions.Length * Runner.BaselineSeconds, AgainstPeer),
        new("growth", "Large mission, one seed", () => Data.LargeMissions.Length * LongLimits.Sum(), Growth),
    ];

    private Row AgainstBest(double seconds, double target) =>
        new($"best-{seconds}", $"solve, {seconds} s", () => Each(Data.Missions, seconds), () =>
        [
            new("share of the best front known", Share, AtLeast, OnTheMean, Lines(Data.Missions, mission =>
                new(mission.Name, target, Runner.Timed(mission, seconds), run => mission.Best.ShareOf(run.Scores)))),
        ]);

    private Figure[] LongSolve() =>
    [
        Shares(Data.Missions, 10, 1.005),
        new("fastest plan shorter than the reference's by", Percent, AtLeast, OnTheMean, Lines(Data.Missions, mission =>
            new(mission.Name, 0.03, Runner.Timed(mission, 10), run => 1 - mission.Front.TimeRatioOf(run.Scores)))),
    ];

    private Figure[] Replan() =>
    [
        Shares(Data.Disruptions, 1, 0.985),
        new("share of the repaired plans, with no search", Share, None, OnTheMean,
            Lines(Data.Disruptions, instance => ShareLine(instance, 0, Runner.Timed(instance, 0)))),
        new("fastest plan shorter than the fastest repaired one by", Percent, None, OnTheMean,
            Lines(Data.Disruptions, instance => new(instance.Name, 0, Runner.Timed(instance, 1),
                run => 1 - (double)run.Fastest / Runner.Timed(instance, 0, seed: 1).Fastest))),
        new($"share, against that of ppls in {Runner.BaselineSeconds} s", Share, Above, OnEachInstance,
            Lines(Data.Disruptions, instance => ShareLine(instance,
                instance.Front.ShareOf(Runner.Ppls(instance, Runner.BaselineSeconds).Scores),
                Runner.Timed(instance, 1)))),
    ];

    private Figure[] Stress() =>
    [
        new("seconds", "0.00", AtMost, OnEachInstance, Lines(Data.Missions, mission =>
            new(mission.Name, 3, Runner.BySeed(seed => Runner.Stress(mission, seed)), run => run.Seconds))),
    ];

    private Figure[] Server() =>
    [
        new("milliseconds to repair after an event", "0", AtMost, OnEachInstance, Lines(Data.Disruptions, it =>
            new(it.Name, 300, Runner.BySeed(seed => Runner.ServedEvent(it, seed)), run => 1000 * run.Seconds))),
        new($"95th percentile of {Served.ReaderCount} readers during a solve, ms", "0", AtMost, OnEachInstance,
            Lines(Data.Missions, it =>
                new(it.Name, 200, Runner.BySeed(seed => Runner.ServedReaders(it, seed)), run => 1000 * run.Seconds))),
    ];

    private Figure[] AgainstPeer() =>
    [
        new($"fastest plan, against CP-SAT's better in {Runner.BaselineSeconds} s", Whole, AtMost, OnEachInstance,
            Lines(Data.Missions, mission =>
                new(mission.Name, Runner.CpSat(mission).Fastest, Runner.Timed(mission, 1), run => run.Fastest))),
    ];

    private Figure[] Large() => [Shares(Data.LargeMissions, 10, 1.03), PeakMemory(Data.LargeMissions, 10)];

    private Figure[] Growth() => [.. LongLimits.SelectMany(seconds => new Figure[]
    {
        new($"share after {seconds} s", Share, None, OnTheMean, Lines(Data.LargeMissions, mission =>
            ShareLine(mission, 0, Runner.Timed(mission, seconds, seed: 1)))),
        new($"fastest plan after {seconds} s", Whole, None, OnTheMean, Lines(Data.LargeMissions, mission =>
            new(mission.Name, 0, [Runner.Timed(mission, seconds, seed: 1)], run => run.Fastest))),
    })];

    private Figure[] Scale()
    {
        var bySize = Array.ConvertAll(Scaling.Sizes, tasks => Runner.BySeed(seed => Scaling.Measure(tasks, seed)));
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
        var mission = Data.Missions[^1];
        Line Compare(double target, Func<int, int, Outcome> run, Func<Outcome, Outcome, double> value)
        {
            var pairs = Runner.BySeed(seed => (One: run(seed, 1), Two: run(seed, 2)));
            return new(mission.Name, target, [.. pairs.Select(pair => value(pair.One, pair.Two))],
                [.. pairs.SelectMany(pair => new[] { pair.One, pair.Two })]);
        }

        return
        [
            new($"times the evaluations in {EffortSeconds} s", "0.00", AtLeast, OnTheMean,
            [
                Compare(1.8, (seed, threads) => Runner.Effort(mission, EffortSeconds, seed, threads),
                    (one, two) => (double)two.Evaluations / one.Evaluations),
            ]),
            new($"plans after {CountedEvaluations:N0} evaluations", "'differ';;'same'", AtMost, OnEveryRun,
            [
                Compare(0, (seed, threads) => Runner.Counted(mission, CountedEvaluations, seed, threads),
                    (one, two) => one.Digest == two.Digest ? 0 : 1),
            ]),
        ];
    }

    private Figure[] Optima()
    {
        var trials = Enumerable.Range(1, SmallMissions)
            .Select(number => (Name: $"small-{number}",
                Oracle: new Oracle(SmallMission.Of(number, tasks: 7, teams: 4))))
            .Select(trial => (trial.Name, trial.Oracle.Optimum, Runs: Runner.BySeed(trial.Oracle.Examine)))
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
