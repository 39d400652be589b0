namespace Regroup.Formats;

/// <summary>The fields that each kind of object may have. A test holds these lists and the schemas together.</summary>
internal static class FieldNames
{
    public static readonly string[] Mission =
        ["$schema", "format", "name", "start", "timeZone", "workUnit", "places", "travel", "teams", "tasks"];
    public static readonly string[] Place = ["id", "lat", "lon", "shape"];
    public static readonly string[] Shape = ["type", "coordinates"];
    public static readonly string[] Travel = ["minutes", "speedKmh", "detour"];
    public static readonly string[] Team = ["id", "base", "availableFrom", "skills"];
    public static readonly string[] Ability = ["rate", "cost", "quality"];
    public static readonly string[] Task =
        ["id", "place", "work", "prep", "maxDuration", "maxTeams", "after", "overrides"];
    public static readonly string[] Override = ["team", "skill", "rate", "cost", "quality"];

    public static readonly string[] Disruption = ["$schema", "format", "at", "events"];
    public static readonly string[] TeamDown = ["type", "team", "until"];
    public static readonly string[] WorkChanged = ["type", "task", "work"];
    public static readonly string[] Hazard = ["type", "task", "place", "until"];

    public static readonly string[] PlanSet = ["$schema", "format", "mission", "log", "objectives", "bounds", "plans"];
    public static readonly string[] LogEntry = ["at", "mode", "events", "following"];
    public static readonly string[] Bounds = ["makespan", "cost", "qualityLoss"];
    public static readonly string[] Plan =
        ["id", "labels", "makespan", "cost", "qualityLoss", "assignments", "unserved"];
    public static readonly string[] Assignment = ["task", "start", "finish", "crew", "cut"];
    public static readonly string[] Unserved = ["task", "reason"];
}
