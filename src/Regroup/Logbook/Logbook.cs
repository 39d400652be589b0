using static System.FormattableString;

namespace Regroup;

/// <summary>
/// Keeps a log in the order of time, in whatever order its reports come and go. What follows a change is lived through
/// again, so that the log is what it would have been had the true reports come on time.
/// </summary>
/// <param name="situation">After the set's log.</param>
/// <param name="following">The plan in force.</param>
/// <param name="now">New orders begin no earlier than this minute.</param>
internal sealed class Logbook(PlanSet plans, Situation situation, Plan following, int now = 0)
{
    private readonly Dictionary<int, List<LogEntry>> tails = [];

    /// <summary>Gives the roads, which only a change to them needs. Null where they are not at hand.</summary>
    public Func<IRoadNetwork?>? Roads { get; init; }

    private IReadOnlyList<LogEntry> Log => plans.Log;

    /// <summary>The plan in force, as if it were followed up to a further entry.</summary>
    private LogEntry Present => new(new(situation.Now, []), RecoveryMode.Resume, following.Assignments)
    {
        Report = LogEntry.Marker,
        IsRepair = following.Labels.Contains(PlanLabels.LeastChange),
    };

    /// <summary>How many entries stay. A marker at the end goes, unless a plan has been adopted from it.</summary>
    private int Settled => Log is [.., { Report: LogEntry.Marker }] && Present.IsRepair ? Log.Count - 1 : Log.Count;

    /// <summary>The situation at a minute, past or ahead, under the plan that was then followed.</summary>
    public Situation At(int minute)
    {
        int position = PositionFor(minute);
        var then = Replay.Upto(position, plans, situation).Copy();
        Passage.Advance(then, EntriesFrom(position)[0].Following, Math.Max(then.Now, minute));
        return then;
    }

    /// <exception cref="InputException">The report is not valid, or clashes with another.</exception>
    public Amendment Enter(Disruption disruption, RecoveryMode mode, bool confirms = false)
    {
        int held = LoggedReport.In(Log).Count();
        if (held >= Limits.Disruptions)
            throw new InputException("log", Limits.TooMany(held + 1, "disruptions", Limits.Disruptions));

        var report = new LoggedReport(LoggedReport.LastNumber(plans) + 1, disruption);
        int position = PositionFor(disruption.At);
        var entries = EntriesFrom(position);
        entries.Insert(
            0, Saying(disruption, entries[0]) with { Mode = mode, Report = report.Number, Confirms = confirms });
        entries[1] = entries[1] with { IsRepair = true, Adopted = null };
        int present = Math.Max(now, situation.Now);
        return Relive(position, disruption.At >= present ? entries[..1] : Ending(entries, present), plans, report);
    }

    /// <exception cref="InputException">There is no such report, or a later one depends on it.</exception>
    public Amendment Withdraw(int number)
    {
        int position = Enumerable.Range(0, Log.Count).FirstOrDefault(i => Log[i].NumberAt(i) == number, -1);
        if (position < 0 || number == LogEntry.Marker)
            throw new InputException("", Invariant($"The log has no report {number}."));

        var report = new LoggedReport(number, Log[position].Disruption);
        var entries = EntriesFrom(position);
        entries[0] = Saying(report.Disruption with { Events = [] }, entries[0]) with { Report = LogEntry.Marker };
        // What was adopted after the last report was an answer to it. After a later one, the teams have acted on it.
        bool isLast = number == LoggedReport.Newest(plans)!.Number
            && entries.TrueForAll(entry => entry.Report == LogEntry.Marker);
        entries = isLast ? entries[..1] : WithoutIdleMarkers(entries);
        int last = entries.Count > 1 ? entries[^2].Disruption.At : position > 0 ? Log[position - 1].Disruption.At : 0;
        var without = plans with { Withdrawn = [.. plans.Withdrawn, report] };
        return Relive(position, Ending(entries, Math.Max(now, last)), without, report);
    }

    /// <summary>Changes no fact, and only makes the plan in force the one that new plans depart from.</summary>
    public Amendment Keep(LoggedReport report) =>
        Relive(Settled, Ending(EntriesFrom(Settled), Math.Max(now, situation.Now)), plans, report);

    /// <summary>The entry with other news, and so without the legs that its own had brought.</summary>
    private static LogEntry Saying(Disruption disruption, LogEntry entry) =>
        entry with { Disruption = disruption, Rerouting = null };

    /// <summary>A marker is needed only to hold the minute from which the next entry's plan was adopted.</summary>
    private static List<LogEntry> WithoutIdleMarkers(List<LogEntry> entries)
    {
        List<LogEntry> kept = [];
        foreach (var entry in entries)
        {
            if (entry.IsRepair && kept is [.., { Report: LogEntry.Marker } idle])
                kept[^1] = entry with { Following = idle.Following, IsRepair = idle.IsRepair, Adopted = idle.Adopted };
            else
                kept.Add(entry);
        }
        return kept;
    }

    /// <summary>Where a report of this minute goes in the log: after those of the same minute.</summary>
    private int PositionFor(int minute)
    {
        int position = Settled;
        while (position > 0 && Log[position - 1].Disruption.At > minute)
            position--;
        return position;
    }

    /// <summary>The rest of the log, and then the present.</summary>
    /// <remarks>It can take repairs to work out, and a report is often entered where one has just looked.</remarks>
    private List<LogEntry> EntriesFrom(int position) =>
        [.. tails.TryGetValue(position, out var known) ? known : tails[position] = TailFrom(position)];

    private List<LogEntry> TailFrom(int position)
    {
        List<LogEntry> entries = [];
        var then = position < Log.Count && Log[position].Report is null
            ? Replay.Upto(position, plans, situation).Copy()
            : null;
        for (int i = position; i < Log.Count; i++)
        {
            var entry = Log[i] with { Report = Log[i].NumberAt(i), Replaces = null };
            // An entry without a number does not say whether its plan was adopted, but the plan shows it.
            if (then is not null && Log[i].Report is null)
            {
                bool isRepair = i > 0 && PlanDelta.AreSame(Repaired(then, then.Followed!), entry.Following);
                entry = entry with { IsRepair = isRepair };
                then.Apply(Log[i]);
            }
            entries.Add(entry);
        }
        return WithoutIdleMarkers([.. entries, Present]);
    }

    /// <summary>The last entry becomes the marker from which new plans begin.</summary>
    private List<LogEntry> Ending(List<LogEntry> entries, int minute)
    {
        var replaced = new Plan
        {
            Id = following.Id,
            Makespan = following.Makespan,
            Wait = following.Wait,
            Cost = following.Cost,
            QualityLoss = following.QualityLoss,
            Lateness = following.Lateness,
            Assignments = following.Assignments,
        };
        return [.. entries[..^1], entries[^1] with { Disruption = new(minute, []), Replaces = replaced }];
    }

    /// <param name="entries">They replace the log from the position on. The first one's plan is valid there.</param>
    private Amendment Relive(int position, List<LogEntry> entries, PlanSet set, LoggedReport cause)
    {
        List<LogEntry> log = [.. Log.Take(position)];
        List<Clash> clashes = [];
        var then = Replay.Upto(position, plans, situation);
        foreach (var planned in entries)
        {
            var entry = log.Count == position ? planned : Rebased(planned, then);
            var report = new LoggedReport(entry.Report!.Value, entry.Disruption);
            if (log.Count > position && Confirmations.Overruled(planned, entry.Following, then) is [_, ..] overruled)
            {
                clashes.AddRange(overruled.Select(happening =>
                    new Clash(ClashKind.Overruled, report, cause, Subjects.Any(happening)!, report.Disruption.At)));
                var kept = entry.Disruption with { Events = [.. entry.Disruption.Events.Except(overruled)] };
                (entry, report) = (entry with { Disruption = kept }, report with { Disruption = kept });
            }
            var (before, check) = (then, new Clashes(report, log));
            (entry, then) = After(before, entry, cause, check);
            foreach (var clash in check.Between(before, then))
            {
                if (clash.IsFatal)
                    throw Refusal(clash);
                if (clash.Report.Number == cause.Number || clash.Earlier.Number == cause.Number)
                    clashes.Add(clash);
            }
            // Sharing the assignments that have not changed keeps a long log small.
            var earlier = log.LastOrDefault()?.Following ?? [];
            log.Add(entry with { Following = PlanDelta.Between(earlier, entry.Following).After(earlier)! });
        }
        return new(set with { Log = log }, then, cause, clashes);
    }

    private (LogEntry, Situation) After(Situation before, LogEntry entry, LoggedReport cause, Clashes check)
    {
        try
        {
            return Rerouter.Apply(entry, before, cause.Disruption, Roads);
        }
        catch (InputException bad) when (entry.Report != LogEntry.Marker)
        {
            var report = new LoggedReport(entry.Report!.Value, entry.Disruption);
            if (report.Number != cause.Number)
                throw Refusal(new(ClashKind.Void, report, cause, bad.Errors[0].Message, entry.Disruption.At));
            throw new InputException(bad.Errors) { Closing = check.Closing(before) };
        }
    }

    private static InputException Refusal(Clash clash) =>
        new("events", clash.Text(report => Invariant($"report {report.Number}"), at => Invariant($"minute {at}")))
        {
            Clash = clash,
        };

    /// <summary>The entry with the plan that the teams would have followed up to it.</summary>
    private LogEntry Rebased(LogEntry entry, Situation before)
    {
        if (entry.IsRepair)
            return entry with { Following = Repaired(before, before.Followed!) };
        var adopted = entry.Adopted ?? entry.Following;
        var repaired = Repaired(before, adopted, heedsNews: false);
        return entry with { Following = repaired, Adopted = PlanDelta.AreSame(adopted, repaired) ? null : adopted };
    }

    private IReadOnlyList<Assignment> Repaired(Situation then, IReadOnlyList<Assignment> plan, bool heedsNews = true)
    {
        var builder = new ProblemBuilder(then, plans.Limits, null, plans.Objectives.Contains(Objective.Wait));
        var (translator, repair) = (new Translator(then, builder), new Search.Repair(builder.Problem));
        return translator.PlanOf(
            heedsNews ? translator.LeastChange(repair, plan) : repair.AsPlanned(translator.SketchOf(plan))).Assignments;
    }
}
