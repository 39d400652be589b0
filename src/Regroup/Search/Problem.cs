namespace Regroup.Search;

/// <summary>What is left to plan, as numbers. The search knows nothing else of the mission, its files or its events.</summary>
internal sealed class Problem
{
    /// <summary>Each comes after its predecessors.</summary>
    public required Job[] Jobs { get; init; }

    /// <summary>By the mission's teams: the minute at which each can set out.</summary>
    public required int[] TeamFreeAt { get; init; }

    /// <summary>By the mission's teams: the site from which each sets out.</summary>
    public required int[] TeamSite { get; init; }

    public required Legs Legs { get; init; }

    /// <summary>What the fixed past adds to every solution's score.</summary>
    public required Score Past { get; init; }

    public int TeamCount => TeamFreeAt.Length;
}
