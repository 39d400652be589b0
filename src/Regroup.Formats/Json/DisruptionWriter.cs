namespace Regroup.Formats;

internal static class DisruptionWriter
{
    public static void Disruption(this JsonOutput json, Disruption disruption)
    {
        using var fields = json.Object(onLines: true);
        json.Field("format", DocumentKind.Events.Format);
        json.Field("at", disruption.At);
        json.Events(disruption.Events);
    }

    public static void Events(this JsonOutput json, IReadOnlyList<MissionEvent> events) =>
        json.Name("events").List(events, Event, onLines: true);

    private static void Event(JsonOutput json, MissionEvent happening)
    {
        using var fields = json.Object();
        switch (happening)
        {
            case TeamDown down:
                json.Head(Names.TeamDown, "team", down.Team).Field("until", down.Until);
                break;
            case TeamBack back:
                json.Head(Names.TeamBack, "team", back.Team);
                break;
            case TeamMoved moved:
                json.Head(Names.TeamMoved, "team", moved.Team).Field("place", moved.Place);
                break;
            case TeamAdded added:
                json.Head(Names.TeamAdded).Name("team").Team(added.Team);
                break;
            case WorkChanged change:
                json.Head(Names.WorkChanged, "task", change.Task).Name("work").Work(change.Work);
                break;
            case Hazard hazard:
                json.Head(Names.Hazard, "task", hazard.Task).Field("place", hazard.Place);
                json.Field("until", hazard.Until);
                break;
            case TaskAdded added:
                json.Head(Names.TaskAdded).Name("task").Task(added.Task);
                break;
            case TaskCancelled cancelled:
                json.Head(Names.TaskCancelled, "task", cancelled.Task);
                break;
            case TaskDone done:
                json.Head(Names.TaskDone, "task", done.Task).Field("finish", done.Finish);
                break;
            case TaskProgress progress:
                json.Head(Names.TaskProgress, "task", progress.Task).Field("percent", progress.Percent);
                if (progress.Done is not null)
                    json.Name("done").Work(progress.Done);
                json.Field("finish", progress.Finish);
                break;
            case TaskPinned pinned:
                json.Head(Names.TaskPinned, "task", pinned.Task).PinFields(pinned.Pin);
                break;
            case PrecedenceAdded precedence:
                json.Head(Names.PrecedenceAdded, "task", precedence.Task).Field("after", precedence.After);
                break;
            case PlaceAdded added:
                json.Head(Names.PlaceAdded).Name("place").Place(added.Place);
                break;
            case RoadChanged road:
                json.Head(road.Minutes is null ? Names.RoadClosed : Names.RoadChanged, "from", road.From);
                json.Field("to", road.To);
                json.Field("minutes", road.Minutes);
                json.Flag("oneWay", road.OneWay);
                json.Field("mode", road.Mode);
                break;
            case ShiftChanged shift:
                json.Head(Names.ShiftChanged, "team", shift.Team).Name("shifts").List(shift.Shifts, MissionWriter.Window);
                break;
            case HoursChanged hours:
                json.Head(Names.HoursChanged, "task", hours.Task).Field("place", hours.Place);
                json.Name("open").List(hours.Open, MissionWriter.Window);
                break;
            default:
                throw new NotSupportedException($"{happening.GetType().Name} has no JSON form.");
        }
    }

    /// <summary>The type of an event, and the id of what it is about.</summary>
    private static JsonOutput Head(this JsonOutput json, string type, string subject = "", string? id = null)
    {
        json.Field("type", type);
        json.Field(subject, id);
        return json;
    }
}
