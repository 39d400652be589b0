namespace Regroup;

/// <summary>
/// The joint effect of one disruption's events on a situation that has reached its minute. It comes in three steps, so
/// that the order of the events does not matter.
/// </summary>
internal sealed class Impact(Situation situation, RecoveryMode mode)
{
    // Tasks whose running assignment must end, whoever is on it.
    private readonly HashSet<int> stopped = [];
    // The tasks that a hazard has just closed, and the teams that have just been moved or gone down.
    private readonly HashSet<int> closed = [], moved = [], down = [];

    // The teams and the tasks that have got other hours.
    private readonly HashSet<int> newShifts = [], newHours = [];
    // By team that has just gone down or come back: from when it is in service.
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
            situation.Roads = situation.Roads.ExtendedTo(situation.Mission);
    }

    /// <summary>Then, the hours, the work and how far it has come, which decide what is running.</summary>
    public void Correct(IReadOnlyList<MissionEvent> events)
    {
        foreach (var change in events.OfType<ShiftChanged>())
        {
            newShifts.Add(situation.TeamIndex[change.Team]);
            situation.SetShifts(situation.TeamIndex[change.Team], change.Shifts);
        }
        // A task's own hours hold over those of its place.
        foreach (var change in events.OfType<HoursChanged>().OrderBy(change => change.Task is not null))
            SetHours(change);
        foreach (var change in events.OfType<WorkChanged>())
            Revise(situation.TaskIndex[change.Task], change.Work);
        Reports.Apply(situation, events);
    }

    /// <summary>Last, what stops tasks and teams.</summary>
    public void Strike(IReadOnlyList<MissionEvent> events, Rerouting? rerouting)
    {
        // A cancelled task hands on its precedences, the new ones too.
        foreach (var happening in events.OrderBy(happening => happening is TaskCancelled))
            Note(happening);
        foreach (var (team, until) in outUntil)
            situation.DownUntil[team] = until;

        HashSet<int> freed = [.. moved];
        for (int task = 0; task < situation.Tasks.Count; task++)
        {
            if (situation.PartsOf(task) is not [.., var running] || running.Finish <= Now)
                continue;
            if (Cuts(task, running) || !Refit(task, running))
                CutShort(situation.States[task]);
            if (situation.PartsOf(task)[^1].Finish != running.Finish)
                freed.UnionWith(running.Teams.Select(id => situation.TeamIndex[id]));
        }
        situation.Free([.. freed, .. outUntil.Keys.Where(team => situation.Teams[team].Drive is null)]);
        new Traffic(situation, events.OfType<RoadChanged>(), rerouting)
            .Redirect(closed, [.. outUntil.Keys], newShifts);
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
                situation.Diaries[team].Add(
                    new(move.Team, Duty.Seen, Now, Now) { Place = situation.PlaceAt(situation.Teams[team].Place) });
                break;
            case Hazard { Task: { } task } hazard:
                Close(situation.TaskIndex[task], hazard.Until);
                break;
            case Hazard { Place: { } place } hazard:
                situation.PlacesClosedUntil[place] = hazard.Until;
                foreach (int task in TasksAt(place))
                    Close(task, hazard.Until);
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
            case RoadBlocked block:
                situation.BlockHistory = situation.BlockHistory.With(Now, block.Name, block);
                break;
            case RoadReopened road:
                situation.BlockHistory = situation.BlockHistory.With(Now, road.Name, null);
                break;
            case TaskCancelled cancelled:
                Cancel(situation.TaskIndex[cancelled.Task]);
                break;
        }
    }

    private List<int> TasksAt(string place) =>
        [.. situation.Tasks.Where(task => task.Place == place).Select(task => situation.TaskIndex[task.Id])];

    private void SetHours(HoursChanged change)
    {
        if (change.Place is not null)
            situation.PlacesOpen[change.Place] = change.Open;
        foreach (int task in change.Task is null ? TasksAt(change.Place!) : [situation.TaskIndex[change.Task]])
        {
            newHours.Add(task);
            situation.SetOpenHours(task, change.Open);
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
        state.LoseWork();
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

    /// <summary>
    /// Moves the end of a running assignment to where new hours put it: it pauses sooner, or later, or not at all.
    /// </summary>
    /// <returns>False if it can neither finish nor pause.</returns>
    private bool Refit(int task, Assignment running)
    {
        var parts = situation.States[task].Parts;
        long needed = running.Finish + (running.Cut is null ? 0L : situation.MinutesLeftFor(task, running));
        int last = running.Finish;
        if (newHours.Contains(task) || running.Teams.Any(id => newShifts.Contains(situation.TeamIndex[id])))
        {
            int longest = Math.Max(running.Finish, running.Start + situation.Tasks[task].MaxDuration ?? Minutes.Never);
            last = Math.Min(situation.LastMinuteOf(task, running, Now), longest);
        }

        if (needed <= last)
            parts[^1] = running with { Finish = (int)needed, Cut = null };
        else if ((running.Cut is not null && last >= running.Finish) || CanPause(task, running, last))
            parts[^1] = running with { Finish = last, Cut = Cut.Planned };
        else
            return false;
        return true;
    }

    private bool CanPause(int task, Assignment running, int minute) =>
        situation.MaySplit(task) && running.Teams.Any() && minute > running.Start + situation.PrepOf(task, running);

    private void CutShort(TaskState state)
    {
        state.Parts[^1] = state.Parts[^1] with { Finish = Now, Cut = Cut.Paused };
        if (mode == RecoveryMode.Repeat || state.IsCancelled)
            state.LoseWork();
    }
}
