namespace Regroup;

/// <summary>Checks the crews of one plan's new assignments, and sums up what they cost and gather.</summary>
internal sealed class CrewCheck(Facts facts, FaultList faults)
{
    private readonly Assignment?[] lastSeenOn = new Assignment?[facts.Situation.Teams.Count];

    /// <summary>The known teams of the crew that was checked last, each once.</summary>
    public List<int> Members { get; } = [];

    public double Cost { get; private set; }

    public double QualityLoss { get; private set; }

    public void Check(Assignment assignment, TaskFacts task)
    {
        Members.Clear();
        int faultsBefore = faults.Count, covered = 0;
        double length = (double)assignment.Finish - assignment.Start, longest = 0;
        foreach (var demand in task.Demands)
        {
            if (!assignment.Crew.TryGetValue(demand.Skill, out var teams) || teams is not { Count: > 0 })
            {
                faults.Add(Rules.SkillUncovered, assignment, $"has no team on the skill '{demand.Skill}'.");
                continue;
            }
            double rate = 0, quality = 0;
            for (int seat = 0; seat < teams.Count; seat++)
            {
                if (Seat(assignment, teams[seat], demand) is not { } ability)
                    continue;
                rate += ability.Rate;
                quality += ability.Quality;
                Cost += length * ability.Cost;
            }
            longest = Math.Max(longest, demand.Work / rate);
            QualityLoss += task.Horizon / (demand.Gathered + length * quality);
            covered++;
        }
        if (covered != assignment.Crew.Count)
            RefuseOtherSkills(assignment, task);

        // The duration of a crew that is wrong in itself would only add noise.
        double due = task.Task.Prep + (double)Minutes.RoundUp(longest);
        if (faults.Count == faultsBefore && length != due)
            faults.Add(Rules.Duration, assignment, $"lasts {length} minutes, but its crew takes {due}.");
        if (length > task.Task.MaxDuration)
            faults.Add(Rules.MaxDuration, assignment, $"lasts {length} minutes; the limit is {task.Task.MaxDuration}.");
        if (Members.Count > task.Task.MaxTeams)
            faults.Add(Rules.MaxTeams, assignment, $"has {Members.Count} teams; the limit is {task.Task.MaxTeams}.");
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
            else if (teams is [var id, ..] && !Array.Exists(task.Demands, demand => demand.Skill == skill))
                faults.Add(Rules.SkillUnneeded, assignment, $"has team '{id}' on '{skill}', which has no work.", id);
        }
    }
}
