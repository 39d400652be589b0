using Regroup.Search;

namespace Regroup.Advice;

/// <summary>An assignment that has not ended, with what it depends on.</summary>
/// <param name="Index">Its position in the course.</param>
/// <param name="Previous">The task's visit before this one, unless that has ended.</param>
internal sealed record Visit(int Index, int Task, Assignment Work, bool IsRunning, Visit? Previous, Member[] Crew);

/// <param name="Previous">Null for the team's first visit.</param>
internal readonly record struct Member(int Team, Visit? Previous);

/// <summary>
/// What lies ahead in a valid plan, as a network. It rests on the situation alone, and not on the search's view of it,
/// so that it fits a plan that was made elsewhere.
/// </summary>
internal sealed class Course
{
    private readonly List<Assignment>?[] partsOfTask;
    private readonly List<Visit>?[] visitsOfTask;
    private readonly Step[]?[] stepsOfTeam;

    public Course(Situation situation, IReadOnlyList<Assignment> assignments)
    {
        (Situation, Assignments) = (situation, assignments);
        int tasks = situation.Tasks.Count;
        (partsOfTask, visitsOfTask) = (new List<Assignment>[tasks], new List<Visit>[tasks]);
        stepsOfTeam = new Step[situation.Teams.Count][];
        foreach (var work in assignments.OrderBy(work => work.Start))
            (partsOfTask[situation.TaskIndex[work.Task]] ??= []).Add(work);
        // A report can vouch for work that began before its time, so only what has not begun waits for anything.
        TasksBefore = new int[tasks][];
        for (int task = 0; task < tasks; task++)
        {
            TasksBefore[task] = PartsOf(task) is [.., var last] && last.Start >= situation.Now
                ? [.. situation.Tasks[task].After.Select(id => situation.TaskIndex[id])]
                : [];
        }

        // The sort is stable, so work that takes no time still follows what it waits for.
        int[][] tasksAfter = Precedence.Reverse(TasksBefore);
        var ahead = from task in Precedence.Order(tasks, task => tasksAfter[task], task => task)
                    from work in PartsOf(task)
                    where work.Start >= situation.Now || work.Finish > situation.Now
                    orderby work.Start < situation.Now ? -1 : work.Start, work.Finish
                    select (task, work);
        var latest = new Visit?[situation.Teams.Count];
        foreach (var (task, work) in ahead)
            Add(task, work, latest);
    }

    public Situation Situation { get; }

    /// <summary>All of the plan's, the past included.</summary>
    public IReadOnlyList<Assignment> Assignments { get; }

    public int[][] TasksBefore { get; }

    /// <summary>Each after those that it depends on.</summary>
    public List<Visit> Visits { get; } = [];

    private Itinerary Itinerary => field ??= new(Situation, Assignments);

    /// <summary>In order of time, the past included.</summary>
    public IReadOnlyList<Assignment> PartsOf(int task) => partsOfTask[task] ?? [];

    /// <summary>In order of time.</summary>
    public IReadOnlyList<Visit> VisitsOf(int task) => visitsOfTask[task] ?? [];

    /// <summary>The first of the task's visits that has not begun.</summary>
    public Visit? NextVisitOf(int task) => VisitsOf(task).FirstOrDefault(visit => !visit.IsRunning);

    /// <summary>The assignment with which the task ends, if it has one.</summary>
    public Assignment? Finishing(int task) => PartsOf(task) is [.., var last]
        && (last.Cut is null || (Situation.SettledAt(task) == last.Finish && !Situation.States[task].IsCancelled))
        ? last
        : null;

    /// <summary>Null for a task that is unserved or cancelled.</summary>
    public int? FinishOf(int task) => NextVisitOf(task) is not null ? PartsOf(task)[^1].Finish
        : Situation.States[task].IsCancelled ? null
        : Situation.SettledAt(task);

    /// <summary>The mean of these finishes over the served tasks, each weighted by its priority.</summary>
    public double Wait(Func<int, int?> finishOf)
    {
        double waiting = 0, served = 0;
        for (int task = 0; task < Situation.Tasks.Count; task++)
        {
            double priority = Situation.Tasks[task].Priority;
            if (finishOf(task) is { } finish)
                (waiting, served) = (waiting + priority * finish, served + priority);
        }
        return served > 0 ? waiting / served : 0;
    }

    /// <summary>What is ahead in the team's itinerary, in order of time.</summary>
    public Step[] StepsOf(int team) => stepsOfTeam[team] ??= [.. Itinerary.Ahead(team)];

    /// <summary>The team's drives, cut to these minutes.</summary>
    public IEnumerable<Step> DrivesOf(int team, int from, int until) => (from < until ? StepsOf(team) : [])
        .Where(step => step.Duty == Duty.Drive && step.To > from && step.From < until)
        .Select(step => step with { From = Math.Max(step.From, from), To = Math.Min(step.To, until) });

    /// <summary>The member's drives since it was last free, any way home included.</summary>
    public IEnumerable<Step> DrivesTo(Visit visit, Member member) =>
        DrivesOf(member.Team, member.Previous?.Work.Finish ?? Situation.Teams[member.Team].FreeAt, visit.Work.Start);

    /// <inheritdoc cref="Itinerary.StepOf"/>
    public Step StepOf(Assignment work) => Itinerary.StepOf(work);

    private void Add(int task, Assignment work, Visit?[] latest)
    {
        Member[] crew =
            [.. work.Teams.Select(id => Situation.TeamIndex[id]).Select(team => new Member(team, latest[team]))];
        var own = visitsOfTask[task] ??= [];
        var visit = new Visit(Visits.Count, task, work, work.Start < Situation.Now, own.LastOrDefault(), crew);
        own.Add(visit);
        Visits.Add(visit);
        foreach (var member in crew)
            latest[member.Team] = visit;
    }
}
