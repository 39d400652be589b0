namespace Regroup;

/// <summary>Walks through one plan in order of time, checks each step, and works out the objectives.</summary>
internal sealed class ScheduleCheck
{
    private readonly Facts facts;
    private readonly Situation situation;
    private readonly FaultList faults;
    private readonly CoverageCheck coverage;

    // By team, as far as the walk has come.
    private readonly int[] place, freeAt;
    private readonly Assignment?[] previous;

    /// <inheritdoc cref="CoverageCheck(Facts, IReadOnlyList{Assignment}, IReadOnlyList{UnservedTask}, FaultList)"/>
    public ScheduleCheck(
        Facts facts, IReadOnlyList<Assignment?> assignments, IReadOnlyList<UnservedTask?>? unserved, FaultList faults)
    {
        (this.facts, situation, this.faults) = (facts, facts.Situation, faults);
        coverage = new CoverageCheck(facts, assignments, unserved, faults);
        previous = new Assignment?[situation.Teams.Count];
        (place, freeAt) = (new int[previous.Length], new int[previous.Length]);
        for (int team = 0; team < previous.Length; team++)
            (place[team], freeAt[team], _) = situation.Teams[team];

        var crews = new CrewCheck(facts, faults);
        Makespan = facts.PastMakespan;
        foreach (int task in InOrderOfTime())
        {
            var assignment = coverage.Planned[task]!;
            CheckStart(assignment, task);
            crews.Check(assignment, facts.Tasks[task]);
            if (facts.Tasks[task].Task.Pin?.Without.FirstOrDefault(id => assignment.Teams.Contains(id)) is { } barred)
                faults.Add(Rules.Pin, assignment, $"has team '{barred}', which its pin keeps off.", barred);
            foreach (int team in crews.Members)
                Move(team, assignment, facts.Tasks[task].Site);
            Makespan = Math.Max(Makespan, assignment.Finish);
        }

        (Cost, QualityLoss) = (facts.PastCost + crews.Cost, crews.QualityLoss);
        for (int task = 0; task < facts.Tasks.Length; task++)
        {
            if (coverage.Unserved[task])
                CheckUnserved(facts.Tasks[task]);
            else
                QualityLoss += facts.Tasks[task].Horizon * facts.Tasks[task].DoneShare;
        }
    }

    /// <summary>Like the other objectives, it means something only if no fault was found.</summary>
    public int Makespan { get; }

    public double Cost { get; }

    public double QualityLoss { get; }

    /// <inheritdoc cref="CoverageCheck.Planned"/>
    public Assignment?[] Planned => coverage.Planned;

    private int[] InOrderOfTime()
    {
        int[] tasks = [.. coverage.Listed];
        var keys = new long[tasks.Length];
        for (int i = 0; i < tasks.Length; i++)
        {
            // Of those that start together, the ones that take no time go first, and then the list decides.
            var (_, start, finish, _) = coverage.Planned[tasks[i]]!;
            keys[i] = ((long)start << 32) + (finish > start ? tasks.Length : 0) + i;
        }
        Array.Sort(keys, tasks);
        return tasks;
    }

    private void CheckStart(Assignment assignment, int task)
    {
        if (assignment.Start < 0 || assignment.Finish > Limits.Makespan)
            faults.Add(Rules.TimeRange, assignment, $"lies outside the minutes 0 to {Limits.Makespan:N0}.");
        else if (assignment.Start < situation.Now)
            faults.Add(Rules.FixedPast, assignment, $"is new, but starts before the disruption at {situation.Now}.");
        else if (situation.Tasks[task].NotBefore is var notBefore && assignment.Start < notBefore)
            faults.Add(Rules.NotBefore, assignment, $"starts before its notBefore of {notBefore}.");
        else if (assignment.Start < situation.OpensAt(task))
            faults.Add(Rules.Hazard, assignment, $"starts before its hazard ends at {situation.OpensAt(task)}.");
        if (assignment.Cut is not null)
            faults.Add(Rules.FixedPast, assignment, $"is marked as cut, but no event in the log cuts it.");

        foreach (int before in facts.Tasks[task].After)
        {
            string id = facts.Tasks[before].Task.Id;
            int? end = coverage.Planned[before]?.Finish ?? facts.Tasks[before].SettledAt;
            if (coverage.Unserved[before])
                faults.Add(Rules.Precedence, assignment, $"comes after '{id}', which is unserved.");
            else if (end > assignment.Start)
                faults.Add(Rules.Precedence, assignment, $"starts before '{id}' finishes at {end}.");
        }
    }

    private void Move(int team, Assignment assignment, int site)
    {
        int from = place[team], free = freeAt[team];
        string id = situation.Mission.Teams[team].Id;
        long leg = situation.Leg(team, from, site);
        if (situation.Teams[team].IsLost)
        {
            faults.Add(Rules.TeamLost, assignment, $"has team '{id}', which is out for good.", id);
        }
        else if (!situation.Travel.Connects(from, site))
        {
            faults.Add(Rules.Unreachable, assignment, $"has team '{id}', with no way {Leg(from, site)} and back.", id);
        }
        else if (free > assignment.Start)
        {
            string state = previous[team] is { } busy ? $"on '{busy.Task}'" : "not free";
            faults.Add(Rules.TeamBusy, assignment, $"has team '{id}', which is {state} until {free}.", id);
        }
        else if (free + leg > assignment.Start)
        {
            faults.Add(Rules.Travel, assignment,
                $"has team '{id}', which is free at {free} and cannot get {Leg(from, site)} before {free + leg}.", id);
        }
        foreach (var (rests, until) in situation.RestsOf(team))
        {
            if (rests < assignment.Finish && until > assignment.Start - leg)
                faults.Add(Rules.Rest, assignment,
                    $"has team '{id}' working or driving in its rest from {rests} to {until}.", id);
        }

        if (assignment.Finish >= free)
            (freeAt[team], previous[team]) = (assignment.Finish, assignment);
        if (site != TravelTimes.Nowhere)
            place[team] = site;
    }

    private string Leg(int from, int to) =>
        $"from '{situation.Mission.Places[from].Id}' to '{situation.Mission.Places[to].Id}'";

    private void CheckUnserved(TaskFacts task)
    {
        foreach (int before in task.After)
        {
            if (coverage.Unserved[before])
                return;
        }
        if (facts.FindCrew(task, place) is not { } crew)
            return;
        string id = task.Task.Id;
        string way = crew.Count == 0 ? "it needs no crew" : $"the crew [{string.Join(", ", crew)}] can do it";
        faults.Add(Rules.NeedlesslyUnserved, $"Task '{id}' is left unserved, but {way}.", id);
    }
}
