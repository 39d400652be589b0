namespace Regroup;

/// <summary>
/// What each team does under a valid plan. A plan holds only work, so drives and breakdowns come from replaying the
/// log: a team may have driven to a task that it then never did.
/// </summary>
internal sealed class Itinerary
{
    private readonly Situation situation;
    private readonly List<Diary> diaries = [];

    public Itinerary(Mission mission, IEnumerable<LogEntry> log, IReadOnlyList<Assignment> assignments)
    {
        situation = new Situation(mission);
        Enrol();
        foreach (var entry in log)
        {
            Follow(entry.Following, entry.Disruption.At);
            situation.Apply(entry);
            Enrol();
            Correct(entry);
        }
        Follow(assignments, Minutes.Never);
        foreach (var work in assignments)
        {
            var step = new Step("", Duty.Work, work.Start, work.Finish)
            {
                Place = PlaceOf(work.Task),
                Task = work.Task,
                Work = work,
            };
            foreach (string team in work.Teams)
                diaries[situation.TeamIndex[team]].Add(step with { Team = team });
        }

        int end = assignments.Select(work => work.Finish).Append(situation.Now).Max();
        foreach (var (team, diary) in diaries.Index())
        {
            foreach (var rest in situation.RestsOf(team).Where(rest => rest.From < end))
                diary.Add(new(Mission.Teams[team].Id, Duty.Rest, Math.Max(rest.From, diary.Since), rest.Until));
        }
    }

    /// <summary>As it stands after the whole log.</summary>
    public Mission Mission => situation.Mission;

    /// <summary>In order of time.</summary>
    public IEnumerable<Step> Of(int team) => diaries[team].Steps();

    public TaskState StateOf(string task) => situation.States[situation.TaskIndex[task]];

    public Place? PlaceOf(string task) => PlaceNamed(Mission.Tasks[situation.TaskIndex[task]].Place);

    public Place? PlaceNamed(string? id) => id is null ? null : Mission.Places[situation.PlaceOf(id)];

    private void Enrol()
    {
        while (diaries.Count < Mission.Teams.Count)
            diaries.Add(new Diary(situation.Now));
    }

    /// <summary>Adds the drives and breakdowns from the last disruption up to the given minute.</summary>
    private void Follow(IReadOnlyList<Assignment> assignments, int end)
    {
        foreach (var (team, state) in situation.Teams.Index())
        {
            int until = Math.Min(situation.DownUntil[team], end);
            diaries[team].Add(new(Mission.Teams[team].Id, Duty.Down, situation.Now, until));
            if (state is { IsLost: false, Drive: { } drive })
                Drive(team, state.Place, drive.Task, drive.Rest, state.FreeAt, end);
        }

        int[] places = [.. situation.Teams.Select(state => state.Place)];
        foreach (var next in assignments.Where(a => a.Start >= situation.Now).OrderBy(a => (a.Start, a.Finish)))
        {
            foreach (int team in next.Teams.Select(id => situation.TeamIndex[id]))
                places[team] = DriveTo(next, team, places[team], end);
        }
    }

    /// <summary>Takes in what a disruption, just applied, has told of the past.</summary>
    private void Correct(LogEntry entry)
    {
        foreach (var happening in entry.Disruption.Events)
        {
            if (happening is TeamMoved moved)
            {
                diaries[situation.TeamIndex[moved.Team]].Add(
                    new(moved.Team, Duty.Seen, situation.Now, situation.Now) { Place = PlaceNamed(moved.Place) });
            }
            else if (Reports.TaskOf(happening) is { } task && StateOf(task).Parts is [.., var part]
                && entry.Following.Where(work => work.Task == task && work.Start < situation.Now)
                    .Max(work => (int?)work.Finish) is { } assumed && assumed < part.Finish)
            {
                foreach (string team in part.Teams)
                    HoldUp(situation.TeamIndex[team], part, assumed);
            }
        }
    }

    /// <summary>A team that was on a task for longer than assumed cannot have driven on as planned.</summary>
    private void HoldUp(int team, Assignment prolonged, int assumed)
    {
        string id = Mission.Teams[team].Id;
        var later = situation.Fixed.Where(part => part.Start >= assumed && part.Teams.Contains(id))
            .OrderBy(part => part.Start).ToList();
        int place = SiteOf(prolonged, team);
        if (later is [.., var last])
            diaries[team].ForgetDrives(assumed, last.Start);
        foreach (var next in later)
            place = DriveTo(next, team, place, situation.Now);

        bool stayed = situation.Teams[team] is { Drive: null } state && state.Place == place;
        int since = later is [.., var latest] ? latest.Start : assumed;
        diaries[team].ForgetDrives(since, stayed ? Minutes.Never : prolonged.Finish);
    }

    private int SiteOf(Assignment work, int team) => PlaceOf(work.Task) is { } place
        ? situation.PlaceOf(place.Id)
        : situation.StayedAt[(situation.TaskIndex[work.Task], team)];

    /// <returns>Where the team is afterwards.</returns>
    private int DriveTo(Assignment next, int team, int origin, int end)
    {
        if (PlaceOf(next.Task) is not { } place)
            return origin;
        int site = situation.PlaceOf(place.Id);
        // A way that was open then may be closed by now.
        if (situation.Leg(team, origin, site) is not Minutes.Never and var length)
            Drive(team, site, next.Task, length, next.Start, end);
        return site;
    }

    private void Drive(int team, int place, string? task, int length, int arrival, int end) =>
        diaries[team].Add(new(Mission.Teams[team].Id, Duty.Drive, arrival - length, Math.Min(arrival, end))
        {
            Place = Mission.Places[place],
            Task = task,
            IsBrokenOff = arrival > end,
        });
}
