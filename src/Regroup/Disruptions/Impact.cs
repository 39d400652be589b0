namespace Regroup;

/// <summary>
/// The joint effect of one disruption's events on a situation that has reached its minute. It comes in three steps, so
/// that the order of the events does not matter.
/// </summary>
internal sealed class Impact(Situation situation, RecoveryMode mode)
{
    // Tasks whose running assignment must end, whoever is on it.
    private readonly HashSet<int> stopped = [];
    private readonly HashSet<int> closed = [], moved = [], down = [];
    private readonly Dictionary<int, int> outUntil = [];

    private int Now => situation.Now;

    /// <summary>First, what joins the mission, since other events may name it.</summary>
    public void Extend(IReadOnlyList<MissionEvent> events)
    {
        foreach (var added in events.OfType<PlaceAdded>())
            situation.Add(added.Place);
        foreach (var added in events.OfType<TeamAdded>())
            situation.Add(added.Team);
        foreach (var added in events.OfType<TaskAdded>())
            situation.Add(added.Task);
        if (events.OfType<PlaceAdded>().Any())
            situation.Travel = new TravelTimes(situation.Mission, situation.Travel.Changes);
    }

    /// <summary>Then, how much work there is and how far it has come, which decides what is running.</summary>
    public void Correct(IReadOnlyList<MissionEvent> events)
    {
        foreach (var change in events.OfType<WorkChanged>())
            Revise(situation.TaskIndex[change.Task], change.Work);
        Reports.Apply(situation, events);
    }

    /// <summary>Last, what stops tasks and teams.</summary>
    public void Strike(IReadOnlyList<MissionEvent> events)
    {
        // A cancelled task hands on its precedences, the new ones too.
        foreach (var happening in events.OrderBy(happening => happening is TaskCancelled))
            Note(happening);
        foreach (var (team, until) in outUntil)
            situation.DownUntil[team] = until;

        HashSet<int> freed = [.. moved];
        for (int task = 0; task < situation.Tasks.Count; task++)
        {
            if (situation.PartsOf(task) is [.., var running] && running.Finish > Now && Cuts(task, running))
            {
                CutShort(situation.States[task]);
                freed.UnionWith(running.Teams.Select(id => situation.TeamIndex[id]));
            }
        }
        situation.Free([.. freed, .. outUntil.Keys.Where(team => situation.Teams[team].Drive is null)]);
        new Traffic(situation, events.OfType<RoadChanged>()).Redirect(closed, outUntil);
    }

    private void Note(MissionEvent happening)
    {
        switch (happening)
        {
            case TeamDown breakdown when situation.TeamIndex[breakdown.Team] is var team:
                down.Add(team);
                outUntil[team] = Math.Max(outUntil.GetValueOrDefault(team, Now), breakdown.Until ?? Minutes.Never);
                break;
            case TeamBack back when situation.TeamIndex[back.Team] is var team && situation.DownUntil[team] > Now:
                outUntil.TryAdd(team, Now);
                break;
            case TeamMoved move when situation.TeamIndex[move.Team] is var team:
                moved.Add(team);
                situation.Teams[team] = situation.Teams[team] with { Place = situation.PlaceIndex[move.Place] };
                break;
            case Hazard { Task: { } task } hazard:
                Close(situation.TaskIndex[task], hazard.Until);
                break;
            case Hazard { Place: { } place } hazard:
                situation.PlacesClosedUntil[place] = hazard.Until;
                foreach (var task in situation.Tasks.Where(task => task.Place == place))
                    Close(situation.TaskIndex[task.Id], hazard.Until);
                break;
            case TaskPinned pinned:
                Repin(situation.TaskIndex[pinned.Task], pinned.Pin);
                break;
            case PrecedenceAdded link when situation.TaskIndex[link.Task] is var task:
                situation.Tasks[task] =
                    situation.Tasks[task] with { After = [.. situation.Tasks[task].After, link.After] };
                if (!(situation.SettledAt(situation.TaskIndex[link.After]) <= Now))
                    stopped.Add(task);
                break;
            case TaskCancelled cancelled:
                Cancel(situation.TaskIndex[cancelled.Task]);
                break;
        }
    }

    private void Revise(int task, IReadOnlyDictionary<string, double> totals)
    {
        var work = new Dictionary<string, double>(situation.Tasks[task].Work);
        foreach (var (skill, total) in totals)
        {
            if (total > work.GetValueOrDefault(skill))
                stopped.Add(task);
            work[skill] = total;
        }
        situation.Tasks[task] = situation.Tasks[task] with { Work = work };
    }

    private void Close(int task, int until)
    {
        var state = situation.States[task];
        state.ClosedUntil = closed.Add(task) ? until : Math.Max(state.ClosedUntil, until);
    }

    private void Repin(int task, Pin pin)
    {
        situation.Tasks[task] = situation.Tasks[task] with { Pin = pin };
        if (situation.PartsOf(task) is [.., var part] && (pin.Start > part.Start || part.Teams.Any(pin.Without.Contains)
            || (pin.Crew is { } crew && !part.HasCrew(crew, situation.WorkLeft(task)))))
            stopped.Add(task);
    }

    private void Cancel(int task)
    {
        var (gone, state) = (situation.Tasks[task], situation.States[task]);
        state.IsCancelled = true;
        stopped.Add(task);
        LoseParts(state);
        for (int next = 0; next < situation.Tasks.Count; next++)
        {
            if (situation.Tasks[next] is var later && later.After.Contains(gone.Id))
                situation.Tasks[next] =
                    later with { After = [.. later.After.Union(gone.After).Where(id => id != gone.Id)] };
        }
    }

    /// <summary>
    /// A task that a report has reopened is also cut by an earlier hazard or breakdown that still holds.
    /// </summary>
    private bool Cuts(int task, Assignment running)
    {
        int site = situation.PlaceOf(situation.Tasks[task].Place);
        bool IsGone(int team) => down.Contains(team) || situation.DownUntil[team] > Now
            || (moved.Contains(team) && site != TravelTimes.Nowhere && situation.Teams[team].Place != site);

        return stopped.Contains(task) || closed.Contains(task) || situation.States[task].ClosedUntil > Now
            || running.Teams.Any(id => IsGone(situation.TeamIndex[id]))
            || situation.WorkLeft(task).Exists(left => situation.RateOf(running, left.Skill, task) == 0);
    }

    private void CutShort(TaskState state)
    {
        state.Parts[^1] = state.Parts[^1] with { Finish = Now, Cut = Cut.Paused };
        if (mode == RecoveryMode.Repeat || state.IsCancelled)
            LoseParts(state);
    }

    private static void LoseParts(TaskState state)
    {
        state.Progress = null;
        for (int part = 0; part < state.Parts.Count; part++)
            state.Parts[part] = state.Parts[part] with { Cut = Cut.Lost };
    }
}
