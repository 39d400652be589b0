using System.Text.Json.Nodes;
using Regroup.Research;

namespace Regroup.Tests.Cli;

public sealed class ExperimentPartTests : IDisposable
{
    /// <summary>Three turns, so that two parts are unequal and share the instance.</summary>
    private const string Small = "experiment --instances paper-1 --modes resume --methods ppls,motla --runs 3 "
        + "--start ppls --set ppls.beta=0.95";

    private const string Counted = $"{Small} --evaluations 600";

    private readonly Workspace here = new();

    public void Dispose() => here.Dispose();

    [Theory]
    [InlineData(1)]
    [InlineData(7)]
    [InlineData(16)]
    [InlineData(333)]
    public void Parts_hold_each_run_once_in_whole_turns_and_differ_by_one_turn_at_most(int count)
    {
        var protocol = Protocol.Paper;

        var shares = Enumerable.Range(1, count).Select(i => new Part(i, count).Of(protocol).ToList()).ToList();

        Assert.Equal(protocol.Schedule, shares.SelectMany(share => share));
        Assert.All(shares.SelectMany(share => share.GroupBy(key => (key.Case, key.Run))),
            turn => Assert.Equal(protocol.Names, turn.Select(key => key.Method)));
        Assert.InRange(shares.Max(share => share.Count) - shares.Min(share => share.Count), 0, protocol.Names.Length);
    }

    [Fact]
    public void Two_parts_merge_into_the_tables_of_an_undivided_run()
    {
        here.Regroup($"{Counted} -o whole").Expect(0);
        var first = here.Regroup($"{Counted} --part 1/2 --json").Expect(0).Json;
        here.Regroup($"{Counted} --part 2/2").Expect(0);

        here.Regroup("experiment --merge experiment-part-2 experiment-part-1 -o merged").Expect(0);

        Assert.Equal(4, (int)first["runs"]!);
        string[] tables = [.. Directory.GetFiles(here.PathOf("whole/tables")).Select(file => Path.GetFileName(file))];
        Assert.NotEmpty(tables);
        Assert.All(tables, name => Assert.Equal(here.Read($"whole/tables/{name}"), here.Read($"merged/tables/{name}")));
        Assert.Contains("Kept from before: 6 of 6", here.Regroup($"{Counted} -o merged").Expect(0).Error);
    }

    [Fact]
    public void Parts_that_run_by_time_still_start_from_the_same_plans()
    {
        here.Regroup($"{Small} --time-limit 0.01 --part 1/2 -o a").Expect(0);
        here.Regroup($"{Small} --time-limit 0.01 --part 2/2 -o b").Expect(0);

        here.Regroup("experiment --merge a b").Expect(0);

        Assert.Equal(here.Read("a/paper-1/start.plans.json"), here.Read("b/paper-1/start.plans.json"));
        Assert.Contains("Table 6", here.Read("experiment/report.md"));
    }

    [Fact]
    public void Parts_that_do_not_make_one_experiment_are_refused_and_nothing_is_written()
    {
        here.Regroup($"{Counted} --part 1/2 -o a").Expect(0);
        here.Regroup($"{Counted} --part 2/2 -o b").Expect(0);
        here.Regroup($"{Counted} --part 2/2 --seed 2 -o other").Expect(0);
        string Refusal(string folders) => here.Regroup($"experiment --merge {folders}").Expect(2).Error;

        Assert.Contains("missing: 2", Refusal("a"));
        Assert.Contains("and so is", Refusal("a a b"));
        Assert.Contains("--seed", Refusal("a other"));
        Assert.Contains("not the folder of a part", Refusal("a examples"));
        Assert.Contains("--runs", Refusal("a b --runs 3"));
        Assert.Contains("holds part 1/2", Refusal("a b -o a"));
        Assert.Contains("holds part 1/2", here.Regroup($"{Counted} -o a").Expect(2).Error);

        File.AppendAllText(here.PathOf("b/paper-1/events.json"), " ");
        Assert.Contains("different starts", Refusal("a b"));
        File.Delete(here.PathOf("b/paper-1/runs/resume-motla-3.json"));
        Assert.Contains("lacks 1 of its runs", Refusal("a b"));

        var settings = JsonNode.Parse(here.Read("b/settings.json"))!;
        settings["build"] = "older";
        File.WriteAllText(here.PathOf("b/settings.json"), settings.ToJsonString());
        Assert.Contains("one copy of the program", Refusal("a b"));
        Assert.Contains("older", here.Regroup($"{Counted} --part 2/2 -o b").Expect(2).Error);
        Assert.False(Directory.Exists(here.PathOf("experiment")));
    }

    [Theory]
    [InlineData("0/4")]
    [InlineData("5/4")]
    [InlineData("3")]
    public void A_part_that_cannot_be_is_refused(string part) =>
        Assert.Contains("count from 1", here.Regroup($"experiment --part {part}").Expect(2).Error);
}
