using static System.FormattableString;

namespace Regroup;

/// <summary>Checks a disruption's reports against the past as the followed plan has it.</summary>
internal sealed class ReportValidator(Situation situation)
{
    public HashSet<string> Reported { get; } = [];

    /// <summary>The position of a task that exists and is not cancelled; otherwise null, and an error.</summary>
    public int? Resolve(Field field, string id)
    {
        int? task = field.Resolve(id, situation.TaskIndex, "task");
        if (task is null || !situation.States[task.Value].IsCancelled)
            return task;
        field.Refuse($"Task '{id}' was cancelled. To do it after all, add it under a new id.");
        return null;
    }

    public void Check(Field field, MissionEvent? happening)
    {
        if (happening is not (TaskDone or TaskProgress)
            || Resolve(field["task"], Reports.TaskOf(happening)!) is not { } task)
            return;
        if (!Reported.Add(situation.Tasks[task].Id))
            field["task"].Refuse($"Task '{situation.Tasks[task].Id}' has two reports. Keep the later one.");
        else if (happening is TaskDone done)
            CheckEnd(field["finish"], task, done.Finish ?? situation.Now);
        else
            CheckProgress(field, task, (TaskProgress)happening);
    }

    private void CheckEnd(Field field, int task, int finish)
    {
        if (!field.IsWithin(Limits.Moment, finish))
            return;
        var parts = situation.PartsOf(task);
        var last = parts.Take(Reports.PartsNeeded(parts, finish)).LastOrDefault();
        if (finish > situation.Now)
        {
            field.Refuse(Invariant($"Minute {finish} is still to come at minute {situation.Now}. ")
                + "Report the task's progress instead, with this as the finish that is expected.");
        }
        else if (last is not null && finish <= last.Start && finish != last.Finish)
        {
            field.Refuse(Invariant($"Task '{last.Task}' began at minute {last.Start} in the plan being followed. ")
                + "Give a finish after that.");
        }
    }

    private void CheckProgress(Field field, int index, TaskProgress report)
    {
        var task = situation.Tasks[index];
        bool hasCrew = Reports.CrewOn(situation, index) is not null;
        if (new object?[] { report.Percent, report.Done, report.Finish }.Count(figure => figure is not null) != 1)
            field.Refuse("Say how far the task has come, by exactly one of 'percent', 'done' and 'finish'.");
        else if (!hasCrew && (report.Finish is not null || !task.Work.Values.Any(work => work > 0)))
            field.Refuse($"Task '{task.Id}' is not under way in the plan being followed. "
                + "Report it as done, or give the work that is done.");
        else if (field["finish"].IsWithin(Limits.Moment, report.Finish) && report.Finish <= situation.Now)
            field["finish"]
                .Refuse(Invariant($"Minute {report.Finish} is not in the future. Report the task as done instead."));

        field["percent"].IsWithin(Limits.Percent, report.Percent);
        foreach (var (skill, amount) in report.Done ?? new Dictionary<string, double>())
        {
            if (!task.Work.ContainsKey(skill))
                field["done"][skill]
                    .Refuse($"Task '{task.Id}' has no work on '{skill}'.{field.Suggest(skill, task.Work.Keys)}");
            else if (amount != 0)
                field["done"][skill].IsWithin(Limits.Work, amount);
        }
    }
}
