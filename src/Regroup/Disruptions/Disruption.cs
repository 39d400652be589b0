namespace Regroup;

/// <summary>What has gone wrong, as known at the minute <paramref name="At"/>.</summary>
public sealed record Disruption(int At, IReadOnlyList<MissionEvent> Events);

public abstract record MissionEvent
{
    private protected MissionEvent() { }
}

/// <summary>The team is out until the given minute, or for good.</summary>
public sealed record TeamDown(string Team, int? Until = null) : MissionEvent;

/// <summary>The task's new total work, for the skills named.</summary>
public sealed record WorkChanged(string Task, IReadOnlyDictionary<string, double> Work) : MissionEvent;

/// <summary>Either one task, or every task at one place, cannot start before the given minute.</summary>
public sealed record Hazard(int Until) : MissionEvent
{
    public string? Task { get; init; }

    public string? Place { get; init; }
}

/// <summary>What becomes of a task that an event cuts short.</summary>
public enum RecoveryMode
{
    /// <summary>The work done so far counts.</summary>
    Resume,

    /// <summary>The task is done again in full.</summary>
    Repeat,
}

/// <param name="Following">All assignments of the plan that was being followed, as they stood before.</param>
public sealed record LogEntry(Disruption Disruption, RecoveryMode Mode, IReadOnlyList<Assignment> Following);
