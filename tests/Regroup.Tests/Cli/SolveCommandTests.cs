using System.Text.Json.Nodes;
using Regroup.Cli.Views;
using Regroup.Formats;

namespace Regroup.Tests.Cli;

public sealed class SolveCommandTests : IDisposable
{
    private const string Counted = "solve examples/earthquake.json --evaluations 20000";

    private readonly Workspace here = new();

    public void Dispose() => here.Dispose();

    [Fact]
    public void Writes_valid_plans_sums_them_up_and_is_quiet_when_piped()
    {
        var solved = here.Regroup($"{Counted} -o plans.json").Expect(0);

        Assert.Equal("", solved.Error);
        Assert.Matches("balanced +fastest +cheapest +best-quality", solved.Output);
        Assert.DoesNotContain('\e', solved.Output);
        Assert.StartsWith("Valid", here.Regroup("verify plans.json").Expect(0).Output);
    }

    [Fact]
    public void A_time_limit_that_start_up_has_eaten_is_told_with_a_remedy()
    {
        const string Solve = "solve examples/earthquake.json --json -o plans.json --time-limit";

        var starved = here.Regroup($"{Solve} 0.001");
        var unsearched = here.Regroup($"{Solve} 0");

        Assert.Contains("0.001 s left next to no time to search", starved.Error);
        Assert.Contains($"use --time-limit {(int)starved.Json["suggestedTimeLimit"]!} or more", starved.Error);
        Assert.Equal(("", null), (unsearched.Error, unsearched.Json["suggestedTimeLimit"]));
    }

    [Theory]
    [InlineData(false, "10h 00m, cost")]
    [InlineData(true, "wait 1h 30m, cost")]
    public void The_progress_line_shows_the_time_that_is_an_objective(bool goesByWait, string expected) =>
        Assert.Contains(expected, ProgressLine.Figures(new() { Makespan = 600, Wait = 90, GoesByWait = goesByWait }));

    [Theory]
    [InlineData("regroup")]
    [InlineData("ppls")]
    [InlineData("ppls-wn")]
    public void One_seed_and_count_give_the_same_plans_on_one_thread_and_two(string algorithm)
    {
        string PlansWith(string options)
        {
            here.Regroup($"{Counted} --algorithm {algorithm} {options} -o plans.json").Expect(0);
            return JsonNode.Parse(here.Read("plans.json"))!["plans"]!.ToJsonString();
        }

        string alone = PlansWith("--seed 7 --threads 1");

        Assert.Equal(alone, PlansWith("--seed 7 --threads 2"));
        Assert.NotEqual(alone, PlansWith("--seed 8 --threads 1"));
    }

    [Fact]
    public void Json_reports_the_plans_of_the_file_under_the_options_given()
    {
        var report = here.Regroup($"{Counted} --objectives cost,makespan --max-plans 3 --json").Expect(0).Json;

        var set = PlanSetFile.Read(here.PathOf((string)report["file"]!));
        Assert.Equal([Objective.Cost, Objective.Makespan], set.Objectives);
        Assert.Equal(3, set.Plans.Count);
        Assert.Equal(set.Plans.Select(plan => plan.Cost),
            report["plans"]!.AsArray().Select(plan => (double)plan!["cost"]!));
    }

    [Fact]
    public void Without_an_output_path_no_file_is_replaced()
    {
        here.Write("valley.plans.json", "in use");

        here.Regroup("solve valley.json --time-limit 0").Expect(0);

        Assert.Equal("in use", here.Read("valley.plans.json"));
        here.Regroup("verify valley-2.plans.json").Expect(0);
    }

    [Fact]
    public void A_task_out_of_reach_is_reported_with_its_reason_and_exit_code_3()
    {
        var cutOff = Samples.Valley with { Travel = new TravelMatrix([[0, 10, null], [10, 0, null], [null, null, 0]]) };
        MissionFile.Write(here.PathOf("cut-off.json"), cutOff);
        here.Variables["COLUMNS"] = "1000";

        var solved = here.Regroup("solve cut-off.json --time-limit 0 -o plans.json").Expect(3);

        var unserved = Assert.Single(PlanSetFile.Read(here.PathOf("plans.json")).Plans[0].Unserved);
        Assert.Contains($"B: {unserved.Reason}", solved.Output);
    }

    [Theory]
    [InlineData("""{"teams": [], "tasks": []}""")]
    [InlineData("""{"teams": [{"id": "T", "skills": {"s": {"rate": 1}}}], "tasks": [{"id": "A", "work": {"s": 5}}]}""")]
    public void A_mission_without_a_choice_has_one_plan_finite_figures_and_a_chart(string mission)
    {
        here.Write("tiny.json", mission);

        string summary = here.Regroup("solve tiny.json --evaluations 100").Expect(0).Output;
        string chart = here.Regroup("show tiny.plans.json --plan balanced").Expect(0).Output;

        Assert.Contains("1 plan for", summary);
        Assert.Contains("100.0%", chart);
        Assert.DoesNotMatch("NaN|Infinity|∞", summary + chart);
    }

    [Theory]
    [InlineData("de_DE.ISO-8859-1")]
    [InlineData("tr_TR.UTF-8")]
    public void Nothing_depends_on_the_locale(string locale)
    {
        string Everything() =>
            here.Regroup($"{Counted} --objectives QUALITY,cost -o plans.json").Expect(0).Output
            + here.Read("plans.json")
            + here.Regroup("show plans.json --plan BEST-QUALITY").Expect(0).Output;

        here.Variables["LC_ALL"] = "C";
        string neutral = Everything();
        here.Variables["LC_ALL"] = locale;

        Assert.Equal(neutral, Everything());
        Assert.Contains("Hötting", neutral);
        here.Regroup("solve valley.json --time-limit 0.1").Expect(0);
        Assert.Contains("1.5", here.Regroup("solve valley.json --time-limit 2,5").Expect(2).Error);
    }
}
