using Regroup.Advice;
using Regroup.Formats;
using Regroup.Tests.Planning;
using static Regroup.Tests.Samples;
using static Regroup.Tests.Shorthand;

namespace Regroup.Tests.Advice;

public sealed class ReinforcementTests
{
    private static readonly Team Diver = new("Diver") { Skills = Map(("diving", new Ability(1))) };

    /// <summary>Two drones take 120 minutes over six blocks of 40, which end at 80 on average.</summary>
    private static readonly Mission Blocks = new()
    {
        Teams = [Urban("Drone 1", cost: 2), Urban("Drone 2", cost: 2), Diver],
        Tasks = [.. Enumerable.Range(1, 6).Select(block => Survey($"B{block}", 40) with { MaxTeams = 1 })],
    };

    [Fact]
    public void A_third_drone_saves_a_third_and_a_diver_nothing()
    {
        var (set, plan) = Days.Solved(Blocks);
        var result = Try(set, plan);

        Assert.Equal((120, 80, 480), Figures(result.Floor));
        Assert.Equal(["Drone", "Diver"], result.Kinds.Select(kind => kind.Kind));
        Assert.Equal((80, 60, 480), Figures(result.Kinds[0].With));
        Assert.Equal((null, "No work that is left needs its skills."), (result.Kinds[1].With, result.Kinds[1].Reason));
        Assert.EndsWith("like Drone: that ends the mission 40 min sooner and cuts the mean wait by 20 min.",
            new ReinforcementFormatter(set, plan, result).Tell().Sections[0].Text);
    }

    [Fact]
    public void What_more_search_would_find_is_not_put_down_to_the_team()
    {
        // One drone does both blocks in turn, while the other stands by.
        var plan = new Plan
        {
            Id = 1,
            Makespan = 80,
            Cost = 160,
            QualityLoss = 0.05,
            Assignments = [Assign("B1", 0, 40, "urban:Drone1"), Assign("B2", 40, 80, "urban:Drone1")],
        };
        var mission = new Mission
        {
            Teams = [Urban("Drone1", cost: 2), Urban("Drone2", cost: 2)],
            Tasks = [.. Blocks.Tasks.Take(2)],
        };
        var set = new PlanSet { Mission = mission, Plans = [plan] };
        var result = Try(set, plan);

        Assert.Equal((40, 40, 160), Figures(result.Floor));
        Assert.Null(Assert.Single(result.Kinds).With);
        Assert.EndsWith("New orders for the present teams alone would bring the finish forward by 40 min.",
            new ReinforcementFormatter(set, plan, result).Tell().Sections[0].Text);
    }

    [Fact]
    public void After_an_event_the_new_team_comes_then()
    {
        var (set, plan) = Days.Solved(Blocks);
        var after = Planner.Replan(set, plan, new(40, [new TeamDown("Drone 2")]), options: Valleys.NoSearch);
        var result = Try(after, after.Find(PlanLabels.LeastChange));

        // Two blocks are done at 40. The other four end at 80, 120, 160 and 200, or in pairs at 80 and 120.
        Assert.Equal((200, 106.67, 480), Figures(result.Floor));
        Assert.Equal((120, 80, 480), Figures(result.Kinds[0].With));
    }

    [Fact]
    public void A_team_in_place_of_a_lost_one_gets_its_tasks_done_although_that_takes_longer()
    {
        var wreck = new MissionTask("Wreck") { Work = Map(("diving", 300.0)) };
        var (set, plan) = Days.Solved(Blocks with { Tasks = [.. Blocks.Tasks, wreck] });
        var after = Planner.Replan(set, plan, new(0, [new TeamDown("Diver")]), options: Valleys.NoSearch);
        var result = Try(after, after.Find(PlanLabels.LeastChange));

        Assert.Equal((6, "Diver"), (result.Floor.Served, result.Kinds[0].Kind));
        Assert.Equal((7, 300), (result.Kinds[0].With!.Served, result.Kinds[0].With!.Makespan));
    }

    [Fact]
    public void A_dear_team_helps_the_fastest_plan_and_not_the_cheapest()
    {
        var (set, fastest) = Days.Solved(Blocks with { Teams = [Urban("Cheap", cost: 1), Urban("Dear", cost: 10)] });
        var thrifty = Try(set, set.Find(PlanLabels.Cheapest));

        Assert.Equal((80, 60, 1680), Figures(Try(set, fastest).Kinds.Single(kind => kind.Kind == "Dear").With));
        Assert.Equal((120, 80, 240), Figures(thrifty.Kinds[0].With));
        Assert.Null(thrifty.Kinds[1].With);
        Assert.Contains("idle most of the time", thrifty.Kinds[1].Reason);
    }

    [Theory]
    [InlineData(0, "The finish is set by B2 and the tasks that it comes after, which can take no more teams.")]
    [InlineData(90, "The finish waits for B2, which may not start sooner.")]
    public void No_gain_is_put_down_to_the_bottleneck(int notBefore, string reason)
    {
        var second = Blocks.Tasks[1] with { After = ["B1"], NotBefore = notBefore };
        var (set, plan) = Days.Solved(new() { Teams = [Urban("Red")], Tasks = [Blocks.Tasks[0], second] });

        Assert.Equal(reason, Assert.Single(Try(set, plan).Kinds).Reason);
    }

    [Fact]
    public void A_kind_has_a_common_name_only_if_no_other_team_shares_it()
    {
        Team[] teams =
        [
            Urban("Dogs A", 2), Urban("Dogs B", 2), Urban("Crew 1"), Urban("Crew 2"),
            Urban("Crew 3") with { Shifts = [Days.Shift] }, Urban("T1", 3), Urban("T2", 3),
        ];
        var kinds = TeamKind.In(new Situation(Blocks with { Teams = teams }));

        Assert.Equal([("Dogs", 2), ("Crew 1", 2), ("Crew 3", 1), ("T1", 2)],
            kinds.Select(kind => (kind.Name, kind.Teams.Count)));
    }

    [Fact]
    public void Only_so_many_kinds_are_tried_and_the_search_can_be_cancelled()
    {
        Team[] teams = [.. Enumerable.Range(1, 11).Select(rate => Urban($"T{rate}", rate))];
        var (set, plan) = Days.Solved(Blocks with { Teams = teams });
        var result = Try(set, plan);

        Assert.Equal((8, 3), (result.Kinds.Count, result.Untried));
        Assert.ThrowsAny<OperationCanceledException>(() =>
            new Reinforcing(Replay.Of(set), set, plan).Try(new CancellationToken(canceled: true)));
    }

    [Fact]
    public void Under_any_rules_and_events_a_gain_is_one() => Seeds.ForSome(100, 10, seed =>
    {
        List<bool> gains = [];
        var brief = new SearchOptions { Evaluations = 100, Threads = 1, MaxPlans = 2 };
        foreach (var set in new RandomMissions(seed) { WithRules = true, WithHours = seed % 2 == 0 }.Chain(2, brief))
        {
            var plan = ExportFile.DefaultPlan(set);
            var result = new Reinforcing(Replay.Of(set), set, plan) { MostSweeps = 20 }.Try();
            var floor = result.Floor;

            Assert.NotEmpty(new ReinforcementFormatter(set, plan, result).Tell().Sections[0].Text);
            bool Gains(Outcome with) => with.Served != floor.Served || with.Lateness < floor.Lateness
                || (set.Objectives.Contains(Objective.Wait) ? with.Wait < floor.Wait : with.Makespan < floor.Makespan);
            // Doing a more urgent task, or keeping a pin, is a gain that these figures do not show.
            if (plan is { Unserved: [], BrokenPins: [] })
                gains.AddRange(result.Kinds.Select(kind => kind.With).OfType<Outcome>().Select(Gains));
        }
        Assert.DoesNotContain(false, gains);
        return gains.Count > 0;
    });

    private static Reinforcements Try(PlanSet set, Plan plan) => new Reinforcing(Replay.Of(set), set, plan).Try();

    private static (int, double, double) Figures(Outcome? it) => (it!.Makespan, Math.Round(it.Wait, 2), it.Cost);
}
