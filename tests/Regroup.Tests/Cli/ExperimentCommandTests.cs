using System.Text.Json.Nodes;
using System.Xml.Linq;
using Regroup.Formats;
using Regroup.Research;

namespace Regroup.Tests.Cli;

public sealed class ExperimentCommandTests : IDisposable
{
    private const string Tiny = "experiment -o out --instances paper-1 --evaluations 600";
    private const string Small = $"{Tiny} --modes resume --methods ppls,regroup --start ppls";

    private readonly Workspace here = new();

    public void Dispose() => here.Dispose();

    [Fact]
    public void It_writes_the_papers_tables_and_figures_from_runs_that_can_be_replayed()
    {
        here.Regroup($"{Tiny} --runs 1").Expect(0);

        Assert.All(Enumerable.Range(5, 8), number =>
        {
            Assert.Contains($"### Table {number}. ", here.Read("out/report.md"));
            Assert.StartsWith("instance,tasks,ppls ", here.Read($"out/tables/table-{number}.csv"));
        });
        Assert.Contains("regroup against", here.Read("out/all-methods.md"));
        Assert.All(["4", "4-all", "5-paper-1-repeat"], figure =>
            Assert.Contains(XDocument.Parse(here.Read($"out/figures/figure-{figure}.svg")).Descendants(),
                shape => shape.Name.LocalName == "ellipse"));

        var run = JsonNode.Parse(here.Read("out/paper-1/runs/repeat-ppls-1.json"))!;
        here.Regroup("replan out/paper-1/start.plans.json --following balanced --events out/paper-1/events.json "
            + $"--mode repeat --algorithm ppls --evaluations 600 --max-plans 500 --seed {run["seed"]} -o again.json")
            .Expect(0);
        Assert.Equal(
            Front.Of(PlanSetFile.Read(here.PathOf("again.json"))),
            run["front"]!.AsArray().Select(point => point!.AsArray().GetValues<double>().ToArray()));
    }

    [Fact]
    public void After_a_kill_it_makes_only_the_missing_runs_and_comes_to_the_same_tables()
    {
        const string First = "out/paper-1/runs/resume-ppls-1.json", Table = "tables/table-all-igd-resume.csv";
        using (var process = here.Start(Workspace.Program, $"{Small} --runs 50".Split(' ')))
        {
            while (!File.Exists(here.PathOf(First)) && !process.WaitForExit(5))
                continue;
            process.Kill();
            process.WaitForExit();
        }
        string first = here.Read(First);

        var resumed = here.Regroup($"{Small} --runs 4").Expect(0);
        here.Regroup($"{Small.Replace("-o out", "-o whole")} --runs 4").Expect(0);

        Assert.Contains("Kept from before", resumed.Error);
        Assert.Equal(first, here.Read(First));
        Assert.Equal(here.Read($"whole/{Table}"), here.Read($"out/{Table}"));
    }

    [Fact]
    public void It_refuses_to_mix_runs_of_other_settings_or_another_start()
    {
        here.Regroup($"{Small} --runs 1").Expect(0);
        string settings = here.Read("out/settings.json");

        var refused = here.Regroup($"{Small.Replace("600", "700")} --seed 2 --set ppls.beta=0.9").Expect(2);
        File.Delete(here.PathOf("out/paper-1/events.json"));

        Assert.All(["600 evaluations", "--seed", "Beta = 0.9,"], clash => Assert.Contains(clash, refused.Error));
        Assert.Equal(settings, here.Read("out/settings.json"));
        Assert.Contains("are gone", here.Regroup($"{Small} --runs 2").Expect(2).Error);
    }

    [Fact]
    public void A_folder_serves_one_experiment_at_a_time()
    {
        using var held = new ExperimentFolder(here.PathOf("out"));

        Assert.Contains("Another experiment", here.Regroup(Small).Expect(2).Error);
    }

    [Fact]
    public void Tuning_gives_a_ratio_for_each_level()
    {
        var report = here.Regroup($"{Tiny} --modes resume --runs 1 --tune ppls --json").Expect(0).Json;

        Assert.Equal([3, 3, 3, 3, 3],
            report["parameters"]!.AsArray().Select(each => each!["signalToNoise"]!.AsArray().Count));
        Assert.Contains("L27", here.Read("out/tuning-ppls.md"));
    }

    [Theory]
    [InlineData("--instances paper-11 --runs 0 --set ppls.beta=7", "--instances", "--runs", "--set ppls.beta")]
    [InlineData("--tune regroup --methods ppls --set beta", "none of ppls", "--methods", "METHOD.NAME")]
    [InlineData("-o examples", "no experiment")]
    [InlineData("-o valley.json", "not a folder")]
    public void Bad_usage_is_refused_before_anything_is_written(string flags, params string[] expected)
    {
        var refused = here.Regroup($"experiment {flags}").Expect(2);

        Assert.All(expected, text => Assert.Contains(text, refused.Error));
        Assert.False(Directory.Exists(here.PathOf("experiment")));
    }
}
