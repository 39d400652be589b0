using Regroup.Formats;

namespace Regroup.Server;

/// <summary>Repairs the plans at once when events come, and queues the search for better ones.</summary>
internal sealed class Disruptions(Shelf shelf, Searches searches)
{
    /// <param name="key">The request's Idempotency-Key.</param>
    public DisruptionResult Report(string id, byte[] body, string? key)
    {
        lock (shelf.Changing)
        {
            var row = shelf.Mission(id);
            var dispatch = new Dispatch(body, key, shelf.Draft(row.Stage).Mission);
            if (shelf.Database.Read(tables => tables.Receipt(row.Id, dispatch.Key)) is { } earlier)
            {
                return earlier.Fingerprint == dispatch.Fingerprint
                    ? new(shelf.PlanSet(earlier.PlanSet).ViewAt(row.Stage), searches.View(earlier.Job), Repeated: true)
                    : throw Refusal.Conflict(
                        $"Another disruption was sent with the id '{dispatch.Key}'. Give this one its own.");
            }

            // The repair needs the cores that the search has. Should the events fail to be stored, it keeps its plans.
            var repaired = Repair(row, dispatch, whenValid: () => searches.Hurry(row.Id));
            var (stage, file) = (row.Stage with { Disruptions = repaired.Log.Count }, Shelf.Bytes(repaired));
            var receipt = shelf.Database.Write(tables =>
            {
                string set = tables.AddPlanSet(stage, repaired, file);
                tables.Choose(row.Id, null);
                tables.SupersedeJobs(row.Id);
                var made = new Receipt(
                    dispatch.Key, dispatch.Fingerprint, set, tables.AddJob(row.Id, JobKind.Replan, dispatch.Search));
                tables.AddReceipt(row.Id, made);
                tables.Record(row.Id, HistoryKind.Disrupted, Overview.LastDisruption(repaired), set);
                return made;
            });
            searches.Supersede(row.Id);
            return Improve(shelf.Keep(new(receipt.PlanSet, stage, repaired)), receipt.Job, JobKind.Replan, dispatch);
        }
    }

    public DisruptionResult WhatIf(string id, byte[] body)
    {
        lock (shelf.Changing)
        {
            var row = shelf.Mission(id);
            var dispatch = new Dispatch(body, key: null, shelf.Draft(row.Stage).Mission);
            var repaired = Repair(row, dispatch, whenValid: () => searches.Supersede(row.Id, JobKind.WhatIf));
            return Improve(shelf.KeepWhatIf(row.Stage, repaired), Shelf.NewWhatIfId(), JobKind.WhatIf, dispatch);
        }
    }

    private PlanSet Repair(MissionRow row, Dispatch dispatch, Action whenValid)
    {
        var newest = shelf.Newest(row);
        var following = (dispatch.Following ?? row.Choice) is { } choice ? shelf.Followable(row, choice)
            : row.IsUnderWay ? ExportFile.DefaultPlan(newest)
            : throw Refusal.Conflict("No plan is being followed yet. "
                + (row.NewestSet is null ? "Solve the mission and adopt a plan first." : "Adopt one first."));
        return dispatch.Repair(newest, following, whenValid);
    }

    private DisruptionResult Improve(HeldSet repaired, string job, JobKind kind, Dispatch dispatch) => new(
        repaired.ViewAt(repaired.Stage),
        searches.Add(new Job(job, kind, repaired.Stage, dispatch.Search, () => repaired.Set)),
        Repeated: false);
}
