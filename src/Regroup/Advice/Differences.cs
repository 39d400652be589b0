namespace Regroup.Advice;

/// <summary>Compares two courses of one mission, task by task and team by team.</summary>
internal static class Differences
{
    /// <param name="after">Its mission may have gained tasks and teams.</param>
    public static PlanComparison Between(
        Course before, PlanFigures figuresBefore, Course after, PlanFigures figuresAfter)
    {
        TaskChange[] tasks =
        [
            .. from task in after.Situation.Tasks
               let change = ChangeOf(task.Id, VisitsOf(task.Id, before), VisitsOf(task.Id, after), after.Situation.Now)
               where change is not null
               orderby (change.After ?? change.Before)!.Start
               select change,
        ];
        var teams = after.Situation.Mission.Teams.Select(team => ChangeFor(team.Id, tasks))
            .Where(change => change.Gains.Count + change.Drops.Count + change.Shifts.Count > 0);
        return new(figuresBefore, figuresAfter, tasks, [.. teams]);
    }

    /// <summary>The log keeps a followed plan's assignments, but not its figures.</summary>
    public static PlanFigures FiguresOf(Course followed)
    {
        var schedule = new ScheduleCheck(new Facts(followed.Situation), followed.Assignments, unserved: null, []);
        double lateness = followed.Situation.Tasks
            .Select((task, index) => task.Priority * Math.Max(0, followed.FinishOf(index) - task.Due ?? 0)).Sum();
        return new(schedule.Makespan, schedule.Cost, schedule.QualityLoss, lateness)
        {
            Wait = followed.Wait(followed.FinishOf),
        };
    }

    /// <summary>The assignment that finishes the task, after the planned pauses that lead up to it.</summary>
    private static Assignment[] VisitsOf(string id, Course course)
    {
        if (!course.Situation.TaskIndex.TryGetValue(id, out int task) || course.Finishing(task) is not { } last)
            return [];
        return [.. course.PartsOf(task).SkipLast(1).Where(part => part.Cut == Cut.Planned), last];
    }

    private static TaskChange? ChangeOf(string task, Assignment[] before, Assignment[] after, int now)
    {
        // Pauses that are past are the same on both sides, and a disruption may have cut the one that was under way.
        Assignment[] Ahead(Assignment[] visits) =>
            Array.FindAll(visits, visit => visit.Finish > now || ReferenceEquals(visit, visits[^1]));

        (before, after) = (Ahead(before), Ahead(after));
        bool recrewed = before.Length > 0 && !after.All(visit => before.Any(old => KeepsCrew(old, visit)));
        bool isSame = before.Length == after.Length
            && before.Zip(after).All(pair => IsSame(pair.First, pair.Second));
        return isSame ? null : new(task, before.LastOrDefault(), after.LastOrDefault(), recrewed)
        {
            VisitsBefore = before,
            VisitsAfter = after,
        };
    }

    private static bool IsSame(Assignment old, Assignment now) =>
        (old.Start, old.Finish, old.Crew.Count) == (now.Start, now.Finish, now.Crew.Count) && KeepsCrew(old, now);

    private static bool KeepsCrew(Assignment old, Assignment now) =>
        now.Crew.All(skill => skill.Value.ToHashSet().SetEquals(old.Crew.GetValueOrDefault(skill.Key) ?? []));

    private static TeamChange ChangeFor(string team, TaskChange[] tasks)
    {
        List<(string Skill, int Start, int Finish)> PartIn(IReadOnlyList<Assignment> visits) =>
        [
            .. from visit in visits
               from skill in visit.Crew
               where skill.Value.Contains(team)
               select (skill.Key, visit.Start, visit.Finish),
        ];

        List<string> gains = [], drops = [], shifts = [];
        foreach (var task in tasks)
        {
            var (old, now) = (PartIn(task.VisitsBefore), PartIn(task.VisitsAfter));
            if (!old.SequenceEqual(now))
                (old is [] ? gains : now is [] ? drops : shifts).Add(task.Task);
        }
        return new(team, gains, drops, shifts);
    }
}
