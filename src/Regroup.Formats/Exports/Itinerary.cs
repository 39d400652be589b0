namespace Regroup.Formats;

/// <summary>
/// What each team does under a valid plan. A plan holds only work, so drives and breakdowns come from replaying the
/// log: a team may have driven to a task that it then never did.
/// </summary>
internal sealed class Itinerary
{
    private readonly Mission mission;
    private readonly Situation situation;
    private readonly List<Step>[] steps;

    public Itinerary(Mission mission, IEnumerable<LogEntry> log, IReadOnlyList<Assignment> assignments)
    {
        this.mission = mission;
        situation = new Situation(mission);
        steps = [.. mission.Teams.Select(_ => new List<Step>())];
        foreach (var entry in log)
        {
            Follow(entry.Following, entry.Disruption.At);
            situation.Apply(entry);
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
                steps[situation.TeamIndex[team]].Add(step with { Team = team });
        }
    }

    /// <summary>In order of time.</summary>
    public IEnumerable<Step> Of(int team) => steps[team].OrderBy(step => step.From);

    public Place? PlaceOf(string task) => PlaceNamed(mission.Tasks[situation.TaskIndex[task]].Place);

    public Place? PlaceNamed(string? id) => id is null ? null : mission.Places[situation.PlaceOf(id)];

    /// <summary>Adds the drives and breakdowns from the last disruption up to the given minute.</summary>
    private void Follow(IReadOnlyList<Assignment> assignments, int end)
    {
        void Drive(int team, int place, string? task, int length, int arrival) =>
            Add(team, new(mission.Teams[team].Id, Duty.Drive, arrival - length, Math.Min(arrival, end))
            {
                Place = mission.Places[place],
                Task = task,
                IsBrokenOff = arrival > end,
            });

        foreach (var (team, state) in situation.Teams.Index())
        {
            Add(team, new(mission.Teams[team].Id, Duty.Down, situation.Now, Math.Min(situation.DownUntil[team], end)));
            if (state is { IsLost: false, Drive: { } drive })
                Drive(team, state.Place, drive.Task, drive.Rest, state.FreeAt);
        }

        int[] places = [.. situation.Teams.Select(state => state.Place)];
        foreach (var next in assignments.Where(a => a.Start >= situation.Now).OrderBy(a => (a.Start, a.Finish)))
        {
            if (situation.Tasks[situation.TaskIndex[next.Task]].Place is not { } place)
                continue;
            int site = situation.PlaceOf(place);
            foreach (int team in next.Teams.Select(id => situation.TeamIndex[id]))
            {
                Drive(team, site, next.Task, situation.Travel.Between(places[team], site), next.Start);
                places[team] = site;
            }
        }
    }

    /// <summary>A drive or a breakdown that goes on across a disruption stays one step.</summary>
    private void Add(int team, Step step)
    {
        if (step.From >= step.To)
            return;
        if (steps[team] is [.., var last] && last.To == step.From
            && (last.Duty, last.Task, last.Place?.Id) == (step.Duty, step.Task, step.Place?.Id))
            steps[team][^1] = step with { From = last.From };
        else
            steps[team].Add(step);
    }
}
