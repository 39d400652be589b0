using static System.FormattableString;

namespace Regroup;

/// <summary>
/// Finds what keeps a disruption from being applied, by applying it step by step to a copy of the situation.
/// The followed plan must be valid.
/// </summary>
internal sealed class DisruptionValidator
{
    private readonly Field root = new();
    private readonly HashSet<string> blocked = [];
    private readonly Situation trial;
    private readonly ReportValidator reports;
    private Workload workload = new([]);

    private DisruptionValidator(Situation before) => reports = new ReportValidator(trial = before.Copy());

    public static IReadOnlyList<InputError> Validate(Situation before, LogEntry entry) => entry?.Disruption is null
        ? [new InputError("", "The disruption is missing.")]
        : new DisruptionValidator(before).Check(before, Meaning.Of(entry, before));

    private IReadOnlyList<InputError> Check(Situation before, LogEntry entry)
    {
        var (at, events) = entry.Disruption;
        if (root["at"].IsWithin(Limits.Moment, at) && at < trial.Now)
            root["at"].Refuse(Invariant($"Minute {at} is before minute {trial.Now}, and a log is in order of time."));
        if (!Enum.IsDefined(entry.Mode))
            root["mode"].Refuse(Invariant($"There is no mode {(int)entry.Mode}. Choose 'resume' or 'repeat'."));
        if (root["events"].IsPresent(events) && events.Count > Limits.Events)
            root["events"].Refuse(Limits.TooMany(events.Count, "events", Limits.Events) + " Split them.");
        if (entry.Rerouting is not null && events is [])
            root["rerouted"].Refuse("No event has changed the roads.");
        if (root.Errors.Count > 0 || events is not { Count: > 0 })
            return root.Errors;

        Passage.Advance(trial, entry.Following, at);
        Additions.Check(root["events"], trial, events);
        if (root.Errors.Count > 0)
            return root.Errors;
        new Impact(trial, entry.Mode).Extend(events);
        workload = new Workload(trial.Mission.Teams);

        // Reports decide which tasks are finished, so they apply before the other events are judged.
        for (int i = 0; i < events.Count; i++)
            reports.Check(root["events"][i], events[i]);
        if (root.Errors.Count > 0)
            return root.Errors;
        Reports.Apply(trial, events);
        root["events"].ForEach(events, CheckEvent);
        if (entry.Rerouting is { } rerouting)
            RoadBlockValidator.Check(root["rerouted"], rerouting, trial);
        if (root.Errors.Count == 0)
            CheckLinks(events);
        if (root.Errors.Count == 0 && (entry.Rerouting is not null || !events.All(it => it is TeamDown or Hazard)))
        {
            var after = before.Copy();
            after.Apply(entry);
            workload.CheckTotal(root["events"], after.Tasks, after.Roads);
        }
        return root.Errors;
    }

    private void CheckEvent(Field field, MissionEvent happening)
    {
        switch (happening)
        {
            case TeamDown down:
                field["team"].Resolve(down.Team, trial.TeamIndex, "team");
                field["until"].IsWithin(Limits.Moment, down.Until);
                break;
            case TeamBack back:
                field["team"].Resolve(back.Team, trial.TeamIndex, "team");
                break;
            case TeamMoved move:
                field["team"].Resolve(move.Team, trial.TeamIndex, "team");
                CheckPlace(field["place"], move.Place);
                break;
            case TeamAdded { Team: var team }:
                if (team.Base is not null)
                    CheckPlace(field["team"]["base"], team.Base);
                TravelValidator.CheckMode(field["team"]["mode"], team.Mode, trial.Mission.Travel);
                break;
            case ShiftChanged change:
                field["team"].Resolve(change.Team, trial.TeamIndex, "team");
                HoursValidator.CheckShifts(field["shifts"], change.Shifts);
                break;
            case HoursChanged change:
                CheckSite(field, change.Task, change.Place, "Hours change for one task or one place.");
                HoursValidator.CheckOpenHours(field["open"], change.Open);
                break;
            case TaskAdded { Task: var task }:
                if (task.Place is not null)
                    CheckPlace(field["task"]["place"], task.Place);
                field["task"]["after"].ForEach(task.After, (item, id) => reports.Resolve(item, id));
                break;
            case PlaceAdded added:
                CheckPlace(field["place"], added.Place.Id);
                break;
            case WorkChanged change:
                CheckWork(field, change);
                break;
            case Hazard hazard:
                CheckSite(field, hazard.Task, hazard.Place, "A hazard closes one task or one place.");
                field["until"].IsWithin(Limits.Moment, hazard.Until);
                break;
            case TaskCancelled cancelled:
                Unfinished(field["task"], cancelled.Task, "");
                break;
            case TaskPinned pinned when Unfinished(field["task"], pinned.Task, "") is { } task:
                CheckPin(field, pinned.Pin, task);
                break;
            case PrecedenceAdded link:
                Unfinished(field["task"], link.Task, "");
                reports.Resolve(field["after"], link.After);
                break;
            case RoadBlocked block:
                RoadBlockValidator.Check(field, block, blocked);
                break;
            case RoadReopened road:
                RoadBlockValidator.Check(field, road, trial);
                break;
            case RoadChanged road:
                CheckRoad(field, road);
                break;
        }
    }

    private void CheckSite(Field field, string? task, string? place, string rule)
    {
        if (task is null == place is null)
            field.Refuse($"{rule} Give exactly one of 'task' and 'place'.");
        else if (task is null)
            field["place"].Resolve(place, trial.PlaceIndex, "place");
        else
            Unfinished(field["task"], task, "To close the site for other tasks, name its place.");
    }

    private void CheckWork(Field field, WorkChanged change)
    {
        // The true amount may come together with the report that ends or reopens the task.
        int? task = reports.Reported.Contains(change.Task)
            ? trial.TaskIndex[change.Task]
            : Unfinished(field["task"], change.Task, "Further work there needs a task of its own.");
        if (task is { } index)
            workload.CheckWork(field["work"], trial.Tasks[index], change.Work);
    }

    private void CheckPin(Field field, Pin pin, int task)
    {
        if (!field["pin"].IsPresent(pin))
            return;
        PinValidator.Check(field, pin, trial.Tasks[task], trial.WorkLeft(task), trial.Mission.Teams, trial.TeamIndex);
        if (pin.Start >= 0 && pin.Start < trial.Now && pin.Start != trial.Tasks[task].Pin?.Start
            && !trial.PartsOf(task).Any(part => part.Start == pin.Start))
            field["start"]
                .Refuse(Invariant($"Minute {pin.Start} is past. Pin the start at minute {trial.Now} or later."));
    }

    private void CheckRoad(Field field, RoadChanged road)
    {
        CheckPlace(field["from"], road.From);
        CheckPlace(field["to"], road.To);
        field["minutes"].IsWithin(Limits.Leg, road.Minutes);
        TravelValidator.CheckMode(field["mode"], road.Mode, trial.Mission.Travel);
        if (trial.Mission.Travel is null)
            field.Refuse("The mission has no travel, and so no roads. Give it a matrix or a speed, and plan it anew.");
        else if (road.From is not null && road.From == road.To)
            field["to"].Refuse($"The road leads from '{road.From}' to itself. Name two places.");
    }

    private void CheckPlace(Field field, string id)
    {
        if (field.Resolve(id, trial.PlaceIndex, "place") is { } place && trial.Mission.Places[place].Lat is null
            && TravelValidator.NeedsCoordinates(trial.Mission.Travel))
            field.Refuse($"Travel by speed needs to know where '{id}' is, and it has no 'lat' and 'lon'.");
    }

    private void CheckLinks(IReadOnlyList<MissionEvent> events)
    {
        var links = events.OfType<PrecedenceAdded>().ToLookup(link => link.Task, link => link.After);
        if (links.Count == 0)
            return;
        var aside = new Field();
        var linked = trial.Tasks.ConvertAll(task => task with { After = [.. task.After, .. links[task.Id]] });
        Loops.Refuse(aside, linked, trial.TaskIndex);
        foreach (var loop in aside.Errors)
            root["events"].Refuse(loop.Message);
    }

    private int? Unfinished(Field field, string id, string advice)
    {
        if (reports.Resolve(field, id) is not { } task)
            return null;
        if (trial.SettledAt(task) is not { } finish || finish > trial.Now)
            return task;
        field.Refuse((Invariant($"Task '{id}' finished at minute {finish} in the plan being followed. ")
            + $"Leave the event out, or add a report of its progress if the task is still open. {advice}").TrimEnd());
        return null;
    }
}
