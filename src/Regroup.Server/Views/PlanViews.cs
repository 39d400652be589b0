using Regroup.Formats;

namespace Regroup.Server;

/// <summary>What can be asked about one plan of a verified set.</summary>
internal static class PlanViews
{
    public static PlanView Of(Replayed plans, Plan plan)
    {
        var orders = new Orders(plans.Set, plans.Situation, plan);
        var cautions = new Cautions(orders);
        return new(plan.Id, orders.Edition, plan.Assignments,
            [
                .. orders.Teams.Select(team => new TeamView(
                    team.Team, team.Base?.Id, team.StandsBy, orders.HasNewOrders(team.Team),
                    [.. team.Steps.Select(step => Step(orders, step))], [.. cautions.For(team)])),
            ],
            [
                .. orders.Tasks.Select(task =>
                    new TaskView(task.Task.Id, orders.StatusOf(task), orders.Deadline(task), orders.IsConfirmed(task))),
            ],
            Days(orders),
            [
                .. from place in orders.Mission.Places
                   where place.Point is not null
                   select new PlaceView(place.Id, place.Degrees!, place.GridReference),
            ]);
    }

    public static ExplanationView Explanation(Replayed plans, Plan plan)
    {
        var (set, situation) = plans;
        var it = Advisor.Explain(situation, set, plan);
        return new(plan.Id, it.Chain, it.Skills, it.Teams, it.Waits, ExplanationFormatter.Tell(set, plan, it).Sections);
    }

    public static TaskExplanationView Explanation(Replayed plans, Plan plan, string task)
    {
        var (set, situation) = plans;
        var it = Advisor.Explain(situation, set, plan, task);
        return new(plan.Id, it.Task, it.Assignment, it.WaitsFor, it.Slack, it.NextBest, it.Visits,
            ExplanationFormatter.Tell(set, plan, it).Sections);
    }

    /// <param name="against">Null for the plan that was being followed.</param>
    public static ComparisonView Comparison(Replayed plans, Plan plan, Plan? against)
    {
        var (set, situation) = plans;
        var it = against is null
            ? Advisor.CompareWithFollowed(situation, set, plan)
            : Advisor.Compare(situation, plan, against);
        return new(
            plan.Id, it.Before, it.After, it.Tasks, it.Teams,
            ComparisonFormatter.Tell(set, plan, against, it).Sections);
    }

    public static StressView Stress(Replayed plans, Plan plan, CancellationToken cancellation)
    {
        var (set, situation) = plans;
        var options = new StressOptions();
        var it = Advisor.Stress(situation, set, plan, options, cancellation);
        return new(plan.Id, it.Median, it.Percentile90, it.OverLimit, it.Missed, it.Deciding, it.LossAt, it.Losses,
            it.Undone, it.AnyUndone, it.MedianWait, it.Percentile90Wait, it.OverWaitLimit,
            new StressFormatter(set, plan, options, it).Tell().Sections);
    }

    private static StepView Step(Orders orders, Step step) => new(
        KindOf(step.Duty), step.From, step.IsEndless ? null : step.To, orders.TitleOf(step), orders.StatusOf(step),
        step.Task, step.Skill, step.Origin?.Id, step.Place?.Id, step.Partners, step.Work?.Cut, step.IsBrokenOff,
        step.IsWayHome, step.Prep, step.Work is null ? null : Math.Round(step.Done, 6), orders.DayOf(step), step.Detour,
        orders.IsConfirmed(step));

    /// <summary>Every day up to the last on which a step begins or work ends.</summary>
    private static List<DayView> Days(Orders orders) => Days(orders.Clock, orders.Teams.SelectMany(team => team.Steps)
        .Select(step => step.From).Append(orders.Plan.Makespan - 1).Append(orders.Now).Max());

    /// <summary>Every day up to that of the last minute.</summary>
    public static List<DayView> Days(Clock clock, int last)
    {
        List<DayView> days = [];
        for (int from = 0; from <= last; from = days[^1].Until)
        {
            // A change of the clocks makes a day shorter by two hours at most.
            int until = Math.Max(from, from - clock.MinuteOfDay(from) + Calendar.Day - 120);
            while (clock.DayOf(until) <= clock.DayOf(from))
                until++;
            days.Add(new(clock.DayOf(from), from, until, clock.DayName(clock.DayOf(from))));
        }
        return days;
    }

    private static StepKind KindOf(Duty duty) => duty switch
    {
        Duty.Work => StepKind.Work,
        Duty.Drive => StepKind.Drive,
        Duty.Rest => StepKind.Rest,
        Duty.Off => StepKind.Off,
        Duty.Down => StepKind.Down,
        _ => StepKind.Seen,
    };
}
