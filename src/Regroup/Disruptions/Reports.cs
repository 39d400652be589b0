namespace Regroup;

/// <summary>Corrects the fixed past by what the field reports of its tasks.</summary>
internal sealed class Reports(Situation situation)
{
    private readonly ILookup<string, int> tasksAfter = situation.Tasks
        .SelectMany(task => task.After, (task, before) => (before, task.Id))
        .ToLookup(link => link.before, link => situation.TaskIndex[link.Id]);

    // A team's assignments are only ever taken away here, so this stays a superset.
    private readonly ILookup<string, int> tasksOfTeam = situation.Fixed
        .SelectMany(part => part.Teams, (part, team) => (team, part.Task)).Distinct()
        .ToLookup(seat => seat.team, seat => situation.TaskIndex[seat.Task]);

    private readonly HashSet<int> freed = [];

    private int Now => situation.Now;

    public static string? TaskOf(MissionEvent happening) =>
        (happening as TaskDone)?.Task ?? (happening as TaskProgress)?.Task;

    public static void Apply(Situation situation, IReadOnlyList<MissionEvent> events)
    {
        var reported = events.Where(happening => TaskOf(happening) is not null)
            .Select(report => (Report: report, Task: situation.TaskIndex[TaskOf(report)!])).ToList();
        if (reported.Count == 0)
            return;
        foreach (var (_, task) in reported)
            situation.States[task].Confirmed = situation.PartsOf(task).Count;

        var reports = new Reports(situation);
        int Began(int task) => situation.PartsOf(task) is [.., var last] ? last.Start : 0;
        foreach (var (report, task) in reported.OrderBy(each => Began(each.Task)))
        {
            int? assumed = situation.SettledAt(task);
            if (report is TaskDone done)
                reports.End(task, done.Finish ?? situation.Now);
            else
                reports.Measure(task, (TaskProgress)report, assumed);
            reports.FreeSuccessors(task, assumed);
        }
        situation.Free(reports.freed);
    }

    private void End(int task, int finish)
    {
        var state = situation.States[task];
        bool byItsCrew = state.Parts is [.., var last] && (last.Cut is null || finish <= last.Finish);
        state.DoneAt = byItsCrew ? null : finish;
        if (byItsCrew)
            Retime(task, finish);
    }

    private void Measure(int task, TaskProgress report, int? assumed)
    {
        var (state, (prep, work)) = (situation.States[task], (situation.Tasks[task].Prep, situation.Tasks[task].Work));
        var running = state.Parts is [.., { Cut: null } last] ? last : null;
        var done = work.Keys.ToDictionary(skill => skill, skill => situation.WorkDone(task, skill, withRunning: true));
        var rates = work.Keys.ToDictionary(skill => skill, skill =>
            running is null ? 0 : situation.RateOf(running, skill, task));
        double MinutesFor(Func<string, double> amount) =>
            rates.Where(on => on.Value > 0).Select(on => amount(on.Key) / on.Value).Append(0).Max();

        // A share is that of the skills that are being worked on, or that wait to be.
        string[] meant = [.. work.Keys.Where(skill => running is not null ? rates[skill] > 0
            : assumed is not null || done[skill] < work[skill] - Minutes.Tolerance)];
        double? share = report.Finish is { } expected
            ? Math.Max(0, 1 - (expected - Now) / MinutesFor(skill => work[skill]))
            : report.Percent / 100;
        var stated = report.Done ?? meant.ToDictionary(skill => skill, skill => share!.Value * work[skill]);
        foreach (var (skill, amount) in stated)
            done[skill] = amount;
        (state.Progress, state.DoneAt) = ((Now, done), null);

        int prepLeft = running is null ? 0
            : running.Teams.Any() ? Math.Max(0, running.Start + prep - Now)
            : Minutes.RoundUp(prep * (1 - share ?? 0));
        int left = prepLeft + Minutes.RoundUp(MinutesFor(skill => work[skill] - done[skill]));
        if (report.Finish is null && situation.WorkLeft(task).Count == 0 && (meant.Length > 0 || left == 0))
            End(task, Math.Min(assumed ?? Now, Now));
        else if (running is not null)
            Retime(task, report.Finish ?? Now + Math.Clamp(left, 1, (int)Limits.Duration.Max));
    }

    /// <summary>
    /// Moves the end of the task's last part, and frees what its teams cannot have begun before then.
    /// </summary>
    private void Retime(int task, int finish)
    {
        var parts = situation.States[task].Parts;
        var old = parts[^1];
        int start = Math.Min(old.Start, old.Teams.Any() ? finish - 1 : finish);
        parts[^1] = old with { Start = start, Finish = finish, Cut = null };
        foreach (string id in old.Teams)
        {
            int team = situation.TeamIndex[id];
            var state = situation.Teams[team];
            bool isHeldUp = finish > old.Finish && (Detain(team, task, old.Finish) || finish > Now
                || (state.Drive is { } drive && state.FreeAt - drive.Length < finish));
            if (isHeldUp)
                situation.Teams[team] = state with { Place = PlaceOn(LastTaskOf(id), team) };
            if (isHeldUp || old.Finish > Now)
                freed.Add(team);
        }
    }

    /// <returns>Whether any assignment of the team was freed.</returns>
    private bool Detain(int team, int task, int assumed)
    {
        string id = situation.Mission.Teams[team].Id;
        long finish = situation.PartsOf(task)[^1].Finish;
        bool any = false;
        foreach (int other in tasksOfTeam[id].Where(other => other != task))
        {
            int leg = situation.Leg(team, PlaceOn(task, team), situation.PlaceOf(situation.Tasks[other].Place));
            int? settled = situation.SettledAt(other);
            if (Undo(other, part => part.Start >= assumed && part.Teams.Contains(id), finish + leg))
            {
                any = true;
                FreeSuccessors(other, settled);
            }
        }
        return any;
    }

    /// <param name="assumed">When the task was thought to end.</param>
    private void FreeSuccessors(int first, int? assumed)
    {
        // On a stack of its own: a long chain would overflow the call stack.
        var open = new Stack<(int Task, int? Assumed)>([(first, assumed)]);
        while (open.TryPop(out var before))
        {
            int end = situation.SettledAt(before.Task) ?? Minutes.Never;
            foreach (int next in end > before.Assumed ? tasksAfter[situation.Tasks[before.Task].Id] : [])
            {
                int? settled = situation.SettledAt(next);
                if (Undo(next, part => part.Start >= before.Assumed, end))
                    open.Push((next, settled));
            }
        }
    }

    /// <summary>
    /// Takes a task's parts out of the past, from the first that is affected and began before the earliest possible
    /// minute. One that a report has vouched for did take place, so it begins later instead, if it can.
    /// </summary>
    private bool Undo(int task, Predicate<Assignment> isAffected, long earliest)
    {
        var (state, parts) = (situation.States[task], situation.States[task].Parts);
        for (int i = 0; i < parts.Count; i++)
        {
            if (!isAffected(parts[i]) || parts[i].Start >= earliest)
                continue;
            if (i >= state.Confirmed)
            {
                if (parts[^1].Finish > Now)
                    freed.UnionWith(parts[^1].Teams.Select(id => situation.TeamIndex[id]));
                parts.RemoveRange(i, parts.Count - i);
                return true;
            }
            if (earliest < Math.Min(parts[i].Finish, Now))
                parts[i] = parts[i] with { Start = (int)earliest };
        }
        return false;
    }

    private int LastTaskOf(string team) => tasksOfTeam[team]
        .MaxBy(task => situation.PartsOf(task).LastOrDefault(part => part.Teams.Contains(team))?.Start ?? -1);

    private int PlaceOn(int task, int team) =>
        situation.Tasks[task].Place is { } place ? situation.PlaceIndex[place] : situation.StayedAt[(task, team)];
}
