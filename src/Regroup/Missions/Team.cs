using System.Collections.ObjectModel;

namespace Regroup;

public sealed record Team(string Id)
{
    /// <summary>The place where the team starts. Without one, it reaches its first place at once.</summary>
    public string? Base { get; init; }

    /// <summary>The first minute at which the team may leave.</summary>
    public int AvailableFrom { get; init; }

    public IReadOnlyDictionary<string, Ability> Skills { get; init; } = ReadOnlyDictionary<string, Ability>.Empty;

    public IReadOnlyList<Rest> Rests { get; init; } = [];

    /// <summary>With 2, the team takes half as long over each leg, rounded up.</summary>
    public double SpeedFactor { get; init; } = 1;
}

/// <summary>A break, or the time between two shifts: the team neither works nor drives.</summary>
public sealed record Rest(int From, int Until)
{
    /// <summary>The first minute, from the given one on, that begins a stretch of this length without a rest.</summary>
    /// <param name="rests">By rising <see cref="From"/>.</param>
    internal static int FirstGap(ReadOnlySpan<Rest> rests, int from, int length)
    {
        foreach (var rest in rests)
        {
            if (rest.From >= from + length)
                break;
            from = Math.Max(from, rest.Until);
        }
        return from;
    }
}

/// <summary>What a team does, costs and gathers per minute on one skill.</summary>
public sealed record Ability(double Rate, double Cost = 0, double Quality = 1);
