namespace Regroup;

/// <summary>
/// Takes one team through its visits in order of time, up to a minute. This is where drives get their times: they go
/// into the team's diary, and its state follows.
/// </summary>
internal sealed class Route
{
    private readonly Situation situation;
    private readonly int team, home, end;
    private readonly TeamHours hours;

    /// <summary>The end of the shift that the team is out in. It does not lie ahead if there is none.</summary>
    private int shiftEnd;

    /// <summary>Whatever else the team has to do comes after the end.</summary>
    private bool isOver;

    public Route(Situation situation, int team, int end)
    {
        (this.situation, this.team, this.end) = (situation, team, end);
        (home, hours) = (situation.HomeOf(team), situation.HoursOf(team));
        situation.Diaries[team].Add(new(Id, Duty.Down, situation.Now, Math.Min(situation.DownUntil[team], end)));
        isOver = State.IsLost;
        if (isOver)
            return;
        shiftEnd = hours.ShiftAt(State.FreeAt)?.Until ?? 0;
        if (State.Drive is { } drive)
            GoOn(drive);
    }

    private string Id => situation.Mission.Teams[team].Id;

    private TeamState State
    {
        get => situation.Teams[team];
        set => situation.Teams[team] = value;
    }

    /// <summary>Drives there as late as possible, by way of the base if the visit is in a later shift.</summary>
    public void Visit(int task, Assignment visit)
    {
        if (visit.Start >= shiftEnd)
            GoHome();
        if (isOver)
            return;
        string? place = situation.Tasks[task].Place;
        int site = place is null ? State.Place : situation.PlaceIndex[place];
        int length = situation.Leg(team, State.Place, site);
        int leaves = length == 0 ? visit.Start : hours.LastRoom(length, 0, visit.Start) ?? visit.Start - length;
        SetOut(leaves, site, new Drive(State.Place, visit.Task, length, length));
        isOver = visit.Start >= end;
        if (isOver)
            return;

        State = new(site, visit.Finish);
        shiftEnd = hours.ShiftAt(visit.Start)?.Until ?? 0;
        if (place is null)
            situation.StayedAt[(task, team)] = site;
    }

    /// <summary>After the last visit.</summary>
    public void End()
    {
        GoHome();
        State = State with { FreeAt = Math.Max(State.FreeAt, end) };
    }

    /// <summary>As early as the shift has room, or else at once and off duty.</summary>
    private void GoHome()
    {
        if (isOver || home == TravelTimes.Nowhere || State.Place == home)
            return;
        int length = situation.Leg(team, State.Place, home);
        int leaves = hours.FirstRoom(length, State.FreeAt, shiftEnd) ?? State.FreeAt;
        SetOut(leaves, home, new Drive(State.Place, null, length, length) { IsWayHome = true });
    }

    private void SetOut(int leaves, int destination, Drive drive)
    {
        isOver = leaves >= end;
        if (isOver)
            return;
        State = new(destination, leaves + drive.Length);
        GoOn(drive, situation.Via(team, drive.Origin, destination));

        // A team that is just arriving for a task can still be turned back.
        if (State.FreeAt == end && drive.Task is not null)
            State = State with { Drive = drive with { Left = 0 } };
    }

    /// <summary>Drives what is left of the leg that ends at the team's state.</summary>
    private void GoOn(Drive drive, string? via = null)
    {
        int arrival = State.FreeAt;
        situation.Diaries[team].Add(new(Id, Duty.Drive, arrival - drive.Left, Math.Min(arrival, end))
        {
            Origin = situation.PlaceAt(drive.Origin),
            Place = situation.PlaceAt(State.Place),
            Task = drive.Task,
            IsWayHome = drive.IsWayHome,
            Via = via,
            IsBrokenOff = arrival > end,
        });
        State = State with { Drive = arrival > end ? drive with { Left = Math.Min(drive.Left, arrival - end) } : null };
    }
}
