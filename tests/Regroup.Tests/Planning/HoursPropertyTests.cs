using static Regroup.Tests.Shorthand;

namespace Regroup.Tests.Planning;

/// <summary>What holds for any mission with shifts and open hours, through any chain of disruptions.</summary>
public sealed class HoursPropertyTests
{
    private static readonly SearchOptions Brief = new() { Evaluations = 0, Threads = 1, MaxPlans = 10 };

    [Fact]
    public void Plans_are_valid_with_hours_alone() => Seeds.ForEach(200, seed => Assert.All(
        new RandomMissions(seed) { WithHours = true }.Chain(3, Brief with { Evaluations = seed % 2 * 1000 }),
        set => Assert.Empty(Verifier.Verify(set))));

    [Fact]
    public void Plans_are_valid_under_all_rules_and_events() => Seeds.ForEach(500, seed =>
    {
        var options = Brief with { Evaluations = seed % 4 == 0 ? 1000 : 0 };
        options = options with { MaxChanges = seed % 3 == 0 ? seed % 5 : null };
        Assert.All(Chain(seed, options), set => Assert.Empty(Verifier.Verify(set)));
    });

    /// <summary>It may gain only a task for which the search had found no time.</summary>
    [Fact]
    public void With_no_event_the_followed_plan_is_on_offer_unchanged() => Seeds.ForEach(300, seed =>
    {
        var random = new RandomMissions(seed) { WithHours = true, WithRules = seed % 2 == 0 };
        var set = random.Chain(disruptions: seed % 3, Brief).Last();
        var (following, disruption, mode) = random.NextDisruption(set);
        var kept = Planner.Replan(set, following, disruption with { Events = [] }, mode, Brief).Find("least-change");
        var same = kept.Assignments.Where(work =>
            work.Start < disruption.At || following.Unserved.All(left => left.Task != work.Task));
        Assert.Equal(Listing(following), Listing(kept with { Assignments = [.. same] }));
    });

    /// <summary>The verifier's walk and the replay's routes are written apart, and must agree at any minute.</summary>
    [Fact]
    public void Time_alone_changes_no_figure_of_a_plan() => Seeds.ForEach(300, seed =>
    {
        var random = new RandomMissions(seed) { WithHours = true, WithRules = true };
        var set = random.Chain(disruptions: seed % 3, Brief).Last();
        var (plan, disruption, mode) = random.NextDisruption(set);
        var later = Replay.After(Replay.Of(set), new(disruption with { Events = [] }, mode, plan.Assignments));

        FaultList faults = [];
        var walk = new ScheduleCheck(new Facts(later), plan.Assignments, plan.Unserved, faults);
        Assert.Empty(faults);
        Assert.Equal(plan.Cost, walk.Cost, 1e-6 * Math.Max(1, plan.Cost));
        Assert.Equal(plan.QualityLoss, walk.QualityLoss, 1e-6 * Math.Max(1, plan.QualityLoss));
    });

    [Fact]
    public void Itineraries_add_up_to_the_cost_and_never_have_a_team_in_two_places() => Seeds.ForEach(300, seed =>
    {
        foreach (var set in Chain(seed, Brief))
        {
            var (situation, plan) = (Replay.Of(set), set.Plans[^1]);
            var itinerary = new Itinerary(situation, plan.Assignments);
            double cost = 0;
            foreach (var (index, team) in situation.Mission.Teams.Index())
            {
                cost += team.TravelCost * itinerary.DrivenBy(index);
                foreach (var step in itinerary.Of(index).Where(step => step.Duty == Duty.Work))
                {
                    var ability = situation.AbilityOf(index, step.Skill!, situation.TaskIndex[step.Task!])!;
                    cost += (step.To - step.From) * ability.Cost;
                }
                var ahead = itinerary.Ahead(index).Where(step => step.From >= situation.Now).ToList();
                Assert.All(ahead.Zip(ahead.Skip(1)), pair => Assert.True(pair.First.To <= pair.Second.From));
            }
            Assert.Equal(plan.Cost, cost, 1e-6 * Math.Max(1, cost));
        }
    });

    [Fact]
    public void The_random_chains_reach_every_event_and_the_hard_cases()
    {
        var sets = Enumerable.Range(1, 300).SelectMany(seed => Chain(seed, Brief)).ToList();
        var events = sets.SelectMany(set => set.Log).SelectMany(entry => entry.Disruption.Events).ToList();
        Assert.Equal(
            // Road blocks need a network, and are drawn in the atlas's own tests.
            typeof(MissionEvent).Assembly.GetTypes().Where(type => type.BaseType == typeof(MissionEvent))
                .Except([typeof(RoadBlocked), typeof(RoadReopened)]).ToHashSet(),
            events.Select(each => each.GetType()).ToHashSet());
        Assert.Contains(events, each => each is RoadChanged { Mode: not null });

        var situations = sets.ConvertAll(Replay.Of);
        var tasks = situations.SelectMany(situation => situation.States).ToList();
        Assert.Contains(situations, situation => situation.Teams.Exists(team => team.Drive is { IsWayHome: true }));
        Assert.Contains(situations, situation => situation.Fixed.Any(
            part => part.Cut == Cut.Planned && part.Finish > situation.Now));
        Assert.Contains(tasks, task => task.Parts is [{ Cut: Cut.Planned }, { Cut: Cut.Lost }, ..]);
        Assert.Contains(tasks, task => task.Parts.Exists(task.IsResumed));
    }

    private static IEnumerable<PlanSet> Chain(int seed, SearchOptions options) =>
        new RandomMissions(seed) { WithHours = true, WithRules = true }.Chain(disruptions: 4, options);
}
