namespace Regroup;

/// <summary>Rewrites the fixed past where a task did not end when it was assumed to.</summary>
internal sealed class Revision(Situation situation)
{
    private readonly ILookup<string, int> tasksAfter = situation.Tasks
        .SelectMany(task => task.After, (task, before) => (before, task.Id))
        .ToLookup(link => link.before, link => situation.TaskIndex[link.Id]);

    // A team's assignments are only ever taken away here, so this stays a superset.
    private readonly ILookup<string, int> tasksOfTeam = situation.Fixed
        .SelectMany(part => part.Teams, (part, team) => (team, part.Task)).Distinct()
        .ToLookup(seat => seat.team, seat => situation.TaskIndex[seat.Task]);

    private readonly HashSet<int> freed = [];
    private readonly List<(int Team, int Task, int Assumed, int Finish)> overruns = [];

    private int Now => situation.Now;

    /// <summary>
    /// Moves the end of the task's last part, and frees what its teams cannot have begun before then.
    /// </summary>
    public void Retime(int task, int finish, Cut? cut)
    {
        var parts = situation.States[task].Parts;
        var old = parts[^1];
        int start = Math.Min(old.Start, old.Teams.Any() ? finish - 1 : finish);
        parts[^1] = old with { Start = start, Finish = finish, Cut = cut };
        foreach (int team in TeamsOf(old))
        {
            if (old.Finish > Now)
                freed.Add(team);
            if (finish <= old.Finish)
                continue;
            overruns.Add((team, task, old.Finish, finish));
            if (Detain(team, task, old.Finish) || finish > Now || HasLeftTooSoon(team, old.Finish, finish))
            {
                situation.Teams[team] = situation.Teams[team] with { Place = situation.SiteOf(LastTaskOf(team), team) };
                freed.Add(team);
            }
        }
    }

    /// <summary>Takes all but so many of the task's parts out of the past.</summary>
    public void DropParts(int task, int kept)
    {
        var state = situation.States[task];
        if (kept < state.Parts.Count && state.Parts[^1].Finish > Now)
            freed.UnionWith(TeamsOf(state.Parts[^1]));
        state.Parts.RemoveRange(kept, state.Parts.Count - kept);
        state.Confirmed = Math.Min(state.Confirmed, kept);
    }

    /// <summary>Frees the tasks that cannot have begun, now that one before them ends later or is open again.</summary>
    /// <param name="assumed">When that one was thought to end.</param>
    public void FreeSuccessors(int first, int? assumed)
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

    /// <summary>After the last report: brings the teams' states and diaries into line.</summary>
    public void Close()
    {
        situation.Free(freed);
        foreach (var (team, task, assumed, finish) in overruns)
            Redrive(team, task, assumed, finish);
    }

    private IEnumerable<int> TeamsOf(Assignment part) => part.Teams.Select(id => situation.TeamIndex[id]);

    /// <summary>Whether it is on the road since before the finish, or home sooner than it can be.</summary>
    private bool HasLeftTooSoon(int team, int assumed, int finish)
    {
        if (situation.Teams[team] is { Drive: { } drive } state)
            return state.FreeAt - drive.Length < finish;
        return situation.Diaries[team].Drives.LastOrDefault() is { IsWayHome: true } last
            && last.From >= assumed && finish + (last.To - last.From) > Now;
    }

    /// <summary>Frees the team's later assignments that it cannot have reached.</summary>
    /// <returns>Whether there were any.</returns>
    private bool Detain(int team, int task, int assumed)
    {
        string id = situation.Mission.Teams[team].Id;
        long finish = situation.PartsOf(task)[^1].Finish;
        bool any = false;
        foreach (int other in tasksOfTeam[id].Where(other => other != task))
        {
            int site = situation.PlaceOf(situation.Tasks[other].Place);
            int leg = situation.Leg(team, situation.SiteOf(task, team), site);
            int? settled = situation.SettledAt(other);
            if (Undo(other, part => part.Start >= assumed && part.Teams.Contains(id), finish + leg))
            {
                any = true;
                FreeSuccessors(other, settled);
            }
        }
        return any;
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
                DropParts(task, kept: i);
                return true;
            }
            if (earliest < Math.Min(parts[i].Finish, Now))
                parts[i] = parts[i] with { Start = (int)earliest };
        }
        return false;
    }

    private int LastTaskOf(int team)
    {
        string id = situation.Mission.Teams[team].Id;
        int LastStart(int task) => situation.PartsOf(task).LastOrDefault(part => part.Teams.Contains(id))?.Start ?? -1;
        return tasksOfTeam[id].MaxBy(LastStart);
    }

    /// <summary>A team that was on a task for longer than assumed cannot have driven on as planned.</summary>
    private void Redrive(int team, int task, int assumed, int finish)
    {
        var (id, diary) = (situation.Mission.Teams[team].Id, situation.Diaries[team]);
        var later = situation.Fixed.Where(part => part.Start >= assumed && part.Teams.Contains(id))
            .OrderBy(part => part.Start).ToList();
        var planned = diary.Drives.Where(drive => drive.From >= assumed).ToList();
        diary.ForgetDrives(drive => drive.From >= assumed);

        // The drives that still lead somewhere are made again, each from where the one before has left the team.
        var (place, free) = (situation.SiteOf(task, team), finish);
        void DriveTo(int destination, Step drive)
        {
            int length = situation.Leg(team, place, destination);
            // A way that was open then may be closed by now.
            if (length != Minutes.Never)
            {
                int leaves = drive.IsWayHome ? Math.Max(free, drive.From) : drive.To - length;
                drive = drive with { Origin = situation.PlaceAt(place), Via = situation.Via(team, place, destination) };
                diary.Add(drive with { From = leaves, To = leaves + length, IsBrokenOff = false });
            }
            place = destination;
        }

        int since = assumed;
        foreach (var part in later)
        {
            var before = planned.FindAll(drive => drive.From >= since && drive.From < part.Start);
            if (before.Find(drive => drive.IsWayHome) is { } wayHome)
                DriveTo(situation.PlaceOf(wayHome.Place!.Id), wayHome);
            int site = situation.SiteOf(situation.TaskIndex[part.Task], team);
            int arrival = situation.HoursOf(team).LastRoom(1, free, part.Start) + 1 ?? part.Start;
            DriveTo(site, new(id, Duty.Drive, arrival, arrival) { Place = situation.PlaceAt(site), Task = part.Task });
            (since, free) = (part.Start, part.Finish);
        }

        if (situation.Teams[team] is { Drive: null } state && state.Place == place && freed.Contains(team))
            return;
        foreach (var drive in planned.Where(drive => drive.From >= since))
        {
            if (drive.From >= finish)
                diary.Add(drive);
            else if (drive.IsWayHome)
                DriveTo(situation.PlaceOf(drive.Place!.Id), drive);
        }
    }
}
