namespace Regroup;

/// <summary>Checks how the plans of a set stand to each other, by their figures as written.</summary>
internal static class FrontCheck
{
    public static FaultList Check(PlanSet set, Situation situation)
    {
        FaultList faults = [];
        bool byWait = set.Objectives.Contains(Objective.Wait);
        if (set.Plans.Count == 0)
            faults.Add(Rules.NoPlan, $"The set holds no plan.");
        if (set.Objectives.Count == 0 || !set.Objectives.All(Enum.IsDefined))
            faults.Add(Rules.Malformed, $"The objectives must be one or more of makespan, wait, cost and quality.");
        else if (byWait && set.Objectives.Contains(Objective.Makespan))
            faults.Add(Rules.Malformed, $"The wait stands in place of the makespan, so only one can be an objective.");

        Plan[] front = [.. set.Plans.Where(plan => !plan.Labels.Contains(PlanLabels.LeastChange))];
        CheckNumbering(set.OnOffer, front, byWait, faults);
        if (set.Objectives.Count > 0)
            CheckDominance(front, set.Objectives, faults);
        CheckLabels(set, front, byWait, faults);
        CheckRanks(set, front, situation, faults);
        return faults;
    }

    private static double TimeOf(Plan plan, bool byWait) => byWait ? plan.Wait ?? double.NaN : plan.Makespan;

    /// <summary>What comes before the objectives must be the same for the whole front.</summary>
    private static void CheckRanks(PlanSet set, Plan[] front, Situation situation, FaultList faults)
    {
        double Undone(Plan plan) => UndoneBy(plan, situation);
        bool LeavesMore(Plan plan, Plan other) => Undone(plan) > Undone(other) * (1 + Verifier.Tolerance);

        var (fullest, leastLate) = (front.MinBy(Undone), front.MinBy(plan => plan.Lateness));
        var within = set.Limits is { } limits ? Array.Find(front, limits.Admit) : null;
        var onTime = set.Plans.Where(plan => plan is { Late: [], BrokenPins: [] }).MinBy(Undone);
        int forced = set.Plans.FirstOrDefault(plan => plan.Labels.Contains(PlanLabels.LeastChange))
            ?.Stability?.Recrewed ?? 0;
        foreach (var plan in front)
        {
            if (LeavesMore(plan, fullest!))
                faults.Add(Rules.Undone, plan, $"It leaves more priority undone than plan {fullest!.Id}.");
            else if (plan.Lateness > leastLate!.Lateness * (1 + Verifier.Tolerance) && !LeavesMore(leastLate, plan))
                faults.Add(Rules.Lateness, plan, $"It is later than plan {leastLate.Id}, and lateness comes first.");
            else if (onTime is not null && plan.Late.Any(late => late.Impossible) && !LeavesMore(onTime, plan))
                faults.Add(Rules.Lateness, plan, $"It calls being on time impossible, but plan {onTime.Id} is.");
            if (within is not null && !set.Limits!.Admit(plan))
                faults.Add(Rules.Limit, plan, $"It is over the set's limits, which plan {within.Id} keeps.");
            if (plan.Stability?.Recrewed > set.MaxChanges && plan.Stability.Recrewed > forced)
                faults.Add(
                    Rules.Limit, plan, $"It re-crews {plan.Stability.Recrewed} tasks; the limit is {set.MaxChanges}.");
        }
    }

    /// <summary>The priority of a plan's unserved tasks. It ranks plans only where time can run out.</summary>
    private static double UndoneBy(Plan plan, Situation situation)
    {
        if (plan.Unserved.Count == 0 || !situation.CanRunOutOfTime)
            return 0;
        return plan.Unserved.Sum(entry =>
            entry?.Task is { } id && situation.TaskIndex.TryGetValue(id, out int task)
                ? situation.Tasks[task].Priority
                : 0);
    }

    private static void CheckNumbering(IReadOnlyList<Plan> plans, Plan[] front, bool byWait, FaultList faults)
    {
        HashSet<int> ids = [];
        foreach (var plan in plans)
        {
            if (plan.Id < 1 || !ids.Add(plan.Id))
                faults.Add(Rules.Numbering, plan, $"Its id is not a number of its own, counted from 1.");
        }

        Plan[] byId = [.. front];
        Array.Sort(byId, (a, b) => a.Id.CompareTo(b.Id));
        for (int i = 1; i < byId.Length; i++)
        {
            var (before, plan) = (byId[i - 1], byId[i]);
            var (earlier, time) = (TimeOf(before, byWait), TimeOf(plan, byWait));
            if (plan.Id > before.Id && time < earlier)
            {
                faults.Add(Rules.Numbering, plan,
                    $"Its {(byWait ? "wait" : "makespan")} of {time} is below the {earlier} of plan {before.Id}.");
            }
        }
    }

    private static void CheckDominance(Plan[] front, IReadOnlyList<Objective> objectives, FaultList faults)
    {
        bool time = objectives.Contains(Objective.Makespan);
        bool wait = objectives.Contains(Objective.Wait);
        bool cost = objectives.Contains(Objective.Cost);
        bool quality = objectives.Contains(Objective.Quality);
        bool NoWorse(Plan a, Plan b) => (!time || a.Makespan <= b.Makespan) && (!wait || a.Wait <= b.Wait)
            && (!cost || a.Cost <= b.Cost) && (!quality || a.QualityLoss <= b.QualityLoss);

        for (int i = 0; i < front.Length; i++)
        {
            for (int j = 0; j < front.Length; j++)
            {
                // Of two equal plans, only the later one is at fault.
                if (NoWorse(front[j], front[i]) && (j < i || !NoWorse(front[i], front[j])))
                {
                    faults.Add(Rules.Dominated, front[i], $"It is no better than plan {front[j].Id} in any objective.");
                    break;
                }
            }
        }
    }

    private static void CheckLabels(PlanSet set, Plan[] front, bool byWait, FaultList faults)
    {
        if (set.FewChanges is { } few && !few.Labels.Contains(PlanLabels.FewChanges))
            faults.Add(Rules.Label, few, $"It stands outside the plans, so it must be labelled 'few-changes'.");

        Dictionary<string, Plan> owners = [];
        foreach (var plan in set.OnOffer)
        {
            foreach (string label in plan.Labels)
            {
                if (!owners.TryAdd(label, plan))
                    faults.Add(Rules.Label, plan, $"It is labelled '{label}', but so is plan {owners[label].Id}.");
                else if (label is PlanLabels.LeastChange or PlanLabels.FewChanges && set.Log.Count == 0)
                    faults.Add(Rules.Label, plan, $"It is labelled '{label}', but there has been no disruption.");
                else if (Array.Find(front, other => Beats(other, plan, label, byWait)) is { } better)
                    faults.Add(Rules.Label, plan, $"It is labelled '{label}', but plan {better.Id} beats it in that.");
            }
        }
    }

    private static bool Beats(Plan other, Plan plan, string label, bool byWait) => label switch
    {
        PlanLabels.Fastest => TimeOf(other, byWait) < TimeOf(plan, byWait),
        PlanLabels.Cheapest => other.Cost < plan.Cost,
        PlanLabels.BestQuality => other.QualityLoss < plan.QualityLoss,
        _ => false,
    };
}
