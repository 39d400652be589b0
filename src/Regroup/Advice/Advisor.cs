using Regroup.Advice;

namespace Regroup;

/// <summary>
/// Helps to choose among the plans of a set. Each method verifies the set first, and throws an
/// <see cref="InputException"/> if it has a fault or does not hold the plan. docs/choosing.md gives the methods.
/// </summary>
public static class Advisor
{
    private const int MostFaultsListed = 5;

    public static Explanation Explain(PlanSet plans, Plan plan)
    {
        var course = CourseOf(plans, plan);
        return new(new Causes(plans, course).Chain(plan.Makespan), Usage.OfSkills(course), Usage.OfTeams(course, plan));
    }

    /// <exception cref="InputException">Also if there is no such task.</exception>
    public static TaskExplanation Explain(PlanSet plans, Plan plan, string task)
    {
        var course = CourseOf(plans, plan);
        var root = new Field();
        int index = root[nameof(task)].Resolve(task, course.Situation.TaskIndex, "task")
            ?? throw new InputException(root.Errors);
        if (course.Finishing(index) is not { } work)
            return new(task, null, [], null, null);

        var waitsFor = new Causes(plans, course).LeadingTo(work);
        if (course.VisitOf(index) is not { IsRunning: false } visit)
            return new(task, work, waitsFor, null, null);
        var nextBest = NextBestCrew.For(plan, plans.Objectives, course, visit) is { } other
            ? new OtherCrew(other.Assignments.Last(changed => changed.Task == task), PlanFigures.Of(other))
            : null;
        return new(task, work, waitsFor, new Enactment(course).Slack(visit), nextBest);
    }

    /// <summary>What changes on going from <paramref name="against"/> to <paramref name="plan"/>.</summary>
    public static PlanComparison Compare(PlanSet plans, Plan plan, Plan against)
    {
        var course = CourseOf(plans, plan);
        RequireHeld(plans, against);
        return Differences.Between(
            new Course(course.Situation, against.Assignments), PlanFigures.Of(against), course, PlanFigures.Of(plan));
    }

    /// <summary>Compares with the plan that was being followed at the last disruption, as it stood before it.</summary>
    /// <exception cref="InputException">Also if there has been no disruption.</exception>
    public static PlanComparison CompareWithFollowed(PlanSet plans, Plan plan)
    {
        var course = CourseOf(plans, plan);
        if (plans.Log is not [.., var last])
            throw new InputException("", "No plan is being followed before the first disruption. Name one of the set.");
        var followed = new Course(Verifier.Replay(plans.Mission, [.. plans.Log.SkipLast(1)]), last.Following);
        return Differences.Between(followed, Differences.FiguresOf(followed), course, PlanFigures.Of(plan));
    }

    /// <summary>Simulates wrong estimates, and repairs the plan for the loss of each team in turn.</summary>
    /// <exception cref="InputException">Also if the options are not valid.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public static StressResult Stress(
        PlanSet plans, Plan plan, StressOptions? options = null, CancellationToken cancellationToken = default)
    {
        var course = CourseOf(plans, plan);
        (options ??= new()).Validate(course.Situation.Now);
        var scenarios = new Scenarios(course, options, cancellationToken);
        int at = options.LossAt ?? course.Situation.Now;
        var losses = new Losses(plan, course.Situation, at);
        return new StressResult(
            scenarios.Percentile(50),
            scenarios.Percentile(90),
            (plans.Limits ?? plans.Mission.Limits)?.Makespan is { } limit ? scenarios.ShareAfter(limit) : null,
            scenarios.Missed,
            scenarios.Deciding,
            at,
            losses.OfBusiestTeams(options.MaxLosses, options.Threads, cancellationToken))
        {
            TeamsAtRisk = losses.AtRisk.Length,
        };
    }

    private static Course CourseOf(PlanSet plans, Plan plan)
    {
        ArgumentNullException.ThrowIfNull(plans);
        var situation = Verifier.Replay(plans.Mission, plans.Log);
        if (Verifier.Verify(plans, situation) is { Count: > 0 } faults)
            throw new InputException(
                [.. faults.Take(MostFaultsListed).Select(fault => new InputError("", $"{fault}"))]);
        RequireHeld(plans, plan);
        return new Course(situation, plan.Assignments);
    }

    private static void RequireHeld(PlanSet plans, Plan plan)
    {
        ArgumentNullException.ThrowIfNull(plan);
        if (!plans.Plans.Contains(plan))
            throw new InputException("", $"This plan {plan.Id} is not one of the set. Take it from the set's plans.");
    }
}
