namespace Regroup;

/// <summary>Follows each team through one plan's new assignments: its drives, shifts, rests and ways home.</summary>
internal sealed class RouteCheck
{
    /// <summary>How many shifts, rests and open windows are tried for a further visit.</summary>
    private const int Tries = 50;

    private readonly Facts facts;
    private readonly Situation situation;
    private readonly FaultList faults;

    // By team, as far as the walk has come.
    private readonly int[] freeAt, shiftEnd;
    private readonly Assignment?[] previous;

    public RouteCheck(Facts facts, FaultList faults)
    {
        (this.facts, situation, this.faults) = (facts, facts.Situation, faults);
        int teams = situation.Teams.Count;
        (Places, freeAt, shiftEnd, previous) = (new int[teams], new int[teams], new int[teams], new Assignment?[teams]);
        for (int team = 0; team < teams; team++)
        {
            (Places[team], freeAt[team], _) = situation.Teams[team];
            shiftEnd[team] = Hours.ShiftEnd(situation.HoursOf(team), freeAt[team]);
        }
    }

    /// <summary>By team: where the walk has left it.</summary>
    public int[] Places { get; }

    /// <summary>That of the new drives so far.</summary>
    public double Cost { get; private set; }

    /// <summary>The team's last new assignment so far.</summary>
    public Assignment? LastOf(int team) => previous[team];

    public void Move(int team, Assignment assignment, int site)
    {
        var shift = Hours.NextShift(situation.HoursOf(team), Math.Max(0, assignment.Start));
        var (origin, ready) = Departure(team, assignment.Start, shift);
        site = site == TravelTimes.Nowhere ? origin : site;
        bool arrives = CheckArrival(team, assignment, origin, site, ready);
        if (!ReferenceEquals(situation.HoursOf(team), TeamHours.Always))
            CheckHours(team, assignment, shift, arrives ? site : TravelTimes.Nowhere);

        Drive(team, origin);
        Drive(team, site);
        if (assignment.Finish >= freeAt[team])
            (freeAt[team], previous[team], shiftEnd[team]) = (assignment.Finish, assignment, shift.Until);
    }

    /// <summary>Whether the team could not stay a minute longer on the assignment that it has just moved to.</summary>
    public bool MustLeave(int team, Assignment assignment) =>
        shiftEnd[team] <= assignment.Finish
        || situation.HoursOf(team).Rests.At(assignment.Finish) is not null
        || !CanGetHome(team, Places[team], assignment.Finish + 1L, shiftEnd[team]);

    /// <summary>Adds the last ways home to the cost.</summary>
    public void End()
    {
        for (int team = 0; team < Places.Length; team++)
        {
            if (!situation.Teams[team].IsLost)
                Charge(team, situation.Leg(team, Places[team], facts.Homes[team]));
        }
    }

    /// <summary>When the team could make one more visit after its last, if a short search finds a minute.</summary>
    public int? FindStart(int team, int site, Calendar open, int length, int start)
    {
        var hours = situation.HoursOf(team);
        start = Math.Max(start, freeAt[team]);
        long latest = Math.Min(Limits.Makespan - length, LastTry([open, hours.Shifts, hours.Rests], start));
        for (int tried = 0; tried < Tries && start <= latest; tried++)
        {
            var (shift, window, rest) = (Hours.NextShift(hours, start), open.Next(start), hours.Rests.Next(start));
            var (origin, ready) = Departure(team, start, shift);
            int there = site == TravelTimes.Nowhere ? origin : site, finish = start + length;
            int patience = Math.Min(shift.Until, start + 7 * Calendar.Day);
            int arrival = Hours.FirstArrival(hours, situation.Leg(team, origin, there), ready, patience) ?? patience;

            if (Math.Max(shift.From, window.From) > start)
                start = Math.Max(shift.From, window.From);
            else if (arrival > start)
                start = arrival;
            else if (rest.From < finish)
                start = rest.Until;
            else if (window.Until < finish)
                start = window.Until;
            else if (shift.Until < finish || !CanGetHome(team, there, finish, shift.Until))
                start = shift.Until;
            else
                return start;
        }
        return null;
    }

    /// <summary>No plan need wait for a rare chance, such as the long night when the clocks go back.</summary>
    private static long LastTry(Calendar[] calendars, int from)
    {
        int cycle = calendars.SelectMany(calendar => calendar.Cycles).DefaultIfEmpty(Limits.Makespan).Max();
        return Math.Max(from, calendars.Max(calendar => calendar.SteadyFrom)) + 2L * cycle;
    }

    /// <summary>From where, and from when on, the team can set out for a visit in the given shift.</summary>
    private (int Origin, long Ready) Departure(int team, int start, Period shift)
    {
        int home = facts.Homes[team];
        if (home == TravelTimes.Nowhere || start < shiftEnd[team])
            return (Places[team], freeAt[team]);
        long isHome = (long)freeAt[team] + situation.Leg(team, Places[team], home);
        return (home, shift.From <= start ? Math.Max(isHome, shift.From) : isHome);
    }

    /// <returns>Whether the team is in service, and has a way there.</returns>
    private bool CheckArrival(int team, Assignment assignment, int origin, int site, long ready)
    {
        string id = IdOf(team);
        if (situation.Teams[team].IsLost)
        {
            faults.Add(Rules.TeamLost, assignment, $"has team '{id}', which is down until further notice.", id);
            return false;
        }
        if (!situation.TravelOf(team).Connects(origin, site))
        {
            faults.Add(Rules.Unreachable, assignment,
                $"has team '{id}', with no way {Way(origin, site)} and back.", id);
            return false;
        }

        var (hours, leg) = (situation.HoursOf(team), situation.Leg(team, origin, site));
        if (freeAt[team] > assignment.Start)
        {
            string state = previous[team] is { } busy ? $"on '{busy.Task}'" : "not free";
            faults.Add(Rules.TeamBusy, assignment, $"has team '{id}', which is {state} until {freeAt[team]}.", id);
        }
        else if (ready + leg > assignment.Start)
        {
            string way = Way(origin, site);
            faults.Add(Rules.Travel, assignment,
                $"has team '{id}', which is free at {ready} and cannot get {way} before {ready + leg}.", id);
        }
        else if (Hours.FirstArrival(hours, leg, ready, assignment.Start) is null)
        {
            var rest = hours.Rests.Next(assignment.Start - leg);
            if (rest.From < assignment.Start)
                faults.Add(Rules.Rest, assignment, $"has team '{id}' driving in its rest {Span(rest)}.", id);
            else
                faults.Add(Rules.Shift, assignment, $"has team '{id}' driving {Way(origin, site)} off shift.", id);
        }
        return true;
    }

    private void CheckHours(int team, Assignment assignment, Period shift, int site)
    {
        string id = IdOf(team);
        var rest = situation.HoursOf(team).Rests.Next(assignment.Start);
        if (shift.From > assignment.Start)
        {
            faults.Add(Rules.Shift, assignment, $"has team '{id}', which is off shift at its start.", id);
        }
        else if (shift.Until < assignment.Finish)
        {
            faults.Add(Rules.Shift, assignment, $"has team '{id}', whose shift ends at {shift.Until}.", id);
        }
        else if (rest.From < assignment.Finish)
        {
            faults.Add(Rules.Rest, assignment, $"has team '{id}' working in its rest {Span(rest)}.", id);
        }
        else if (!CanGetHome(team, site, assignment.Finish, shift.Until))
        {
            string way = Way(site, facts.Homes[team]);
            FormattableString when = $"between two rests";
            if (shift.Until != Minutes.Never)
                when = $"by {shift.Until}";
            faults.Add(Rules.WayHome, assignment, $"leaves team '{id}' no time to get {way} {when}.", id);
        }
    }

    private bool CanGetHome(int team, int site, long free, int by)
    {
        int leg = situation.Leg(team, site, facts.Homes[team]);
        return Hours.FirstArrival(situation.HoursOf(team), leg, free, by) is not null;
    }

    private void Drive(int team, int place)
    {
        Charge(team, situation.Leg(team, Places[team], place));
        Places[team] = place;
    }

    private void Charge(int team, int minutes) => Cost += minutes * situation.Mission.Teams[team].TravelCost;

    private string IdOf(int team) => situation.Mission.Teams[team].Id;

    private string Way(int from, int to) =>
        $"from '{situation.Mission.Places[from].Id}' to '{situation.Mission.Places[to].Id}'";

    private static FormattableString Span(Period period) => $"from {period.From} to {period.Until}";
}
