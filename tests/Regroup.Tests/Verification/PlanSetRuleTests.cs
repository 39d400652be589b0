using static Regroup.Tests.Shorthand;
using static Regroup.Tests.Verification.Verdicts;

namespace Regroup.Tests.Verification;

public sealed class PlanSetRuleTests
{
    private static readonly Mission Choice = new()
    {
        Teams = [Urban("fast", rate: 2, cost: 6), Urban("cheap", rate: 1, cost: 1)],
        Tasks = [Survey("A", 10)],
    };

    private static readonly Plan Fast = PlanOf(Assign("A", 0, 5, "urban:fast")).Scoring(5, 30, 2);
    private static readonly Plan Cheap = PlanOf(Assign("A", 0, 10, "urban:cheap")).Scoring(10, 10, 1) with { Id = 2 };
    private static readonly Plan Late = PlanOf(Assign("A", 1, 11, "urban:cheap")).Scoring(11, 10, 1) with { Id = 3 };

    [Fact]
    public void A_set_holds_a_plan() => Offer(Choice).Breaks("no-plan", "no plan");

    [Fact]
    public void No_plan_is_dominated_or_repeated()
    {
        Offer(Choice, Fast, Cheap).IsValid();
        Assert.Equal(3, Offer(Choice, Late, Fast, Cheap).Breaks("dominated", "than plan 2").Plan);
        Assert.Equal(3, Offer(Choice, Fast, Cheap, Cheap with { Id = 3 }).Breaks("dominated", "than plan 2").Plan);
    }

    [Theory]
    [InlineData(Objective.Makespan, 2)]
    [InlineData(Objective.Cost, 1)]
    [InlineData(Objective.Quality, 1)]
    public void Only_the_objectives_of_the_set_count(Objective only, int loser) =>
        Assert.Equal(loser, (Offer(Choice, Fast, Cheap) with { Objectives = [only] }).Breaks("dominated", "").Plan);

    [Fact]
    public void Ids_rise_with_the_makespan()
    {
        Offer(Choice, Fast with { Id = 3 }, Cheap).Breaks("numbering", "5 is below the 10 of plan 2");
        Offer(Choice, Fast with { Id = 2 }, Cheap).Breaks("numbering", "of its own");
        Offer(Choice, Fast with { Id = 0 }, Cheap).Breaks("numbering", "from 1");
    }

    [Fact]
    public void Least_change_stands_outside_the_front()
    {
        var set = Offer(Choice, Labelled(Late, "least-change") with { Id = 1 }, Cheap);
        (set with { Log = [At(0).After([.. Late.Assignments])] }).IsValid();
        set.Breaks("label", "no disruption");
    }

    [Fact]
    public void Labels_are_true()
    {
        Offer(Choice, Labelled(Fast, "fastest"), Labelled(Cheap, "cheapest", "best-quality", "balanced")).IsValid();
        Offer(Choice, Fast, Labelled(Cheap, "fastest")).Breaks("label", "plan 1 beats it");
        Offer(Choice, Labelled(Fast, "cheapest"), Cheap).Breaks("label", "plan 2 beats it");
        Offer(Choice, Labelled(Fast, "best-quality"), Cheap).Breaks("label", "plan 2 beats it");
        Offer(Choice, Labelled(Fast, "balanced"), Labelled(Cheap, "balanced")).Breaks("label", "so is plan 1");
    }

    [Fact]
    public void No_plan_beats_a_bound()
    {
        var set = Offer(Choice, Fast, Cheap);
        (set with { Bounds = new(5, 10, 1) }).IsValid();
        (set with { Bounds = new(6, 10, 1) }).Breaks("bound", "makespan of 5");
        (set with { Bounds = new(5, 11, 1) }).Breaks("bound", "cost of 10");
        (set with { Bounds = new(5, 10, 1.5) }).Breaks("bound", "quality loss of 1");
    }

    [Fact]
    public void Threads_find_the_same_faults_in_the_same_order()
    {
        var mission = new Mission { Teams = [], Tasks = [.. Enumerable.Range(0, 300).Select(i => Survey($"t{i}", 0))] };
        var plans = Enumerable.Range(0, 100).Select(
            skipped => PlanOf([.. mission.Tasks.Where((_, i) => i != skipped).Select(task => Assign(task.Id, 0, 0))]));
        var faults = Verifier.Verify(Offer(mission, [.. plans]), new Situation(mission), threads: 2);
        Assert.Equal(
            mission.Tasks.Take(100).Select(task => task.Id),
            faults.Where(fault => fault.Rule == "task-missing").Select(fault => fault.Task));
    }

    private static Plan Labelled(Plan plan, params string[] labels) => plan with { Labels = labels };
}
