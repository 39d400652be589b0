using Regroup.Advice;
using Regroup.Formats;
using Regroup.Tests.Planning;
using static Regroup.Tests.Samples;
using static Regroup.Tests.Shorthand;

namespace Regroup.Tests.Advice;

public sealed class CoverageTests
{
    private static readonly Mission Street = new()
    {
        WorkUnit = "buildings",
        Start = new DateTimeOffset(2030, 6, 12, 6, 0, 0, TimeSpan.Zero),
        Teams = [Urban("Red")],
        Tasks = [Survey("North", 40) with { Priority = 3 }, Survey("South", 60) with { After = ["North"] }],
    };

    [Fact]
    public void Buildings_and_priority_each_have_a_curve()
    {
        var (set, plan) = Days.Solved(Street);
        var curves = CurvesOf(set, plan);

        Assert.Equal(["0:0 40:0.4 100:1", "0:0 40:0.75 100:1"], curves.Select(Brief));
        // Half of the priority is two thirds of North, and 90% is 0.15 / 0.25 of South.
        Assert.Equal([27, 76, 100], curves[1].Milestones.Select(milestone => milestone.Minute));
        Assert.EndsWith("covers half of the 100 buildings by 06:50, nine in ten by 07:30 and all by 07:40.",
            new CoverageFormatter(set, plan).Tell(curves).Sections[0].Text);
    }

    [Fact]
    public void Nothing_is_covered_while_a_crew_drives_prepares_or_sleeps()
    {
        var (set, plan) = Days.Solved(Days.With(Days.Orchard));
        var curve = Assert.Single(CurvesOf(set, plan));

        Assert.Equal("0:0 40:0 450:0.683333 1480:0.683333 1670:1", Brief(curve));
        Assert.Equal([340, 1610, 1670], curve.Milestones.Select(milestone => milestone.Minute));
    }

    [Fact]
    public void An_unserved_task_is_never_covered()
    {
        var (set, plan) = Days.Solved(Street.WithTask(1, task => task with { Work = Map(("diving", 10.0)) }));
        var curves = CurvesOf(set, plan);

        Assert.Equal([25, null, null], curves[0].Milestones.Select(milestone => milestone.Minute));
        Assert.EndsWith("by 06:25. It leaves 1 task undone, so 20% is never covered.",
            new CoverageFormatter(set, plan).Tell(curves).Sections[0].Text);
    }

    [Theory]
    [InlineData(null, "Tasks 1")]
    [InlineData("ha", "Work 50")]
    [InlineData("buildings", "Work 40")]
    public void Skills_add_up_only_in_a_common_unit(string? unit, string expected)
    {
        var (set, plan) = Days.Solved(new()
        {
            WorkUnit = unit,
            Teams = [Urban("Red"), new("Blue") { Skills = Map(("diving", new Ability(1))) }],
            Tasks = [new("Quay") { Work = Map(("urban", 40.0), ("diving", 10.0)) }],
        });

        Assert.Equal([expected], CurvesOf(set, plan).Select(curve => $"{curve.Measure} {curve.Total}"));
    }

    [Theory]
    [InlineData("paused", "0:0 20:0.2 50:0.2 70:0.4 130:1")]
    [InlineData("lost", "0:0 50:0 90:0.4 150:1")]
    [InlineData("behind", "0:0 20:0.1 50:0.4 110:1")]
    [InlineData("done", "0:0 20:0.4 80:1")]
    [InlineData("cancelled", "0:0 40:1")]
    public void The_past_counts_as_it_was_reported(string news, string expected)
    {
        var (set, plan) = Days.Solved(Street);
        MissionEvent happening = news switch
        {
            "behind" => new TaskProgress("North") { Percent = 25 },
            "done" => new TaskDone("North"),
            "cancelled" => new TaskCancelled("South"),
            _ => new TeamDown("Red", Until: 50),
        };
        var mode = news == "lost" ? RecoveryMode.Repeat : RecoveryMode.Resume;
        var after = Planner.Replan(set, plan, new(20, [happening]), mode, Valleys.NoSearch);

        Assert.Equal(expected, Brief(CurvesOf(after, after.Find(PlanLabels.Fastest))[0]));
    }

    [Fact]
    public void A_curve_only_rises_and_ends_with_what_the_plan_serves() => Seeds.ForEach(60, seed =>
    {
        var brief = new SearchOptions { Evaluations = 50, Threads = 1, MaxPlans = 1 };
        foreach (var set in new RandomMissions(seed) { WithRules = true, WithHours = seed % 2 == 0 }.Chain(3, brief))
        {
            var plan = set.Plans[0];
            foreach (var curve in CurvesOf(set, plan))
            {
                Assert.All(curve.Points.Zip(curve.Points.Skip(1)), pair =>
                    Assert.True(pair.First.Minute <= pair.Second.Minute && pair.First.Share <= pair.Second.Share));
                Assert.InRange(curve.Points[^1].Share, plan.Unserved.Count == 0 ? 1 : 0, 1);
                // A task that no crew did may be reported done.
                if (plan.Unserved.Count == 0)
                    Assert.InRange(curve.Milestones[^1].Minute!.Value, 0, Math.Max(plan.Makespan, Replay.Of(set).Now));
            }
        }
    });

    private static Curve[] CurvesOf(PlanSet set, Plan plan) => Coverage.Of(Replay.Of(set), plan);

    private static string Brief(Curve curve) =>
        string.Join(' ', curve.Points.Select(point => FormattableString.Invariant($"{point.Minute}:{point.Share}")));
}
