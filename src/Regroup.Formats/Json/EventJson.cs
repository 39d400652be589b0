namespace Regroup.Formats;

/// <summary>The fields of a file of events. <see cref="EventKinds"/> has those of each event.</summary>
internal static class EventJson
{
    public static readonly Definition Times = new("events", "time", OrNull: true);

    public static readonly TimeForm At =
        new((text, timing) => timing.Events?.Moment(text) ?? timing.Clock.Moment(text)) { Definition = Times };

    public static readonly ListForm<MissionEvent> Events =
        new(new EventForm(), new(Limits.Events, "events", " Split them.")) { OnLines = true };

    public static readonly Record<Disruption> Disruption = new Record<Disruption>(new(0, []))
    {
        Definition = new("events", "", "What has happened, as known at one minute of the mission."),
        OnLines = true,
        Timed = (it, timing) => timing with { Now = it.At },
    }
        .Document(DocumentKind.Events)
        .Required("at", At, it => it.At, (it, at) => it with { At = at })
        .Required("events", Events, it => it.Events, (it, events) => it with { Events = events });

    /// <param name="fields">May hold others than those of <see cref="Disruption"/>.</param>
    public static Disruption Read(Fields fields, EventContext context, Remarks? remarks = null)
    {
        var timing = new Timing(context.Clock) { Events = context, Remarks = remarks ?? Remarks.Unheard };
        return Disruption.Fill(new(context.At ?? 0, []), fields, timing, known: context.At is null ? null : "at");
    }
}
