using Regroup.Formats;
using Regroup.Tests.Planning;
using static Regroup.Tests.Shorthand;

namespace Regroup.Tests.Logging;

/// <summary>What holds for a log, however its reports come and go.</summary>
public sealed class LogbookPropertyTests
{
    private static readonly SearchOptions AtOnce = new() { Evaluations = 0, Threads = 1, MaxPlans = 4 };

    [Fact]
    public void Reports_that_come_shuffled_twice_and_wrong_give_the_facts_of_the_clean_sequence()
    {
        int late = 0, withdrawn = 0, repeated = 0, stuck = 0;
        Seeds.ForEach(300, seed =>
        {
            var (missions, random) = (Missions(seed), new Random(seed));
            var start = new Post(Planner.Solve(missions.NextMission(), AtOnce));
            var (clean, truths, mistakes) = ADay(start, missions);
            Disruption[] mail = [.. truths, .. mistakes, .. truths.Where(_ => random.Next(2) == 0)];
            random.Shuffle(mail);

            // A report that rests on one which has not come yet is refused, and its sender tries again.
            var (post, queue) = (start, new Queue<Disruption>(mail));
            for (int refused = 0; refused <= 2 * queue.Count && queue.TryDequeue(out var report); refused++)
            {
                var known = Repeats.Of(post.Set, report);
                bool isMistake = mistakes.Contains(report);
                var next = known is null ? post.TryEnter(report) : isMistake ? post.TryWithdraw(known.Number) : post;
                if (next is not null)
                {
                    late += known is null && report.At < post.Now ? 1 : 0;
                    (withdrawn, repeated) = known is null ? (withdrawn, repeated)
                        : isMistake ? (withdrawn + 1, repeated) : (withdrawn, repeated + 1);
                    (post, refused) = (next, -1);
                    Assert.Empty(Verifier.Verify(post.Set));
                }
                if (isMistake ? known is null == next is not null : next is null)
                    queue.Enqueue(report);
            }

            // Rarely a missing report leaves a later one without sense. It is then refused, and never taken wrongly.
            if (queue.Count > 0)
                stuck++;
            else
                AssertSame(clean, post);
        });
        Assert.InRange(stuck, 0, 6);
        Assert.All([late, withdrawn, repeated], count => Assert.InRange(count, 300, 3000));
    }

    /// <summary>The plans that were adopted on the way must come back too.</summary>
    [Fact]
    public void A_report_withdrawn_at_once_leaves_the_plan_in_force_as_it_was() => Seeds.ForSome(300, 200, seed =>
    {
        var missions = Missions(seed);
        var sets = missions.Chain(disruptions: seed % 4, AtOnce).ToList();
        var before = new Post(sets[^1], sets[^1].Plans[seed % sets[^1].Plans.Count]);
        if (before.TryEnter(missions.NextDisruption(sets[seed / 4 % sets.Count]).Disruption) is not { } mistaken)
            return false;

        var after = mistaken.TryWithdraw(LoggedReport.LastNumber(mistaken.Set))!;

        Assert.Empty(Verifier.Verify(after.Set));
        AssertSame(before, after);
        return true;
    });

    [Fact]
    public void New_plans_begin_no_earlier_than_the_present() => Seeds.ForEach(100, seed =>
    {
        var missions = Missions(seed);
        var post = new Post(Planner.Solve(missions.NextMission(), AtOnce));
        var report = missions.NextDisruption(post.Set, post.InForce).Disruption;

        var (onTime, late) = (post.TryEnter(report)!, post.TryEnter(report, now: report.At + 20)!);

        string Past(Plan plan) =>
            Listing(plan with { Assignments = [.. plan.Assignments.Where(work => work.Start < report.At + 20)] });
        Assert.All(late.Set.Plans, plan => Assert.Equal(Past(onTime.InForce), Past(plan)));
        Assert.Empty(Verifier.Verify(late.Set));
    });

    /// <summary>The plan in force may gain a task for which the search had found no time.</summary>
    private static void AssertSame(Post expected, Post actual)
    {
        Assert.Equal(expected.Facts, actual.Facts);
        var (plan, left) = (actual.InForce, expected.InForce.Unserved.Select(it => it.Task).ToHashSet());
        string Served(Plan of) =>
            Listing(of with { Assignments = [.. of.Assignments.Where(a => !left.Contains(a.Task))] });
        Assert.Equal(Served(expected.InForce), Served(plan));
    }

    private static RandomMissions Missions(int seed) => new(seed) { WithRules = true, WithHours = seed % 2 == 0 };

    /// <summary>Reports at minutes of their own, and beside them some that could have come but are not true.</summary>
    private static (Post Clean, List<Disruption> Truths, List<Disruption> Mistakes) ADay(
        Post post, RandomMissions missions)
    {
        var (truths, mistakes, minutes) = (new List<Disruption>(), new List<Disruption>(), new HashSet<int>());
        for (int i = 0; i < 12; i++)
        {
            var report = missions.NextDisruption(post.Set, post.InForce).Disruption;
            if (report.Events is [] || !minutes.Add(report.At))
                continue;
            (i % 4 == 1 ? mistakes : truths).Add(report);
            post = i % 4 == 1 ? post : post.TryEnter(report)!;
        }
        return (post, truths, mistakes);
    }

    /// <summary>A command post that adopts no plan but the one it begins with.</summary>
    private sealed record Post(PlanSet Set, Plan? Adopted = null)
    {
        private readonly Situation situation = Replay.Of(Set);

        public Plan InForce => Adopted ?? ExportFile.DefaultPlan(Set);

        public int Now => situation.Now;

        public string Facts => string.Join('\n',
        [
            $"{Now}", .. situation.Fixed.Select(part => part.Brief()),
            .. situation.Teams.Select(team => $"{team.Place} {team.FreeAt}"),
            .. situation.Tasks.Select((task, i) => $"{task.Id} {situation.SettledAt(i)} "
                + $"{situation.States[i].IsReportedDone} {string.Join(' ', situation.WorkLeft(i))}"),
        ]);

        public Post? TryEnter(Disruption report, int now = 0) =>
            Try(() => new Logbook(Set, situation, InForce, now).Enter(report, RecoveryMode.Resume));

        public Post? TryWithdraw(int number) => Try(() => new Logbook(Set, situation, InForce).Withdraw(number));

        private static Post? Try(Func<Amendment> amend)
        {
            Amendment? amended = null;
            return Record.Exception(() => amended = amend()) switch
            {
                null => new(Planner.Improve(amended!.Set, AtOnce, null, default, amended.Situation)),
                InputException => null,
                var bug => throw new InvalidOperationException("The logbook failed.", bug),
            };
        }
    }
}
