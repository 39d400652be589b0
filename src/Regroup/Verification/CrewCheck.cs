namespace Regroup;

/// <summary>Checks the crews of one plan's new assignments, and sums up what they cost and gather.</summary>
internal sealed class CrewCheck(Facts facts, FaultList faults)
{
    private readonly Assignment?[] lastSeenOn = new Assignment?[facts.Situation.Teams.Count];

    // By demand, as far as the walk has come.
    private readonly double[] left = [.. facts.WorkLeft], gathered = [.. facts.Gathered];

    // By demand: the sums over the teams that were seated on it last.
    private readonly double[] rates = new double[facts.WorkLeft.Length], qualities = new double[facts.WorkLeft.Length];

    private bool isCrewValid;

    /// <summary>The known teams of the crew that was seated last, each once.</summary>
    public List<int> Members { get; } = [];

    public double Cost { get; private set; }

    /// <summary>Checks that the crew has teams on just the skills with work left.</summary>
    public void Seat(Assignment visit, TaskFacts task)
    {
        Members.Clear();
        int faultsBefore = faults.Count, covered = 0;
        double length = (double)visit.Finish - visit.Start;
        foreach (var demand in task.Demands)
        {
            (rates[demand.Index], qualities[demand.Index]) = (0, 0);
            if (!HasWorkLeft(demand))
                continue;
            if (!visit.Crew.TryGetValue(demand.Skill, out var teams) || teams is not { Count: > 0 })
            {
                faults.Add(Rules.SkillUncovered, visit, $"has no team on the skill '{demand.Skill}'.");
                continue;
            }
            for (int seat = 0; seat < teams.Count; seat++)
            {
                if (Seat(visit, teams[seat], demand) is not { } ability)
                    continue;
                rates[demand.Index] += ability.Rate;
                qualities[demand.Index] += ability.Quality;
                Cost += length * ability.Cost;
            }
            covered++;
        }
        if (covered != visit.Crew.Count)
            RefuseOtherSkills(visit, task);
        isCrewValid = faults.Count == faultsBefore;
    }

    /// <summary>Checks the length of the visit that was seated last, and takes its work off what is left.</summary>
    public void Work(Assignment visit, TaskFacts task, int prep)
    {
        bool pauses = visit.Cut == Cut.Planned;
        double length = (double)visit.Finish - visit.Start, longest = 0;
        foreach (var demand in task.Demands)
        {
            if (!HasWorkLeft(demand))
                continue;
            longest = Math.Max(longest, left[demand.Index] / rates[demand.Index]);
            left[demand.Index] -= Math.Max(0, length - prep) * rates[demand.Index];
            gathered[demand.Index] += (pauses ? length - prep : length) * qualities[demand.Index];
        }

        // The duration of a crew that is wrong in itself would only add noise.
        if (isCrewValid)
            CheckLength(visit, length, prep, needed: prep + (double)Minutes.RoundUp(longest));
        if (length > task.Task.MaxDuration)
            faults.Add(Rules.MaxDuration, visit, $"lasts {length} minutes; the limit is {task.Task.MaxDuration}.");
        if (Members.Count > task.Task.MaxTeams)
            faults.Add(Rules.MaxTeams, visit, $"has {Members.Count} teams; the limit is {task.Task.MaxTeams}.");
    }

    /// <summary>The quality loss of a served task, after its last visit.</summary>
    public double LossOf(TaskFacts task)
    {
        double share = task.DoneShare;
        foreach (var demand in task.Demands)
            share += 1 / gathered[demand.Index];
        return task.Horizon * share;
    }

    private bool HasWorkLeft(Demand demand) => left[demand.Index] > Minutes.Tolerance;

    private void CheckLength(Assignment visit, double length, int prep, double needed)
    {
        if (visit.Cut != Cut.Planned && length != needed)
            faults.Add(Rules.Duration, visit, $"lasts {length} minutes, but its crew takes {needed}.");
        else if (visit.Cut == Cut.Planned && length <= prep)
            faults.Add(Rules.Pause, visit, $"pauses before any work is done.");
        else if (visit.Cut == Cut.Planned && length >= needed)
            faults.Add(Rules.Pause, visit, $"is planned to pause, but its crew is done after {needed} minutes.");
    }

    private Ability? Seat(Assignment assignment, string? id, Demand demand)
    {
        if (id is null || !facts.Situation.TeamIndex.TryGetValue(id, out int team))
        {
            faults.Add(Rules.UnknownTeam, assignment, $"has team '{id}', which is not in the mission.", id);
            return null;
        }
        if (ReferenceEquals(lastSeenOn[team], assignment))
        {
            faults.Add(Rules.TeamRepeated, assignment, $"has team '{id}' in its crew more than once.", id);
            return null;
        }
        lastSeenOn[team] = assignment;
        Members.Add(team);

        var ability = demand.Abilities[team];
        if (ability is null)
            faults.Add(Rules.SkillLacking, assignment, $"has team '{id}' on '{demand.Skill}', a skill it lacks.", id);
        return ability;
    }

    private void RefuseOtherSkills(Assignment assignment, TaskFacts task)
    {
        foreach (var (skill, teams) in assignment.Crew)
        {
            if (teams is null)
                faults.Add(Rules.Malformed, assignment, $"has null in place of the teams on '{skill}'.");
            else if (teams is [var id, ..] && !task.Demands.Any(need => need.Skill == skill && HasWorkLeft(need)))
                faults.Add(Rules.SkillUnneeded, assignment, $"has team '{id}' on '{skill}', which has no work.", id);
        }
    }
}
