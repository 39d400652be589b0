using System.Text.Json.Nodes;
using Regroup.Formats;
using Regroup.Server;
using Regroup.Tests.Cli;

namespace Regroup.Tests.Server;

public sealed class ReportTests
{
    private const string Opening = """<script type="application/json" id="data">""";

    private static readonly SearchOptions Brief = new() { Evaluations = 300, Threads = 1 };

    [Fact]
    public void No_text_of_a_user_can_end_the_element_that_holds_the_data()
    {
        const string Name = "</script><!--<script> __REGROUP_DATA__ $& \\<";
        var set = Planner.Solve(Samples.Valley with { Name = Name }, Brief);

        var data = ReportFile.DataOf(Replayed.Of(set), set.Plans[0]);
        string page = ReportFile.Fill($"{Opening}__REGROUP_DATA__</script>", data);

        Assert.Equal(2, page.Count(letter => letter == '<'));
        Assert.Equal(Name, DataIn(page)["planSet"]!["mission"].Text("name"));
    }

    [Fact]
    public void A_report_has_every_view_of_its_plans_and_stress_tests_of_the_labelled_and_the_selected()
    {
        var first = Planner.Solve(
            MissionFile.Read(Samples.InRepository("examples/earthquake.json")), Brief with { MaxPlans = 8 });
        var set = Planner.Replan(
            first, first.Plans[0], new(80, [new TeamDown("Drone 1")]), options: Brief with { MaxPlans = 8 });
        var selected = set.Plans.First(plan => plan.Labels.Count == 0);

        var data = ReportFile.DataOf(Replayed.Of(set), selected);

        Assert.All([data.Plans.Keys, data.Explanations.Keys, data.Comparisons.Keys],
            (IEnumerable<int> ids) => Assert.Equal(set.OnOffer.Select(plan => plan.Id), ids));
        Assert.Equal(set.OnOffer.Where(plan => plan.Labels.Count > 0 || plan == selected).Select(plan => plan.Id),
            data.Stress.Keys);
    }

    [Fact]
    public void A_large_report_holds_fewer_plans_but_always_the_labelled_and_the_selected()
    {
        var set = Planner.Solve(Samples.Valley, Brief);
        var selected = Unlabelled(set.Plans[1]);
        var plans = Replayed.Of(set with { Plans = [set.Plans[0], .. set.Plans.Skip(1).Select(Unlabelled)] });

        var data = ReportFile.DataOf(plans, selected, mostSeats: 0);

        Assert.True(set.Plans.Count > 2);
        Assert.Equal([1, 2], data.Plans.Keys);
        Assert.Equal([1, 2], data.PlanSet.Plans.Select(plan => plan.Id));
    }

    [Fact]
    public void The_command_writes_a_report_or_says_that_this_build_has_none()
    {
        using var here = new Workspace();
        PlanSetFile.Write(here.PathOf("plans.json"), Planner.Solve(Samples.Valley, Brief));

        var outcome = here.Regroup("export plans.json --plan 2 -o report.html");

        if (Embedded.Find("report.html") is null)
            Assert.Contains("without Node.js", outcome.Expect(2).Error);
        else
            Assert.Equal((0, 2), (outcome.ExitCode, (int)DataIn(here.Read("report.html"))["selected"]!));
    }

    private static Plan Unlabelled(Plan plan) => plan with { Labels = [] };

    private static JsonNode DataIn(string page) => JsonNode.Parse(page.Split(Opening)[^1].Split("</script>")[0])!;
}
