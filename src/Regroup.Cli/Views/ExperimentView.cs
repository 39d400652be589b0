using System.Text.Json.Nodes;
using Regroup.Cli.Terminal;
using Regroup.Research;

namespace Regroup.Cli.Views;

/// <summary>The upshot of an experiment. The detail is in its folder.</summary>
internal static class ExperimentView
{
    public static void Show(Protocol protocol, Report report, string file, bool asJson)
    {
        if (asJson)
        {
            var tallies = report.Contests.SelectMany(contest => Tallies(contest, protocol.Cases));
            JsonReport.Print(new() { ["file"] = file, ["tallies"] = new JsonArray([.. tallies]) });
            return;
        }
        Screen.Show(page =>
        {
            foreach (var contest in report.Contests.Where(contest => contest.Rivals.Length > 0))
            {
                page.Paragraph($"Wins/losses/ties of {contest.Subject}, over instances and modes:");
                Write(page, Summaries.Overall(contest, protocol.Cases));
            }
            if (protocol.Runs < 3)
                page.Paragraph("With fewer than 3 runs no difference can be significant.", Page.Warning);
            page.Line($"Tables and figures: {file}");
        });
    }

    public static void Show(TuningReport report, string file, bool asJson)
    {
        if (asJson)
        {
            JsonReport.Print(new() { ["file"] = file, ["parameters"] = JsonReport.List(report.Effects, Levels) });
            return;
        }
        Screen.Show(page =>
        {
            page.Paragraph("Signal-to-noise ratio of the hypervolume at each level, in dB. Larger is better.");
            Write(page, report.Summary);
            page.Line($"All trials: {file}");
        });
    }

    public static void Show(Part part, int runs, string folder, bool asJson)
    {
        if (asJson)
            JsonReport.Print(new() { ["folder"] = folder, ["part"] = $"{part}", ["runs"] = runs });
        else
            Screen.Show(page => page.Paragraph($"Part {part} is done: {Wording.Count(runs, "run")} in {folder}. "
                + "Once all parts are, give their folders to --merge."));
    }

    private static void Write(Page page, TextTable grid)
    {
        var table = new Table().Text(grid.Heading[0], grid.Rows.Select(row => row[0]));
        foreach (var (column, heading) in grid.Heading.Index().Skip(1))
            table.Figures(heading, grid.Rows.Select(row => row[column]));
        table.Write(page);
        page.Line();
    }

    private static IEnumerable<JsonNode> Tallies(Contest contest, Case[] cases) => Summaries.Measures.SelectMany(
        measure => contest.Rivals.Zip(contest.Tallies(cases, measure), (rival, tally) => new JsonObject
        {
            ["method"] = contest.Subject,
            ["rival"] = rival,
            ["indicator"] = measure.Key,
            ["wins"] = tally.Wins,
            ["losses"] = tally.Losses,
            ["ties"] = tally.Ties,
        }));

    private static JsonObject Levels(Effect effect) => new()
    {
        ["name"] = effect.Parameter.Name,
        ["levels"] = JsonReport.List(effect.Parameter.Levels, level => JsonNode.Parse(level)),
        ["signalToNoise"] = JsonReport.List(effect.Ratios, ratio => ratio),
        ["best"] = JsonNode.Parse(effect.Best),
    };
}
