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
public sealed record LogEntry(Disruption Disruption, RecoveryMode Mode, IReadOnlyList<Assignment> Following)
{
    /// <summary>In place of a number: the entry is no report, and only marks a minute from which plans began.</summary>
    internal const int Marker = 0;

    /// <summary>The number of its report. Absent in the logs of version 1.0, whose reports came in order.</summary>
    internal int? Report { get; init; }

    /// <summary>Its events only say that things went by plan, so they give way to late news.</summary>
    internal bool Confirms { get; init; }

    /// <summary>Set where its events have changed the ways on a network of roads.</summary>
    internal Rerouting? Rerouting { get; init; }

    /// <summary>No plan was adopted since the entry before, so the teams followed the least change.</summary>
    internal bool IsRepair { get; init; }

    /// <summary>The followed plan as it was adopted, if a late report or a withdrawal has changed it since.</summary>
    internal IReadOnlyList<Assignment>? Adopted { get; init; }

    /// <summary>On the marker that ends a log: the plan that the teams had when the log was last changed.</summary>
    internal Plan? Replaces { get; init; }

    internal int NumberAt(int position) => Report ?? position + 1;
}
