using static Regroup.Tests.Samples;
using static Regroup.Tests.Shorthand;

namespace Regroup.Tests.Disruptions;

/// <summary>
/// What each event does to the worked example: A by T1 and T2 from 10 to 30, a drive of 20, and B from 50 to 70.
/// </summary>
public sealed class FieldEventTests
{
    private const string A = "A 10-30 urban:T1,T2", Both = "terrain:T2 urban:T1";

    private static readonly SearchOptions Brief = new() { Evaluations = 20_000, Threads = 1 };
    private static readonly PlanSet First = new() { Mission = Valley, Plans = [ValleyPlan] };

    private static readonly (int At, MissionEvent[] Events, string Fastest)[] Cases =
    [
        (25, [new TaskDone("A")], $"A 10-25 urban:T1,T2; B 45-65 {Both}"),
        (40, [new TaskDone("A", 22)], $"A 10-22 urban:T1,T2; B 50-70 {Both}"),
        // They cannot have left at 30, so they are still in the north.
        (40, [new TaskDone("A", 36)], $"A 10-36 urban:T1,T2; B 60-80 {Both}"),
        (5, [new TaskDone("A")], $"B 30-50 {Both}"),
        // 60 are left at 8 a minute.
        (25, [new TaskProgress("A") { Percent = 50 }], $"A 10-33 urban:T1,T2; B 53-73 {Both}"),
        (25, [new TaskProgress("A") { Done = Map(("urban", 104.0)) }], $"A 10-27 urban:T1,T2; B 47-67 {Both}"),
        (55, [new TaskProgress("A") { Finish = 90 }], $"A 10-90 urban:T1,T2; B 110-130 {Both}"),
        (80, [new TaskProgress("A") { Percent = 80 }], $"A 10-83 urban:T1,T2; B 103-123 {Both}"),
        (55, [new TaskDone("A", 34), new TaskProgress("B") { Finish = 74 }], $"A 10-34 urban:T1,T2; B 54-74 {Both}"),
        (20, [new TaskCancelled("A")], $"A 10-20 urban:T1,T2 Lost; B 40-60 {Both}"),
        (20, [new TaskCancelled("B")], A),
        (35, [new TeamMoved("T2", "base")], $"{A}; B 60-80 {Both}"),
        (20, [new RoadChanged("ridge", "north", 30)], $"{A}; B 60-80 {Both}"),
        (20, [new RoadChanged("ridge", "north", 30) { OneWay = true }], $"{A}; B 50-70 {Both}"),
        // Half the way is left, and takes twice as long.
        (40, [new RoadChanged("north", "ridge", 40)], $"{A}; B 60-80 {Both}"),
        // Back in the north at 40, and then by way of the base.
        (35, [new RoadChanged("north", "ridge", null)], $"{A}; B 75-95 {Both}"),
        (20, [new TaskPinned("B", new() { Start = 65 })], $"{A}; B 65-85 {Both}"),
        (20, [new TeamAdded(Urban("T3", rate: 50, from: "ridge")), new TeamDown("T1", 500), new TaskDone("A")],
            "A 10-20 urban:T1,T2; B 40-60 terrain:T2 urban:T3"),
        (20, [new PrecedenceAdded("B", "C"), new TaskAdded(new("C") { Prep = 45 })], $"{A}; C 20-65; B 65-85 {Both}"),
        (60, [new TaskAdded(Survey("C", 8, "cove")), new PlaceAdded(new("cove")), new RoadChanged("cove", "ridge", 4)],
            $"{A}; B 50-70 {Both}; C 74-75 urban:T1,T2"),
    ];

    private static readonly (int At, MissionEvent[] Events, string Path, string Says)[] Mistakes =
    [
        (20, [new TaskDone("A", 25)], "events[0].finish", "still to come"),
        (20, [new TaskDone("A", 10)], "events[0].finish", "began at minute 10"),
        (20, [new TaskDone("A"), new TaskProgress("A") { Percent = 5 }], "events[1].task", "two reports"),
        (20, [new TaskProgress("A")], "events[0]", "exactly one"),
        (20, [new TaskProgress("A") { Percent = 120 }], "events[0].percent", "out of range"),
        (20, [new TaskProgress("B") { Finish = 90 }], "events[0]", "not under way"),
        (40, [new TaskCancelled("A")], "events[0].task", "finished at minute 30"),
        (20, [new PrecedenceAdded("A", "B")], "events", "loop"),
        (20, [new TaskAdded(Survey("A", 1))], "events[0].task.id", "Rename"),
        (20, [new TeamAdded(Urban("T3", from: "bsae"))], "events[0].team.base", "Did you mean 'base'?"),
        (20, [new TaskPinned("B", new() { Start = 15 })], "events[0].start", "past"),
        (20, [new RoadChanged("base", "base", 5)], "events[0].to", "itself"),
    ];

    public static TheoryData<int> EachCase => [.. Enumerable.Range(0, Cases.Length)];

    public static TheoryData<int> EachMistake => [.. Enumerable.Range(0, Mistakes.Length)];

    [Theory]
    [MemberData(nameof(EachCase))]
    public void An_event_gives_the_plan_worked_by_hand(int row) =>
        Assert.Equal(Cases[row].Fastest, Listing(Replan(First, Cases[row].At, Cases[row].Events).Find("fastest")));

    [Theory]
    [MemberData(nameof(EachMistake))]
    public void A_mistake_is_refused_at_its_field(int row)
    {
        var (at, events, path, says) = Mistakes[row];
        var error = Assert.Single(Assert.Throws<InputException>(() => Replan(First, at, events)).Errors);
        Assert.Equal(path, error.Path);
        Assert.Contains(says, error.Message);
    }

    [Fact]
    public void A_later_cut_counts_from_the_report()
    {
        // 30 are done at 25, and 40 more by 30. T2 does the other 50 in 5 + 17 minutes.
        var reported = Replan(First, 25, new TaskProgress("A") { Percent = 25 });
        Assert.Contains("A 30-52 urban:T2", Listing(Replan(reported, 30, new TeamDown("T1")).Plans[0]));
    }

    [Fact]
    public void A_reopened_task_frees_its_successors_and_its_teams_but_no_other_work()
    {
        var mission = new Mission
        {
            Teams = [Urban("X"), Urban("Y"), Urban("Z")],
            Tasks = [Survey("A", 10), Survey("same team", 10), Survey("after", 5) with { After = ["A"] },
                Survey("after that", 5) with { After = ["after"] }, Survey("other", 30)],
        };
        Assignment[] followed = [Assign("A", 0, 10, "urban:X"), Assign("same team", 10, 20, "urban:X"),
            Assign("after", 10, 15, "urban:Y"), Assign("after that", 15, 20, "urban:Y"),
                Assign("other", 0, 30, "urban:Z")];
        var situation = Replay.Of(mission, [At(18, new TaskProgress("A") { Percent = 50 }).After(followed)]);
        Assert.Equal(["A 0-23 urban:X", "other 0-30 urban:Z"], situation.Fixed.Select(part => part.Brief()));
        Assert.Equal([23, 18, 30], situation.Teams.Select(team => team.FreeAt));
    }

    [Fact]
    public void A_team_that_is_back_works_again()
    {
        var lost = Replan(First, 30, new TeamDown("T2"));
        Assert.Single(lost.Plans[0].Unserved);
        Assert.EndsWith($"B 80-100 {Both}", Listing(Replan(lost, 60, new TeamBack("T2")).Plans[0]));
    }

    [Fact]
    public void Cancelling_a_stop_on_the_way_leaves_no_stale_times()
    {
        var mission = new Mission
        {
            Places = Places("base", "B", "C"),
            Travel = new TravelMatrix([[0, 10, 1000], [10, 0, 10], [1000, 10, 0]]),
            Teams = [Urban("T", from: "base")],
            Tasks = [Survey("B", 5, "B"), Survey("C", 5, "C")],
        };
        var first = Planner.Solve(mission, Brief);
        Assert.Equal(30, first.Plans[0].Makespan);
        Assert.Equal("C 1000-1005 urban:T", Listing(Assert.Single(Replan(first, 0, new TaskCancelled("B")).Plans)));
    }

    [Fact]
    public void A_plan_says_what_is_recrewed_and_who_needs_new_orders()
    {
        var stability = Replan(First, 20, new TeamDown("T1")).Plans[0].Stability!;
        Assert.Equal(1, stability.Recrewed);
        Assert.Equal(["T2"], stability.NewOrders);

        stability = Replan(First, 20).Find("least-change").Stability!;
        Assert.Equal(0, stability.Recrewed);
        Assert.Empty(stability.NewOrders);
    }

    [Fact]
    public void Only_what_the_events_force_or_a_limit_allows_is_recrewed() => Planning.Seeds.ForEach(60, seed =>
    {
        var random = new RandomMissions(seed) { MaxTasks = 25, MaxTeams = 10 };
        var first = Planner.Solve(random.NextMission(), Brief with { Evaluations = 1000 });
        var (following, disruption, mode) = random.NextDisruption(first);
        var after =
            Planner.Replan(first, following, disruption, mode, Brief with { Evaluations = 2000, MaxChanges = 2 });

        var (kept, events) = (after.Find("least-change"), disruption.Events);
        var recrewed = kept.Assignments.Where(work => work.Start >= disruption.At)
            .Join(following.Assignments, work => work.Task, old => old.Task, (work, old) => (work, old))
            .Where(pair => pair.work.Teams.Except(pair.old.Teams).Any()).Select(pair => pair.old);
        Assert.All(recrewed, old => Assert.Contains(events, happening =>
            (happening as WorkChanged)?.Task == old.Task
                || (happening is TeamDown { Until: null } down && old.Teams.Contains(down.Team))));
        Assert.All(after.Plans, plan =>
            Assert.InRange(plan.Stability!.Recrewed, 0, Math.Max(2, kept.Stability!.Recrewed)));
    });

    private static PlanSet Replan(PlanSet set, int at, params MissionEvent[] events) =>
        Planner.Replan(set, set.Plans[0], new(at, events), options: Brief);

    private static string Listing(Plan plan) => string.Join("; ", plan.Assignments.Select(work => work.Brief()));
}
