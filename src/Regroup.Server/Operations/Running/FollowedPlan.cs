using System.Runtime.CompilerServices;
using Regroup.Formats;

namespace Regroup.Server;

/// <summary>The plan in force, with what reports say of it. Browsers ask each second, so it is kept.</summary>
internal sealed class FollowedPlan
{
    private static readonly ConditionalWeakTable<Plan, FollowedPlan> Known = [];

    private readonly Dictionary<string, TeamOrders> teams;
    private readonly Dictionary<string, int> reportedBack = [];
    private readonly ILookup<string, Assignment> firstFollowed;
    private readonly Lazy<Situation> carriedOut;

    private FollowedPlan(Replayed plans, Plan plan)
    {
        (Plans, Orders) = (plans, new(plans.Set, plans.Situation, plan));
        teams = Orders.Teams.ToDictionary(team => team.Team);
        foreach (var (disruption, _, _) in plans.Set.Log)
        {
            foreach (var happening in disruption.Events)
            {
                if (((happening as TeamBack)?.Team ?? (happening as TeamMoved)?.Team) is { } team)
                    reportedBack[team] = disruption.At;
            }
        }
        firstFollowed = (plans.Set.Log is [var first, ..] ? first.Following : plan.Assignments)
            .OrderBy(work => (work.Start, work.Finish))
            .SelectMany(work => work.Teams, (work, team) => (work, team))
            .ToLookup(seat => seat.team, seat => seat.work);
        carriedOut = new(() =>
        {
            var situation = plans.Situation.Copy();
            Passage.Advance(situation, plan.Assignments, Minutes.Never);
            return situation;
        });
    }

    public Replayed Plans { get; }

    public Orders Orders { get; }

    public Evidence Evidence => Orders.Evidence;

    public Visits Visits => field ??= new(Plans.Set);

    public static FollowedPlan Of(Replayed plans, Plan plan) => Known.GetValue(plan, _ => new(plans, plan));

    public TeamOrders? Team(string id) => teams.GetValueOrDefault(id);

    /// <summary>The team's work in the plan with which the operation began.</summary>
    public IEnumerable<Assignment> FirstWorkOf(string team) => firstFollowed[team];

    /// <summary>Words minutes for a sentence that is spoken now: only those of another day name theirs.</summary>
    public Func<int, string> TimesAt(int now)
    {
        var clock = new Clock(Orders.Mission, Math.Max(now, Orders.Plan.Makespan));
        return minute =>
            clock.IsSet && clock.DayOf(minute) == clock.DayOf(now) ? clock.TimeOfDay(minute) : clock.Short(minute);
    }

    /// <summary>The team was reported at the place, and has no drive between that and the work.</summary>
    public static bool HasArrived(IReadOnlyList<Step> steps, Step visit) =>
        steps.LastOrDefault(step => step.Duty == Duty.Seen && step.From <= visit.To) is { } seen
        && seen.Place!.Id == visit.Place?.Id
        && !steps.Any(step => step.Duty == Duty.Drive && step.From >= seen.From && step.From < visit.From);

    /// <summary>Whether a report shows the team in service at or after the minute.</summary>
    public bool IsHeardOf(TeamOrders team, int since) => reportedBack.GetValueOrDefault(team.Team, -1) >= since
        || team.Steps.Any(step => step.From >= since && step.Work is { } work && Evidence.HasBegun(work));

    /// <summary>The work on each skill that the plan has done by a minute.</summary>
    public Dictionary<string, double> WorkDoneBy(MissionTask task, int minute) => task.Work.ToDictionary(
        total => total.Key,
        total => Math.Min(
            total.Value, carriedOut.Value.WorkDoneBy(Plans.Situation.TaskIndex[task.Id], total.Key, minute)));
}
