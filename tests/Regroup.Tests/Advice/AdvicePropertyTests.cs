using System.Collections.Concurrent;
using Regroup.Advice;
using Regroup.Formats;
using Regroup.Tests.Planning;
using static Regroup.Tests.Advice.Valleys;

namespace Regroup.Tests.Advice;

/// <summary>What holds for any plan, after any chain of disruptions, under all rules.</summary>
public sealed class AdvicePropertyTests
{
    private static readonly SearchOptions Brief = new() { Evaluations = 200, Threads = 1, MaxPlans = 2 };
    private static readonly ConcurrentDictionary<int, PlanSet[]> Chains = [];

    [Fact]
    public void The_chain_runs_without_a_gap_from_the_start_to_the_makespan() => ForEachPlan(100, (set, plan) =>
    {
        var explanation = Advisor.Explain(set, plan);
        var chain = explanation.Chain;

        Assert.Equal(chain.Select(link => link.From).Append(plan.Makespan), chain.Select(link => link.To).Prepend(0));
        Assert.All(chain, link => Assert.True(link.Kind == LinkKind.Work
            ? plan.Assignments.Any(work => (work.Task, work.Start, work.Finish) == (link.Task, link.From, link.To))
            : link.From < link.To));
        // A searched plan starts everything as early as it can.
        if (!plan.Labels.Contains(PlanLabels.LeastChange))
            Assert.DoesNotContain(chain, link => link.Kind == LinkKind.Held && link.From >= NowOf(set));
        Assert.NotEmpty(ExplanationFormatter.Tell(set, plan, explanation).Json()["sections"]!.AsArray());
    });

    [Fact]
    public void A_teams_times_add_up_and_match_a_count_of_its_minutes() => ForEachPlan(100, (set, plan) =>
    {
        int[] minutes = [.. Enumerable.Range(NowOf(set), Math.Max(0, plan.Makespan - NowOf(set)))];
        var teams = Verifier.Replay(set.Mission, set.Log).Mission.Teams;
        foreach (var (time, team) in Advisor.Explain(set, plan).Teams.Zip(teams))
        {
            var own = plan.Assignments.Where(work => work.Teams.Contains(team.Id)).ToList();
            var works = minutes.ToLookup(at => own.Exists(work => work.Start <= at && at < work.Finish));
            int rests = works[false].Count(at => team.Rests.Any(rest => rest.From <= at && at < rest.Until));
            int[] parts = [time.Working, time.Driving, time.Resting, time.Unavailable, time.Idle];

            Assert.Equal((works[true].Count(), minutes.Length), (time.Working, parts.Sum()));
            Assert.True(parts.Min() >= 0);
            // After a disruption, a team may be turning back or down while it should rest.
            Assert.InRange(time.Resting, rests - time.Unavailable - (set.Log.Count > 0 ? time.Driving : 0), rests);
        }
    });

    [Fact]
    public void With_no_uncertainty_stress_gives_the_plan_itself() => ForEachPlan(100, (set, plan) =>
    {
        var result = Advisor.Stress(set, plan, Exact);

        Assert.Equal((plan.Makespan, plan.Makespan), (result.Median, result.Percentile90));
        Assert.All(result.Missed, task =>
            Assert.Equal(plan.Late.Any(late => late.Task == task.Task) ? 1 : 0, task.Share));
    });

    [Fact]
    public void A_loss_is_what_a_replan_offers_as_least_change() => ForEachPlan(25, (set, plan) =>
    {
        int at = NowOf(set) + plan.Makespan % 3 * 11;
        foreach (var loss in Advisor.Stress(set, plan, Exact with { LossAt = at }).Losses)
        {
            var kept = Planner.Replan(set, plan, new(at, [new TeamDown(loss.Team)]), options: NoSearch)
                .Find("least-change");

            Assert.Equal((PlanFigures.Of(kept), kept.Stability!.Recrewed), (loss.Figures, loss.Recrewed));
            Assert.Subset(kept.Unserved.Select(task => task.Task).ToHashSet(), loss.Unserved.ToHashSet());
        }
    });

    [Fact]
    public void One_seed_gives_the_same_account_on_any_number_of_threads() => ForEachPlan(10, (set, plan) =>
    {
        string Told(StressOptions options) =>
            new StressFormatter(set, plan, options, Advisor.Stress(set, plan, options)).Tell().Json().ToJsonString();

        Assert.Equal(Told(new() { Scenarios = 50, Threads = 1 }), Told(new() { Scenarios = 50, Threads = 3 }));
    });

    [Fact]
    public void The_next_best_crew_changes_one_crew_and_gives_a_valid_plan()
    {
        int found = 0;
        ForEachPlan(25, (set, plan) =>
        {
            foreach (string task in plan.Assignments.Select(work => work.Task).Distinct())
            {
                var explained = Advisor.Explain(set, plan, task);
                Assert.NotEmpty(ExplanationFormatter.Tell(set, plan, explained).Sections);
                if (explained.NextBest is not { } nextBest)
                    continue;
                found++;
                var course = new Course(Verifier.Replay(set.Mission, set.Log), plan.Assignments);
                var other = NextBestCrew.For(
                    plan, set.Objectives, course, course.Visits.Single(at => at.Work.Task == task))!;

                Assert.Empty(Verifier.Verify(new() { Mission = set.Mission, Log = set.Log, Plans = [other] }));
                Assert.Equal(PlanFigures.Of(other), nextBest.Figures);
                Assert.Equal([task], Crews(other).Except(Crews(plan)).Select(crew => crew.Task));
            }
        });
        Assert.True(found > 100, $"Only {found} tasks had another crew.");

        static IEnumerable<(string Task, string Crew)> Crews(Plan plan) =>
            plan.Assignments.Select(work => (work.Task, (work with { Start = 0, Finish = 0 }).Brief()));
    }

    [Fact]
    public void A_comparison_counts_the_crews_that_the_plan_says_it_changes() => ForEachPlan(100, (set, plan) =>
    {
        Assert.Empty(Advisor.Compare(set, plan, plan).Tasks);
        if (plan.Stability is not { } stability)
            return;
        var comparison = Advisor.CompareWithFollowed(set, plan);

        Assert.Equal(stability.Recrewed, comparison.Tasks.Count(task => task.Recrewed));
        Assert.NotEmpty(ComparisonFormatter.Tell(set, plan, null, comparison).Sections);
    });

    private static PlanSet[] ChainOf(int seed) => [.. new RandomMissions(seed) { WithRules = true }.Chain(3, Brief)];

    private static int NowOf(PlanSet set) => set.Log is [.., var last] ? last.Disruption.At : 0;

    private static void ForEachPlan(int seeds, Action<PlanSet, Plan> property) => Seeds.ForEach(seeds, seed =>
    {
        foreach (var set in Chains.GetOrAdd(seed, ChainOf))
        {
            foreach (var plan in set.Plans)
                property(set, plan);
        }
    });
}
