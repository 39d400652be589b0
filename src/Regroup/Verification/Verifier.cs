namespace Regroup;

/// <summary>Checks plans from the mission and the log alone. It shares no code with the search.</summary>
public static class Verifier
{
    /// <summary>Objectives are written to seven significant digits or more.</summary>
    internal const double Tolerance = 1e-6;

    /// <summary>Below this many assignments, waking threads takes longer than checking.</summary>
    private const int WorthThreads = 4_000;

    /// <returns>Every fault; none if the set is valid. A bad log entry hides what comes after it.</returns>
    /// <exception cref="InputException">The mission itself is invalid.</exception>
    public static IReadOnlyList<Fault> Verify(PlanSet plans) => Verify(plans, out _);

    /// <param name="situation">The set's mission after its log, or after as much of it as is valid.</param>
    internal static IReadOnlyList<Fault> Verify(PlanSet plans, out Situation situation)
    {
        ArgumentNullException.ThrowIfNull(plans);
        situation = Replay.Begin(plans.Mission);
        var errors = Replay.Follow(situation, plans.Log);
        return errors.Count > 0
            ? [.. errors.Select(error => new Fault(Rules.Log, error.ToString()))]
            : Verify(plans, situation, Environment.ProcessorCount);
    }

    /// <param name="situation">The set's mission after the set's log.</param>
    internal static IReadOnlyList<Fault> Verify(PlanSet set, Situation situation, int threads = 1)
    {
        if (set.Objectives is null || set.Plans is null || !set.OnOffer.All(IsWhole))
            return [new Fault(Rules.Malformed, "A plan, a label or one of the lists is null.")];

        var (plans, facts) = (set.OnOffer, new Facts(situation));
        var byPlan = new FaultList[plans.Count];
        Threads.Share((long)plans.Count * facts.Tasks.Length < WorthThreads ? 1 : threads, plans.Count,
            (plan, _) => byPlan[plan] = Check(facts, plans[plan], set));
        return [.. byPlan.SelectMany(faults => faults), .. FrontCheck.Check(set, situation)];
    }

    /// <summary>Checks the assignments of a plan that is followed. What they leave out counts as unserved.</summary>
    internal static FaultList VerifyFollowed(IReadOnlyList<Assignment?>? following, Situation situation)
    {
        FaultList faults = [];
        if (following is null)
            faults.Add(Rules.Malformed, $"Its assignments are null.");
        else
            _ = new ScheduleCheck(new Facts(situation), following, unserved: null, faults);
        return faults;
    }

    private static bool IsWhole(Plan? plan) =>
        plan is { Assignments: not null, Unserved: not null, Labels: not null, Late: not null, BrokenPins: not null }
        && plan.Stability is not { NewOrders: null }
        && !plan.Labels.Contains(null) && !plan.Late.Contains(null) && !plan.BrokenPins.Contains(null);

    private static FaultList Check(Facts facts, Plan plan, PlanSet set)
    {
        var (faults, bounds) = (new FaultList(plan.Id), set.Bounds);
        var schedule = new ScheduleCheck(facts, plan.Assignments, plan.Unserved, faults);
        if (faults.Count > 0)
            return faults;
        Compare("makespan", plan.Makespan, schedule.Makespan, bounds?.Makespan, slack: 0);
        Compare("cost", plan.Cost, schedule.Cost, bounds?.Cost, Tolerance * Math.Max(1, schedule.Cost));
        Compare("quality loss", plan.QualityLoss, schedule.QualityLoss, bounds?.QualityLoss,
            Tolerance * Math.Max(1, schedule.QualityLoss));
        if (plan.Wait is { } wait)
            Compare("wait", wait, schedule.Wait, bound: null, Tolerance * Math.Max(1, schedule.Wait));
        else if (set.Objectives.Contains(Objective.Wait))
            faults.Add(Rules.Objective, $"It does not give its wait of {schedule.Wait:G10}, which is an objective.");
        CaveatCheck.Check(facts, plan, schedule.Coverage, faults);
        return faults;

        // Negated comparisons, so that NaN fails them.
        void Compare(string name, double written, double actual, double? bound, double slack)
        {
            if (!(Math.Abs(written - actual) <= slack))
                faults.Add(Rules.Objective, $"Its {name} is {actual:G10}, not {written:G10}.");
            if (bound is not null && !(bound <= actual + slack))
                faults.Add(Rules.Bound, $"Its {name} of {actual:G10} beats the set's bound of {bound:G10}.");
        }
    }
}
