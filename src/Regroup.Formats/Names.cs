namespace Regroup.Formats;

/// <summary>How the model's choices are spelled, in files and on the command line.</summary>
internal static class Names
{
    public const string TeamDown = "team-down";
    public const string WorkChanged = "work-changed";
    public const string Hazard = "hazard";

    public static string[] Events { get; } = [TeamDown, WorkChanged, Hazard];

    public static NameTable<Objective> Objectives { get; } =
        new([Objective.Makespan, Objective.Cost, Objective.Quality], ["makespan", "cost", "quality"]);

    public static NameTable<RecoveryMode> Modes { get; } =
        new([RecoveryMode.Resume, RecoveryMode.Repeat], ["resume", "repeat"]);

    public static NameTable<Cut> Cuts { get; } = new([Cut.Paused, Cut.Lost], ["paused", "lost"]);
}

internal sealed class NameTable<T>(T[] values, string[] names) where T : struct, Enum
{
    public string[] All => names;

    public string this[T value] => names[Array.IndexOf(values, value)];

    /// <summary>Null if there is no such name, in any letter case.</summary>
    public T? Find(string name) =>
        Array.FindIndex(names, known => known.Equals(name, StringComparison.OrdinalIgnoreCase)) is >= 0 and var found
            ? values[found]
            : null;
}
