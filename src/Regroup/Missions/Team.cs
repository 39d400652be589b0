using System.Collections.ObjectModel;

namespace Regroup;

public sealed record Team(string Id)
{
    /// <summary>The place where the team starts. Without one, it reaches its first place at once.</summary>
    public string? Base { get; init; }

    /// <summary>The first minute at which the team may leave.</summary>
    public int AvailableFrom { get; init; }

    public IReadOnlyDictionary<string, Ability> Skills { get; init; } = ReadOnlyDictionary<string, Ability>.Empty;
}

/// <summary>What a team does, costs and gathers per minute on one skill.</summary>
public sealed record Ability(double Rate, double Cost = 0, double Quality = 1);
