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
                json.Field("type", Names.TeamDown);
                json.Field("team", down.Team);
                json.Field("until", down.Until);
                break;
            case WorkChanged change:
                json.Field("type", Names.WorkChanged);
                json.Field("task", change.Task);
                json.Work(change.Work);
                break;
            case Hazard hazard:
                json.Field("type", Names.Hazard);
                json.Field("task", hazard.Task);
                json.Field("place", hazard.Place);
                json.Field("until", hazard.Until);
                break;
            default:
                throw new NotSupportedException($"{happening.GetType().Name} has no JSON form.");
        }
    }
}
