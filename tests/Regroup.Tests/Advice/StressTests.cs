using static Regroup.Tests.Advice.Valleys;
using static Regroup.Tests.Samples;
using static Regroup.Tests.Shorthand;

namespace Regroup.Tests.Advice;

public sealed class StressTests
{
    [Fact]
    public void One_task_follows_the_stated_distribution()
    {
        var mission = new Mission { Teams = [Urban("T")], Tasks = [Survey("A", 1000) with { Prep = 500, Due = 1700 }] };
        var set = Planner.Solve(mission, NoSearch);

        var result = Advisor.Stress(set, set.Plans[0], new() { Scenarios = 20_000 });

        // The standard normal's 90th percentile is 1.2816, and 15.87% of it lies above 1.
        Assert.Equal(1500, result.Median, 8.0);
        Assert.Equal(500 + 1000 * Math.Pow(1.2, 1.2816), result.Percentile90, 10.0);
        Assert.Equal(0.1587, Assert.Single(result.Missed).Share, 0.01);
        Assert.Equal([new TaskShare("A", 1)], result.Deciding);
    }

    [Fact]
    public void Only_the_rest_of_a_running_task_is_uncertain()
    {
        var set = Planner.Solve(new Mission { Teams = [Urban("T")], Tasks = [Survey("A", 1000)] }, NoSearch);
        set = Planner.Replan(set, set.Plans[0], new(900, []), options: NoSearch);

        Assert.Equal(900 + 100 * Math.Pow(1.2, 1.2816), Advisor.Stress(set, set.Plans[0]).Percentile90, 4.0);
    }

    [Fact]
    public void A_slow_drive_delays_and_a_quick_one_gains_nothing()
    {
        var set = Worked(Valley with { Limits = new() { Makespan = 69 } });

        var result = Advisor.Stress(set, set.Plans[0], new() { WorkErrorPercent = 0, TravelErrorPercent = 50 });

        Assert.Equal(1, result.OverLimit);
        Assert.InRange(result.Percentile90, 80, 100);
    }

    [Fact]
    public void A_task_that_no_longer_fits_waits_until_after_the_rest()
    {
        var set = Worked(Valley.WithTeam(1, team => team with { Rests = [new(70, 500)] }));

        Assert.Equal(70, Advisor.Stress(set, set.Plans[0], Exact).Percentile90);
        // The drive is made before the rest, so only B's 20 minutes and their overrun come after it.
        Assert.InRange(Advisor.Stress(set, set.Plans[0]).Percentile90, 520, 530);
    }

    [Fact]
    public void A_loss_is_repaired_and_says_what_is_undone_or_late()
    {
        var set = Worked(Valley.WithTask(0, task => task with { Due = 45 }));

        var losses = Advisor.Stress(set, set.Plans[0], Exact with { LossAt = 20 }).Losses;

        // 80 of A is left: 5 + 27 minutes for T2, or 5 + 16 for T1.
        Assert.Equal([("T1", 52, 62, 7, 1, "B", "A"), ("T2", 41, 72.0, 0.0, 1, "B", "")], losses.Select(loss => (
            loss.Team, loss.Figures.Makespan, loss.Figures.Cost, loss.Figures.Lateness, loss.Recrewed,
            string.Concat(loss.Unserved), string.Concat(loss.Late))));
    }

    [Fact]
    public void Bad_options_are_refused_together()
    {
        var set = Disrupted(20);
        var options = new StressOptions { Scenarios = 0, WorkErrorPercent = double.NaN, LossAt = 19 };

        var refused = Assert.Throws<InputException>(() => Advisor.Stress(set, set.Plans[0], options));

        Assert.Equal(["Scenarios", "WorkErrorPercent", "LossAt"], refused.Errors.Select(error => error.Path));
    }
}
