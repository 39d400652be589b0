using static Regroup.Tests.Shorthand;

namespace Regroup.Tests.Planning;

/// <summary>What holds for any mission and any chain of disruptions.</summary>
public sealed class PropertyTests
{
    private static readonly SearchOptions Brief = new() { Evaluations = 1000, Threads = 1, MaxPlans = 10 };

    [Fact]
    public void Searched_plans_are_valid() => Seeds.ForEach(200, seed => CheckChain(seed, Brief));

    [Fact]
    public void Built_and_repaired_plans_are_valid() =>
        Seeds.ForEach(1000, seed => CheckChain(seed, new SearchOptions { TimeLimit = TimeSpan.Zero, Threads = 1 }));

    [Fact]
    public void Plans_are_valid_under_all_rules_and_events() => Seeds.ForEach(1000, seed => CheckChain(
        seed, Brief with { Evaluations = seed % 4 == 0 ? 1000 : 0, MaxChanges = seed % 3 == 0 ? seed % 5 : null },
            withRules: true));

    [Fact]
    public void Any_objectives_and_any_number_of_plans_will_do() => Seeds.ForEach(70, seed =>
    {
        Objective[] chosen = [.. Enum.GetValues<Objective>().Where((_, bit) => ((seed % 7 + 1) >> bit & 1) == 1)];
        new Random(seed).Shuffle(chosen);
        CheckChain(seed, Brief with { Objectives = chosen, MaxPlans = seed % 4 + 1 });
    });

    [Fact]
    public void With_no_event_the_followed_plan_is_on_offer_unchanged() => Seeds.ForEach(200, seed =>
    {
        var random = new RandomMissions(seed) { WithRules = seed % 2 == 0 };
        var set = random.Chain(disruptions: seed % 3, Brief).Last();
        var (following, disruption, mode) = random.NextDisruption(set);
        var kept = Planner.Replan(set, following, disruption with { Events = [] }, mode, Brief).Find("least-change");
        Assert.Equal(Listing(following), Listing(kept));
    });

    [Fact]
    public void A_counted_search_gives_the_same_plans_on_any_number_of_threads() => Seeds.ForEach(10, seed =>
    {
        List<string> Plans(int threads) =>
        [
            .. new RandomMissions(seed) { MaxTasks = 25, WithRules = seed % 3 == 0 }
                .Chain(disruptions: 1, new SearchOptions { Evaluations = 20_000, Seed = seed, Threads = threads })
                .SelectMany(set => set.Plans, (_, plan) => Listing(plan)),
        ];
        Assert.Equal(Plans(threads: 1), Plans(threads: 3));
    });

    [Fact]
    public void The_random_chains_reach_the_hard_cases()
    {
        var sets = Enumerable.Range(1, 100).SelectMany(seed => new RandomMissions(seed).Chain(4, Brief)).ToList();
        var plans = sets.Select(set => set.Plans[0]).ToList();
        var assignments = plans.SelectMany(plan => plan.Assignments).ToList();
        var teams = sets.SelectMany(set => Replay.Of(set.Mission, set.Log).Teams).ToList();
        Assert.Contains(assignments, assignment => assignment.Cut == Cut.Paused);
        Assert.Contains(assignments, assignment => assignment.Cut == Cut.Lost);
        Assert.Contains(assignments, assignment => assignment.Start == assignment.Finish);
        Assert.Contains(plans, plan => plan.Assignments.CountBy(a => a.Task).Any(parts => parts.Value > 2));
        Assert.Contains(plans, plan => plan.Unserved.Any(task => task.Reason.Contains("unreachable")));
        Assert.Contains(teams, team => team.Drive is { Task: null });
        Assert.Contains(teams, team => team is { IsLost: true, Drive: not null });
    }

    [Fact]
    public void The_random_chains_reach_every_rule()
    {
        var sets = Enumerable.Range(1, 400)
            .SelectMany(seed =>
                new RandomMissions(seed) { WithRules = true }.Chain(4, Brief with { Evaluations = 0 })).ToList();
        var plans = sets.Select(set => set.Plans[0]).ToList();
        Assert.Contains(plans, plan => plan.Late.Any(late => late.Impossible));
        Assert.Contains(plans, plan => plan.Late.Any(late => !late.Impossible));
        Assert.Contains(plans, plan => plan.BrokenPins.Any(pin => pin.Reason.Contains("down until further notice")));
        Assert.Contains(plans, plan => plan.BrokenPins.Any(pin => pin.Reason.Contains("also pinned")));
        Assert.Contains(sets, set => set.Log is [.., var (disruption, _, following)] && following.Any(
            old => old.Finish < disruption.At
                && set.Plans[0].Assignments.All(work => work.Task != old.Task || work.Start >= disruption.At)));
    }

    private static void CheckChain(int seed, SearchOptions options, bool withRules = false)
    {
        foreach (var set in new RandomMissions(seed) { WithRules = withRules }.Chain(disruptions: 4, options))
        {
            Assert.Empty(Verifier.Verify(set));
            Assert.Equal(Enumerable.Range(1, set.Plans.Count), set.Plans.Select(plan => plan.Id));
            Assert.InRange(set.Plans.Count(plan => !plan.Labels.Contains("least-change")), 0, options.MaxPlans);
            Assert.Single(set.Plans, plan => plan.Labels.Contains("balanced"));
            Assert.Equal(set.Log.Count > 0, set.Plans.Any(plan => plan.Labels.Contains("least-change")));
        }
    }
}
