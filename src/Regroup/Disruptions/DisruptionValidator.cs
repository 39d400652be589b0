using static System.FormattableString;

namespace Regroup;

/// <summary>Finds what keeps a disruption from being applied. The followed plan is the verifier's to check.</summary>
internal sealed class DisruptionValidator
{
    private readonly Field root = new();
    private readonly Situation before;
    private readonly Workload workload;
    private readonly Dictionary<string, int> finished = [];

    private DisruptionValidator(Situation before) => (this.before, workload) = (before, new(before.Mission.Teams));

    public static IReadOnlyList<InputError> Validate(Situation before, LogEntry entry) => entry?.Disruption is null
        ? [new InputError("", "The disruption is missing.")]
        : new DisruptionValidator(before).Check(entry);

    private IReadOnlyList<InputError> Check(LogEntry entry)
    {
        int at = entry.Disruption.At;
        if (root["at"].IsWithin(Limits.Moment, at) && at < before.Now)
        {
            root["at"].Refuse(Invariant($"Minute {at} is before the last disruption, and time never goes back. ")
                + Invariant($"Report it at minute {before.Now} or later."));
        }
        if (!Enum.IsDefined(entry.Mode))
            root["mode"].Refuse(Invariant($"There is no mode {(int)entry.Mode}. Choose 'resume' or 'repeat'."));

        FindFinished(entry.Following ?? [], at);
        root["events"].ForEach(entry.Disruption.Events, CheckEvent);
        if (root.Errors.Count == 0 && new Impact(before, entry.Disruption).NewWork is { Count: > 0 } revised)
        {
            var tasks = before.Tasks.ToArray();
            foreach (var (task, work) in revised)
                tasks[task] = tasks[task] with { Work = work };
            workload.CheckTotal(root["events"], tasks, before.Travel);
        }
        return root.Errors;
    }

    private void FindFinished(IReadOnlyList<Assignment?> following, int at)
    {
        for (int task = 0; task < before.Tasks.Count; task++)
        {
            if (before.SettledAt(task) is { } finish && finish <= at)
                finished[before.Tasks[task].Id] = finish;
        }
        foreach (var assignment in following)
        {
            if (assignment is { Task: not null, Cut: null } && assignment.Start < at && assignment.Finish <= at)
                finished[assignment.Task] = assignment.Finish;
        }
    }

    private void CheckEvent(Field field, MissionEvent happening)
    {
        switch (happening)
        {
            case TeamDown down:
                field["team"].Resolve(down.Team, before.TeamIndex, "team");
                field["until"].IsWithin(Limits.Moment, down.Until);
                break;
            case WorkChanged change:
                if (Unfinished(field["task"], change.Task, "Further work there needs a task of its own.") is { } task)
                    workload.CheckWork(field["work"], task, change.Work);
                break;
            case Hazard hazard:
                if (hazard.Task is null == hazard.Place is null)
                    field.Refuse("A hazard closes one task or one place. Give exactly one of 'task' and 'place'.");
                else if (hazard.Task is null)
                    field["place"].Resolve(hazard.Place, before.PlaceIndex, "place");
                else
                    Unfinished(field["task"], hazard.Task, "To close the site for other tasks, name its place.");
                field["until"].IsWithin(Limits.Moment, hazard.Until);
                break;
        }
    }

    private MissionTask? Unfinished(Field field, string id, string advice)
    {
        if (field.Resolve(id, before.TaskIndex, "task") is not { } task)
            return null;
        if (!finished.TryGetValue(id, out int finish))
            return before.Tasks[task];
        field.Refuse(Invariant($"Task '{id}' finished at minute {finish} in the plan being followed. ")
            + $"Leave the event out, or give an earlier 'at' if the task was still open. {advice}");
        return null;
    }
}
