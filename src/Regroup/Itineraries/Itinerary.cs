namespace Regroup;

/// <summary>
/// What each team does under a valid plan, step by step. A plan holds only work. The situation adds the drives and
/// breakdowns of the past, since a team may have driven to a task that it then never did. Between steps, a team waits.
/// </summary>
internal sealed class Itinerary
{
    private readonly Situation present;

    /// <summary>The situation once the plan has been carried out, so that past and future read alike.</summary>
    private readonly Situation final;

    private readonly int lastFinish;

    /// <param name="situation">It is left as it is.</param>
    /// <param name="assignments">The whole plan, or only what is not fixed.</param>
    public Itinerary(Situation situation, IReadOnlyList<Assignment> assignments)
    {
        (present, final) = (situation, situation.Copy());
        Passage.Advance(final, assignments, Minutes.Never);
        foreach (var work in assignments)
        {
            var step = StepOf(work);
            foreach (string team in work.Teams)
                final.Diaries[final.TeamIndex[team]].Add(step with { Team = team });
        }
        lastFinish = assignments.Select(work => work.Finish).Append(situation.Now).Max();
    }

    /// <summary>As it stands after the whole log.</summary>
    public Mission Mission => present.Mission;

    /// <summary>In order of time, from the start of the mission.</summary>
    public IEnumerable<Step> Of(int team) => final.Diaries[team].Steps(lastFinish);

    /// <summary>The steps that are under way at the last disruption, whole, and those that come after it.</summary>
    public IEnumerable<Step> Ahead(int team) => Of(team).Where(step => step.To > present.Now);

    /// <summary>All the minutes that the team drives, the past and the last way home included.</summary>
    public int DrivenBy(int team) => final.Diaries[team].Driven;

    /// <summary>One of the plan's assignments, as a step of no team in particular.</summary>
    public Step StepOf(Assignment work)
    {
        int task = final.TaskIndex[work.Task];
        return new Step("", Duty.Work, work.Start, work.Finish)
        {
            Place = PlaceOf(work.Task),
            Task = work.Task,
            Work = work,
            Prep = Math.Min(final.PrepOf(task, work), work.Finish - work.Start),
            Done = ShareDone(task, work),
        };
    }

    public TaskState StateOf(string task) => present.States[present.TaskIndex[task]];

    public Place? PlaceOf(string task) => PlaceNamed(Mission.Tasks[present.TaskIndex[task]].Place);

    public Place? PlaceNamed(string? id) => present.PlaceAt(present.PlaceOf(id));

    private double ShareDone(int task, Assignment work)
    {
        var totals = final.Tasks[task].Work;
        double all = totals.Values.Sum();
        if (work.Cut is null || all == 0)
            return work.Cut is null ? 1 : 0;

        // A report that comes before the next visit tells how far this one got.
        int next = final.PartsOf(task).FirstOrDefault(part => part.Start > work.Start)?.Start ?? Minutes.Never;
        return totals.Sum(total => Math.Min(total.Value, final.WorkDoneBy(task, total.Key, next))) / all;
    }
}
