using Regroup.Formats;

namespace Regroup.Server;

/// <summary>
/// A mission's life up to its first disruption: it is created, edited and solved, and a plan is adopted.
/// </summary>
internal sealed class Missions(Repository repository, Searches searches, RoadShelf shelf)
{
    public List<MissionSummary> All() => repository.Database.Read(tables => tables.Missions());

    public Mission Given(string id) => repository.Draft(repository.Mission(id).Stage).Mission;

    public List<HistoryEntry> History(string id) => repository.Database.Read(tables =>
        tables.History(id) is [_, ..] entries ? entries : throw Refusal.Missing("mission", id));

    public MissionView View(string id)
    {
        var row = repository.Mission(id);
        var (stage, draft) = (row.Stage, repository.Draft(row.Stage));
        var present = stage.Disruptions > 0 ? repository.PlanSet(row.NewestSet!).ViewAt(stage) : null;
        return new(row.Id, stage.Revision, !row.IsUnderWay, draft.Mission, present?.Mission ?? draft.WithoutTravel,
            present?.Now ?? 0, stage.Disruptions, row.NewestSet, row.Choice,
            row.Job is null ? null : searches.View(row.Job), [.. Lacks(draft.Mission), .. RemarksOn(row, draft)],
            present?.Hours ?? draft.Hours, row.Created);
    }

    public MissionView Create(Draft draft) => View(draft.Plans is { } plans
        ? Open(draft, plans)
        : repository.Database.Write(tables => Add(tables, draft)).Mission);

    /// <summary>What an edit begins from.</summary>
    public (int Revision, Mission Mission) Editable(string id)
    {
        var stage = EditableRow(id).Stage;
        return (stage.Revision, repository.Draft(stage).Mission);
    }

    /// <param name="revision">The one that the edit began from.</param>
    public MissionView Edit(string id, int revision, Draft draft)
    {
        lock (repository.Changing)
        {
            var row = EditableRow(id);
            if (draft.Plans is not null)
                throw new InputException("", "This is a plan set, but a mission is needed here. Open it as a new one.");
            if (revision != row.Stage.Revision)
                throw Refusal.Conflict($"This edit began from revision {revision}, but the mission is now at "
                    + $"{row.Stage.Revision}. Load it again, and repeat the edit.");
            repository.Database.Write(tables =>
            {
                tables.Revise(row.Stage, draft);
                tables.SupersedeJobs(row.Id);
                tables.Record(row.Id, HistoryKind.Edited, $"The mission was edited, and has {Size(draft.Mission)}.");
            });
            searches.Supersede(row.Id);
            return View(id);
        }
    }

    public void Delete(string id)
    {
        lock (repository.Changing)
        {
            var row = repository.Mission(id);
            repository.Database.Write(tables => tables.DeleteMission(row.Id));
            searches.Supersede(row.Id);
        }
    }

    public JobView Solve(string id, SearchRequest request)
    {
        lock (repository.Changing)
        {
            var row = repository.Mission(id);
            if (row.Job is { } job && searches.View(job).State is JobState.Queued or JobState.Running)
                throw Refusal.Conflict($"This mission is being planned already. Wait for job {job}, or stop it.");
            searches.RequireRoom();
            var start = repository.Newest(row);
            string added = repository.Database.Write(tables =>
            {
                // A job whose failure could not be stored still counts as queued there.
                tables.SupersedeJobs(row.Id);
                return tables.AddJob(row.Id, JobKind.Solve, request);
            });
            return searches.Add(new Job(added, JobKind.Solve, row.Stage, request, () => start));
        }
    }

    public MissionView Choose(string id, Choice choice)
    {
        lock (repository.Changing)
        {
            var row = repository.Mission(id);
            var plan = repository.Followable(row, choice);
            if (choice != row.Choice)
            {
                repository.Database.Write(tables =>
                {
                    tables.Choose(row.Id, choice);
                    string text = $"Plan {Phrases.Name(plan)} was adopted.";
                    tables.Record(row.Id, HistoryKind.Adopted, text, choice.PlanSet, plan.Id);
                });
            }
            return View(id);
        }
    }

    private MissionRow EditableRow(string id) => repository.Mission(id) is { IsUnderWay: false } row
        ? row
        : throw Refusal.Conflict("A plan has been adopted, so the mission can no longer be edited. Report "
            + "the change as a disruption, or download the mission and open it as a new one.");

    private IEnumerable<string> Lacks(Mission mission)
    {
        if (mission.Roads is { } source && !shelf.Has(mission))
            yield return $"warning: The travel times come from {source.File}, which this server lacks. They hold, but "
                + "routes are drawn straight and no road can be closed until that very file is uploaded.";
    }

    /// <summary>Those on reading the mission and, until a plan is adopted, one on how long its plans last.</summary>
    private IReadOnlyList<string> RemarksOn(MissionRow row, Draft draft) =>
        row is { IsUnderWay: false, NewestSet: { } id } && repository.PlanSet(id) is var newest
        && newest.Stage == row.Stage && newest.Plans.Set.Plans.Min(plan => (int?)plan.Makespan) is { } makespan
        && LongPlans.Found(draft.Mission, makespan) is { } doubt
            ? [.. draft.Remarks, $"warning: {doubt}"]
            : draft.Remarks;

    private static Stage Add(Tables tables, Draft draft)
    {
        var stage = tables.AddMission();
        tables.Revise(stage, draft);
        tables.Record(stage.Mission, HistoryKind.Created, $"The mission was created, with {Size(draft.Mission)}.");
        return stage with { Revision = stage.Revision + 1 };
    }

    /// <summary>Takes in a plan set, with its log as the mission's history so far.</summary>
    private string Open(Draft draft, Replayed plans)
    {
        var (set, words) = (plans.Set, new ReportWords(plans.Set));
        Stage Reached(Tables tables) =>
            Add(tables, draft) with { Disruptions = Math.Max(set.Amendments, set.Log.Count) };
        return repository.Keep(repository.Plans.Add(Reached, set, PackedPlanSet.Of(set), (tables, stage, id) =>
        {
            foreach (var (number, said) in LoggedReport.Ever(set).OrderBy(it => it.Number))
                tables.Record(stage.Mission, HistoryKind.Disrupted, words.Line(said), report: number);
            foreach (var gone in set.Withdrawn)
                tables.Record(stage.Mission, HistoryKind.Withdrawn, words.Withdrawal(gone), report: gone.Number);
            Visits.TakeAsTold(tables, stage.Mission, plans);
            string text = $"A plan set was opened, with {AdviceFormatter.Count(set.OnOffer.Count, "plan")}.";
            tables.Record(stage.Mission, HistoryKind.Planned, text, id);
            return new CachedPlanSet(id, stage, plans);
        })).Stage.Mission;
    }

    private static string Size(Mission mission) =>
        $"{AdviceFormatter.Count(mission.Teams.Count, "team")} and "
        + $"{AdviceFormatter.Count(mission.Tasks.Count, "task")}";
}
