using static Regroup.Formats.Forms;

namespace Regroup.Formats;

/// <summary>A log's entry as it is written. With runs, its followed plan holds only what they leave out.</summary>
internal sealed record WrittenEntry(LogEntry Entry, IReadOnlyList<Run> Runs)
{
    public static WrittenEntry Shortened(LogEntry entry, LogEntry? previous)
    {
        var (runs, fresh) = PlanDelta.Between(previous?.Following ?? [], entry.Following);
        return new(entry with { Following = fresh }, runs);
    }

    /// <returns>Null if the runs do not fit.</returns>
    public LogEntry? After(LogEntry? previous) => Runs.Count == 0 ? Entry
        : new PlanDelta(Runs, Entry.Following).After(previous?.Following ?? []) is { } whole
            ? Entry with { Following = whole }
            : null;

    public WrittenEntry With(Func<LogEntry, LogEntry> change) => this with { Entry = change(Entry) };
}

/// <summary>The fields of a plan set's log.</summary>
internal static class LogJson
{
    /// <summary>Up to both, each entry has its whole plan, which is simplest for other programs to read.</summary>
    private const int WholeEntries = 1_000, WholeAssignments = 750_000;

    private static readonly Record<Run> Run = new Record<Run>(new(0, 0, 0))
        .Required("at", Whole, it => it.At, (it, at) => it with { At = at })
        .Required("from", Whole, it => it.From, (it, from) => it with { From = from })
        .Required("count", Whole, it => it.Count, (it, count) => it with { Count = count });

    public static readonly Record<WrittenEntry> Entry = new Record<WrittenEntry>(new(new(new(0, []), default, []), []))
    {
        Definition = new("plans", "logEntry"),
        OnLines = true,
        Timed = (it, timing) => timing with { Now = it.Entry.Disruption.At },
    }
        .Optional("report", Whole, it => it.Entry.Report, (it, number) => it.With(e => e with { Report = number }),
            "Its number, in the order in which the reports came. 0 marks a minute from which plans began.")
        .Required("at", EventJson.At, it => it.Entry.Disruption.At,
            (it, at) => it.With(e => e with { Disruption = new(at, []) }))
        .Required("mode", new ChoiceForm<RecoveryMode>(Names.Modes), it => it.Entry.Mode,
            (it, mode) => it.With(e => e with { Mode = mode }), "Whether the work on a cut task counts.")
        .Required("events", EventJson.Events, it => it.Entry.Disruption.Events,
            (it, events) => it.With(e => e with { Disruption = new(e.Disruption.At, events) }))
        .Required("following", PlanJson.Assignments, it => it.Entry.Following,
            (it, work) => it.With(e => e with { Following = work }),
            "The plan that was being followed, as it stood before this disruption.")
        .Optional("asBefore", new ListForm<Run>(Run), it => it.Runs, (it, runs) => it with { Runs = runs },
            "In a long log: the assignments that the followed plan shares with that of the entry before.")
        .Optional("rerouted", RoadJson.Rerouting, it => it.Entry.Rerouting,
            (it, ways) => it.With(e => e with { Rerouting = ways }), "The legs and drives that its road blocks change.")
        .Optional("confirms", Flag, it => it.Entry.Confirms, (it, flag) => it.With(e => e with { Confirms = flag }),
            "The events only say that things went by plan, so they give way to a late report.")
        .Optional("leastChange", Flag, it => it.Entry.IsRepair, (it, flag) => it.With(e => e with { IsRepair = flag }),
            "The followed plan was the least change after the entry before.")
        .Optional("adopted", PlanJson.Assignments, it => it.Entry.Adopted,
            (it, work) => it.With(e => e with { Adopted = work }),
            "The followed plan as it was adopted, if a late report or a withdrawal has changed it since.")
        .Optional("replaces", PlanJson.Plan, it => it.Entry.Replaces,
            (it, plan) => it.With(e => e with { Replaces = plan }),
            "The plan that the teams had been given, if it is not the followed one. Changes are counted from it.");

    public static readonly ConvertedForm<IReadOnlyList<WrittenEntry>, IReadOnlyList<LogEntry>> Log =
        new(new ListForm<WrittenEntry>(Entry, new(Limits.LogEntries, "entries")) { OnLines = true }, Expanded, Written);

    public static readonly ListForm<LoggedReport> Withdrawn = new(new Record<LoggedReport>(new(0, new(0, [])))
        .Required("report", Whole, it => it.Number, (it, number) => it with { Number = number })
        .Required("at", Whole, it => it.Disruption.At, (it, at) => it with { Disruption = new(at, []) })
        .Required("events", EventJson.Events, it => it.Disruption.Events,
            (it, events) => it with { Disruption = new(it.Disruption.At, events) }))
    {
        OnLines = true,
    };

    private static List<WrittenEntry> Written(IReadOnlyList<LogEntry> log)
    {
        List<WrittenEntry> written = [];
        long assignments = 0;
        for (int i = 0; i < log.Count; i++)
        {
            assignments += log[i].Following.Count;
            written.Add(i == 0 || (i < WholeEntries && assignments <= WholeAssignments)
                ? new(log[i], [])
                : WrittenEntry.Shortened(log[i], log[i - 1]));
        }
        return written;
    }

    private static List<LogEntry> Expanded(IReadOnlyList<WrittenEntry> written, Node node)
    {
        List<LogEntry> log = [];
        foreach (var each in written)
        {
            var entry = each.After(log.LastOrDefault());
            if (entry is null)
                node.Report($"The 'asBefore' of entry {log.Count + 1} does not fit the entry before it.");
            log.Add(entry ?? each.Entry);
        }
        return log;
    }
}
