namespace Regroup.Server;

/// <summary>What a team has to know of one visit. When the work is done, it sees for itself.</summary>
/// <param name="Stop">The minute at which it leaves the task unfinished.</param>
/// <param name="Reopened">The last withdrawn report by which the task was done in the middle of this visit.</param>
internal sealed record Visit(string Task, string Skill, int Start, int? Stop, int? Reopened = null)
{
    public static Visit Of(Assignment work, string team) => new(
        work.Task, work.Crew.First(skill => skill.Value.Contains(team)).Key, work.Start,
        work.Cut is null ? null : work.Finish);
}

/// <summary>
/// The visits of a plan set. A crew leaves a task that is reported done without any order, so withdrawing that report
/// must make the visit a new one, although the plan is again what the crew was told.
/// </summary>
internal sealed class Visits(PlanSet set)
{
    private readonly ILookup<string, LoggedReport> undone = set.Withdrawn
        .SelectMany(report => report.Disruption.Events.OfType<TaskDone>(), (report, done) => (report, done.Task))
        .ToLookup(each => each.Task, each => each.report);

    public Visit Of(Assignment work, string team) => Visit.Of(work, team) with
    {
        Reopened = undone[work.Task]
            .Where(report => work.Start <= report.Disruption.At && report.Disruption.At < work.Finish)
            .Max(report => (int?)report.Number),
    };

    /// <summary>Takes every team of an opened plan set as told of the plan that it had at the last report.</summary>
    public static void TakeAsTold(Tables tables, string mission, Replayed plans)
    {
        if (plans.Situation.Issued is not { } followed)
            return;
        var visits = new Visits(plans.Set);
        var byTeam = followed.OrderBy(work => (work.Start, work.Finish))
            .SelectMany(work => work.Teams, (work, team) => (work, team))
            .ToLookup(seat => seat.team, seat => visits.Of(seat.work, seat.team));
        foreach (var team in plans.Situation.Mission.Teams)
            tables.SetTold(mission, team.Id, [.. byTeam[team.Id]]);
    }
}
