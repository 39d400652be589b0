using System.Collections.ObjectModel;

namespace Regroup;

public sealed record Team(string Id)
{
    /// <summary>The place where the team starts. Without one, it reaches its first place at once.</summary>
    public string? Base { get; init; }

    /// <summary>The first minute at which the team may leave.</summary>
    public int AvailableFrom { get; init; }

    public IReadOnlyDictionary<string, Ability> Skills { get; init; } = ReadOnlyDictionary<string, Ability>.Empty;

    /// <summary>The minute at which it leaves the mission. It neither works nor drives afterwards.</summary>
    public int? AvailableUntil { get; init; }

    /// <summary>The windows in which it works and drives. Without any, it always can.</summary>
    public IReadOnlyList<Window> Shifts { get; init; } = [];

    /// <summary>Each shift begins and ends at its base. Without shifts, it drives home after its last task.</summary>
    public bool ReturnToBase { get; init; }

    /// <summary>What a minute of driving costs, the way home included.</summary>
    public double TravelCost { get; init; }

    /// <summary>How it travels: one of the <see cref="Travel.Modes"/>, or else the mission's own travel.</summary>
    public string? Mode { get; init; }

    public IReadOnlyList<Rest> Rests { get; init; } = [];

    /// <summary>With 2, the team takes half as long over each leg, rounded up.</summary>
    public double SpeedFactor { get; init; } = 1;

    /// <summary>Who leads it. This and what follows is text for its orders, and has no bearing on a plan.</summary>
    public string? Leader { get; init; }

    /// <summary>Its channel, talk group or call sign.</summary>
    public string? Radio { get; init; }

    public string? Phone { get; init; }

    /// <summary>What it is told on every day's orders.</summary>
    public string? Instructions { get; init; }
}

/// <summary>A break, which the team spends where it is. It neither works nor drives.</summary>
public sealed record Rest(int From, int Until)
{
    /// <inheritdoc cref="Window.Every"/>
    public int? Every { get; init; }

    internal Window AsWindow() => new(From, Until) { Every = Every };
}

/// <summary>What a team does, costs and gathers per minute on one skill.</summary>
public sealed record Ability(double Rate, double Cost = 0, double Quality = 1);
