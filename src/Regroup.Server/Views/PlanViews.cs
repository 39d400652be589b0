using Regroup.Formats;

namespace Regroup.Server;

/// <summary>What can be asked about one plan of a verified set.</summary>
internal static class PlanViews
{
    public static PlanView Of(PlanSet set, Plan plan)
    {
        var orders = new Orders(set, plan);
        return new(plan.Id, orders.Edition, plan.Assignments,
            [
                .. orders.Teams.Select(team => new TeamView(
                    team.Team, team.Base?.Id, team.StandsBy, orders.HasNewOrders(team.Team), [.. Steps(orders, team)])),
            ],
            [.. orders.Tasks.Select(task => new TaskView(task.Task.Id, orders.StatusOf(task), orders.Deadline(task)))]);
    }

    public static ExplanationView Explanation(PlanSet set, Plan plan)
    {
        var it = Advisor.Explain(Alone(set, plan), plan);
        return new(plan.Id, it.Chain, it.Skills, it.Teams, it.Waits, ExplanationFormatter.Tell(set, plan, it).Sections);
    }

    public static TaskExplanationView Explanation(PlanSet set, Plan plan, string task)
    {
        var it = Advisor.Explain(Alone(set, plan), plan, task);
        return new(plan.Id, it.Task, it.Assignment, it.WaitsFor, it.Slack, it.NextBest, it.Visits,
            ExplanationFormatter.Tell(set, plan, it).Sections);
    }

    /// <param name="against">Null for the plan that was being followed.</param>
    public static ComparisonView Comparison(PlanSet set, Plan plan, Plan? against)
    {
        var it = against is null
            ? Advisor.CompareWithFollowed(Alone(set, plan), plan)
            : Advisor.Compare(set, plan, against);
        return new(
            plan.Id, it.Before, it.After, it.Tasks, it.Teams,
            ComparisonFormatter.Tell(set, plan, against, it).Sections);
    }

    public static StressView Stress(PlanSet set, Plan plan, CancellationToken cancellation)
    {
        var options = new StressOptions();
        var it = Advisor.Stress(Alone(set, plan), plan, options, cancellation);
        return new(plan.Id, it.Median, it.Percentile90, it.OverLimit, it.Missed, it.Deciding, it.LossAt, it.Losses,
            it.Undone, it.AnyUndone, it.MedianWait, it.Percentile90Wait, it.OverWaitLimit,
            new StressFormatter(set, plan, options, it).Tell().Sections);
    }

    /// <summary>The advisor verifies all that it is given, and the other plans have been verified already.</summary>
    private static PlanSet Alone(PlanSet set, Plan plan) => set with { Plans = [plan] };

    private static IEnumerable<StepView> Steps(Orders orders, TeamOrders team)
    {
        string? last = team.Base?.Id;
        foreach (var step in team.Steps)
        {
            yield return new(KindOf(step.Duty), step.From, step.IsEndless ? null : step.To, step.Title,
                orders.StatusOf(step), step.Task, step.Skill, Origin: step.Duty == Duty.Drive ? last : null,
                step.Place?.Id, step.Partners, step.Work?.Cut, step.IsBrokenOff);
            last = step.Place?.Id ?? last;
        }
    }

    private static StepKind KindOf(Duty duty) => duty switch
    {
        Duty.Work => StepKind.Work,
        Duty.Drive => StepKind.Drive,
        Duty.Rest => StepKind.Rest,
        Duty.Down => StepKind.Down,
        _ => StepKind.Seen,
    };
}
