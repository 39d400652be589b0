namespace Regroup.Formats;

/// <summary>The fields that each kind of object may have. A test holds these lists and the schemas together.</summary>
internal static class FieldNames
{
    public static readonly string[] Mission =
        ["$schema", "format", "name", "start", "timeZone", "workUnit", "objectives", "limits", "places", "travel", "teams", "tasks"];
    public static readonly string[] Limits = ["makespan", "cost", "qualityLoss", "wait"];
    public static readonly string[] Place = ["id", "lat", "lon", "shape"];
    public static readonly string[] Shape = ["type", "coordinates"];
    public static readonly string[] Travel = ["minutes", "speedKmh", "detour", "modes"];
    public static readonly string[] Team = ["id", "base", "availableFrom", "skills", "rests", "speedFactor", "availableUntil", "shifts", "returnToBase", "travelCost", "mode"];
    public static readonly string[] Rest = ["from", "until", "every"];
    public static readonly string[] Ability = ["rate", "cost", "quality"];
    public static readonly string[] Task =
    [
        "id", "place", "work", "prep", "maxDuration", "maxTeams", "after", "overrides", "notBefore", "due", "priority",
        "pin", "open", "split",
    ];
    public static readonly string[] Pin = ["crew", "start", "without"];
    public static readonly string[] Override = ["team", "skill", "rate", "cost", "quality"];

    public static readonly string[] Disruption = ["$schema", "format", "at", "events"];
    public static readonly string[] TeamDown = ["type", "team", "until"];
    public static readonly string[] WorkChanged = ["type", "task", "work"];
    public static readonly string[] Hazard = ["type", "task", "place", "until"];
    public static readonly string[] TeamBack = ["type", "team"];
    public static readonly string[] TeamMoved = ["type", "team", "place"];
    public static readonly string[] TeamAdded = ["type", "team"];
    public static readonly string[] TaskAdded = ["type", "task"];
    public static readonly string[] PlaceAdded = ["type", "place"];
    public static readonly string[] TaskCancelled = ["type", "task"];
    public static readonly string[] TaskDone = ["type", "task", "finish"];
    public static readonly string[] TaskProgress = ["type", "task", "percent", "done", "finish"];
    public static readonly string[] TaskPinned = ["type", "task", "crew", "start", "without"];
    public static readonly string[] PrecedenceAdded = ["type", "task", "after"];
    public static readonly string[] RoadChanged = ["type", "from", "to", "minutes", "oneWay", "mode"];
    public static readonly string[] RoadClosed = ["type", "from", "to", "oneWay", "mode"];
    public static readonly string[] ShiftChanged = ["type", "team", "shifts"];
    public static readonly string[] HoursChanged = ["type", "task", "place", "open"];
    public static readonly string[] Reason =
        ["code", "task", "place", "teams", "skills", "at", "until", "minutes", "count"];

    public static readonly string[] PlanSet =
        ["$schema", "format", "mission", "log", "objectives", "limits", "maxChanges", "bounds", "plans"];
    public static readonly string[] LogEntry = ["at", "mode", "events", "following"];
    public static readonly string[] Bounds = ["makespan", "cost", "qualityLoss"];
    public static readonly string[] Plan =
    [
        "id", "labels", "makespan", "wait", "cost", "qualityLoss", "lateness", "recrewed", "newOrders", "assignments",
        "unserved", "late", "brokenPins",
    ];
    public static readonly string[] Assignment = ["task", "start", "finish", "crew", "cut"];
    public static readonly string[] Caveat = ["task", "reason", "why"];
    public static readonly string[] Late = ["task", "minutes", "impossible", "reason", "why"];
}
