using Regroup.Formats;
using Regroup.Research;

namespace Regroup.Tests.Cli;

public sealed class CompareCommandTests : IDisposable
{
    private readonly Workspace here = new();

    public void Dispose() => here.Dispose();

    [Fact]
    public void Fronts_in_tables_get_the_values_worked_by_hand()
    {
        here.Write("a.csv", "makespan,cost\n0,8\n3,4\n6,0\n7,7\n");
        here.Write("b.csv", "id,Cost,Makespan\n1,12,3\n2,1,6\n");

        var fronts = here.Regroup("compare a.csv b.csv --json").Expect(0).Json["fronts"]!;
        var shown = here.Regroup("compare a.csv b.csv").Expect(0);

        Assert.Equal((3, 36), ((int)fronts[0]!["points"]!, (double)fronts[0]!["raw"]!["hypervolume"]!));
        Assert.Equal(3, (double)fronts[1]!["raw"]!["igdPlus"]!);
        Assert.Contains("36.00*", shown.Output);
        Assert.Contains("left out: id", shown.Error);
    }

    [Fact]
    public void A_plan_set_that_goes_by_the_wait_is_measured_by_it()
    {
        var set = Planner.Solve(Samples.Valley, new() { Evaluations = 2000, Objectives = [Objective.Wait] });
        PlanSetFile.Write(here.PathOf("wait.json"), set);

        var report = here.Regroup("compare wait.json wait.json --json").Expect(0).Json;

        Assert.True(set.Plans[0].Wait < set.Plans[0].Makespan - 1);
        Assert.Equal(set.Plans[0].Wait!.Value, (double)report["best"]![0]!, tolerance: 0.01);
    }

    [Fact]
    public void A_plan_set_counts_by_its_figures_if_they_are_true()
    {
        var set = Planner.Solve(Samples.Valley, new() { Evaluations = 2000 });
        PlanSetFile.Write(here.PathOf("plans.json"), set);
        PlanSetFile.Write(here.PathOf("false.json"), set with { Plans = [set.Plans[0] with { Cost = 1 }] });
        here.Write("same.csv", string.Concat(set.Plans.Select(plan =>
            FormattableString.Invariant($"{plan.Makespan},{plan.Cost},{plan.QualityLoss}\n"))));

        var report = here.Regroup("compare plans.json same.csv --json").Expect(0).Json;

        Assert.All(report["fronts"]!.AsArray(), front => Assert.Equal(0, (double)front!["raw"]!["igd"]!));
        Assert.Contains("not valid", here.Regroup("compare plans.json false.json").Expect(2).Error);
    }

    [Theory]
    [InlineData("1,20.5\n2,10\n")]
    [InlineData("f1,f2\n1,2.05e1\n2,10\n")]
    [InlineData("\uFEFFRun 7\r\n\r\nCost (EUR);Makespan\r\n20,5;1\r\n;\r\n10;2\r\n")]
    public void A_table_reads_alike_however_it_was_saved(string text)
    {
        here.Write("front.csv", text);

        Assert.Equal([[1, 20.5], [2, 10]], FrontTable.Read(here.PathOf("front.csv"), Remarks.Unheard).Points);
    }

    [Theory]
    [InlineData("makespan,cost\n", "0 rows")]
    [InlineData("makespan,cost\n1,NaN\n", "row 2, column B: 'NaN' is not a plain number")]
    [InlineData("makespan,cost\n1,\n", "empty")]
    [InlineData("makespan;cost\n1;1,234\n", "'1,234'")]
    [InlineData("makespan,cost\n1,20,5\n", "more cells")]
    [InlineData("time,duration\n1,2\n", "Two columns")]
    [InlineData("1,2,3,4\n", "4 columns")]
    [InlineData("1,2,3\n", "Compare like with like")]
    [InlineData("cost,loss\n1,2\n", "Compare like with like")]
    public void A_table_that_could_be_misread_is_refused(string text, string expected)
    {
        here.Write("good.csv", "makespan,cost\n1,2\n");
        here.Write("bad.csv", text);

        var refusal = Assert.Throws<InputException>(() =>
            FrontFile.ReadAll([here.PathOf("good.csv"), here.PathOf("bad.csv")], Remarks.Unheard));

        Assert.Contains(expected, refusal.Message);
    }
}
