namespace Regroup.Formats;

internal sealed class DisruptionReader(EventContext context)
{
    private int at;

    public Disruption Read(Node node)
    {
        var fields = node.Fields(FieldNames.Disruption);
        fields["format"]?.Choice([DocumentKind.Events.Format]);
        return ReadEvents(fields);
    }

    /// <summary>The part that a file of events and an entry of the log have in common.</summary>
    public static Disruption Read(Fields fields) => new DisruptionReader(new EventContext(null)).ReadEvents(fields);

    /// <summary>A number is a minute, and text is a time as people type it.</summary>
    private static int ReadTime(Node node, Func<string, int> parse)
    {
        try
        {
            return node.PeekText() is { } text ? parse(text) : node.Integer();
        }
        catch (FormatException wrong)
        {
            node.Report(wrong.Message);
            return 0;
        }
    }

    private Disruption ReadEvents(Fields fields)
    {
        at = context.At ?? ReadTime(fields.Required("at"), text => context.Moment(text));
        return new Disruption(at, fields.Required("events").List(ReadEvent));
    }

    private int ReadUntil(Node node) => ReadTime(node, text => context.Clock.Until(text, at));

    private MissionEvent ReadEvent(Node node) => node.Find("type")?.PeekText() switch
    {
        Names.TeamDown => ReadTeamDown(node.Fields(FieldNames.TeamDown)),
        Names.WorkChanged => ReadWorkChanged(node.Fields(FieldNames.WorkChanged)),
        Names.Hazard => ReadHazard(node, node.Fields(FieldNames.Hazard)),
        _ => ReadUnknown(node),
    };

    private TeamDown ReadTeamDown(Fields fields) =>
        new(fields.Required("team").Text(), fields["until"] is { } until ? ReadUntil(until) : null);

    private static WorkChanged ReadWorkChanged(Fields fields) =>
        new(fields.Required("task").Text(), fields.Required("work").Map(amount => amount.Number()));

    private Hazard ReadHazard(Node node, Fields fields)
    {
        if (fields["task"] is null == fields["place"] is null)
            node.Report("A hazard names either a 'task' or a 'place'.");
        return new Hazard(ReadUntil(fields.Required("until")))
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
