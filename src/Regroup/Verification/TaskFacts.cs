namespace Regroup;

/// <summary>What a situation asks of one task, and what the task's fixed assignments add to the objectives.</summary>
internal sealed class TaskFacts
{
    /// <param name="firstDemand">How many demands the tasks before it have.</param>
    public TaskFacts(Situation situation, int index, Dictionary<string, SkillTable> skills, int firstDemand)
    {
        Task = situation.Tasks[index];
        Site = situation.PlaceOf(Task.Place);
        SettledAt = situation.SettledAt(index);
        ResumesAt = situation.ResumesAt(index);
        After = new int[Task.After.Count];
        for (int link = 0; link < After.Length; link++)
            After[link] = situation.TaskIndex[Task.After[link]];

        Dictionary<string, double> gathered = [];
        foreach (var part in situation.PartsOf(index))
            PastCost += Account(situation, index, part, gathered);
        // In the order of the task's work.
        var left = SettledAt is null ? situation.WorkLeft(index) : [];

        List<Demand> demands = new(left.Count);
        double longest = 0;
        foreach (var (skill, total) in Task.Work)
        {
            if (total == 0)
                continue;
            var table = skills.GetValueOrDefault(skill)?.With(Task.Overrides, skill, situation.TeamIndex) ?? new();
            if (Task.MaxDuration is null)
                longest = Math.Max(longest, total / table.LowestRate());
            if (demands.Count < left.Count && left[demands.Count] is var (next, work) && next == skill)
                demands.Add(new(firstDemand + demands.Count, skill, work, gathered.GetValueOrDefault(skill), table));
            else if (gathered.GetValueOrDefault(skill) is > 0 and var quality)
                DoneShare += 1 / quality;
        }
        Demands = [.. demands];
        Horizon = Task.MaxDuration ?? Task.Prep + Minutes.RoundUp(longest);
    }

    /// <summary>With its current work.</summary>
    public MissionTask Task { get; }

    public int Site { get; }

    public int[] After { get; }

    /// <inheritdoc cref="Situation.SettledAt"/>
    public int? SettledAt { get; }

    /// <inheritdoc cref="Situation.ResumesAt"/>
    public int? ResumesAt { get; }

    /// <summary>What its new visits have to do.</summary>
    public Demand[] Demands { get; }

    /// <summary>The H in the quality loss H / Q: its maxDuration, or how long the slowest teams take.</summary>
    public int Horizon { get; }

    public double PastCost { get; }

    /// <summary>The sum of 1 / Q over the skills that need no more work, and have gathered any quality.</summary>
    public double DoneShare { get; }

    /// <summary>Adds a fixed assignment's quality to what is gathered per skill, and returns its cost.</summary>
    private static double Account(Situation situation, int task, Assignment part, Dictionary<string, double> gathered)
    {
        double length = part.Finish - part.Start, cost = 0;
        double gathering = part.Cut == Cut.Planned ? Math.Max(0, length - situation.PrepOf(task, part)) : length;
        foreach (var (skill, crew) in part.Crew)
        {
            foreach (string team in crew)
            {
                var ability = situation.AbilityOf(situation.TeamIndex[team], skill, task)!;
                cost += length * ability.Cost;
                if (part.Cut != Cut.Lost)
                    gathered[skill] = gathered.GetValueOrDefault(skill) + gathering * ability.Quality;
            }
        }
        return cost;
    }
}

/// <summary>The work left on one skill of a task.</summary>
/// <param name="Index">Its position among the demands of all tasks.</param>
/// <param name="Gathered">The quality that fixed assignments have gathered on it.</param>
internal sealed record Demand(int Index, string Skill, double Work, double Gathered, SkillTable Abilities);
