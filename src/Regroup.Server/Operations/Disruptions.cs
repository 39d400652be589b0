using Regroup.Atlas;
using Regroup.Formats;

namespace Regroup.Server;

/// <summary>Repairs the plans at once when reports come or go, and queues the search for better ones.</summary>
internal sealed class Disruptions(Repository repository, Searches searches, RoadShelf shelf)
{
    /// <param name="key">The request's Idempotency-Key.</param>
    public DisruptionResult Report(string id, byte[] body, string? key) => Change(id, (row, roads) =>
    {
        var incoming = new IncomingDisruption(body, key, repository.Draft(row.Stage).Mission);
        return Earlier(row, incoming.Sending) ?? Commit(row, incoming.Sending, incoming.Search,
            incoming.Enter(repository.Newest(row), Following(row, incoming.Following), roads));
    });

    /// <summary>A report from a team's phone, which applies once however often its key is sent.</summary>
    /// <param name="translate">Is given the situation at the report's minute.</param>
    public void FromTeam(
        string mission, Call call, string key, string fingerprint, int at, int? now,
        Func<Situation, IReadOnlyList<MissionEvent>> translate) => Change(mission, (row, roads) =>
    {
        var sending = new Sending($"{call.Team}\n{key}", fingerprint, call);
        if (ReceiptFor(row, sending) is not null)
            return null;
        var (set, situation) = repository.Newest(row);
        var logbook = new Logbook(set, situation, Following(row), now ?? 0) { Roads = roads };
        var disruption = new Disruption(at, translate(logbook.At(at)));
        return Commit(row, sending, new(), ReportWords.Next(set, disruption)
            .Wording(() => logbook.Enter(disruption, RecoveryMode.Resume)));
    });

    public DisruptionResult Withdraw(string id, string report, byte[] body) => Change(id, (row, roads) =>
    {
        var (set, situation) = repository.Newest(row);
        var (now, search) = Requests.Withdrawal(body, set.Mission);
        int number = LoggedReport.Ever(set).FirstOrDefault(known => $"{known.Number}" == report)?.Number
            ?? throw Refusal.Missing("report", report);
        var sending = new Sending($"\nwithdraw {number}", "");
        if (Earlier(row, sending, isWithdrawal: true) is { } earlier)
            return earlier;
        if (set.Withdrawn.Any(gone => gone.Number == number))
            throw Refusal.Conflict($"Report {number} had been withdrawn before the plan set was opened here.");
        var logbook = new Logbook(set, situation, Following(row), now ?? 0) { Roads = roads };
        return Commit(
            row, sending, search ?? new(), new ReportWords(set, number).Wording(() => logbook.Withdraw(number)));
    });

    public DisruptionResult WhatIf(string id, byte[] body) => Change(id, (row, roads) =>
    {
        var incoming = new IncomingDisruption(body, key: null, repository.Draft(row.Stage).Mission);
        var entered = incoming.Enter(repository.Newest(row), Following(row, incoming.Following), roads);
        searches.Supersede(row.Id, JobKind.WhatIf);
        var cached = repository.KeepWhatIf(row.Stage, Replayed.Repaired(entered, incoming.Search));
        var tried = Improve(cached, Repository.NewWhatIfId(), JobKind.WhatIf, incoming.Search);
        return tried with { Notes = NotesOn(entered) };
    });

    public ReportPreview Preview(string id, byte[] body)
    {
        var row = repository.Mission(id);
        var mission = repository.Draft(row.Stage).Mission;
        var incoming = new IncomingDisruption(body, key: null, mission);
        var (plans, following) = (repository.Newest(row), Following(row, incoming.Following));
        var entered = incoming.Enter(plans, following, () => shelf.RegionOf(mission));
        return Previews.Of(plans, following, entered, incoming.Now, shelf.InMemory(mission));
    }

    public List<ReportView> All(string id)
    {
        var set = repository.Newest(repository.Mission(id)).Set;
        var (words, calls) = (new ReportWords(set), repository.Database.Read(tables => tables.Calls(id)));
        ReportView View(LoggedReport report, bool isWithdrawn) => new(
            report.Number, report.Disruption.At, words.Clock.Short(report.Disruption.At),
            words.Sentences(report.Disruption), calls.GetValueOrDefault(report.Number)?.Team, isWithdrawn,
            calls.GetValueOrDefault(report.Number)?.Words);
        return
        [
            .. LoggedReport.In(set.Log).Select(report => View(report, isWithdrawn: false))
                .Concat(set.Withdrawn.Select(report => View(report, isWithdrawn: true))).OrderBy(view => view.Number),
        ];
    }

    /// <summary>
    /// An import may take minutes, and every other report would wait for it. So a change that asks for roads which are
    /// not in memory gives up its turn, before it has changed anything, and begins again once they are.
    /// </summary>
    private T Change<T>(string id, Func<MissionRow, Func<Region?>, T> change)
    {
        Mission Given() => repository.Draft(repository.Mission(id).Stage).Mission;
        try
        {
            lock (repository.Changing)
                return change(repository.Mission(id), () => shelf.InMemory(Given()) ?? throw new RoadsNotInMemory());
        }
        catch (RoadsNotInMemory)
        {
            shelf.RegionOf(Given());
            lock (repository.Changing)
                return change(repository.Mission(id), () => shelf.RegionOf(Given()));
        }
    }

    private static string[] NotesOn(Amendment amendment) => amendment.Clashes is []
        ? []
        : [.. amendment.Clashes.Select(new ReportWords(amendment.Set, amendment.Report.Number).Of)];

    private Plan Following(MissionRow row, Choice? named = null) =>
        named is not null ? repository.Followable(row, named)
        : repository.InForce(row)?.Plan ?? throw Refusal.Conflict("No plan is being followed yet. "
            + (row.NewestSet is null ? "Solve the mission and adopt a plan first." : "Adopt one first."));

    private Receipt? ReceiptFor(MissionRow row, Sending sending)
    {
        var receipt = repository.Database.Read(tables => tables.Receipt(row.Id, sending.Key));
        return receipt is null || receipt.Fingerprint == sending.Fingerprint ? receipt
            : throw Refusal.Conflict(
                $"Another disruption was sent with the id '{sending.Key}'. Give this one its own.");
    }

    /// <summary>The first answer, if the same has been sent before.</summary>
    private DisruptionResult? Earlier(MissionRow row, Sending sending, bool isWithdrawal = false)
    {
        if (ReceiptFor(row, sending) is not { } earlier)
            return null;
        string[] notes = !isWithdrawal && repository.Newest(row).Set.Withdrawn.Any(it => it.Number == earlier.Report)
            ? [$"This was report {earlier.Report}, which was withdrawn. To make it again, send it with a new id."]
            : [];
        var first = repository.PlanSet(earlier.PlanSet).ViewAt(row.Stage);
        return new(first, searches.View(earlier.Job), Repeated: true, earlier.Report, notes);
    }

    private DisruptionResult Commit(MissionRow row, Sending sending, SearchRequest search, Amendment amendment)
    {
        // The repair needs the cores that the search has. Should the change fail to be stored, it keeps its plans.
        searches.Hurry(row.Id);
        var repaired = Replayed.Repaired(amendment, search);
        var (set, report, notes) = (repaired.Set, amendment.Report, NotesOn(amendment));
        var (stage, words) = (row.Stage with { Disruptions = row.Stage.Disruptions + 1 }, new ReportWords(set));
        var (disruption, call) = (report.Disruption, sending.Call);
        string line = call is null ? words.Line(disruption) : $"At {words.Clock.Short(disruption.At)}: {call.Words}";
        bool isDown = !amendment.IsWithdrawal && disruption.Events.Any(happening => happening is TeamDown);
        var (kind, text) = amendment.IsWithdrawal
            ? (HistoryKind.Withdrawn, words.Withdrawal(report))
            : (HistoryKind.Disrupted, string.Join(' ', [line, .. notes]));
        var receipt = repository.Plans.Add(stage, set, PackedPlanSet.Of(set), (tables, id) =>
        {
            tables.Choose(row.Id, null);
            tables.SupersedeJobs(row.Id);
            string job = tables.AddJob(row.Id, JobKind.Replan, search);
            var made = new Receipt(sending.Key, sending.Fingerprint, id, job, report.Number);
            tables.AddReceipt(row.Id, made);
            tables.Record(row.Id, kind, text, id, report: report.Number, team: call?.Team,
                topic: call?.Kind ?? (isDown ? PhoneReportKind.Down : null), said: call?.Words);
            return made;
        });
        searches.Supersede(row.Id);
        var cached = repository.Keep(new(receipt.PlanSet, stage, repaired));
        return Improve(cached, receipt.Job, JobKind.Replan, search) with { Report = report.Number, Notes = notes };
    }

    private DisruptionResult Improve(CachedPlanSet repaired, string job, JobKind kind, SearchRequest search) =>
        new(repaired.ViewAt(repaired.Stage),
            searches.Add(new Job(job, kind, repaired.Stage, search, () => repaired.Plans)),
            Repeated: false, Report: null, Notes: []);

    private sealed class RoadsNotInMemory : Exception;
}

/// <summary>What tells one request from the others, so that it applies once.</summary>
/// <param name="Key">The same for requests that must apply only once between them.</param>
/// <param name="Fingerprint">Of its content.</param>
/// <param name="Call">Set for a report from a phone.</param>
internal sealed record Sending(string Key, string Fingerprint, Call? Call = null);
