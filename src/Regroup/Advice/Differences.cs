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
            .. from task in after.Situation.Tasks.Index()
               let old = before.Situation.TaskIndex.TryGetValue(task.Item.Id, out int known)
                   ? before.Finishing(known) : null
               let now = after.Finishing(task.Index)
               let recrewed = old is not null && now is not null && !KeepsCrew(old, now)
               where recrewed || (old?.Start, old?.Finish) != (now?.Start, now?.Finish)
                   || old?.Crew.Count != now?.Crew.Count
               orderby (now ?? old).Start
               select new TaskChange(task.Item.Id, old, now, recrewed),
        ];
        var teams = after.Situation.Mission.Teams.Select(team => ChangeFor(team.Id, tasks))
            .Where(change => change.Gains.Count + change.Drops.Count + change.Shifts.Count > 0);
        return new(figuresBefore, figuresAfter, tasks, [.. teams]);
    }

    /// <summary>The log keeps a followed plan's assignments, but not its figures.</summary>
    public static PlanFigures FiguresOf(Course followed)
    {
        var schedule = new ScheduleCheck(new Facts(followed.Situation), followed.Assignments, unserved: null, []);
        int? FinishOf(int task) => schedule.Coverage.FinishOf(task);
        double lateness = followed.Situation.Tasks
            .Select((task, index) => task.Priority * Math.Max(0, FinishOf(index) - task.Due ?? 0)).Sum();
        return new(schedule.Makespan, schedule.Cost, schedule.QualityLoss, lateness);
    }

    private static bool KeepsCrew(Assignment old, Assignment now) =>
        now.Crew.All(skill => skill.Value.ToHashSet().SetEquals(old.Crew.GetValueOrDefault(skill.Key) ?? []));

    private static TeamChange ChangeFor(string team, TaskChange[] tasks)
    {
        (string Skill, int Start, int Finish)? Part(Assignment? work) =>
            work?.Crew.FirstOrDefault(skill => skill.Value.Contains(team)).Key is { } skill
                ? (skill, work.Start, work.Finish)
                : null;

        List<string> gains = [], drops = [], shifts = [];
        foreach (var task in tasks)
        {
            var (old, now) = (Part(task.Before), Part(task.After));
            if (old != now)
                (old is null ? gains : now is null ? drops : shifts).Add(task.Task);
        }
        return new(team, gains, drops, shifts);
    }
}
