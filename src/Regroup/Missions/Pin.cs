namespace Regroup;

/// <summary>The part of a plan that the commander fixes for one task. A plan that cannot keep it says so.</summary>
public sealed record Pin
{
    /// <summary>The whole crew: the teams on each skill that has work.</summary>
    public IReadOnlyDictionary<string, IReadOnlyList<string>>? Crew { get; init; }

    public int? Start { get; init; }

    /// <summary>Teams that never join the crew, even if the task then goes unserved.</summary>
    public IReadOnlyList<string> Without { get; init; } = [];
}
