namespace Regroup;

/// <summary>Who does what and when, over the whole mission, the fixed past included.</summary>
public sealed record Plan
{
    public required int Id { get; init; }

    /// <summary>Any of <see cref="PlanLabels"/>.</summary>
    public IReadOnlyList<string> Labels { get; init; } = [];

    /// <summary>The latest finish.</summary>
    public required int Makespan { get; init; }

    /// <summary>
    /// The mean finish of the served tasks, each weighted by its priority. Absent in a plan that was made elsewhere.
    /// </summary>
    public double? Wait { get; init; }

    public required double Cost { get; init; }

    /// <summary>The reciprocal of the quality gathered, summed over tasks and skills: less is better.</summary>
    public required double QualityLoss { get; init; }

    public required IReadOnlyList<Assignment> Assignments { get; init; }

    public IReadOnlyList<UnservedTask> Unserved { get; init; } = [];

    /// <summary>The minutes by which tasks are late, each times its task's priority.</summary>
    public double Lateness { get; init; }

    public IReadOnlyList<LateTask> Late { get; init; } = [];

    public IReadOnlyList<BrokenPin> BrokenPins { get; init; } = [];

    /// <summary>Absent before the first disruption, and in a plan that was made elsewhere.</summary>
    public Stability? Stability { get; init; }
}

/// <param name="Crew">The teams on each skill. All are held from start to finish.</param>
public sealed record Assignment(
    string Task, int Start, int Finish, IReadOnlyDictionary<string, IReadOnlyList<string>> Crew)
{
    /// <summary>Set where the assignment ends before its task is done.</summary>
    public Cut? Cut { get; init; }

    internal IEnumerable<string> Teams => Crew.Values.SelectMany(teams => teams);

    /// <summary>Whether it has just these teams on each of the skills.</summary>
    internal bool HasCrew(
        IReadOnlyDictionary<string, IReadOnlyList<string>> crew, List<(string Skill, double Work)> skills)
    {
        foreach (var (skill, _) in skills)
        {
            if (!AreSame(Crew.GetValueOrDefault(skill) ?? [], crew.GetValueOrDefault(skill) ?? []))
                return false;
        }
        return true;
    }

    /// <summary>Whether it has just these teams on each of the skills that it staffs.</summary>
    internal bool KeepsCrew(IReadOnlyDictionary<string, IReadOnlyList<string>> crew)
    {
        foreach (var (skill, own) in Crew)
        {
            if (own is { Count: > 0 } && !AreSame(own, crew.GetValueOrDefault(skill) ?? []))
                return false;
        }
        return true;
    }

    private static bool AreSame(IReadOnlyList<string> own, IReadOnlyList<string> other)
    {
        bool isSame = own.Count == other.Count;
        for (int seat = 0; isSame && seat < own.Count; seat++)
            isSame = own[seat] == other[seat] || other.Contains(own[seat]);
        return isSame;
    }
}

public enum Cut
{
    /// <summary>The work done counts.</summary>
    Paused,

    /// <summary>The work done is void, but still costs.</summary>
    Lost,

    /// <summary>The crew can stay no longer, and a later visit takes the work up again.</summary>
    Planned,
}

public static class PlanLabels
{
    public const string Fastest = "fastest";
    public const string Cheapest = "cheapest";
    public const string BestQuality = "best-quality";

    /// <summary>The recommended compromise.</summary>
    public const string Balanced = "balanced";

    /// <summary>After a disruption: the followed plan, with only the changes that the events force.</summary>
    public const string LeastChange = "least-change";

    /// <summary>After a disruption: a better plan than <see cref="LeastChange"/>, for a few more changes.</summary>
    public const string FewChanges = "few-changes";
}
