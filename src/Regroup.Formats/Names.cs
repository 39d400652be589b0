namespace Regroup.Formats;

/// <summary>How the model's choices are spelled, in files and on the command line.</summary>
internal static class Names
{
    public const string
        TeamDown = "team-down", TeamBack = "team-back", TeamMoved = "team-moved", TeamAdded = "team-added",
        WorkChanged = "work-changed", Hazard = "hazard", TaskAdded = "task-added", TaskCancelled = "task-cancelled",
        TaskDone = "task-done", TaskProgress = "task-progress", TaskPinned = "task-pinned",
        PrecedenceAdded = "precedence-added", PlaceAdded = "place-added", RoadChanged = "road-changed",
        RoadClosed = "road-closed", ShiftChanged = "shift-changed", HoursChanged = "hours-changed",
        RoadBlocked = "road-blocked", RoadReopened = "road-reopened";

    public static string[] Events { get; } =
    [
        TeamDown, TeamBack, TeamMoved, TeamAdded, WorkChanged, Hazard, TaskAdded, TaskCancelled, TaskDone, TaskProgress,
        TaskPinned, PrecedenceAdded, PlaceAdded, RoadChanged, RoadClosed, ShiftChanged, HoursChanged, RoadBlocked,
        RoadReopened,
    ];

    public static NameTable<Objective> Objectives { get; } = new(
        [Objective.Makespan, Objective.Cost, Objective.Quality, Objective.Wait],
        ["makespan", "cost", "quality", "wait"]);

    public static NameTable<RecoveryMode> Modes { get; } =
        new([RecoveryMode.Resume, RecoveryMode.Repeat], ["resume", "repeat"]);

    public static NameTable<Cut> Cuts { get; } =
        new([Cut.Paused, Cut.Lost, Cut.Planned], ["paused", "lost", "planned"]);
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
