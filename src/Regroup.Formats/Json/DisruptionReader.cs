namespace Regroup.Formats;

internal static class DisruptionReader
{
    public static Disruption Read(Node node)
    {
        var fields = node.Fields(FieldNames.Disruption);
        fields["format"]?.Choice([DocumentKind.Events.Format]);
        return Read(fields);
    }

    /// <summary>The part that a file of events and an entry of the log have in common.</summary>
    public static Disruption Read(Fields fields) =>
        new(fields.Required("at").Integer(), fields.Required("events").List(ReadEvent));

    private static MissionEvent ReadEvent(Node node) => node.Find("type")?.PeekText() switch
    {
        Names.TeamDown => ReadTeamDown(node.Fields(FieldNames.TeamDown)),
        Names.WorkChanged => ReadWorkChanged(node.Fields(FieldNames.WorkChanged)),
        Names.Hazard => ReadHazard(node, node.Fields(FieldNames.Hazard)),
        _ => ReadUnknown(node),
    };

    private static TeamDown ReadTeamDown(Fields fields) =>
        new(fields.Required("team").Text(), fields["until"]?.Integer());

    private static WorkChanged ReadWorkChanged(Fields fields) =>
        new(fields.Required("task").Text(), fields.Required("work").Map(amount => amount.Number()));

    private static Hazard ReadHazard(Node node, Fields fields)
    {
        if (fields["task"] is null == fields["place"] is null)
            node.Report("A hazard names either a 'task' or a 'place'.");
        return new Hazard(fields.Required("until").Integer())
        {
            Task = fields["task"]?.Text(),
            Place = fields["place"]?.Text(),
        };
    }

    /// <summary>The type decides which fields belong, so without a known one, only the type is judged.</summary>
    private static TeamDown ReadUnknown(Node node)
    {
        var type = node.Find("type")
            ?? node.Fields([.. FieldNames.TeamDown.Union(FieldNames.WorkChanged).Union(FieldNames.Hazard)])
                .Required("type");
        type.Choice(Names.Events);
        return new TeamDown("");
    }
}
