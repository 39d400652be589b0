namespace Regroup;

/// <summary>Checks how the plans of a set stand to each other, by their figures as written.</summary>
internal static class FrontCheck
{
    public static FaultList Check(PlanSet set)
    {
        FaultList faults = [];
        if (set.Plans.Count == 0)
            faults.Add(Rules.NoPlan, $"The set holds no plan.");
        if (set.Objectives.Count == 0 || !set.Objectives.All(Enum.IsDefined))
            faults.Add(Rules.Malformed, $"The objectives must be one or more of makespan, cost and quality.");

        Plan[] front = [.. set.Plans.Where(plan => !plan.Labels.Contains(PlanLabels.LeastChange))];
        CheckNumbering(set.Plans, front, faults);
        if (set.Objectives.Count > 0)
            CheckDominance(front, set.Objectives, faults);
        CheckLabels(set, front, faults);
        CheckRanks(set, front, faults);
        return faults;
    }

    /// <summary>What comes before the objectives must be the same for the whole front.</summary>
    private static void CheckRanks(PlanSet set, Plan[] front, FaultList faults)
    {
        var leastLate = front.MinBy(plan => plan.Lateness);
        var within = set.Limits is { } limits ? Array.Find(front, limits.Admit) : null;
        var onTime = set.Plans.FirstOrDefault(plan => plan is { Late: [], BrokenPins: [] });
        int forced = set.Plans.Except(front).Select(plan => plan.Stability?.Recrewed).FirstOrDefault() ?? 0;
        foreach (var plan in front)
        {
            if (plan.Lateness > leastLate!.Lateness * (1 + Verifier.Tolerance))
                faults.Add(Rules.Lateness, plan, $"It is later than plan {leastLate.Id}, and lateness comes first.");
            else if (onTime is not null && plan.Late.Any(late => late.Impossible))
                faults.Add(Rules.Lateness, plan, $"It calls being on time impossible, but plan {onTime.Id} is.");
            if (within is not null && !set.Limits!.Admit(plan))
                faults.Add(Rules.Limit, plan, $"It is over the set's limits, which plan {within.Id} keeps.");
            if (plan.Stability?.Recrewed > set.MaxChanges && plan.Stability.Recrewed > forced)
                faults.Add(
                    Rules.Limit, plan, $"It re-crews {plan.Stability.Recrewed} tasks; the limit is {set.MaxChanges}.");
        }
    }

    private static void CheckNumbering(IReadOnlyList<Plan> plans, Plan[] front, FaultList faults)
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
            if (plan.Id > before.Id && plan.Makespan < before.Makespan)
            {
                faults.Add(Rules.Numbering, plan,
                    $"Its makespan of {plan.Makespan} is below the {before.Makespan} of plan {before.Id}.");
            }
        }
    }

    private static void CheckDominance(Plan[] front, IReadOnlyList<Objective> objectives, FaultList faults)
    {
        bool time = objectives.Contains(Objective.Makespan);
        bool cost = objectives.Contains(Objective.Cost);
        bool quality = objectives.Contains(Objective.Quality);
        bool NoWorse(Plan a, Plan b) => (!time || a.Makespan <= b.Makespan)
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

    private static void CheckLabels(PlanSet set, Plan[] front, FaultList faults)
    {
        Dictionary<string, Plan> owners = [];
        foreach (var plan in set.Plans)
        {
            foreach (string label in plan.Labels)
            {
                if (!owners.TryAdd(label, plan))
                    faults.Add(Rules.Label, plan, $"It is labelled '{label}', but so is plan {owners[label].Id}.");
                else if (label == PlanLabels.LeastChange && set.Log.Count == 0)
                    faults.Add(Rules.Label, plan, $"It is labelled '{label}', but there has been no disruption.");
                else if (Array.Find(front, other => Beats(other, plan, label)) is { } better)
                    faults.Add(Rules.Label, plan, $"It is labelled '{label}', but plan {better.Id} beats it in that.");
            }
        }
    }

    private static bool Beats(Plan other, Plan plan, string label) => label switch
    {
        PlanLabels.Fastest => other.Makespan < plan.Makespan,
        PlanLabels.Cheapest => other.Cost < plan.Cost,
        PlanLabels.BestQuality => other.QualityLoss < plan.QualityLoss,
        _ => false,
    };
}
