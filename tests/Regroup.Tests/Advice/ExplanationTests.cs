using static Regroup.Tests.Advice.Valleys;
using static Regroup.Tests.Samples;

namespace Regroup.Tests.Advice;

public sealed class ExplanationTests
{
    [Fact]
    public void The_worked_example_is_explained()
    {
        var set = Worked();

        var (chain, skills, teams) = Advisor.Explain(set, set.Plans[0]);

        Assert.Equal(["0-10 Drive T1", "10-30 Work A", "30-50 Drive T1", "50-70 Work B"], chain.Brief());
        Assert.Equal([new("urban", 2, 170 / 8.0), new SkillLoad("terrain", 1, 20)], skills);
        Assert.Equal([new("T1", 40, 30, 0, 0, 0), new TeamTime("T2", 40, 30, 0, 0, 0)], teams);
    }

    [Fact]
    public void A_rest_that_the_task_does_not_fit_before_is_on_the_chain()
    {
        var set = Worked(Valley.WithTeam(1, team => team with { Rests = [new(60, 100)] }), startOfB: 120);

        var (chain, _, teams) = Advisor.Explain(set, set.Plans[0]);

        Assert.Equal(
            ["30-60 BeforeRest T2", "60-100 Rest T2", "100-120 Drive T2", "120-140 Work B"], chain.Brief()[2..]);
        Assert.Equal([new("T1", 40, 30, 0, 0, 70), new TeamTime("T2", 40, 30, 40, 0, 30)], teams);
    }

    [Fact]
    public void A_wait_is_put_down_to_its_rule_or_else_to_the_plan()
    {
        static string[] ChainOf(PlanSet set) => Advisor.Explain(set, set.Plans[0]).Chain.Brief();
        var ruled = Valley.WithTask(1, task => task with { NotBefore = 65 });

        Assert.Equal(["30-45 Held", "45-65 Drive T1", "65-85 Work B"], ChainOf(Worked(Valley, 65))[2..]);
        Assert.Equal(["0-65 NotBefore", "65-85 Work B"], ChainOf(Worked(ruled, 65)));
    }

    [Fact]
    public void The_chain_leads_through_the_fixed_past()
    {
        var set = Disrupted(20, new TeamDown("T1", Until: 45));

        var (chain, _, teams) = Advisor.Explain(set, set.Find("least-change"));

        Assert.Equal(
            ["0-10 Drive T1", "10-20 Work A", "20-45 Unavailable T1", "45-60 Work A", "60-80 Drive T1",
                "80-100 Work B"],
            chain.Brief());
        Assert.Equal([new("T1", 35, 20, 0, 25, 0), new TeamTime("T2", 35, 20, 0, 0, 25)], teams);
    }

    [Fact]
    public void A_drive_under_way_keeps_its_reason()
    {
        var set = Disrupted(40);

        Assert.Equal(
            ["0-10 Drive T1", "10-30 Work A", "30-50 Drive T1", "50-70 Work B"],
            Advisor.Explain(set, set.Find("least-change")).Chain.Brief());
    }

    [Fact]
    public void A_task_has_its_wait_its_slack_and_its_next_best_crew()
    {
        var set = Worked();

        var (a, b) = (Advisor.Explain(set, set.Plans[0], "A"), Advisor.Explain(set, set.Plans[0], "B"));

        // T1 alone takes 5 + 24 minutes at 2 a minute, and gathers 29 × 4.
        Assert.Equal("A 10-39 urban:T1", a.NextBest!.Assignment.Brief());
        Assert.Equal((79, 158), (a.NextBest.Figures.Makespan, a.NextBest.Figures.Cost));
        Assert.Equal(60 / 116.0 + 0.45, a.NextBest.Figures.QualityLoss, 6);
        Assert.Equal(["10-30 Work A", "30-50 Drive T1"], b.WaitsFor.Brief());
        Assert.Equal((0, 0, null), (a.Slack, b.Slack, b.NextBest));
    }

    [Theory]
    [InlineData(null, 15)]
    [InlineData(34, 4)]
    public void Slack_ends_where_the_finish_or_a_deadline_would_suffer(int? due, int slack)
    {
        var set = Worked(Valley.WithTask(0, task => task with { Due = due }), startOfB: 65);

        Assert.Equal(slack, Advisor.Explain(set, set.Plans[0], "A").Slack);
    }

    [Fact]
    public void A_comparison_names_the_tasks_and_teams_that_change()
    {
        var set = Disrupted(20, new TeamDown("T1"));

        var (before, after, tasks, teams) = Advisor.CompareWithFollowed(set, set.Find("least-change"));

        // T2 does the other 80 of A alone. B needs two teams.
        Assert.Equal((70, 160, 52, 62), (before.Makespan, before.Cost, after.Makespan, after.Cost));
        Assert.Equal([("A", "A 20-52 urban:T2", true), ("B", null, false)],
            tasks.Select(task => (task.Task, task.After?.Brief(), task.Recrewed)));
        Assert.Equivalent(
            new TeamChange[] { new("T1", [], ["A", "B"], []), new("T2", [], ["B"], ["A"]) }, teams, strict: true);
    }

    [Fact]
    public void A_faulty_set_a_foreign_plan_and_an_unknown_task_are_refused()
    {
        var (set, faulty) = (Worked(), Worked(startOfB: 49));

        Assert.Contains("travel",
            Assert.Throws<InputException>(() => Advisor.Explain(faulty, faulty.Plans[0])).Message);
        Assert.Throws<InputException>(() => Advisor.Stress(set, faulty.Plans[0]));
        Assert.Throws<InputException>(() => Advisor.Explain(set, set.Plans[0], "C"));
        Assert.Throws<InputException>(() => Advisor.CompareWithFollowed(set, set.Plans[0]));
    }
}
