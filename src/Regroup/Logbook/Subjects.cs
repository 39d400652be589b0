namespace Regroup;

/// <summary>What an event is about.</summary>
internal static class Subjects
{
    public static string? Task(MissionEvent? happening) => happening switch
    {
        WorkChanged change => change.Task,
        Hazard hazard => hazard.Task,
        HoursChanged change => change.Task,
        TaskCancelled cancelled => cancelled.Task,
        TaskPinned pinned => pinned.Task,
        PrecedenceAdded link => link.Task,
        _ => Reports.TaskOf(happening),
    };

    /// <summary>The team, the task or the place whose state it sets. Null for an addition.</summary>
    public static string? Any(MissionEvent happening) => Task(happening) ?? happening switch
    {
        TeamDown down => down.Team,
        TeamBack back => back.Team,
        TeamMoved move => move.Team,
        ShiftChanged change => change.Team,
        Hazard hazard => hazard.Place,
        HoursChanged change => change.Place,
        RoadBlocked block => block.Name,
        RoadReopened road => road.Name,
        RoadChanged road => string.CompareOrdinal(road.From, road.To) < 0 ? road.From : road.To,
        _ => null,
    };
}
