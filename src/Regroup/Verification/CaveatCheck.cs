namespace Regroup;

/// <summary>
/// Checks that a plan with valid assignments tells the truth about its lateness, its pins and its changes.
/// </summary>
internal static class CaveatCheck
{
    public static void Check(Facts facts, Plan plan, CoverageCheck coverage, FaultList faults)
    {
        CheckLateness(facts, plan, coverage, faults);
        CheckPins(facts, plan, coverage, faults);
        if (plan.Stability is null)
            return;
        if (facts.Situation.Followed is null)
            faults.Add(Rules.Stability, $"It counts changes, but there has been no disruption.");
        else
            facts.Stability.Check(plan.Assignments, plan.Stability, faults);
    }

    private static void CheckLateness(Facts facts, Plan plan, CoverageCheck coverage, FaultList faults)
    {
        var stated = plan.Late.ToLookup(late => late.Task, late => late.Minutes);
        var (lateness, count) = (0.0, 0);
        for (int index = 0; index < facts.Tasks.Length; index++)
        {
            var task = facts.Tasks[index].Task;
            if (coverage.FinishOf(index) - task.Due is not (> 0 and var minutes))
                continue;
            (lateness, count) = (lateness + minutes * task.Priority, count + 1);
            if (!stated[task.Id].Contains(minutes))
                faults.Add(Rules.Lateness,
                    $"Task '{task.Id}' is {minutes} minutes late, and the plan does not say so.", task.Id);
        }
        if (plan.Late.Count > count)
            faults.Add(Rules.Lateness, $"It lists {plan.Late.Count} late tasks, but has {count}.");
        else if (faults.Count == 0 && !(Math.Abs(plan.Lateness - lateness) <= Verifier.Tolerance * lateness))
            faults.Add(Rules.Lateness, $"Its lateness is {lateness:G10}, not {plan.Lateness:G10}.");
    }

    private static void CheckPins(Facts facts, Plan plan, CoverageCheck coverage, FaultList faults)
    {
        HashSet<string> stated = [.. plan.BrokenPins.Select(broken => broken.Task)];
        ILookup<int, Assignment>? visits = null;
        for (int index = 0; index < facts.Tasks.Length; index++)
        {
            if (facts.Tasks[index] is not { Task.Pin: { } pin, SettledAt: null } task)
                continue;
            visits ??= coverage.Visits.ToLookup(each => each.Task, each => each.Visit);
            var (id, first) = (task.Task.Id, visits[index].FirstOrDefault());
            var offCrew = pin.Crew is null ? null : visits[index].FirstOrDefault(visit => !visit.KeepsCrew(pin.Crew));
            bool losesCrew = pin.Crew is not null && (first is null || offCrew is not null);
            bool losesStart = facts.Situation.PinnedStart(index) is { } start && first?.Start != start;
            if (offCrew is not null && CanDo(pin.Crew!, task, facts.Situation))
                faults.Add(Rules.Pin, offCrew, $"does not have its pinned crew, which could do it.");
            else if (first?.Start < facts.Situation.PinnedStart(index))
                faults.Add(Rules.Pin, first!, $"starts before its pinned start of {pin.Start}.");
            else if ((losesCrew || losesStart) && !stated.Remove(id))
                faults.Add(Rules.Pin, $"Task '{id}' does not keep its pin, and the plan does not say so.", id);
        }
        foreach (string id in faults.Count == 0 ? stated : [])
            faults.Add(Rules.Pin, $"Task '{id}' is listed with a broken pin, but has none.", id);
    }

    /// <summary>
    /// True only with proof. Hours may leave a crew no time, and where the roads are split, a team without a place may
    /// be needed in another part of them.
    /// </summary>
    private static bool CanDo(
        IReadOnlyDictionary<string, IReadOnlyList<string>> crew, TaskFacts task, Situation situation)
    {
        bool IsAtHand(int team) => situation.Teams[team] is { IsLost: false, Place: var place }
            && Hours.AreBoundless(situation.HoursOf(team))
            && (place == TravelTimes.Nowhere
                ? situation.PlaceIndex.Values.All(other => situation.TravelOf(team).Connects(other, task.Site))
                : situation.TravelOf(team).Connects(place, task.Site));

        return task.Task.Open.Count == 0 && Array.TrueForAll(task.Demands, demand =>
        {
            int[] teams = [.. (crew.GetValueOrDefault(demand.Skill) ?? []).Select(id => situation.TeamIndex[id])];
            double minutes = demand.Work / teams.Sum(team => demand.Abilities[team]!.Rate);
            return teams.Length > 0 && teams.All(IsAtHand)
                && !(task.Task.Prep + (double)Minutes.RoundUp(minutes) > task.Task.MaxDuration);
        });
    }
}
