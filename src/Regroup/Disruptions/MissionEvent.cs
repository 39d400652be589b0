namespace Regroup;

/// <summary>One piece of news. docs/developer/model.md says what each does to the plan being followed.</summary>
public abstract record MissionEvent
{
    private protected MissionEvent() { }
}

/// <summary>The team is out until the given minute, or for good.</summary>
public sealed record TeamDown(string Team, int? Until = null) : MissionEvent;

/// <summary>A team that was down is in service again.</summary>
public sealed record TeamBack(string Team) : MissionEvent;

/// <summary>The team is at this place now, whatever the plan assumed.</summary>
public sealed record TeamMoved(string Team, string Place) : MissionEvent;

public sealed record TeamAdded(Team Team) : MissionEvent;

/// <summary>The task's new total work, for the skills named.</summary>
public sealed record WorkChanged(string Task, IReadOnlyDictionary<string, double> Work) : MissionEvent;

/// <summary>Either one task, or every task at one place, cannot start before the given minute.</summary>
public sealed record Hazard(int Until) : MissionEvent
{
    public string? Task { get; init; }

    public string? Place { get; init; }
}

public sealed record TaskAdded(MissionTask Task) : MissionEvent;

/// <summary>What came after the task now waits only for what came before it.</summary>
public sealed record TaskCancelled(string Task) : MissionEvent;

/// <summary>The task ended at the given minute, or at that of the disruption.</summary>
public sealed record TaskDone(string Task, int? Finish = null) : MissionEvent;

/// <summary>How far a task has come, told by exactly one of three figures. It may reopen a task.</summary>
public sealed record TaskProgress(string Task) : MissionEvent
{
    /// <summary>The share of its work that is done, from 0 to 100.</summary>
    public double? Percent { get; init; }

    /// <summary>All the work done so far, for the skills named.</summary>
    public IReadOnlyDictionary<string, double>? Done { get; init; }

    /// <summary>The minute at which its crew expects to finish.</summary>
    public int? Finish { get; init; }
}

/// <summary>Replaces the task's pin. An empty one releases it.</summary>
public sealed record TaskPinned(string Task, Pin Pin) : MissionEvent
{
    /// <summary>It adds to the task's pin, and keeps the rest of that.</summary>
    internal bool Adds { get; init; }
}

/// <summary>The task must wait until <paramref name="After"/> has finished.</summary>
public sealed record PrecedenceAdded(string Task, string After) : MissionEvent;

/// <summary>With a travel matrix, the place has no way to it until a <see cref="RoadChanged"/> gives it one.</summary>
public sealed record PlaceAdded(Place Place) : MissionEvent;

/// <summary>The direct way between two places now takes this long.</summary>
/// <param name="Minutes">Null closes it, so that the quickest chain of other legs applies.</param>
public sealed record RoadChanged(string From, string To, double? Minutes) : MissionEvent
{
    /// <summary>Leaves the way back as it was.</summary>
    public bool OneWay { get; init; }

    /// <summary>One of the <see cref="Travel.Modes"/>. Without it, the change is to the mission's own travel.</summary>
    public string? Mode { get; init; }
}

/// <summary>Replaces the team's shifts from now on. With none, it can always work.</summary>
public sealed record ShiftChanged(string Team, IReadOnlyList<Window> Shifts) : MissionEvent;

/// <summary>Replaces the open hours of one task, or of every task at one place. With none, it is always open.</summary>
public sealed record HoursChanged(IReadOnlyList<Window> Open) : MissionEvent
{
    public string? Task { get; init; }

    public string? Place { get; init; }
}
