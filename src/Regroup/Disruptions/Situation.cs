namespace Regroup;

/// <summary>
/// A mission after some of its log: what is fixed, what work is left, and where each team is free.
/// It trusts its input: the mission and each entry are validated first.
/// </summary>
internal sealed partial class Situation
{
    /// <summary>A copy is kept after so many entries, so that a late report replays few of those before it.</summary>
    private const int CheckpointEvery = 32;

    // The lists behind Mission.Places and Mission.Teams, which events add to and change.
    private readonly List<Place> places = [];
    private readonly List<Team> teamList = [];

    public Situation(Mission mission)
    {
        Mission = mission with { Places = places, Teams = teamList, Tasks = Tasks };
        (Roads, calendars) = (new Roads(mission), new Calendars(mission));
        (PlaceIndex, TaskIndex) = (new(mission.Places.Count), new(mission.Tasks.Count));
        foreach (var place in mission.Places)
            Add(place);
        foreach (var team in mission.Teams)
            Add(team);
        foreach (var task in mission.Tasks)
            Add(task);
    }

    private Situation(Situation other)
    {
        (places, teamList, Tasks) = ([.. other.places], [.. other.teamList], [.. other.Tasks]);
        Mission = other.Mission with { Places = places, Teams = teamList, Tasks = Tasks };
        (PlaceIndex, TeamIndex, TaskIndex) = (new(other.PlaceIndex), new(other.TeamIndex), new(other.TaskIndex));
        (Teams, DownUntil, PlacesClosedUntil) = ([.. other.Teams], [.. other.DownUntil], new(other.PlacesClosedUntil));
        States = other.States.ConvertAll(state => state with { Parts = [.. state.Parts] });
        Diaries = other.Diaries.ConvertAll(diary => diary.Copy());
        (Roads, Now, Followed, StayedAt) = (other.Roads, other.Now, other.Followed, new(other.StayedAt));
        (calendars, openHours, withHours) = (other.calendars, [.. other.openHours], other.withHours);
        (HasNews, Entries, Checkpoint, Issued) = (other.HasNews, other.Entries, other.Checkpoint, other.Issued);
        (PlacesOpen, BlockHistory) = (new(other.PlacesOpen), other.BlockHistory);
    }

    /// <summary>
    /// As it stands now, with what events have added and changed. Only its travel is as it was given.
    /// </summary>
    public Mission Mission { get; }

    public Dictionary<string, int> PlaceIndex { get; }

    public Dictionary<string, int> TeamIndex { get; } = [];

    public Dictionary<string, int> TaskIndex { get; }

    /// <summary>The minute of the last disruption. Whatever started before it is fixed.</summary>
    public int Now { get; set; }

    /// <summary>The plan that was being followed at the last disruption, if there has been one.</summary>
    public IReadOnlyList<Assignment>? Followed { get; set; }

    /// <summary>
    /// What the teams had been told before the last change to the log, against which changes are counted. It is the
    /// <see cref="Followed"/> plan, unless a late report or a withdrawal has rewritten that. It may no longer be valid.
    /// </summary>
    public IReadOnlyList<Assignment>? Issued { get; private set; }

    /// <summary>How many of the log's entries have been applied.</summary>
    public int Entries { get; private set; }

    /// <summary>An earlier situation, which leads on to still earlier ones.</summary>
    public Situation? Checkpoint { get; private set; }

    /// <summary>False where the last disruption had no event, so that only time has passed.</summary>
    public bool HasNews { get; private set; }

    public List<MissionTask> Tasks { get; } = [];

    public List<TaskState> States { get; } = [];

    /// <summary>Where and when each team is free. Its skills and hours are in the <see cref="Mission"/>.</summary>
    public List<TeamState> Teams { get; } = [];

    /// <summary>By team: its drives, breakdowns and hours so far.</summary>
    public List<Diary> Diaries { get; } = [];

    /// <summary>By team: when its last breakdown ends, or ended.</summary>
    public List<int> DownUntil { get; } = [];

    /// <summary>A hazard at a place also closes the tasks that are added there later.</summary>
    public Dictionary<string, int> PlacesClosedUntil { get; } = [];

    public BlockHistory BlockHistory { get; set; } = BlockHistory.None;

    /// <summary>The road blocks in force, by name.</summary>
    public IReadOnlyDictionary<string, RoadBlocked> Blocks => BlockHistory.Blocks;

    /// <summary>Where each team was while it worked on a task that has no place.</summary>
    public Dictionary<(int Task, int Team), int> StayedAt { get; } = [];

    public IEnumerable<Assignment> Fixed => States.SelectMany(state => state.Parts);

    public Situation Copy() => new(this);

    public void Apply(LogEntry entry)
    {
        if (Entries % CheckpointEvery == 0 && Entries > 0)
            Checkpoint = Copy();
        Entries++;
        var events = Meaning.Of(entry, this).Disruption.Events;
        HasNews = events.Count > 0;
        Passage.Advance(this, entry.Following, entry.Disruption.At);
        var impact = new Impact(this, entry.Mode);
        impact.Extend(events);
        impact.Correct(events);
        impact.Strike(events, entry.Rerouting);
        Issued = entry.Replaces?.Assignments
            .Where(work => TaskIndex.ContainsKey(work.Task) && work.Teams.All(TeamIndex.ContainsKey)).ToList()
            ?? entry.Following;
    }

    public void Add(Place place)
    {
        PlaceIndex.Add(place.Id, places.Count);
        places.Add(place);
    }

    public void Add(Team team)
    {
        TeamIndex.Add(team.Id, teamList.Count);
        teamList.Add(team);
        Teams.Add(new TeamState(PlaceOf(team.Base), Math.Max(Now, team.AvailableFrom)));
        DownUntil.Add(0);
        Diaries.Add(new Diary(team.Id));
        Diaries[^1].SetHours(Now, calendars.HoursOf(team));
        withHours += CountHours(team);
    }

    public void Add(MissionTask task)
    {
        if (task is { Open.Count: 0, Place: { } place } && PlacesOpen.TryGetValue(place, out var open))
            task = task with { Open = open };
        TaskIndex.Add(task.Id, Tasks.Count);
        Tasks.Add(task);
        openHours.Add(calendars.OpenHoursOf(task));
        withHours += Math.Sign(task.Open.Count);
        States.Add(
            new TaskState { ClosedUntil = task.Place is null ? 0 : PlacesClosedUntil.GetValueOrDefault(task.Place) });
    }

    public int PlaceOf(string? id) => id is null ? TravelTimes.Nowhere : PlaceIndex[id];

    public Place? PlaceAt(int position) => position == TravelTimes.Nowhere ? null : places[position];

    /// <summary>Where the team was when it last worked on the task.</summary>
    public int SiteOf(int task, int team) =>
        Tasks[task].Place is { } place ? PlaceIndex[place] : StayedAt[(task, team)];

    /// <inheritdoc cref="TaskState.Parts"/>
    public IReadOnlyList<Assignment> PartsOf(int task) => States[task].Parts;

    /// <summary>
    /// The first minute at which a new assignment may start, by the clock, hazards, the task's own rule and a visit
    /// that is still under way.
    /// </summary>
    public int OpensAt(int task)
    {
        int pause = States[task].Parts is [.., { Cut: Cut.Planned } visit] ? visit.Finish : 0;
        return Math.Max(Math.Max(Now, pause), Math.Max(States[task].ClosedUntil, Tasks[task].NotBefore));
    }

    /// <summary>Null once the task has begun at or after it.</summary>
    public int? PinnedStart(int task) =>
        Tasks[task].Pin?.Start is { } start && !(States[task].Parts is [.., var last] && last.Start >= start)
            ? start
            : null;

    /// <summary>Frees teams where they are, as soon as no fixed assignment or breakdown holds them.</summary>
    public void Free(HashSet<int> teams)
    {
        foreach (int team in teams)
        {
            int freeAt = Math.Max(Math.Max(Now, DownUntil[team]), teamList[team].AvailableFrom);
            Teams[team] = new(Teams[team].Place, freeAt);
        }
        foreach (var state in teams.Count > 0 ? States : [])
        {
            if (state.Parts is not [.., var running] || running.Finish <= Now)
                continue;
            foreach (int team in running.Teams.Select(id => TeamIndex[id]).Where(teams.Contains))
                Teams[team] = Teams[team] with { FreeAt = Math.Max(Teams[team].FreeAt, running.Finish) };
        }
    }
}
