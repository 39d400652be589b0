using Regroup.Search;

namespace Regroup.Advice;

/// <summary>An assignment that has not ended, with what it depends on.</summary>
/// <param name="Index">Its position in the course.</param>
/// <param name="Before">The visits of the tasks that must finish first.</param>
internal sealed record Visit(int Index, int Task, Assignment Work, bool IsRunning, Visit[] Before, Member[] Crew);

/// <param name="Leg">The team's drive to the visit.</param>
/// <param name="Previous">Null for the team's first visit.</param>
internal readonly record struct Member(int Team, int Leg, Visit? Previous);

/// <summary>
/// What lies ahead in a valid plan, as a network. It rests on the situation alone, and not on the search's view of it,
/// so that it fits a plan that was made elsewhere.
/// </summary>
internal sealed class Course
{
    private readonly Visit?[] visitOfTask;
    private readonly Assignment?[] lastOfTask;

    public Course(Situation situation, IReadOnlyList<Assignment> assignments)
    {
        (Situation, Assignments) = (situation, assignments);
        int tasks = situation.Tasks.Count;
        (visitOfTask, lastOfTask) = (new Visit[tasks], new Assignment[tasks]);
        foreach (var work in assignments.OrderBy(work => work.Start))
            lastOfTask[situation.TaskIndex[work.Task]] = work;
        // A report can vouch for work that began before its time, so only what has not begun waits for anything.
        TasksBefore =
        [
            .. situation.Tasks.Select((task, index) =>
                Rank(index) < 0 ? [] : task.After.Select(id => situation.TaskIndex[id]).ToArray()),
        ];

        int[][] tasksAfter = Precedence.Reverse(TasksBefore);
        int[] places = [.. situation.Teams.Select(team => team.Place)];
        var latest = new Visit?[places.Length];
        foreach (int task in Precedence.Order(tasks, task => tasksAfter[task], Rank))
        {
            if (lastOfTask[task] is { } work && (work.Start >= situation.Now || work.Finish > situation.Now))
                Add(task, work, places, latest);
        }
    }

    public Situation Situation { get; }

    /// <summary>All of the plan's, the past included.</summary>
    public IReadOnlyList<Assignment> Assignments { get; }

    public int[][] TasksBefore { get; }

    /// <summary>Each after those that it depends on.</summary>
    public List<Visit> Visits { get; } = [];

    public Visit? VisitOf(int task) => visitOfTask[task];

    /// <summary>The assignment with which the task ends, if it has one.</summary>
    public Assignment? Finishing(int task) => lastOfTask[task] is { } last
        && (last.Cut is null || (Situation.SettledAt(task) == last.Finish && !Situation.States[task].IsCancelled))
        ? last
        : null;

    /// <summary>What has begun comes first, by its finish. The rest follows by its start.</summary>
    private int Rank(int task) => lastOfTask[task] is { } work && work.Start >= Situation.Now
        ? work.Start
        : int.MinValue + (lastOfTask[task]?.Finish ?? 0);

    private void Add(int task, Assignment work, int[] places, Visit?[] latest)
    {
        bool isRunning = work.Start < Situation.Now;
        int site = isRunning ? TravelTimes.Nowhere : Situation.PlaceOf(Situation.Tasks[task].Place);
        Member[] crew =
        [
            .. from id in work.Teams
               let team = Situation.TeamIndex[id]
               select new Member(team, Situation.Leg(team, places[team], site), latest[team]),
        ];
        Visit[] before = [.. TasksBefore[task].Select(VisitOf).OfType<Visit>()];
        Visits.Add(visitOfTask[task] = new Visit(Visits.Count, task, work, isRunning, before, crew));
        foreach (var (team, _, _) in crew)
            (latest[team], places[team]) = (Visits[^1], site == TravelTimes.Nowhere ? places[team] : site);
    }
}
