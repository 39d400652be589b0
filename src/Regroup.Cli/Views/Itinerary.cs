namespace Regroup.Cli.Views;

internal enum Activity
{
    Down,
    Drive,
    Work,
}

/// <summary>The minutes from <paramref name="From"/> up to <paramref name="To"/> in one team's day.</summary>
internal sealed record Stint(Activity Activity, int From, int To, Assignment? Assignment = null);

/// <summary>
/// What each team does under a valid plan. A plan holds only work, so drives and breakdowns come from replaying the
/// log: a team may have driven to a task that it then never did.
/// </summary>
internal sealed class Itinerary
{
    private readonly Situation situation;
    private readonly List<Stint>[] stints;
    private readonly int[] downUntil;

    public Itinerary(PlanSet set, Plan plan)
    {
        situation = new Situation(set.Mission);
        stints = [.. set.Mission.Teams.Select(_ => new List<Stint>())];
        downUntil = new int[stints.Length];
        foreach (var entry in set.Log)
        {
            Follow(entry.Following, entry.Disruption.At);
            foreach (var (team, until) in new Impact(situation, entry.Disruption).Down)
                downUntil[team] = until;
            situation.Apply(entry);
        }
        Follow(plan.Assignments, Math.Max(plan.Makespan, situation.Now));
        foreach (var work in plan.Assignments)
        {
            foreach (string team in work.Teams)
                stints[situation.TeamIndex[team]].Add(new(Activity.Work, work.Start, work.Finish, work));
        }
    }

    public IEnumerable<Stint> Of(int team) => stints[team].OrderBy(stint => (stint.Activity, stint.From));

    /// <summary>Adds the drives and breakdowns from the last disruption up to the given minute.</summary>
    private void Follow(IReadOnlyList<Assignment> assignments, int end)
    {
        void Add(int team, Activity activity, int from, int to)
        {
            if (from < Math.Min(to, end))
                stints[team].Add(new(activity, from, Math.Min(to, end)));
        }

        foreach (var (team, state) in situation.Teams.Index())
        {
            Add(team, Activity.Down, situation.Now, downUntil[team]);
            if (state is { IsLost: false, Drive: { } drive })
                Add(team, Activity.Drive, state.FreeAt - drive.Rest, state.FreeAt);
        }

        int[] places = [.. situation.Teams.Select(state => state.Place)];
        foreach (var next in assignments.Where(a => a.Start >= situation.Now).OrderBy(a => (a.Start, a.Finish)))
        {
            if (situation.Tasks[situation.TaskIndex[next.Task]].Place is not { } place)
                continue;
            int site = situation.PlaceOf(place);
            foreach (int team in next.Teams.Select(id => situation.TeamIndex[id]))
            {
                Add(team, Activity.Drive, next.Start - situation.Travel.Between(places[team], site), next.Start);
                places[team] = site;
            }
        }
    }
}
