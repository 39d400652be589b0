using System.Runtime.InteropServices;

namespace Regroup;

/// <summary>Checks that a plan keeps the fixed past, and accounts for every task exactly once.</summary>
internal sealed class CoverageCheck
{
    private readonly Facts facts;
    private readonly FaultList faults;
    private readonly HashSet<Assignment> kept = new(ReferenceEqualityComparer.Instance);

    /// <summary>By task: the new visit that finishes it, and any new one that pauses.</summary>
    private readonly Assignment?[] finishing, pausing;

    /// <param name="unserved">Null for a followed plan, which leaves unserved whatever it does not assign.</param>
    public CoverageCheck(
        Facts facts, IReadOnlyList<Assignment?> assignments, IReadOnlyList<UnservedTask?>? unserved, FaultList faults)
    {
        (this.facts, this.faults) = (facts, faults);
        (finishing, pausing) = (new Assignment?[facts.Tasks.Length], new Assignment?[facts.Tasks.Length]);
        Visits = new(assignments.Count);
        Unserved = new bool[facts.Tasks.Length];
        for (int i = 0; i < assignments.Count; i++)
            Take(assignments[i]);
        foreach (var entry in unserved ?? [])
            Take(entry);
        SortVisits();

        for (int task = 0; task < Unserved.Length; task++)
        {
            RequirePast(task);
            if (IsAccountedFor(task))
                continue;
            string id = facts.Tasks[task].Task.Id;
            if (pausing[task] is { } visit)
                faults.Add(Rules.TaskMissing, visit, $"is planned to pause, but no visit finishes the task.");
            else if (unserved is null)
                Unserved[task] = true;
            else
                faults.Add(Rules.TaskMissing, $"Task '{id}' has work left, but is neither assigned nor unserved.", id);
        }
    }

    /// <summary>The assignments that are not fixed, in order of time.</summary>
    public List<(int Task, Assignment Visit)> Visits { get; }

    public bool[] Unserved { get; }

    /// <summary>Null for a task that is not served.</summary>
    public int? FinishOf(int task) => finishing[task]?.Finish ?? facts.Tasks[task].SettledAt;

    private bool IsAccountedFor(int task) => Unserved[task] || FinishOf(task) is not null;

    private void SortVisits()
    {
        var keys = new long[Visits.Count];
        for (int i = 0; i < keys.Length; i++)
        {
            // Of those that start together, the ones that take no time go first, and then the list decides.
            var (_, start, finish, _) = Visits[i].Visit;
            keys[i] = ((long)start << 32) + (finish > start ? keys.Length : 0) + i;
        }
        keys.AsSpan().Sort(CollectionsMarshal.AsSpan(Visits));
    }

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
        else if (assignment.Cut == Cut.Planned ? facts.Tasks[task].SettledAt is not null : IsAccountedFor(task))
        {
            faults.Add(Rules.TaskRepeated, assignment, $"is already done by another assignment.");
        }
        else
        {
            (assignment.Cut == Cut.Planned ? pausing : finishing)[task] = assignment;
            Visits.Add((task, assignment));
        }
    }

    private void Take(UnservedTask? entry)
    {
        if (entry?.Task is not { } id)
            faults.Add(Rules.Malformed, $"An unserved entry lacks its task.");
        else if (!facts.Situation.TaskIndex.TryGetValue(id, out int task))
            faults.Add(Rules.UnknownTask, $"Task '{id}' is listed as unserved, but is not in the mission.", id);
        else if (IsAccountedFor(task) || pausing[task] is not null)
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
        string ending = part.Cut switch
        {
            Cut.Paused => "paused",
            Cut.Lost => "lost",
            Cut.Planned => "planned to pause",
            _ => "finished",
        };
        return $"{ending} at {part.Finish} with the crew [{string.Join(", ", part.Teams)}]";
    }
}
