using Regroup.Search.Bounding;
using Regroup.Tests.Planning;
using static Regroup.Tests.Samples;
using static Regroup.Tests.Shorthand;

namespace Regroup.Tests.Search.Bounding;

public sealed class LowerBoundsTests
{
    [Fact]
    public void Cost_and_quality_are_exact_and_the_makespan_is_valid_on_tiny_missions() => Seeds.ForEach(500, seed =>
    {
        var options = new SearchOptions { TimeLimit = TimeSpan.Zero, Threads = 1, Objectives = ExactFrontTests.All };
        foreach (var set in new RandomMissions(seed) { MaxTasks = 5, MaxTeams = 3 }.Chain(disruptions: 2, options))
        {
            var front = Enumeration.FrontOf(set);
            double cost = front.Min(plan => plan.Cost), loss = front.Min(plan => plan.Loss);
            Assert.InRange(set.Bounds!.Makespan, 0, front.Min(plan => plan.Makespan));
            Assert.Equal(cost, set.Bounds.Cost, 1e-7 * cost);
            Assert.Equal(loss, set.Bounds.QualityLoss, 1e-7 * loss);
            Assert.Equal(cost, set.Plans.Min(plan => plan.Cost), 1e-7 * cost);
            Assert.Equal(loss, set.Plans.Min(plan => plan.QualityLoss), 1e-7 * loss);
        }
    });

    [Fact]
    public void The_critical_path_counts_the_first_drive()
    {
        // Nobody reaches A before 10, and the fastest crews take 20 on A and 20 on B.
        var problem = Valley.ToProblem();
        var path = new CriticalPath(problem, [20, 20]);
        Assert.Equal([10, 30], path.Heads);
        Assert.Equal([20, 0], path.Tails);
        Assert.Equal(50, path.Length);
    }

    [Fact]
    public void A_detour_by_another_job_may_beat_the_direct_leg() => Assert.Equal(1 + 2 + 1 + 5, Makespan(new Mission
    {
        Places = Places("base", "near", "far"),
        Travel = new TravelMatrix([[0, 1, 100], [1, 0, 1], [100, 1, 0]]),
        Teams = [Urban("T1", from: "base"), Urban("T2", from: "base")],
        Tasks = [Solo("A", 2) with { Place = "near" }, Solo("B", 5) with { Place = "far" }],
    }));

    [Fact]
    public void A_job_waits_for_the_last_team_that_it_cannot_do_without() => Assert.Equal(30 + 10, Makespan(new Mission
    {
        Teams = [Urban("T1"), Urban("T2") with { AvailableFrom = 30 }],
        Tasks = [Survey("A", 20) with { MaxDuration = 10 }],
    }));

    [Fact]
    public void Work_is_shared_by_rate_and_by_when_teams_come_free() => Assert.Equal(40, Makespan(new Mission
    {
        // By minute 40 they can do 40 × 1 + 20 × 4.
        Teams = [Urban("T1"), Urban("T2", rate: 4) with { AvailableFrom = 20 }],
        Tasks = [.. Enumerable.Range(0, 6).Select(i => Solo($"J{i}", 20))],
    }));

    [Fact]
    public void A_load_lies_between_its_head_and_its_tail() => Assert.Equal(7 + 20 + 9, Makespan(new Mission
    {
        Teams = [Urban("T1"), Urban("T2")],
        Tasks =
        [
            new("First") { Prep = 7 },
            .. "ABCD".Select(id => Solo($"{id}", 10) with { After = ["First"] }),
            new("Last") { Prep = 9, After = ["A", "B", "C", "D"] },
        ],
    }));

    [Fact]
    public void Two_skills_may_overload_their_teams_only_together()
    {
        // Alone, a or b takes 60 / 2, and all the work 130 / 6; together they take 120 / 3.
        string[] skills = ["a", "ab", "b", "c", "c", "c"];
        Assert.Equal(40, Makespan(new Mission
        {
            Teams = [.. skills.Select((has, i) =>
                new Team($"T{i}") { Skills = has.ToDictionary(skill => $"{skill}", _ => new Ability(1)) })],
            Tasks = [.. "aaaaaabbbbbbc".Select((skill, i) => Solo($"J{i}", 0) with { Work = Map(($"{skill}", 10.0)) })],
        }));
    }

    [Fact]
    public void Threads_change_nothing()
    {
        var problem = new RandomMissions(3) { MaxTasks = 300, MaxTeams = 40 }.NextMission().ToProblem();
        var (one, many) = (LowerBounds.Of(problem, threads: 1), LowerBounds.Of(problem, threads: 3));
        Assert.Equal(one.Bounds, many.Bounds);
        Assert.Equal(one.Cheapest, many.Cheapest);
        Assert.Equal(one.BestQuality, many.BestQuality);
    }

    private static MissionTask Solo(string id, double work) => Survey(id, work) with { MaxTeams = 1 };

    private static int Makespan(Mission mission) => LowerBounds.Of(mission.ToProblem(), threads: 1).Bounds.Makespan;
}
