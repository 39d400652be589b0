namespace Regroup;

/// <summary>
/// A mission after some of its log: what is fixed, what work is left, and where each team is free.
/// It trusts its input: the mission and each entry are validated first.
/// </summary>
internal sealed class Situation
{
    private readonly MissionTask[] tasks;
    private readonly TeamState[] teams;
    private readonly int[] closedUntil;
    private readonly List<Assignment>[] parts;

    public Situation(Mission mission)
    {
        Mission = mission;
        Travel = new TravelTimes(mission);
        PlaceIndex = Index(mission.Places.Select(place => place.Id));
        TeamIndex = Index(mission.Teams.Select(team => team.Id));
        TaskIndex = Index(mission.Tasks.Select(task => task.Id));
        tasks = [.. mission.Tasks];
        teams = [.. mission.Teams.Select(team => new TeamState(PlaceOf(team.Base), team.AvailableFrom))];
        closedUntil = new int[tasks.Length];
        parts = [.. tasks.Select(_ => new List<Assignment>())];
    }

    /// <summary>As it was given. <see cref="Tasks"/> has the current work.</summary>
    public Mission Mission { get; }

    public TravelTimes Travel { get; }

    public Dictionary<string, int> PlaceIndex { get; }

    public Dictionary<string, int> TeamIndex { get; }

    public Dictionary<string, int> TaskIndex { get; }

    /// <summary>The minute of the last disruption. Whatever started before it is fixed.</summary>
    public int Now { get; private set; }

    public IReadOnlyList<MissionTask> Tasks => tasks;

    public IReadOnlyList<TeamState> Teams => teams;

    public IEnumerable<Assignment> Fixed => parts.SelectMany(ofTask => ofTask);

    public int PlaceOf(string? id) => id is null ? TravelTimes.Nowhere : PlaceIndex[id];

    /// <summary>The task's fixed assignments, in order of time.</summary>
    public IReadOnlyList<Assignment> PartsOf(int task) => parts[task];

    /// <summary>The first minute at which a new assignment may start, as far as the clock and hazards go.</summary>
    public int OpensAt(int task) => Math.Max(Now, closedUntil[task]);

    /// <summary>The team's figures on this task, or null if it lacks the skill.</summary>
    public Ability? AbilityOf(int team, string skill, int task)
    {
        if (!Mission.Teams[team].Skills.TryGetValue(skill, out var ability))
            return null;
        var overrides = tasks[task].Overrides;
        for (int i = 0; i < overrides.Count; i++)
        {
            if (overrides[i] is var change && change.Skill == skill && change.Team == Mission.Teams[team].Id)
                ability = change.ApplyTo(ability);
        }
        return ability;
    }

    /// <summary>The work per skill that a new assignment would have to do. Finished skills are left out.</summary>
    public List<(string Skill, double Work)> WorkLeft(int task)
    {
        List<(string, double)> left = [];
        foreach (var (skill, total) in tasks[task].Work)
        {
            double work = total;
            foreach (var part in parts[task])
            {
                if (part.Cut == Cut.Paused && part.Crew.TryGetValue(skill, out var crew))
                {
                    work -= Math.Max(0, part.Finish - part.Start - tasks[task].Prep)
                        * crew.Sum(team => AbilityOf(TeamIndex[team], skill, task)!.Rate);
                }
            }
            if (work > Minutes.Tolerance)
                left.Add((skill, work));
        }
        return left;
    }

    /// <summary>The finish of a task that needs no new assignment, which may lie ahead; otherwise null.</summary>
    public int? SettledAt(int task)
    {
        if (parts[task] is not [.., var last])
            return null;
        bool begun = parts[task].Exists(part => part.Teams.Any());
        return last.Cut is null || (begun && WorkLeft(task).Count == 0) ? last.Finish : null;
    }

    public void Apply(LogEntry entry)
    {
        Advance(entry.Following, entry.Disruption.At);
        var impact = new Impact(this, entry.Disruption);
        foreach (var (task, work) in impact.NewWork)
            tasks[task] = tasks[task] with { Work = work };
        foreach (var (task, until) in impact.Closed)
            closedUntil[task] = until;

        for (int task = 0; task < tasks.Length; task++)
        {
            if (parts[task] is [.., var running] && running.Finish > Now && impact.Cuts(running))
                CutShort(parts[task], entry.Mode);
        }
        for (int team = 0; team < teams.Length; team++)
        {
            if (teams[team].Drive is { Task: { } target } && impact.Closed.ContainsKey(TaskIndex[target]))
                TurnBack(team);
            if (impact.Down.TryGetValue(team, out int until))
                Stop(team, until);
        }
    }

    /// <summary>Carries out the followed plan up to the given minute.</summary>
    private void Advance(IReadOnlyList<Assignment> following, int at)
    {
        for (int team = 0; team < teams.Length; team++)
        {
            var (place, freeAt, drive) = teams[team];
            teams[team] = freeAt > at && drive is not null
                ? new(place, freeAt, drive with { Rest = Math.Min(drive.Rest, freeAt - at) })
                : new(place, Math.Max(freeAt, at));
        }

        var hasNextTask = new bool[teams.Length];
        foreach (var next in following.Where(a => a.Start >= Now).OrderBy(a => (a.Start, a.Finish)))
        {
            int task = TaskIndex[next.Task];
            if (next.Start < at)
                parts[task].Add(next);
            foreach (int team in next.Teams.Select(id => TeamIndex[id]).Where(team => !hasNextTask[team]))
            {
                int origin = teams[team].Place;
                int site = tasks[task].Place is { } place ? PlaceIndex[place] : origin;
                int length = Travel.Between(origin, site);
                hasNextTask[team] = next.Start >= at;
                if (next.Start < at)
                    teams[team] = new(site, Math.Max(next.Finish, at));
                else if (next.Start - length < at)
                    teams[team] = new(site, next.Start, new Drive(origin, next.Task, length, next.Start - at));
            }
        }
        Now = at;
    }

    private void CutShort(List<Assignment> ofTask, RecoveryMode mode)
    {
        ofTask[^1] = ofTask[^1] with { Finish = Now, Cut = Cut.Paused };
        foreach (int team in ofTask[^1].Teams.Select(id => TeamIndex[id]))
            teams[team] = teams[team] with { FreeAt = Now };
        for (int part = 0; mode == RecoveryMode.Repeat && part < ofTask.Count; part++)
            ofTask[part] = ofTask[part] with { Cut = Cut.Lost };
    }

    private void TurnBack(int team)
    {
        var (state, drive) = (teams[team], teams[team].Drive!);
        int driven = drive.Length - drive.Rest;
        int freeAt = state.IsLost ? Minutes.Never : state.FreeAt - drive.Rest + driven;
        teams[team] = new(drive.Origin, freeAt, new Drive(drive.Origin, null, driven, driven));
    }

    private void Stop(int team, int until)
    {
        int freeAt = until == Minutes.Never ? until : until + (teams[team].Drive?.Rest ?? 0);
        teams[team] = teams[team] with { FreeAt = Math.Max(freeAt, Mission.Teams[team].AvailableFrom) };
    }

    private static Dictionary<string, int> Index(IEnumerable<string> ids)
    {
        Dictionary<string, int> index = [];
        foreach (string id in ids)
            index.Add(id, index.Count);
        return index;
    }
}
