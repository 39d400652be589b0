using static Regroup.Benchmarks.Goal;
using static Regroup.Benchmarks.Judged;

namespace Regroup.Benchmarks;

/// <summary>Missions as the field has them: with shifts, long routes or equal teams.</summary>
internal sealed class FieldRows(DataFolder data, Runner runner) : RowGroup(data, runner)
{
    private const int DoorTasks = 4000, DoorTeams = 200, AnswersCompared = 100;

    public override Row[] Rows =>
    [
        new("days-1", "Several days, 1 s", () => Each(Data.Days, 1), () => Days(1, 0.92, 0.85, None)),
        new("days-10", "Several days, 10 s", () => Each(Data.Days, 10), () => Days(10, 1.01, 0.98, AtMost)),
        new("days-repair", "Repair after a breakdown, warm", () => Each(Data.DaysByWait, 5),
            () => [RepairTimes(Breakdowns, 100)]),
        new("days-replan", "replan after a breakdown, 1 s", () => WithBaseline(Data.DaysByWait), Replan),
        new("vienna", "Vienna with eight equal teams, 5 s", () => Runner.Seeds * 5, Vienna),
        new("doors", $"{DoorTasks:N0} short tasks and {DoorTeams} teams, 10 s",
            () => Runner.Seeds * 10 + LongestSeconds, Doors),
        new("reports", $"{Served.ReportCount} reports to serve, one a second",
            () => Runner.Seeds * Served.ReportCount, Reports),
    ];

    private Instance[] Breakdowns => Array.ConvertAll(Data.DaysByWait, Runner.AfterBreakdown);

    private double LongestSeconds => 4 * Runner.BaselineSeconds;

    private Figure[] Days(double seconds, double mean, double worst, Goal fastest)
    {
        var shares = Shares(Data.Days, seconds, mean);
        return
        [
            shares,
            shares.Least("share on the worst mission", worst),
            new("fastest plan slower than the reference's by", Percent, fastest, OnEachInstance, Lines(Data.Days, it =>
                new(it.Name, 0, Runner.Timed(it, seconds), run => it.Front.TimeRatioOf(run.Scores) - 1))),
        ];
    }

    private Figure[] Replan() =>
    [
        new($"share of our own front after {Runner.BaselineSeconds} s", Share, AtLeast, OnEachInstance,
            Lines(Breakdowns, instance =>
            {
                var own = Front.Of(Runner.Timed(instance, Runner.BaselineSeconds, seed: 1));
                return new(instance.Name, 0.97, Runner.Timed(instance, 1), run => own.ShareOf(run.Scores));
            })),
    ];

    private Figure[] Vienna()
    {
        var survey = CitySurvey.Of(Data.ViennaMap);
        var runs = Runner.Timed(Runner.Written("vienna", survey), 5);
        Figure UpTo(double target, string name, string format, Func<Outcome, double> value) =>
            new(name, format, AtMost, OnTheMean, [new("vienna", target, runs, value)]);
        return
        [
            UpTo(40, "team visits of the balanced plan", Whole, run => run.Balanced.TeamVisits),
            UpTo(0.03, "its end above work / rate by", Percent,
                run => run.Balanced.Makespan / CitySurvey.WorkOverRate(survey) - 1),
            UpTo(5, "plans", Whole, run => run.Scores.Length),
        ];
    }

    private Figure[] Reports()
    {
        var mission = Array.Find(Data.Days, days => days.Name == "province")
            ?? throw new CheckFailedException("The folder has no days/province.json.");
        var runs = Runner.BySeed(seed => Runner.ServedReports(mission, seed));
        static double Slow(double[] answers) => answers.Order().ElementAt(answers.Length * 95 / 100);
        static double Last(Outcome run) => Slow(run.Answers[^AnswersCompared..]);
        Figure UpTo(double target, string name, Func<Outcome, double> value) =>
            new(name, "0.##", AtMost, OnEveryRun, [new(mission.Name, target, runs, value)]);
        return
        [
            UpTo(300, $"95th percentile of the last {AnswersCompared} answers, ms", Last),
            UpTo(2, "times that of the first", run => Last(run) / Slow(run.Answers[..AnswersCompared])),
            UpTo(50, "database, MB", run => run.StoredMegabytes),
        ];
    }

    private Figure[] Doors()
    {
        var mission = Runner.Written($"doors-{DoorTasks}", DoorToDoor.Of(seed: 1, DoorTasks, DoorTeams));
        var runs = Runner.Timed(mission, 10);
        var own = Front.Of(Runner.Timed(mission, LongestSeconds, seed: 1));
        return
        [
            new($"least wait above our own after {LongestSeconds} s by", Percent, AtMost, OnTheMean,
                [new(mission.Name, 0.05, runs, run => own.TimeRatioOf(run.Scores) - 1)]),
            PeakMemory([mission], 10),
        ];
    }
}
