using Regroup.Formats;

namespace Regroup.Server;

/// <summary>Finds what the plan in force expects by a minute, and no report has confirmed.</summary>
internal sealed class Overdue(FollowedPlan plan, IReadOnlyDictionary<string, Visit[]> told, int now)
{
    /// <summary>A crew's first minutes on site go to the work, and not to the radio.</summary>
    private const int MinutesToReportStart = 15;

    private readonly Func<int, string> time = plan.TimesAt(now);

    /// <summary>The oldest first. Of a task's visits only the last counts, since its report vouches for all.</summary>
    public List<OverdueView> All() =>
    [
        .. plan.Orders.Tasks.Where(task => !task.IsCancelled && !plan.Evidence.Confirms(task.Task.Id))
            .SelectMany(task => new[] { Unreported(task), PastDue(task) })
            .Concat(plan.Orders.Teams.Select(Missing))
            .OfType<OverdueView>().OrderBy(item => item.Since),
    ];

    private OverdueView? Unreported(TaskOrders task)
    {
        string id = task.Task.Id;
        var work = task.Parts.LastOrDefault(part => part.Start < now);
        if (work is null || work.Start == work.Finish || !task.Visits.Contains(work) || plan.Evidence.HasEnded(work))
            return null;

        OverdueView Item(OverdueKind kind, int since, string expected) => new(
            kind, since, id, [.. work.Teams], $"{id} should have {expected}.", Confirmation(task, work), Untold(work));
        string Paused(Assignment visit) => $"paused at {time(visit.Finish)}, {plan.Orders.PercentAfter(visit)}% done";

        if (work.Finish <= now)
        {
            return ReferenceEquals(work, task.Final)
                ? Item(OverdueKind.End, work.Finish, $"ended at {time(work.Finish)}")
                : Item(OverdueKind.Pause, work.Finish, Paused(work));
        }
        if (!work.Teams.Any() || plan.Evidence.HasBegun(work))
            return null;
        if (task.Visits.LastOrDefault(visit => visit.Start < work.Start) is { } before
            && !plan.Evidence.HasEnded(before))
            return Item(OverdueKind.Pause, before.Finish, $"{Paused(before)}, and gone on at {time(work.Start)}");
        return now < work.Start + MinutesToReportStart
            ? null
            : Item(OverdueKind.Start, work.Start, $"begun at {time(work.Start)}");
    }

    /// <summary>Those of the crew who were not told of this work, unless a report shows that they know of it.</summary>
    private List<string> Untold(Assignment work) => plan.Evidence.HasBegun(work) ? [] :
    [
        .. from team in work.Teams
           where !told.GetValueOrDefault(team, []).Any(visit => visit.Task == work.Task && visit.Start == work.Start)
           let steps = plan.Team(team)!.Steps
           where !steps.Any(step => ReferenceEquals(step.Work, work) && FollowedPlan.HasArrived(steps, step))
           select team,
    ];

    /// <summary>Says of the task's latest visit just what the plan does, so that no time moves.</summary>
    private Dictionary<string, object> Confirmation(TaskOrders task, Assignment work) =>
        ReferenceEquals(work, task.Final)
            ? new()
            {
                ["type"] = work.Finish <= now ? "task-done" : "task-progress",
                ["task"] = work.Task,
                ["finish"] = work.Finish,
            }
            : new() { ["type"] = "task-progress", ["task"] = work.Task, ["done"] = plan.WorkDoneBy(task.Task, now) };

    private OverdueView? PastDue(TaskOrders task)
    {
        if (task.Task.Due is not { } due || due >= now || (task.Reason is null && !(task.Final?.Finish > now)))
            return null;
        string outlook = task.Final is { } last ? $"is planned to end at {time(last.Finish)}" : "is unserved";
        return new(OverdueKind.Due, due, task.Task.Id, [.. task.Final?.Teams ?? []],
            $"{task.Task.Id} was due at {time(due)}, and {outlook}.", null, []);
    }

    /// <summary>A team that has set out again since is no longer expected home.</summary>
    private OverdueView? Missing(TeamOrders team)
    {
        var past = team.Steps.Where(step => step.From <= now).ToList();
        if (past.FindLast(step => step.Duty == Duty.Down) is { } down && !plan.IsHeardOf(team, down.To))
        {
            return down.To > now ? null : new(OverdueKind.Back, down.To, null, [team.Team],
                $"{team.Team} should have been back in service at {time(down.To)}.",
                new Dictionary<string, object> { ["type"] = "team-back", ["team"] = team.Team }, []);
        }
        if (past.FindLast(step => step.IsActive || step.Duty == Duty.Seen)
            is not { IsWayHome: true, IsBrokenOff: false, Place.Id: var home } drive || drive.To > now)
            return null;
        return new(OverdueKind.Home, drive.To, null, [team.Team],
            $"{team.Team} should have been back at {home} at {time(drive.To)}.",
            new Dictionary<string, object> { ["type"] = "team-moved", ["team"] = team.Team, ["place"] = home },
            []);
    }
}
