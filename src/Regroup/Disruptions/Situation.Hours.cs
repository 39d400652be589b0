namespace Regroup;

// When and how each team can move and work.
internal sealed partial class Situation
{
    private readonly Calendars calendars;
    private readonly List<Calendar> openHours = [];

    /// <summary>How many teams have shifts or a repeating rest, and how many tasks have open hours.</summary>
    private int withHours;

    /// <summary>As they are now.</summary>
    public Roads Roads { get; set; }

    /// <summary>The mission's own travel, on the roads as they are now.</summary>
    public TravelTimes Travel => Roads[null];

    /// <summary>Hours that are set for a place also hold for tasks that are added there without any.</summary>
    public Dictionary<string, IReadOnlyList<Window>> PlacesOpen { get; } = [];

    /// <summary>Whether any team has shifts or a repeating rest, or any task open hours.</summary>
    public bool HasHours => withHours > 0;

    /// <summary>Whether hours, or a team that leaves, may leave a task no time.</summary>
    public bool CanRunOutOfTime => HasHours || teamList.Exists(team => team.AvailableUntil is not null);

    /// <summary>On the roads as they are now. The teams of one mode get one instance.</summary>
    public TravelTimes TravelOf(int team) => Roads[teamList[team].Mode];

    /// <summary>
    /// How long this team takes between two places; <see cref="Minutes.Never"/> where there is no way.
    /// </summary>
    public int Leg(int team, int from, int to) =>
        Minutes.AtSpeed(TravelOf(team).Between(from, to), teamList[team].SpeedFactor);

    /// <inheritdoc cref="Step.Via"/>
    public string? Via(int team, int from, int to) => TravelOf(team).Detour(from, to) is [_, ..] stops
        ? string.Join(", ", stops.Select(stop => places[stop].Id))
        : null;

    /// <summary>Equal hours are one instance.</summary>
    public TeamHours HoursOf(int team) => Diaries[team].Hours;

    /// <summary>Equal hours are one instance.</summary>
    public Calendar OpenHoursOf(int task) => openHours[task];

    public bool MaySplit(int task) => Tasks[task].Split ?? (Tasks[task].MaxDuration is null && HasHours);

    /// <summary>The base of a team that returns to it and has a way there and back; otherwise nowhere.</summary>
    public int HomeOf(int team) =>
        teamList[team].ReturnToBase && PlaceOf(teamList[team].Base) is var home
        && TravelOf(team).Connects(Teams[team].Place, home)
            ? home
            : TravelTimes.Nowhere;

    /// <summary>The minutes that the team has driven, and those that it takes to be at its state's place.</summary>
    public int DrivenBy(int team) =>
        Diaries[team].Driven + (Teams[team] is { IsLost: false, Drive: { } drive } ? drive.Left : 0);

    public void SetShifts(int team, IReadOnlyList<Window> shifts)
    {
        withHours -= CountHours(teamList[team]);
        teamList[team] = teamList[team] with { Shifts = shifts };
        withHours += CountHours(teamList[team]);
        Diaries[team].SetHours(Now, calendars.HoursOf(teamList[team]));
    }

    public void SetOpenHours(int task, IReadOnlyList<Window> open)
    {
        withHours += Math.Sign(open.Count) - Math.Sign(Tasks[task].Open.Count);
        Tasks[task] = Tasks[task] with { Open = open };
        openHours[task] = calendars.OpenHoursOf(Tasks[task]);
    }

    /// <summary>
    /// Until when the crew of a fixed part can stay, if it is at work at the given minute. No earlier than that minute.
    /// </summary>
    public int LastMinuteOf(int task, Assignment part, int minute)
    {
        int last = OpenHoursOf(task).At(minute)?.Until ?? minute;
        foreach (int team in part.Teams.Select(id => TeamIndex[id]))
        {
            var stretch = HoursOf(team).Next(minute);
            last = Math.Min(last, stretch.From == minute ? stretch.Until : minute);
            int wayHome = Leg(team, SiteOf(task, team), HomeOf(team));
            if (wayHome > 0 && stretch.Until != Minutes.Never
                && HoursOf(team).FirstRoom(wayHome, stretch.Until, stretch.Shift.Until) is null)
                last = Math.Min(last, Math.Max(minute, stretch.Until - wayHome));
        }
        return last;
    }

    /// <summary>
    /// The minute at which the crew of the task's last part can go on without preparing again, if there is one: it
    /// has only waited out a rest on the site.
    /// </summary>
    public int? ResumesAt(int task)
    {
        if (States[task].Parts is not [.., { Cut: Cut.Planned } part])
            return null;
        int[] crew = [.. WorkLeft(task).SelectMany(left => part.Crew.GetValueOrDefault(left.Skill) ?? [])
            .Select(id => TeamIndex[id])];
        int lastWorked = part.Finish - 1;
        int end = crew.Select(team => HoursOf(team).ShiftAt(lastWorked)?.Until ?? 0)
            .Append(OpenHoursOf(task).At(lastWorked)?.Until ?? 0).Min();
        int minute = EndOfRests(crew, part.Finish, end);

        bool IsOnSite(int team) => Teams[team] is { Drive: null } state
            && state.Place == SiteOf(task, team) && state.FreeAt <= minute && !HasWorkedSince(team, part.Finish);
        return minute > part.Finish && minute < end && minute >= Now && crew.All(IsOnSite) ? minute : null;
    }

    /// <summary>Whether a visit that comes next on its task needs no preparing.</summary>
    public bool Resumes(int task, Assignment visit) =>
        ResumesAt(task) == visit.Start && visit.KeepsCrew(States[task].Parts[^1].Crew);

    private static int CountHours(Team team) =>
        team.Shifts.Count > 0 || team.Rests.Any(rest => rest.Every is not null) ? 1 : 0;

    /// <summary>The first minute from the given one on at which none of the teams rests, or else the end.</summary>
    private int EndOfRests(int[] crew, int minute, int end)
    {
        for (int passed = 0; passed < Limits.BreaksInARow && minute < end; passed++)
        {
            if (crew.Max(team => HoursOf(team).Rests.At(minute)?.Until) is not { } restEnd)
                return minute;
            minute = restEnd;
        }
        return end;
    }

    private bool HasWorkedSince(int team, int minute) =>
        Fixed.Any(part => part.Start >= minute && part.Teams.Contains(teamList[team].Id));
}
