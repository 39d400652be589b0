namespace Regroup;

/// <summary>Looks for proof that a task which a plan leaves unserved could be added to it.</summary>
internal static class UnservedCheck
{
    /// <param name="routes">After the plan's last assignment.</param>
    public static void Check(Facts facts, int index, CoverageCheck coverage, RouteCheck routes, FaultList faults)
    {
        var task = facts.Tasks[index];
        int ready = Math.Max(facts.Situation.OpensAt(index), facts.Situation.PinnedStart(index) ?? 0);
        foreach (int before in task.After)
        {
            if (coverage.Unserved[before])
                return;
            ready = Math.Max(ready, coverage.FinishOf(before) ?? 0);
        }
        if ((ByAnyCrew(facts, task, routes) ?? ByOneTeam(facts.Situation, index, task, routes, ready)) is { } way)
            faults.Add(Rules.NeedlesslyUnserved, $"Task '{task.Task.Id}' is left unserved, but {way}.", task.Task.Id);
    }

    /// <summary>Where no hours stand in the way, any legal crew will do.</summary>
    private static FormattableString? ByAnyCrew(Facts facts, TaskFacts task, RouteCheck routes)
    {
        // A pinned crew that has hours is waited for, even if other work then takes its time.
        bool HasHours(string team) => !Hours.AreBoundless(facts.Situation.HoursOf(facts.Situation.TeamIndex[team]));
        if (task.Task.Pin?.Crew?.Values.Any(teams => teams.Any(HasHours)) is true)
            return null;
        if (task.Task.Open.Count > 0 || facts.FindCrew(task, routes.Places) is not { } crew)
            return null;
        if (crew.Count == 0)
            return $"it needs no crew";
        return $"the crew [{string.Join(", ", crew)}] can do it";
    }

    /// <summary>Otherwise, it takes a team that has time for all of it after its last assignment.</summary>
    private static FormattableString? ByOneTeam(
        Situation situation, int index, TaskFacts task, RouteCheck routes, int ready)
    {
        if (task.Demands is not [var demand] || task.Task.MaxTeams == 0)
            return null;
        foreach (int team in demand.Abilities.Teams)
        {
            string id = situation.Mission.Teams[team].Id;
            double length = task.Task.Prep + (double)Minutes.RoundUp(demand.Work / demand.Abilities[team]!.Rate);
            if (situation.Teams[team].IsLost || !MayGoAlone(id, task.Task.Pin, demand.Skill)
                || length > (task.Task.MaxDuration ?? Limits.Makespan)
                || !situation.TravelOf(team).Connects(routes.Places[team], task.Site))
                continue;
            if (routes.FindStart(team, task.Site, situation.OpenHoursOf(index), (int)length, ready) is { } start)
                return $"team '{id}' can do it from {start} to {start + length}";
        }
        return null;
    }

    private static bool MayGoAlone(string team, Pin? pin, string skill)
    {
        if (pin?.Crew is { } crew)
            return crew.GetValueOrDefault(skill) is [var pinned] && pinned == team;
        return pin is null || !pin.Without.Contains(team);
    }
}
