namespace Regroup.Research;

/// <summary>The tables that span all instances.</summary>
internal static class Summaries
{
    /// <summary>The paper's three indicators as it takes them, then all five on a common scale.</summary>
    public static IReadOnlyList<Measure> Measures { get; } =
    [
        new(Indicator.Igd, Units.Raw), new(Indicator.PaperSpacing, Units.Raw), new(Indicator.Hypervolume, Units.Raw),
        .. Measure.In(Units.Normalised),
    ];

    public static TextTable Overall(Contest contest, Case[] cases) => new(
        ["Indicator", .. contest.Rivals, "Best mean"],
        [.. Measures.Select(measure => (string[])[measure.Title, .. Outcomes(contest, cases, measure)])]);

    /// <summary>Over all instances, and over their smaller and their larger half.</summary>
    public static TextTable BySize(Contest contest, Case[] cases)
    {
        int[] sizes = [.. cases.Select(@case => @case.Tasks).Distinct().Order()];
        var halves = cases.GroupBy(@case => @case.Tasks > sizes[(sizes.Length - 1) / 2]).OrderBy(half => half.Key);
        Case[][] groups = sizes.Length > 1 ? [cases, .. halves.Select(half => half.ToArray())] : [cases];
        return new(
            ["Indicator", "Tasks", .. contest.Rivals, "Best mean"],
            [.. Measures.SelectMany(measure => groups.Select((group, i) => (string[])
                [i == 0 ? measure.Title : "", i == 0 ? "all" : Sizes(group), .. Outcomes(contest, group, measure)]))]);
    }

    /// <summary>Shows whether the budgets were in fact equal, and how often the limit on plans took any away.</summary>
    public static TextTable Effort(IReadOnlyDictionary<RunKey, RunRecord> runs, int maxPlans) => new(
        ["Method", "Seconds", "Evaluations", "Plans found", "Plans kept", $"Runs cut to {maxPlans} plans"],
        [.. runs.GroupBy(run => run.Key.Method, run => run.Value).Select(method => new[]
        {
            method.Key,
            TextTable.Short(method.Average(run => run.Seconds)),
            TextTable.Exact(Math.Round(method.Average(run => run.Evaluations))),
            TextTable.Exact(Math.Round(method.Average(run => run.Found))),
            TextTable.Exact(Math.Round(method.Average(run => run.Front.Length))),
            $"{method.Count(run => run.Found > maxPlans)} of {method.Count()}",
        })]);

    /// <summary>Shows whether criterion 2 and the constraint handling had anything to do.</summary>
    public static TextTable Verdicts(IReadOnlyDictionary<RunKey, RunRecord> runs) => new(
        ["Method", "Mutants", "Accepted by criterion 2, %", "Met an infeasible member, %"],
        [
            .. from run in runs
               group run.Value.Verdicts by run.Key.Method into method
               let sum = method.Aggregate((a, b) => a + b)
               where sum.Mutants > 0
               select new[]
               {
                   method.Key,
                   TextTable.Exact(sum.Mutants),
                   TextTable.Short(100.0 * sum.ByCriterion2 / sum.Mutants),
                   TextTable.Short(100.0 * sum.Penalised / sum.Mutants),
               },
        ]);

    /// <summary>A row for each run and each merged front that it was measured against.</summary>
    public static TextTable Runs(IReadOnlyDictionary<RunKey, RunRecord> runs, Ratings? amongPapers, Ratings? amongAll)
    {
        IEnumerable<string[]> Rows(string merged, Ratings? ratings) => (ratings?.Keys ?? []).Select(key => (string[])
        [
            merged, key.Case.Instance.Name, TextTable.Exact(key.Case.Tasks), key.Case.ModeName, key.Method,
            .. new double?[] { key.Run, runs[key].Seed, runs[key].Seconds, runs[key].Evaluations, runs[key].Found }
                .Select(TextTable.Exact),
            TextTable.Exact(runs[key].Front.Length),
            .. Measure.All.Select(measure => TextTable.Exact(ratings![key, measure])),
        ]);

        return new(
            [
                "merged", "instance", "tasks", "mode", "method", "run", "seed",
                "seconds", "evaluations", "found", "kept",
                .. Measure.All.Select(measure => measure.Key),
            ],
            [.. Rows("paper", amongPapers), .. Rows("all", amongAll)]);
    }

    private static IEnumerable<string> Outcomes(Contest contest, Case[] cases, Measure measure) => contest
        .Tallies(cases, measure).Select(tally => tally.ToString())
        .Append($"{cases.Count(@case => contest.On(@case, measure)[0].IsBest)} of {cases.Length}");

    private static string Sizes(Case[] cases) =>
        string.Join(" to ", new[] { cases.Min(@case => @case.Tasks), cases.Max(@case => @case.Tasks) }.Distinct());
}
