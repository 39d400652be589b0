namespace Regroup;

/// <summary>Checks that a plan keeps the fixed past, and accounts for every task exactly once.</summary>
internal sealed class CoverageCheck
{
    private readonly Facts facts;
    private readonly FaultList faults;
    private readonly HashSet<Assignment> kept = new(ReferenceEqualityComparer.Instance);

    /// <param name="unserved">Null for a followed plan, which leaves unserved whatever it does not assign.</param>
    public CoverageCheck(
        Facts facts, IReadOnlyList<Assignment?> assignments, IReadOnlyList<UnservedTask?>? unserved, FaultList faults)
    {
        (this.facts, this.faults) = (facts, faults);
        Planned = new Assignment?[facts.Tasks.Length];
        Unserved = new bool[facts.Tasks.Length];
        for (int i = 0; i < assignments.Count; i++)
            Take(assignments[i]);
        foreach (var entry in unserved ?? [])
            Take(entry);

        for (int task = 0; task < Planned.Length; task++)
        {
            RequirePast(task);
            if (IsAccountedFor(task))
                continue;
            string id = facts.Tasks[task].Task.Id;
            if (unserved is null)
                Unserved[task] = true;
            else
                faults.Add(Rules.TaskMissing, $"Task '{id}' has work left, but is neither assigned nor unserved.", id);
        }
    }

    /// <summary>By task: its assignment that is not fixed.</summary>
    public Assignment?[] Planned { get; }

    /// <summary>The tasks that have one, in the order of the plan's list.</summary>
    public List<int> Listed { get; } = [];

    public bool[] Unserved { get; }

    private bool IsAccountedFor(int task) =>
        Planned[task] is not null || Unserved[task] || facts.Tasks[task].SettledAt is not null;

    private void Take(Assignment? assignment)
    {
        if (assignment is not { Task: not null, Crew: not null })
        {
            faults.Add(Rules.Malformed, $"An assignment lacks its task or its crew.", assignment?.Task);
        }
        else if (!facts.Situation.TaskIndex.TryGetValue(assignment.Task, out int task))
        {
            faults.Add(Rules.UnknownTask, assignment, $"is not in the mission.");
        }
        else if (FixedAt(task, assignment.Start) is { } part)
        {
            if (!kept.Add(part))
                faults.Add(Rules.TaskRepeated, assignment, $"is listed twice.");
            else if (assignment.Finish != part.Finish || assignment.Cut != part.Cut || !SameCrew(assignment, part))
                faults.Add(Rules.FixedPast, assignment, $"differs from the log, where it is {Describe(part)}.");
        }
        else if (IsAccountedFor(task))
        {
            faults.Add(Rules.TaskRepeated, assignment, $"is already done by another assignment.");
        }
        else
        {
            Planned[task] = assignment;
            Listed.Add(task);
        }
    }

    private void Take(UnservedTask? entry)
    {
        if (entry?.Task is not { } id)
            faults.Add(Rules.Malformed, $"An unserved entry lacks its task.");
        else if (!facts.Situation.TaskIndex.TryGetValue(id, out int task))
            faults.Add(Rules.UnknownTask, $"Task '{id}' is listed as unserved, but is not in the mission.", id);
        else if (IsAccountedFor(task))
            faults.Add(Rules.TaskRepeated, $"Task '{id}' is listed as unserved, but is also done or listed again.", id);
        else
            Unserved[task] = true;
    }

    private void RequirePast(int task)
    {
        var parts = facts.Situation.PartsOf(task);
        for (int i = 0; i < parts.Count; i++)
        {
            if (!kept.Contains(parts[i]))
                faults.Add(Rules.FixedPast, parts[i], $"is fixed by the log, but missing from the plan.");
        }
    }

    private Assignment? FixedAt(int task, int start)
    {
        var parts = facts.Situation.PartsOf(task);
        for (int i = 0; i < parts.Count; i++)
        {
            if (parts[i].Start == start)
                return parts[i];
        }
        return null;
    }

    private static bool SameCrew(Assignment written, Assignment part)
    {
        if (ReferenceEquals(written.Crew, part.Crew))
            return true;
        foreach (var (skill, teams) in part.Crew)
        {
            if (teams.Count > 0 && !(written.Crew.GetValueOrDefault(skill) is { } same && teams.All(same.Contains)))
                return false;
        }
        return written.Crew.Values.Sum(teams => teams?.Count ?? 0) == part.Teams.Count();
    }

    private static FormattableString Describe(Assignment part)
    {
        string ending = part.Cut switch { Cut.Paused => "paused", Cut.Lost => "lost", _ => "finished" };
        return $"{ending} at {part.Finish} with the crew [{string.Join(", ", part.Teams)}]";
    }
}
