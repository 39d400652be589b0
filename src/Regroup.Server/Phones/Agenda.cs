using Regroup.Formats;

namespace Regroup.Server;

/// <summary>
/// What a team has yet to do. A job stays until a report closes it, even if the plan takes it for done: the team may
/// be behind, and must be able to say so.
/// </summary>
internal sealed class Agenda(Orders orders, Situation situation, string team, int now, IWays? ways)
{
    /// <summary>Enough for a day out of reach.</summary>
    private const int MostJobs = 40;

    /// <summary>A job that ended this long ago belongs to another shift, and is for the commander to confirm.</summary>
    private const int Forgotten = 8 * 60;

    private readonly List<Step> steps = [.. orders.Teams.First(each => each.Team == team).Steps];

    public string? Down => situation.DownUntil[situation.TeamIndex[team]] is var until && until <= now ? null
        : until == Minutes.Never ? "until further notice"
        : $"until {Time(until)}";

    private List<Step> Open => field ??= OpenVisits();

    public List<PhoneJob> Jobs() => Open.ConvertAll(visit =>
    {
        bool hasArrived = HasArrived(visit);
        var way = steps.FindLast(step => step.Duty == Duty.Drive && step.From < visit.From);
        var ahead = way?.Task == visit.Task && !hasArrived ? way : null;
        return new PhoneJob(
            visit.Task!, visit.Skill!, visit.From, orders.DayOf(visit), Time(visit.From), End(visit),
            visit.Place?.Id, visit.Place?.Degrees, visit.Place?.GridReference,
            ahead is null ? null : $"{Time(ahead.From)} {orders.TitleOf(ahead)}",
            visit.Partners, situation.Tasks[situation.TaskIndex[visit.Task!]].Instructions,
            visit.Work!.Cut is null ? null : orders.PercentAfter(visit), hasArrived, IsOverdue: visit.To < now)
        {
            Sketch = ahead is null || ways is null ? null : WaySketch.Of(ahead, ways),
        };
    });

    public List<PhoneBreak> Breaks()
    {
        int lastDay = Open.Select(orders.DayOf).Append(orders.Clock.DayOf(now)).Max();
        return
        [
            .. from step in steps
               where (step.Duty == Duty.Rest || step.IsWayHome) && step.To > now && orders.DayOf(step) <= lastDay
               select new PhoneBreak(orders.TitleOf(step), step.From, orders.DayOf(step), Time(step.From), End(step)),
        ];
    }

    private string Time(int minute) => Beside(now, minute);

    private string End(Step step) => Beside(step.From, step.To);

    /// <summary>Leaves the day out where it is that of the other minute.</summary>
    private string Beside(int other, int minute) =>
        orders.Clock is { IsSet: true } clock && clock.DayOf(minute) == clock.DayOf(other)
            ? clock.TimeOfDay(minute)
            : orders.Clock.Short(minute);

    private List<Step> OpenVisits()
    {
        var visits = steps.FindAll(step => step.Duty == Duty.Work);
        int reached = visits.FindLast(visit => HasArrived(visit) || StateOf(visit).IsReportedDone)?.From ?? 0;
        bool IsLeftBehind(Step visit) => visit.To <= now - Forgotten || (visit.From < reached && visit.To <= now);
        return [.. visits.Where(visit => !IsClosed(visit) && !IsLeftBehind(visit)).Take(MostJobs)];
    }

    private TaskState StateOf(Step visit) => situation.States[situation.TaskIndex[visit.Task!]];

    private bool IsClosed(Step visit) => StateOf(visit).IsReportedDone || visit.Work!.Cut is Cut.Paused or Cut.Lost
        || (visit.Work.Cut is Cut.Planned && StateOf(visit).Progress?.Minute >= visit.To - TeamReport.Grace)
        || (situation.Tasks[situation.TaskIndex[visit.Task!]].Pin?.Without.Contains(team) ?? false);

    private bool HasArrived(Step visit) => FollowedPlan.HasArrived(steps, visit);
}
