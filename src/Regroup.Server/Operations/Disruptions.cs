using Regroup.Formats;

namespace Regroup.Server;

/// <summary>Repairs the plans at once when events come, and queues the search for better ones.</summary>
internal sealed class Disruptions(Repository repository, Searches searches)
{
    /// <param name="key">The request's Idempotency-Key.</param>
    public DisruptionResult Report(string id, byte[] body, string? key)
    {
        lock (repository.Changing)
        {
            var row = repository.Mission(id);
            var incoming = new IncomingDisruption(body, key, repository.Draft(row.Stage).Mission);
            if (repository.Database.Read(tables => tables.Receipt(row.Id, incoming.Key)) is { } earlier)
            {
                if (earlier.Fingerprint != incoming.Fingerprint)
                    throw Refusal.Conflict(
                        $"Another disruption was sent with the id '{incoming.Key}'. Give this one its own.");
                var first = repository.PlanSet(earlier.PlanSet).ViewAt(row.Stage);
                return new(first, searches.View(earlier.Job), Repeated: true);
            }

            // The repair needs the cores that the search has. Should the events fail to be stored, it keeps its plans.
            var repaired = Repair(row, incoming, whenValid: () => searches.Hurry(row.Id));
            var stage = row.Stage with { Disruptions = repaired.Set.Log.Count };
            byte[] file = Repository.Bytes(repaired.Set);
            var receipt = repository.Database.Write(tables =>
            {
                string set = tables.AddPlanSet(stage, repaired.Set, file);
                tables.Choose(row.Id, null);
                tables.SupersedeJobs(row.Id);
                var made = new Receipt(
                    incoming.Key, incoming.Fingerprint, set, tables.AddJob(row.Id, JobKind.Replan, incoming.Search));
                tables.AddReceipt(row.Id, made);
                tables.Record(row.Id, HistoryKind.Disrupted, Overview.LastDisruption(repaired.Set), set);
                return made;
            });
            searches.Supersede(row.Id);
            var cached = repository.Keep(new(receipt.PlanSet, stage, repaired));
            return Improve(cached, receipt.Job, JobKind.Replan, incoming);
        }
    }

    public DisruptionResult WhatIf(string id, byte[] body)
    {
        lock (repository.Changing)
        {
            var row = repository.Mission(id);
            var incoming = new IncomingDisruption(body, key: null, repository.Draft(row.Stage).Mission);
            var repaired = Repair(row, incoming, whenValid: () => searches.Supersede(row.Id, JobKind.WhatIf));
            var cached = repository.KeepWhatIf(row.Stage, repaired);
            return Improve(cached, Repository.NewWhatIfId(), JobKind.WhatIf, incoming);
        }
    }

    private Replayed Repair(MissionRow row, IncomingDisruption incoming, Action whenValid)
    {
        var newest = repository.Newest(row);
        var following = (incoming.Following ?? row.Choice) is { } choice ? repository.Followable(row, choice)
            : row.IsUnderWay ? ExportFile.DefaultPlan(newest.Set)
            : throw Refusal.Conflict("No plan is being followed yet. "
                + (row.NewestSet is null ? "Solve the mission and adopt a plan first." : "Adopt one first."));
        return incoming.Repair(newest, following, whenValid);
    }

    private DisruptionResult Improve(CachedPlanSet repaired, string job, JobKind kind, IncomingDisruption incoming) =>
        new(repaired.ViewAt(repaired.Stage),
            searches.Add(new Job(job, kind, repaired.Stage, incoming.Search, () => repaired.Plans)),
            Repeated: false);
}
