using Regroup.Advice;
using static Regroup.Tests.Advice.Days;
using static Regroup.Tests.Shorthand;

namespace Regroup.Tests.Advice;

public sealed class DayStressTests
{
    [Theory]
    [InlineData(1, 440)]
    [InlineData(0.5, 240)]
    // 410 of 500 are done by 450. The other 90 follow the drive and the preparing of the next day.
    [InlineData(1.25, 1570)]
    public void An_overrun_pauses_at_the_end_of_the_shift_and_goes_on_the_next_day(double factor, int finish) =>
        Assert.Equal(finish, Played(Solved(With(Survey("A", 400, "farm") with { Prep = 10 })), factor).Makespan);

    [Theory]
    [InlineData(0.5, 340)]
    [InlineData(1.25, 1820)]
    [InlineData(1.5, 3000)]
    public void A_split_task_takes_as_many_visits_as_its_work_needs(double factor, int finish) =>
        Assert.Equal(finish, Played(Solved(With(Orchard)), factor).Makespan);

    [Fact]
    public void A_slow_road_shortens_the_day_at_both_ends()
    {
        // 350 are done from 60 to 420, and 250 from 1500.
        Assert.Equal(1760, Played(Solved(With(Orchard)), work: 1, travel: 2).Makespan);
    }

    [Theory]
    // Of 300 more minutes, 20 fit after the planned finish at 430.
    [InlineData(400, 1470 + 280)]
    // 320 minutes of the first visit are left, and 80 of the second. Doubled, 480 remain for days two and three.
    [InlineData(500, 2910 + 60)]
    public void A_visit_that_is_under_way_pauses_too(int work, int finish)
    {
        var (set, plan) = Solved(With(Survey("A", work, "farm")));
        set = Planner.Replan(set, plan, new(130, []), options: Valleys.NoSearch);

        Assert.Equal(finish, Played((set, set.Find(PlanLabels.LeastChange)), work: 2).Makespan);
    }

    [Fact]
    public void A_skill_that_was_to_be_finished_brings_its_team_back()
    {
        var diver = Red with { Id = "Diver", Skills = Samples.Map(("dive", new Ability(1))) };
        var task = Survey("A", 0, "farm") with { Work = Samples.Map(("urban", 500.0), ("dive", 400.0)) };
        var solved = Solved(With(task) with { Teams = [Red, diver] });

        Assert.Equal("A 1470-1550 urban:Red", solved.Plan.Assignments[^1].Brief());
        Assert.Equal(1470 + 330, Played(solved, work: 1.5).Makespan);
    }

    [Fact]
    public void Work_that_no_longer_fits_is_reported_with_all_that_comes_after_it()
    {
        var report = Survey("Report", 1) with { After = ["Tide"], Due = 5000 };
        var tide = Survey("Tide", 1000) with { Open = [new(0, 1200)] };
        var (set, plan) = Solved(new() { Teams = [Urban("T")], Tasks = [tide, report] });

        var result = Advisor.Stress(set, plan, new() { Scenarios = 5000 });

        // A factor over 1.2 is one standard deviation: 15.87% of the draws.
        Assert.Equal(0.1587, result.AnyUndone, 0.02);
        Assert.Equal([new("Tide", result.AnyUndone), new TaskShare("Report", result.AnyUndone)], result.Undone);
        Assert.Equal([new TaskShare("Report", result.AnyUndone)], result.Missed);
        var sections = new Regroup.Formats.StressFormatter(set, plan, new(), result).Tell().Sections;
        Assert.Contains(sections, section => section.Text.Contains("kept as planned and nobody is reassigned"));
    }

    private static Simulator Played((PlanSet Set, Plan Plan) solved, double work, double travel = 1)
    {
        var simulator = new Simulator(new Course(Replay.Of(solved.Set), solved.Plan.Assignments));
        simulator.Play(() => work, () => travel);
        return simulator;
    }
}
