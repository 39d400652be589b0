namespace Regroup.Formats;

internal sealed class DisruptionReader(EventContext context, int at)
{
    private readonly PartReader parts = new(context.Clock, at);

    public static Disruption Read(Node node, EventContext context)
    {
        var fields = node.Fields(FieldNames.Disruption);
        fields["format"]?.Choice([DocumentKind.Events.Format]);
        return Read(fields, context);
    }

    /// <summary>The part that a file of events and an entry of the log have in common.</summary>
    public static Disruption Read(Fields fields, EventContext context)
    {
        int at = context.At ?? PartReader.Time(fields.Required("at"), text => context.Moment(text));
        var events = fields.Required("events").AtMost(Limits.Events, "events", " Split them.");
        return new Disruption(at, events.List(new DisruptionReader(context, at).ReadEvent));
    }

    private static string Id(Fields fields, string name) => fields.Required(name).Text();

    private MissionEvent ReadEvent(Node node)
    {
        return node.Find("type")?.PeekText() switch
        {
            Names.TeamDown => As(FieldNames.TeamDown, it =>
                new TeamDown(Id(it, "team"), it["until"] is { } until ? ReadUntil(until) : null)),
            Names.TeamBack => As(FieldNames.TeamBack, it => new TeamBack(Id(it, "team"))),
            Names.TeamMoved => As(FieldNames.TeamMoved, it => new TeamMoved(Id(it, "team"), Id(it, "place"))),
            Names.TeamAdded => As(FieldNames.TeamAdded, it => new TeamAdded(parts.Team(it.Required("team")))),
            Names.WorkChanged => As(FieldNames.WorkChanged, it =>
                new WorkChanged(Id(it, "task"), PartReader.Work(it.Required("work")))),
            Names.Hazard => As(FieldNames.Hazard, it => ReadHazard(node, it)),
            Names.TaskAdded => As(FieldNames.TaskAdded, it => new TaskAdded(parts.Task(it.Required("task")))),
            Names.TaskCancelled => As(FieldNames.TaskCancelled, it => new TaskCancelled(Id(it, "task"))),
            Names.TaskDone => As(FieldNames.TaskDone, ReadDone),
            Names.TaskProgress => As(FieldNames.TaskProgress, it => ReadProgress(node, it)),
            Names.TaskPinned => As(FieldNames.TaskPinned, it => new TaskPinned(Id(it, "task"), parts.Pin(it))),
            Names.PrecedenceAdded => As(FieldNames.PrecedenceAdded, it =>
                new PrecedenceAdded(Id(it, "task"), Id(it, "after"))),
            Names.PlaceAdded => As(FieldNames.PlaceAdded, it => new PlaceAdded(PartReader.Place(it.Required("place")))),
            Names.RoadChanged => As(FieldNames.RoadChanged, it => ReadRoad(it, it.Required("minutes").Number())),
            Names.RoadClosed => As(FieldNames.RoadClosed, it => ReadRoad(it, null)),
            Names.ShiftChanged => As(FieldNames.ShiftChanged, it =>
                new ShiftChanged(Id(it, "team"), it.Required("shifts").List(parts.Window))),
            Names.HoursChanged => As(FieldNames.HoursChanged, it =>
                new HoursChanged(it.Required("open").List(parts.Window))
                {
                    Task = it["task"]?.Text(),
                    Place = it["place"]?.Text(),
                }),
            _ => ReadUnknown(node),
        };

        MissionEvent As(string[] names, Func<Fields, MissionEvent> read) => read(node.Fields(names));
    }

    private int ReadUntil(Node node) => PartReader.Time(node, text => context.Clock.Until(text, at));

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

    private TaskDone ReadDone(Fields fields) => new(Id(fields, "task"),
        fields["finish"] is { } finish ? PartReader.Time(finish, text => context.Clock.Past(text, at)) : null);

    private TaskProgress ReadProgress(Node node, Fields fields)
    {
        var (percent, done, finish) = (fields["percent"], fields["done"], fields["finish"]);
        if (new[] { percent, done, finish }.Count(figure => figure is not null) != 1)
            node.Report("Give exactly one of 'percent', 'done' and 'finish'.");
        return new TaskProgress(Id(fields, "task"))
        {
            Percent = percent?.Number(),
            Done = done is null ? null : PartReader.Work(done),
            Finish = parts.Moment(finish),
        };
    }

    private static RoadChanged ReadRoad(Fields fields, double? minutes) =>
        new(Id(fields, "from"), Id(fields, "to"), minutes)
        {
            OneWay = fields["oneWay"]?.Boolean() ?? false,
            Mode = fields["mode"]?.Text(),
        };

    /// <summary>The type decides which fields belong, so without a known one, only the type is judged.</summary>
    private static TeamDown ReadUnknown(Node node)
    {
        string[] anyField =
        [
            .. FieldNames.TeamDown, .. FieldNames.WorkChanged, .. FieldNames.Hazard, .. FieldNames.TaskProgress,
            .. FieldNames.TaskPinned, .. FieldNames.PrecedenceAdded, .. FieldNames.RoadChanged,
        ];
        (node.Find("type") ?? node.Fields([.. anyField.Distinct()]).Required("type")).Choice(Names.Events);
        return new TeamDown("");
    }
}
