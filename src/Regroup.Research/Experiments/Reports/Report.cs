namespace Regroup.Research;

/// <summary>The pages, tables and figures of a finished experiment.</summary>
internal sealed class Report(Protocol protocol, IReadOnlyDictionary<RunKey, RunRecord> runs)
{
    private const string MainPage = "report.md", NormalisedPage = "normalised.md", AllPage = "all-methods.md";

    private const string Key = """
        A cell is the mean over the runs, with the standard deviation in brackets. Bold is the best mean. The first
        method is better than a column marked †, worse than one marked ‡, and not shown to differ from one marked ≈, by
        the exact rank-sum test at 5% on each side. The last row counts these wins, losses and ties.
        """;

    private readonly (Contest? Rivals, Contest? Ablation, Contest? Lenient, Contest? All) contests =
        Contest.Of(protocol.Names, runs);
    private readonly Case[] cases = protocol.Cases;
    private readonly Dictionary<string, string> files = [];

    public Contest[] Contests =>
        [.. new[] { contests.Rivals, contests.Ablation, contests.Lenient, contests.All }.OfType<Contest>()];

    public static string Describe(Protocol protocol) =>
        $"Instances: {string.Join(", ", protocol.Instances.Select(instance => instance.Name))}. "
        + $"Runs per method and mode: {protocol.Runs}, of {protocol.Budget} each. Threads: {protocol.Search.Threads}. "
        + $"Plans kept per run: at most {protocol.Search.MaxPlans}. Seed: {protocol.Search.Seed}. "
        + $"Starting front made by: {string.Join(", ", protocol.Starters)}.";

    /// <returns>The path of the page to read first.</returns>
    public string Write(ExperimentFolder folder)
    {
        Compose();
        foreach (var (name, text) in files)
            folder.Write(name, text);

        // What an earlier choice of methods or instances left behind would pass for part of this report.
        string[] patterns = ["tables/table-*.csv", "figures/figure-*.svg", NormalisedPage, AllPage];
        var stale = patterns.Select(folder.PathOf)
            .Where(pattern => Directory.Exists(Path.GetDirectoryName(pattern)))
            .SelectMany(pattern => Directory.GetFiles(Path.GetDirectoryName(pattern)!, Path.GetFileName(pattern)))
            .ExceptBy(files.Keys.Select(name => Path.GetFullPath(folder.PathOf(name))), Path.GetFullPath);
        stale.ToList().ForEach(File.Delete);
        return folder.PathOf(MainPage);
    }

    private void Compose()
    {
        var (rivals, ablation, lenient, all) = contests;
        List<string> page = ["# Experiment", Describe(protocol)];
        if (protocol.Runs < 3)
            page.Add("With fewer than 3 runs no difference can be significant, so every mark is a tie.");
        page.Add("## Wins/losses/ties of the first method, over instances and modes");
        page.AddRange(Contests.Select(contest =>
            $"### {contest.Title}\n\n{Summaries.BySize(contest, cases).Markdown}"));
        page.AddRange(["## Mean effort of a run", Summaries.Effort(runs, protocol.Search.MaxPlans).Markdown]);
        if (Summaries.Verdicts(runs) is { Rows.Count: > 0 } verdicts)
            page.AddRange(["## What became of PPLS's mutants", verdicts.Markdown]);

        if ((rivals ?? ablation) is not null)
        {
            string link = AddPage(NormalisedPage, "The paper's comparison, normalised",
                [.. Normalised("rivals", rivals), .. Normalised("ablation", ablation), .. Normalised("lenient", lenient)]);
            page.AddRange(["## The paper's tables", Key,
                $"Values are raw, against the merged front of the paper's methods alone. See also {link}."]);
            page.AddRange([.. PaperTables(rivals, ablation).Select(Add), .. Figure("figure-4", rivals)]);
        }
        if (all is not null)
        {
            string link = AddPage(AllPage, "All methods, normalised",
                [.. Figure("figure-4-all", all), .. Normalised("all", all)]);
            page.AddRange(["## All methods", $"Against the merged front of them all: {link}."]);
        }
        if (runs.Where(run => run.Value.Finds.Length > 0).ToList() is { Count: > 0 } traced)
        {
            page.AddRange(["## Figure 5: the first run of ppls", string.Join('\n', traced.Select(run =>
            {
                var @case = run.Key.Case;
                string name = $"figures/figure-5-{@case.Instance.Name}-{@case.ModeName}.svg";
                files[name] = SearchFigure.Svg(@case, run.Value.Finds);
                return $"- [{@case.Instance.Name}, {@case.ModeName}]({name})";
            }))]);
        }
        files[MainPage] = Joined(page);
        files["runs.csv"] = Summaries.Runs(runs, (rivals ?? ablation)?.Ratings, all?.Ratings).Csv;
    }

    /// <summary>Tables 5 to 12, under the paper's numbers.</summary>
    private IEnumerable<ResultTable> PaperTables(Contest? rivals, Contest? ablation)
    {
        ResultTable Table(int number, Contest contest, Indicator indicator, IEnumerable<Case> shown) => new(
            $"{number}", $"Table {number}. {indicator.Title}", contest, new(indicator, Units.Raw), [.. shown]);

        Indicator[] indicators = [Indicator.Igd, Indicator.PaperSpacing, Indicator.Hypervolume];
        for (int i = 0; rivals is not null && i < indicators.Length; i++)
        {
            foreach (var mode in cases.GroupBy(@case => @case.Mode))
                yield return Table(5 + 2 * i + (mode.Key == RecoveryMode.Resume ? 1 : 0), rivals, indicators[i], mode);
        }
        if (ablation is not null)
        {
            yield return Table(11, ablation, Indicator.PaperSpacing, cases);
            yield return Table(12, ablation, Indicator.Hypervolume, cases);
        }
    }

    private IEnumerable<string> Normalised(string name, Contest? contest) => contest is null ? [] : (
        from measure in Measure.In(Units.Normalised)
        from mode in cases.GroupBy(@case => @case.Mode)
        let file = $"{name}-{measure.Indicator.Key}-{mode.First().ModeName}"
        select Add(new(file, measure.Title, contest, measure, [.. mode]))).Prepend($"## {contest.Title}");

    private IEnumerable<string> Figure(string name, Contest? contest)
    {
        if (contest is null)
            yield break;
        files[$"figures/{name}.svg"] = PerformanceFigure.Svg(contest, cases, protocol.Names);
        yield return $"![Mean indicators by mission size](figures/{name}.svg)";
    }

    private string Add(ResultTable table)
    {
        files[$"tables/table-{table.Name}.csv"] = table.Csv();
        return table.Markdown();
    }

    /// <returns>A link to the page.</returns>
    private string AddPage(string name, string title, string[] blocks)
    {
        files[name] = Joined([$"# {title}", Describe(protocol), Key, .. blocks]);
        return $"[{name}]({name})";
    }

    private static string Joined(IEnumerable<string> blocks) =>
        string.Join("\n\n", blocks.Select(block => block.TrimEnd('\n'))) + "\n";
}
