using Regroup.Search;

namespace Regroup.Research;

/// <summary>Makes up missions and disruptions like the paper's. One seed always gives the same.</summary>
internal static class Generator
{
    /// <summary>Table 3.</summary>
    public static IReadOnlyList<Preset> Presets { get; } =
    [
        new("paper-1", new(30, 25, 3, 2.0, 0.75, [0.4, 0.5, 0.5]), 3),
        new("paper-2", new(35, 30, 3, 2.0, 0.75, [0.5, 0.4, 0.4]), 3),
        new("paper-3", new(40, 30, 3, 2.0, 0.75, [0.4, 0.4, 0.4]), 3),
        new("paper-4", new(45, 30, 3, 2.5, 0.75, [0.3, 0.4, 0.4]), 4),
        new("paper-5", new(50, 30, 3, 2.5, 0.75, [0.3, 0.3, 0.4]), 4),
        new("paper-6", new(55, 35, 3, 2.5, 0.75, [0.3, 0.4, 0.3]), 4),
        new("paper-7", new(60, 40, 3, 3.0, 1.0, [0.3, 0.3, 0.3]), 5),
        new("paper-8", new(65, 40, 3, 3.0, 1.0, [0.4, 0.4, 0.4]), 5),
        new("paper-9", new(70, 45, 3, 3.5, 1.0, [0.3, 0.4, 0.4]), 5),
        new("paper-10", new(75, 45, 3, 3.5, 1.0, [0.3, 0.3, 0.4]), 6),
    ];

    /// <summary>A mission of this shape, in which every task can be served.</summary>
    /// <exception cref="InputException">The shape is out of range or impossible.</exception>
    public static Mission Mission(MissionShape shape, int seed)
    {
        shape.Validate();
        return new MissionMaker(shape, new Rng(seed)).Make();
    }

    /// <summary>Events that strike this many of the plan's tasks, and leave none unserved in either mode.</summary>
    /// <param name="log">The disruptions that the plan has been through.</param>
    /// <exception cref="InputException">The plan is not valid, or has too few tasks left.</exception>
    public static Disruption Disruption(
        Mission mission, Plan followed, int affectedTasks, int seed, IReadOnlyList<LogEntry>? log = null) =>
        new DisruptionMaker(mission, log ?? [], followed, new Rng(seed, stream: 1)).Make(affectedTasks);
}

/// <param name="AffectedTasks">MD.</param>
internal sealed record Preset(string Name, MissionShape Shape, int AffectedTasks);
