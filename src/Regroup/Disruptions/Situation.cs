namespace Regroup;

/// <summary>
/// A mission after some of its log: what is fixed, what work is left, and where each team is free.
/// It trusts its input: the mission and each entry are validated first.
/// </summary>
internal sealed class Situation
{
    private readonly List<Place> places = [];
    private readonly List<Team> crews = [];
    private readonly List<Rest[]> rests = [];

    public Situation(Mission mission)
    {
        Mission = mission with { Places = places, Teams = crews, Tasks = Tasks };
        Travel = new TravelTimes(mission);
        foreach (var place in mission.Places)
            Add(place);
        foreach (var team in mission.Teams)
            Add(team);
        foreach (var task in mission.Tasks)
            Add(task);
    }

    private Situation(Situation other)
    {
        (places, crews, rests, Tasks) = ([.. other.places], [.. other.crews], [.. other.rests], [.. other.Tasks]);
        Mission = other.Mission with { Places = places, Teams = crews, Tasks = Tasks };
        (PlaceIndex, TeamIndex, TaskIndex) = (new(other.PlaceIndex), new(other.TeamIndex), new(other.TaskIndex));
        (Teams, DownUntil, PlacesClosedUntil) = ([.. other.Teams], [.. other.DownUntil], new(other.PlacesClosedUntil));
        States = other.States.ConvertAll(state => state with { Parts = [.. state.Parts] });
        (Travel, Now, Followed, StayedAt) = (other.Travel, other.Now, other.Followed, new(other.StayedAt));
    }

    /// <summary>
    /// As it stands now, with what events have added and changed. Only its travel is as it was given.
    /// </summary>
    public Mission Mission { get; }

    /// <summary>On the roads as they are now.</summary>
    public TravelTimes Travel { get; set; }

    public Dictionary<string, int> PlaceIndex { get; } = [];

    public Dictionary<string, int> TeamIndex { get; } = [];

    public Dictionary<string, int> TaskIndex { get; } = [];

    /// <summary>The minute of the last disruption. Whatever started before it is fixed.</summary>
    public int Now { get; set; }

    /// <summary>The plan that was being followed at the last disruption, if there has been one.</summary>
    public IReadOnlyList<Assignment>? Followed { get; set; }

    public List<MissionTask> Tasks { get; } = [];

    public List<TaskState> States { get; } = [];

    public List<TeamState> Teams { get; } = [];

    /// <summary>By team: when its last breakdown ends, or ended.</summary>
    public List<int> DownUntil { get; } = [];

    /// <summary>A hazard at a place also closes the tasks that are added there later.</summary>
    public Dictionary<string, int> PlacesClosedUntil { get; } = [];

    /// <summary>Where each team was while it worked on a task that has no place.</summary>
    public Dictionary<(int Task, int Team), int> StayedAt { get; } = [];

    public IEnumerable<Assignment> Fixed => States.SelectMany(state => state.Parts);

    public Situation Copy() => new(this);

    public void Apply(LogEntry entry)
    {
        var events = entry.Disruption.Events;
        Passage.Advance(this, entry.Following, entry.Disruption.At);
        var impact = new Impact(this, entry.Mode);
        impact.Extend(events);
        impact.Correct(events);
        impact.Strike(events);
    }

    public void Add(Place place)
    {
        PlaceIndex.Add(place.Id, places.Count);
        places.Add(place);
    }

    public void Add(Team team)
    {
        TeamIndex.Add(team.Id, crews.Count);
        crews.Add(team);
        rests.Add(team.Rests.Count == 0 ? [] : [.. team.Rests.OrderBy(rest => rest.From)]);
        Teams.Add(new TeamState(PlaceOf(team.Base), Math.Max(Now, team.AvailableFrom)));
        DownUntil.Add(0);
    }

    public void Add(MissionTask task)
    {
        TaskIndex.Add(task.Id, Tasks.Count);
        Tasks.Add(task);
        States.Add(
            new TaskState { ClosedUntil = task.Place is null ? 0 : PlacesClosedUntil.GetValueOrDefault(task.Place) });
    }

    public int PlaceOf(string? id) => id is null ? TravelTimes.Nowhere : PlaceIndex[id];

    /// <summary>
    /// How long this team takes between two places; <see cref="Minutes.Never"/> where there is no way.
    /// </summary>
    public int Leg(int team, int from, int to) => Minutes.AtSpeed(Travel.Between(from, to), crews[team].SpeedFactor);

    /// <summary>On the roads as they are now, in the team's mode.</summary>
    public TravelTimes TravelOf(int team) => Travel;

    public TeamHours HoursOf(int team) => TeamHours.Of(crews[team], Mission);

    public Calendar OpenHoursOf(int task) => Tasks[task].Open is [] ? Calendar.Always : new(Tasks[task].Open, Mission);

    /// <summary>The base of a team that returns to it and has a way there and back; otherwise nowhere.</summary>
    public int HomeOf(int team) =>
        crews[team].ReturnToBase && PlaceOf(crews[team].Base) is var home
        && TravelOf(team).Connects(Teams[team].Place, home)
            ? home
            : TravelTimes.Nowhere;

    /// <summary>Whether any team has shifts or a repeating rest, or any task open hours.</summary>
    public bool HasHours =>
        crews.Exists(team => team.Shifts.Count > 0 || team.Rests.Any(rest => rest.Every is not null))
        || Tasks.Exists(task => task.Open.Count > 0);

    /// <summary>The minutes that the team has driven, and those that it takes to be at its state's place.</summary>
    public int DrivenBy(int team) => Teams[team].Drive?.Length ?? 0;

    /// <summary>The minutes that a fixed part spends preparing: none where its crew only waited out a rest.</summary>
    public int PrepOf(int task, Assignment part) => Tasks[task].Prep;

    /// <summary>
    /// The minute at which the crew of the task's last part can go on without preparing again, if there is one.
    /// </summary>
    public int? ResumesAt(int task) => States[task].Parts is [.., { Cut: Cut.Planned }] ? null : null;

    /// <summary>By rising start.</summary>
    public Rest[] RestsOf(int team) => rests[team];

    /// <inheritdoc cref="TaskState.Parts"/>
    public IReadOnlyList<Assignment> PartsOf(int task) => States[task].Parts;

    /// <summary>
    /// The first minute at which a new assignment may start, by the clock, hazards and the task's own rule.
    /// </summary>
    public int OpensAt(int task) => Math.Max(Math.Max(Now, States[task].ClosedUntil), Tasks[task].NotBefore);

    /// <summary>Null once the task has begun at or after it.</summary>
    public int? PinnedStart(int task) =>
        Tasks[task].Pin?.Start is { } start && !(States[task].Parts is [.., var last] && last.Start >= start)
            ? start
            : null;

    /// <summary>The team's figures on this task, or null if it lacks the skill.</summary>
    public Ability? AbilityOf(int team, string skill, int task)
    {
        if (!crews[team].Skills.TryGetValue(skill, out var ability))
            return null;
        var overrides = Tasks[task].Overrides;
        for (int i = 0; i < overrides.Count; i++)
        {
            if (overrides[i] is var change && change.Skill == skill && change.Team == crews[team].Id)
                ability = change.ApplyTo(ability);
        }
        return ability;
    }

    /// <summary>The joint rate of an assignment's teams on one skill.</summary>
    public double RateOf(Assignment part, string skill, int task) =>
        part.Crew.TryGetValue(skill, out var crew)
            ? crew.Sum(team => AbilityOf(TeamIndex[team], skill, task)!.Rate)
            : 0;

    /// <summary>What paused parts and reports have done on a skill.</summary>
    /// <param name="withRunning">Also counts what a part that is not cut has done by now.</param>
    public double WorkDone(int task, string skill, bool withRunning = false)
    {
        var progress = States[task].Progress;
        double done = progress?.Done.GetValueOrDefault(skill) ?? 0;
        foreach (var part in States[task].Parts)
        {
            if (part.Cut == Cut.Paused || (withRunning && part.Cut is null))
            {
                int from = Math.Max(part.Start + Tasks[task].Prep, progress?.Minute ?? 0);
                done += Math.Max(0, Math.Min(part.Finish, Now) - from) * RateOf(part, skill, task);
            }
        }
        return done;
    }

    /// <summary>The work per skill that a new assignment would have to do. Finished skills are left out.</summary>
    public List<(string Skill, double Work)> WorkLeft(int task)
    {
        List<(string, double)> left = [];
        foreach (var (skill, total) in Tasks[task].Work)
        {
            if (total - WorkDone(task, skill) is > Minutes.Tolerance and var work)
                left.Add((skill, work));
        }
        return left;
    }

    /// <summary>The end of a task that needs no new assignment, which may lie ahead; otherwise null.</summary>
    public int? SettledAt(int task)
    {
        var state = States[task];
        if (state.IsCancelled)
            return 0;
        if (state.DoneAt is not null || state.Parts is not [.., var last])
            return state.DoneAt;
        bool begun = state.Parts.Exists(part => part.Teams.Any());
        return last.Cut is null || (begun && WorkLeft(task).Count == 0) ? last.Finish : null;
    }

    /// <summary>Frees teams where they are, as soon as no fixed assignment or breakdown holds them.</summary>
    public void Free(HashSet<int> teams)
    {
        foreach (int team in teams)
            Teams[team] = new(Teams[team].Place, Math.Max(Math.Max(Now, DownUntil[team]), crews[team].AvailableFrom));
        foreach (var state in teams.Count > 0 ? States : [])
        {
            if (state.Parts is not [.., var running] || running.Finish <= Now)
                continue;
            foreach (int team in running.Teams.Select(id => TeamIndex[id]).Where(teams.Contains))
                Teams[team] = Teams[team] with { FreeAt = Math.Max(Teams[team].FreeAt, running.Finish) };
        }
    }
}
