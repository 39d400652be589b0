using Regroup.Advice;

namespace Regroup;

/// <summary>
/// Helps to choose among the plans of a set. Each method verifies the set first, and throws an
/// <see cref="InputException"/> if it has a fault or does not hold the plan. See docs/commander/choosing.md.
/// </summary>
public static class Advisor
{
    private const int MostFaultsListed = 5;

    public static Explanation Explain(PlanSet plans, Plan plan) => Explain(Verified(plans, plan), plans, plan);

    /// <exception cref="InputException">Also if there is no such task.</exception>
    public static TaskExplanation Explain(PlanSet plans, Plan plan, string task) =>
        Explain(Verified(plans, plan), plans, plan, task);

    /// <summary>What changes on going from <paramref name="against"/> to <paramref name="plan"/>.</summary>
    public static PlanComparison Compare(PlanSet plans, Plan plan, Plan against)
    {
        var situation = Verified(plans, plan);
        RequireHeld(plans, against);
        return Compare(situation, plan, against);
    }

    /// <summary>Compares with the plan that was being followed at the last disruption, as it stood before it.</summary>
    /// <exception cref="InputException">Also if there has been no disruption.</exception>
    public static PlanComparison CompareWithFollowed(PlanSet plans, Plan plan) =>
        CompareWithFollowed(Verified(plans, plan), plans, plan);

    /// <summary>Simulates wrong estimates, and repairs the plan for the loss of each team in turn.</summary>
    /// <exception cref="InputException">Also if the options are not valid.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public static StressResult Stress(
        PlanSet plans, Plan plan, StressOptions? options = null, CancellationToken cancellationToken = default) =>
        Stress(Verified(plans, plan), plans, plan, options ?? new(), cancellationToken);

    // The same, for a caller that has verified the set and holds the situation after its log.

    internal static Explanation Explain(Situation situation, PlanSet plans, Plan plan)
    {
        var course = new Course(situation, plan.Assignments);
        var chain = new CriticalChain(plans, course).EndingAt(plan.Makespan);
        return new(chain, Usage.OfSkills(course), Usage.OfTeams(course, plan))
        {
            Waits = plans.Objectives.Contains(Objective.Wait) ? Usage.OfWait(course) : [],
        };
    }

    internal static TaskExplanation Explain(Situation situation, PlanSet plans, Plan plan, string task)
    {
        var course = new Course(situation, plan.Assignments);
        var root = new Field();
        int index = root[nameof(task)].Resolve(task, situation.TaskIndex, "task")
            ?? throw new InputException(root.Errors);
        var parts = course.PartsOf(index);
        var explanation = new TaskExplanation(task, course.Finishing(index), [], null, null)
        {
            Visits = parts,
            Done = [.. parts.Select(part => course.StepOf(part).Done)],
        };
        if (explanation.Assignment is not { } last)
            return explanation;

        var next = course.NextVisitOf(index);
        explanation = explanation with { WaitsFor = new CriticalChain(plans, course).LeadingTo(next?.Work ?? last) };
        if (next is null)
            return explanation;
        var other = NextBestCrew.For(plan, plans.Objectives, course, next);
        var visits = other?.Assignments.Where(work => work.Task == task && work.Start >= situation.Now).ToList();
        var nextBest = visits is [.., var ending]
            ? new OtherCrew(ending, PlanFigures.Of(other!)) { Visits = visits }
            : null;
        return explanation with { Slack = new Simulator(course).Slack(next), NextBest = nextBest };
    }

    internal static PlanComparison Compare(Situation situation, Plan plan, Plan against)
    {
        var course = new Course(situation, plan.Assignments);
        var other = new Course(situation, against.Assignments);
        return Differences.Between(other, FiguresOf(against, other), course, FiguresOf(plan, course));
    }

    internal static PlanComparison CompareWithFollowed(Situation situation, PlanSet plans, Plan plan)
    {
        var course = new Course(situation, plan.Assignments);
        if (plans.Log is not [.., var last])
            throw new InputException("", "No plan is being followed before the first disruption. Name one of the set.");
        if (last.Replaces is { } replaced)
        {
            var issued = new Course(situation, situation.Issued!);
            return Differences.Between(issued, FiguresOf(replaced, issued), course, FiguresOf(plan, course));
        }
        var followed = new Course(Replay.Upto(plans.Log.Count - 1, plans, situation), last.Following);
        return Differences.Between(followed, Differences.FiguresOf(followed), course, FiguresOf(plan, course));
    }

    internal static StressResult Stress(
        Situation situation, PlanSet plans, Plan plan, StressOptions options, CancellationToken cancellationToken)
    {
        var course = new Course(situation, plan.Assignments);
        options.Validate(situation.Now);
        var scenarios = new Scenarios(course, options, cancellationToken);
        int at = options.LossAt ?? situation.Now;
        var losses = new Losses(plan, situation, at, plans.Objectives.Contains(Objective.Wait));
        var limits = plans.Limits ?? plans.Mission.Limits;
        return new StressResult(
            (int)scenarios.Makespans.Percentile(50),
            (int)scenarios.Makespans.Percentile(90),
            scenarios.Makespans.ShareOver(limits?.Makespan),
            scenarios.Missed,
            scenarios.Deciding,
            at,
            losses.OfBusiestTeams(options.MaxLosses, options.Threads, cancellationToken))
        {
            Undone = scenarios.Undone,
            AnyUndone = scenarios.AnyUndone,
            MedianWait = scenarios.Waits.Percentile(50),
            Percentile90Wait = scenarios.Waits.Percentile(90),
            OverWaitLimit = scenarios.Waits.ShareOver(limits?.Wait),
            TeamsAtRisk = losses.AtRisk.Length,
        };
    }

    /// <summary>A plan that was made elsewhere may not state its wait.</summary>
    private static PlanFigures FiguresOf(Plan plan, Course course) =>
        PlanFigures.Of(plan) with { Wait = plan.Wait ?? course.Wait(course.FinishOf) };

    private static Situation Verified(PlanSet plans, Plan plan)
    {
        ArgumentNullException.ThrowIfNull(plans);
        var situation = Replay.Of(plans);
        if (Verifier.Verify(plans, situation) is { Count: > 0 } faults)
            throw new InputException(
                [.. faults.Take(MostFaultsListed).Select(fault => new InputError("", $"{fault}"))]);
        RequireHeld(plans, plan);
        return situation;
    }

    private static void RequireHeld(PlanSet plans, Plan plan)
    {
        ArgumentNullException.ThrowIfNull(plan);
        if (!plans.OnOffer.Contains(plan))
            throw new InputException("", $"This plan {plan.Id} is not one of the set. Take it from the set's plans.");
    }
}
