using static Regroup.Benchmarks.CheckFailedException;

namespace Regroup.Benchmarks;

/// <summary>Holds the table's arithmetic, its readers and some of its rows against values worked by hand.</summary>
internal static class TableCheck
{
    private const double TimeFactor = 0.02;

    public static void Run()
    {
        Fronts();
        Verdicts();
        Crews();
        var scratch = Directory.CreateTempSubdirectory("regroup-check");
        try
        {
            TinyData.Write(scratch.FullName);
            Readers(scratch.FullName);
            Rows(scratch.FullName);
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
        Console.WriteLine("The readers and the rows give the known answers on tiny data.");
    }

    private static void Expect(double expected, double found, string what) =>
        Unless(found == expected || Math.Abs(found - expected) < 1e-9, $"{what} is {found}, not {expected}.");

    private static void Fronts()
    {
        static Rating Plan(double wait, double cost) => new(999, cost, 7) { Wait = wait };

        // Scaled, the reference covers 0.11 + 0.11 - 0.01 of the square, and the point in the middle 0.6 × 0.6.
        double share = Front.Parse(["makespan,cost", "10,300", "20,100"]).ShareOf([new(15, 200, 7), new(22, 0, 7)]);
        Expect(0.36 / 0.21, share, "The share by makespan");

        var ownRun = new Outcome(0, [Plan(10, 300), Plan(20, 100), Plan(40, 500)], 0)
        {
            Objectives = [Objective.Wait, Objective.Cost],
        };
        var late = Plan(1, 1) with { FallsShort = true };
        foreach (var front in new[] { Front.Parse(["wait,cost", "10,300", "20,100"]), Front.Of(ownRun) })
        {
            Expect(0.36 / 0.21, front.ShareOf([Plan(15, 200), late]), "The share by wait");
            Expect(1.5, front.TimeRatioOf([Plan(15, 200), late]), "The ratio of the waits");
            Expect(double.PositiveInfinity, front.TimeRatioOf([late]), "The ratio for a late plan");
        }
    }

    private static void Verdicts()
    {
        var uneven = new Figure("", "", Goal.AtLeast, Judged.OnTheMean,
            [new("", 2, [9, 0, 1], []), new("", 2, [3, 3, 3], [])]);
        Unless(uneven.IsMet && !(uneven with { Judged = Judged.OnEachInstance }).IsMet,
            "Medians of 1 and 3 must reach 2 on the mean, but not on each instance.");
        Unless(uneven.Least("", 1).IsMet && !uneven.Least("", 1.5).IsMet, "The lesser of medians 1 and 3 must be 1.");
    }

    private static void Crews()
    {
        static Assignment Work(int start, int finish, params string[] teams) =>
            new("", start, finish, new Dictionary<string, IReadOnlyList<string>> { ["survey"] = teams });

        Assignment[] work = [Work(0, 10, "A"), Work(10, 20, "A", "B"), Work(20, 25, "A"), Work(25, 45, "B")];
        var plan = new Plan { Id = 1, Makespan = 45, Cost = 0, QualityLoss = 0, Assignments = work };
        Expect(5, Rating.Of(plan).TeamVisits, "The number of team visits");
        Unless(Breakdown.Of(plan) is { At: 11, Events: [TeamDown { Team: "B", Until: null }] },
            "B must break down at 11.");
    }

    private static void Readers(string root)
    {
        var options = new SearchOptions { Evaluations = 5000, Threads = 1, Objectives = [Objective.Makespan] };
        foreach (var (family, text, optimum) in TinyData.Outside)
        {
            var reading = Reading.Of(family, TinyData.FileOf(root, family));
            var plan = Rating.Of(Planner.Solve(reading.Mission, options).Plans[0]);
            Unless(!plan.FallsShort, $"The tiny {family} has a task unserved or late.");
            Expect(optimum, reading.InOwnUnits(plan.Makespan), $"The makespan of the tiny {family}");

            string half = Path.Combine(root, "half.txt");
            File.WriteAllText(half, text[..(text.Length / 2)]);
            Unless(IsRefused(family, half), $"Half of the tiny {family} was not refused.");
        }
    }

    private static bool IsRefused(string family, string file)
    {
        try
        {
            Reading.Of(family, file);
            return false;
        }
        catch (InputException)
        {
            return true;
        }
    }

    private static void Rows(string root)
    {
        var runner = new Runner(Path.Combine(root, "runs"), seeds: 1, baselineSeconds: 1) { TimeFactor = TimeFactor };
        var rows = RowGroup.All(new DataFolder(root), runner).ToDictionary(row => row.Name);
        Line[] Measure(string row) => Array.ConvertAll(rows[row].Measure(), figure => figure.Mean);

        Expect(0, Measure("fjsp")[0].Median, "The excess over a best known that is beaten");
        Expect(12, Measure("routing")[0].Target, "OR-Tools' longest route");
        Unless(Measure("days-1") is [{ Median: > 1 }, { Median: > 1 }, { Median: < 0 }],
            "A poor front was not beaten.");

        // With a baseline of 1 s, the run is its own reference.
        Expect(1, Measure("days-replan")[0].Median, "A run's share of itself");

        // The square has 3.3 km², which takes eight teams 41.3 minutes.
        double least = CitySurvey.WorkOverRate(CitySurvey.Of(new DataFolder(root).ViennaMap));
        Expect(41.3, Math.Round(least, 1), "The square's work over the rate");
        Unless(Measure("vienna") is [{ Median: >= 1 and <= 8 }, { Median: > 0 }, { Median: 1 }],
            "One district must get one plan, with a visit by at most eight teams, which ends after work / rate.");
    }
}
