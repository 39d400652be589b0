using Regroup.Formats;

namespace Regroup.Server;

/// <summary>Sums up one day of the plan in force, up to a minute of that day.</summary>
/// <param name="calls">By the number of their report.</param>
internal sealed class DayReport(FollowedPlan plan, Dictionary<int, Call> calls, DayView day, int asOf)
{
    private Orders Orders => plan.Orders;

    /// <param name="log">The plan set's.</param>
    /// <param name="typed">The day's number. Default: the present day.</param>
    /// <exception cref="InputException">There is no such day yet.</exception>
    public static SituationReport Of(
        FollowedPlan plan, IReadOnlyList<LogLine> log, Dictionary<string, Visit[]> told, Dictionary<int, Call> calls,
        int now, string? typed)
    {
        var days = PlanViews.Days(plan.Orders.Clock, now);
        var day = typed is null ? days[^1] : days.Find(each => $"{each.Day}" == typed) ?? throw new InputException(
            "day", $"There is no report for day '{FileError.Excerpt(typed)}'. Give a day from 1 to {days[^1].Day}.");
        return new DayReport(plan, calls, day, Math.Min(now, day.Until - 1)).Write(days, log, told);
    }

    private SituationReport Write(List<DayView> days, IReadOnlyList<LogLine> log, Dictionary<string, Visit[]> told)
    {
        var work = Orders.Tasks.SelectMany(LinesOf).OrderBy(line => line.To).ToList();
        string edition = $"Plan {Phrases.Name(Orders.Plan)}"
            + (log.Where(line => line.Sentences.Count > 0).Max(line => line.Report) is { } last
                ? $", after report {last}"
                : "");
        return new(day.Day, days, asOf, edition, Orders.Plan.Makespan, Tally(),
            work.FindAll(line => line.To >= day.From && line.To <= asOf),
            work.FindAll(line => line.From < asOf && line.To > asOf),
            new Overdue(plan, told, asOf).All(),
            [
                .. from step in Orders.Teams.SelectMany(team => team.Steps)
                   where step.Duty == Duty.Down && IsCurrent(step) && !IsOnlyDelayed(step.Team)
                   orderby step.From
                   select new DownLine(step.Team, step.From, step.IsEndless ? null : step.To),
            ],
            [
                .. from task in Orders.Tasks
                   where task.Reason is not null
                   select new UnservedLine(task.Task.Id, task.Reason!),
            ],
            [
                .. from line in log
                   where line.At >= day.From && line.At <= asOf && line.Sentences.Count > 0
                   let call = calls.GetValueOrDefault(line.Report ?? 0)
                   select line with { Team = call?.Team, Said = call?.Words },
            ],
            [.. Orders.Teams.Select(Whereabouts)]);
    }

    private bool IsCurrent(Step step) => step.From <= asOf && asOf < step.To;

    /// <summary>The plan holds back a team that is held up, or on its way back, as it does one that is down.</summary>
    private bool IsOnlyDelayed(string team) =>
        LoggedReport.In(Orders.Set.Log).LastOrDefault(report => report.Disruption.At <= asOf
            && report.Disruption.Events.OfType<TeamDown>().Any(down => down.Team == team)) is { } cause
        && calls.GetValueOrDefault(cause.Number) is { Kind: not PhoneReportKind.Down };

    private TeamLine Whereabouts(TeamOrders team)
    {
        var step = team.Steps.Where(IsCurrent).MaxBy(each => each.Duty);
        var placed = team.Steps.LastOrDefault(each => each.From <= asOf && each.Place is not null);
        string doing = step is null ? "Standing by"
            : (step.Duty == Duty.Down && IsOnlyDelayed(team.Team) ? "Delayed" : Orders.TitleOf(step))
            + (step.IsEndless ? "" : $", until {plan.TimesAt(asOf)(step.To)}");
        bool isOnTheWay = placed is { Duty: Duty.Drive } && (placed.IsBrokenOff || placed.To > asOf);
        bool isConfirmed = placed is { Work: { } work }
            ? plan.Evidence.HasBegun(work) || FollowedPlan.HasArrived(team.Steps, placed)
            : placed is not null && !isOnTheWay && Orders.IsConfirmed(placed);
        return new(team.Team, isOnTheWay ? null : (placed?.Place ?? team.Base)?.Id, doing, isConfirmed);
    }

    private IEnumerable<WorkLine> LinesOf(TaskOrders task)
    {
        foreach (var work in task.Visits.Where(_ => !task.IsCancelled))
        {
            yield return new(task.Task.Id, [.. work.Teams], work.Start, work.Finish,
                ReferenceEquals(work, task.Final) ? null : Orders.PercentAfter(work),
                work.Finish <= asOf ? plan.Evidence.HasEnded(work) : plan.Evidence.HasBegun(work));
        }
        if (task is { DoneAt: { } reported, IsCancelled: false })
            yield return new(task.Task.Id, [], null, reported, null, Confirmed: true);
    }

    private TaskTally Tally()
    {
        var served = Orders.Tasks.Where(task => task is { IsCancelled: false, Reason: null }).ToList();
        var byOver = served.ToLookup(task => (task.DoneAt ?? task.Final?.Finish) <= asOf);
        int confirmed = byOver[true].Count(task => plan.Evidence.Confirms(task.Task.Id));
        int begun = byOver[false].Count(task => task.Parts.Any(work => work.Start < asOf && work.Cut != Cut.Lost));
        int cancelled = Orders.Tasks.Count(task => task.IsCancelled);
        return new(confirmed, byOver[true].Count() - confirmed, begun, byOver[false].Count() - begun,
            Orders.Tasks.Count - served.Count - cancelled, cancelled);
    }
}
