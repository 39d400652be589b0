using Regroup.Formats;

namespace Regroup.Server;

/// <summary>Sums up one day of the plan in force, up to a minute of that day.</summary>
internal sealed class DayReport(FollowedPlan plan, DayView day, int asOf)
{
    private Orders Orders => plan.Orders;

    /// <param name="log">The plan set's.</param>
    /// <param name="typed">The day's number. Default: the present day.</param>
    /// <exception cref="InputException">There is no such day yet.</exception>
    public static SituationReport Of(FollowedPlan plan, IReadOnlyList<LogLine> log, int now, string? typed)
    {
        var days = PlanViews.Days(plan.Orders.Clock, now);
        var day = typed is null ? days[^1] : days.Find(each => $"{each.Day}" == typed) ?? throw new InputException(
            "day", $"There is no report for day '{FileError.Excerpt(typed)}'. Give a day from 1 to {days[^1].Day}.");
        return new DayReport(plan, day, Math.Min(now, day.Until - 1)).Write(days, log);
    }

    private SituationReport Write(List<DayView> days, IReadOnlyList<LogLine> log)
    {
        var work = Orders.Tasks.SelectMany(LinesOf).OrderBy(line => line.To).ToList();
        return new(day.Day, days, asOf, Orders.Edition, Orders.Plan.Makespan, Tally(),
            work.FindAll(line => line.To >= day.From && line.To <= asOf),
            work.FindAll(line => line.From < asOf && line.To > asOf),
            new Overdue(plan, asOf).All(),
            [
                .. from step in Orders.Teams.SelectMany(team => team.Steps)
                   where step.Duty == Duty.Down && step.From <= asOf && step.To > day.From
                   orderby step.From
                   select new DownLine(step.Team, step.From, step.IsEndless ? null : step.To),
            ],
            [
                .. from task in Orders.Tasks
                   where task.Reason is not null
                   select new UnservedLine(task.Task.Id, task.Reason!),
            ],
            [.. log.Where(line => line.At >= day.From && line.At <= asOf && line.Sentences.Count > 0)]);
    }

    private IEnumerable<WorkLine> LinesOf(TaskOrders task)
    {
        foreach (var work in task.Visits.Where(_ => !task.IsCancelled))
        {
            yield return new(task.Task.Id, [.. work.Teams], work.Start, work.Finish,
                ReferenceEquals(work, task.Final) ? null : Orders.PercentAfter(work),
                work.Finish <= asOf ? plan.IsKnownOver(work) : plan.IsKnownBegun(work));
        }
        if (task is { DoneAt: { } reported, IsCancelled: false })
            yield return new(task.Task.Id, [], null, reported, null, Confirmed: true);
    }

    private TaskTally Tally()
    {
        var served = Orders.Tasks.Where(task => task is { IsCancelled: false, Reason: null }).ToList();
        var byOver = served.ToLookup(task => (task.DoneAt ?? task.Final?.Finish) <= asOf);
        int confirmed = byOver[true].Count(task => plan.IsReportedDone(task.Task.Id));
        int begun = byOver[false].Count(task => task.Parts.Any(work => work.Start < asOf && work.Cut != Cut.Lost));
        int cancelled = Orders.Tasks.Count(task => task.IsCancelled);
        return new(confirmed, byOver[true].Count() - confirmed, begun, byOver[false].Count() - begun,
            Orders.Tasks.Count - served.Count - cancelled, cancelled);
    }
}
