namespace Regroup;

/// <summary>What has changed, as known at the minute <paramref name="At"/>.</summary>
public sealed record Disruption(int At, IReadOnlyList<MissionEvent> Events);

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
