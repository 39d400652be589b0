using System.Collections.Concurrent;
using Regroup.Advice;
using Regroup.Formats;
using Regroup.Tests.Planning;
using static Regroup.Tests.Advice.Valleys;

namespace Regroup.Tests.Advice;

/// <summary>What holds for any plan, after any chain of disruptions, under all rules, with hours and without.</summary>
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
    public void Each_break_on_the_chain_is_one_of_its_team_or_site()
    {
        HashSet<LinkKind> seen = [];
        ForEachPlan(100, (set, plan) =>
        {
            var mission = set.Mission;
            foreach (var link in set.Log.Count == 0 ? Advisor.Explain(set, plan).Chain : [])
            {
                var team = mission.Teams.SingleOrDefault(team => team.Id == link.Team);
                var open = mission.Tasks.Single(task => task.Id == link.Task).Open;
                lock (seen)
                    seen.Add(link.Kind);
                Assert.All(Enumerable.Range(link.From, link.To - link.From), minute => Assert.True(link.Kind switch
                {
                    LinkKind.Rest => Rests(team!, minute),
                    LinkKind.OffShift => IsOff(team!, minute),
                    LinkKind.OutsideHours => open.Count > 0 && !Holds(open, minute),
                    LinkKind.Drive or LinkKind.WayHome => !Rests(team!, minute) && !IsOff(team!, minute),
                    _ => true,
                }));
            }
        });
        Assert.Superset(
            new HashSet<LinkKind> { LinkKind.Rest, LinkKind.OffShift, LinkKind.OutsideHours, LinkKind.WayHome }, seen);
    }

    [Fact]
    public void With_the_planned_durations_the_simulator_ends_each_task_as_planned() => ForEachPlan(100, (set, plan) =>
    {
        var course = new Course(Replay.Of(set), plan.Assignments);
        var simulator = new Simulator(course);

        // Nothing of an earlier play may be left over.
        simulator.Play(() => 1.7, () => 1.4);
        simulator.Play(() => 1, () => 1);

        Assert.All(plan.Assignments.Where(work => work.Cut is null && work.Finish > NowOf(set)),
            work => Assert.Equal(work.Finish, simulator.FinishOf(course.Situation.TaskIndex[work.Task])));
    });

    [Fact]
    public void Every_reason_is_its_codes_in_words() => ForEachPlan(100, (_, plan) => Assert.All(
        [
            .. plan.Unserved.Select(task => (task.Why, task.Reason)),
            .. plan.Late.Select(task => (task.Why, task.Reason)),
            .. plan.BrokenPins.Select(task => (task.Why, task.Reason)),
        ],
        caveat => Assert.Equal(caveat.Reason, ReasonText.Of(caveat.Why, "unknown", minute => $"minute {minute}"))));

    [Fact]
    public void A_teams_times_add_up_and_match_a_count_of_its_minutes() => ForEachPlan(100, (set, plan) =>
    {
        int[] minutes = [.. Enumerable.Range(NowOf(set), Math.Max(0, plan.Makespan - NowOf(set)))];
        var teams = Replay.Of(set).Mission.Teams;
        foreach (var (time, team) in Advisor.Explain(set, plan).Teams.Zip(teams))
        {
            var own = plan.Assignments.Where(work => work.Teams.Contains(team.Id)).ToList();
            var works = minutes.ToLookup(at => own.Exists(work => work.Start <= at && at < work.Finish));
            int off = works[false].Count(at => IsOff(team, at));
            int rests = works[false].Count(at => Rests(team, at) && !IsOff(team, at));
            int[] parts = [time.Working, time.Driving, time.Resting, time.OffShift, time.Unavailable, time.Idle];

            Assert.Equal((works[true].Count(), minutes.Length), (time.Working, parts.Sum()));
            Assert.True(parts.Min() >= 0);
            // After a disruption, a team may be turning back or down while it should rest.
            int excused = time.Unavailable + (set.Log.Count > 0 ? time.Driving : 0);
            Assert.InRange(time.Resting, rests - excused, rests);
            Assert.InRange(time.OffShift, off - excused, off);
        }
    });

    [Fact]
    public void With_no_uncertainty_stress_gives_the_plan_itself() => ForEachPlan(100, (set, plan) =>
    {
        var result = Advisor.Stress(set, plan, Exact);

        Assert.Equal((plan.Makespan, plan.Makespan), (result.Median, result.Percentile90));
        Assert.Equal(plan.Wait!.Value, result.MedianWait, 1e-4);
        Assert.Empty(result.Undone);
        Assert.Empty(plan.Late.Select(late => late.Task)
            .Intersect(plan.Assignments.Where(work => work.Finish > NowOf(set)).Select(work => work.Task))
            .Except(result.Missed.Select(task => task.Task)));
        Assert.All(result.Missed, task =>
            Assert.Equal(plan.Late.Any(late => late.Task == task.Task) ? 1 : 0, task.Share));
    });

    [Fact]
    public void A_loss_is_what_a_replan_offers_as_least_change() => ForEachPlan(25, (set, plan) =>
    {
        int at = NowOf(set) + plan.Makespan % 3 * 11;
        var losses = Advisor.Stress(set, plan, Exact with { LossAt = at }).Losses;
        Assert.Empty(plan.Assignments.Where(work => work.Finish > at).SelectMany(work => work.Teams)
            .Except(losses.Select(loss => loss.Team)));
        foreach (var loss in losses)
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
                var course = new Course(Replay.Of(set), plan.Assignments);
                var other = NextBestCrew.For(
                    plan, set.Objectives, course, course.NextVisitOf(course.Situation.TaskIndex[task])!)!;

                Assert.Empty(Verifier.Verify(new() { Mission = set.Mission, Log = set.Log, Plans = [other] }));
                Assert.Equal(PlanFigures.Of(other), nextBest.Figures);
                var changed = Seats(other, NowOf(set)).ToHashSet();
                changed.SymmetricExceptWith(Seats(plan, NowOf(set)));
                Assert.All(changed, seat => Assert.Equal(task, seat.Task));
                Assert.NotEqual(Crews(plan, task), Crews(other, task));
            }
        });
        Assert.True(found > 100, $"Only {found} tasks had another crew.");

        static IEnumerable<string> Crews(Plan plan, string task) => plan.Assignments.Where(work => work.Task == task)
            .Select(work => (work with { Start = 0, Finish = 0 }).Brief());

        static IEnumerable<(string Task, string Skill, string Team)> Seats(Plan plan, int now) =>
            from work in plan.Assignments
            where work.Start >= now
            from skill in work.Crew
            from team in skill.Value
            select (work.Task, skill.Key, team);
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

    private static PlanSet[] ChainOf(int seed) =>
    [
        .. new RandomMissions(seed) { WithRules = true }.Chain(3, Brief),
        .. new RandomMissions(seed) { WithRules = true, WithHours = true }.Chain(2, Brief),
    ];

    /// <summary>Without the calendars that the advice reads.</summary>
    private static bool Holds(IEnumerable<Window> windows, int minute) => windows.Any(window =>
        minute >= window.From && (minute - window.From) % (window.Every ?? int.MaxValue) < window.Until - window.From);

    private static bool Rests(Team team, int minute) => Holds(team.Rests.Select(rest => rest.AsWindow()), minute);

    private static bool IsOff(Team team, int minute) => team.Shifts.Count > 0 && !Holds(team.Shifts, minute);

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
