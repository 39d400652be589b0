namespace Regroup.Advice;

/// <summary>Says what holds a plan back that one more team would not change.</summary>
/// <param name="gaining">The kinds that do bring a gain. No reason is given that one of them belies.</param>
internal sealed class Bottleneck(PlanSet set, Plan plan, Course course, TeamKind[] gaining)
{
    private readonly Situation situation = course.Situation;

    private ChainLink[] Chain => field ??=
        [.. new CriticalChain(set, course).EndingAt(plan.Makespan).Where(link => link.To > situation.Now)];

    private SkillLoad[] Skills => field ??= Usage.OfSkills(course);

    private TeamTime[] Times => field ??= Usage.OfTeams(course, plan);

    /// <returns>Null if nothing is known.</returns>
    public string? Against(TeamKind kind)
    {
        if (gaining is [] && OfChain() is { } reason)
            return reason;
        var own = kind.Teams.Select(team => Times[situation.TeamIndex[team.Id]]);
        if (own.Sum(time => (long)time.Idle - time.Working - time.Driving) > 0)
            return "This plan leaves such teams idle most of the time as it is.";
        return Skills is [{ Skill: var scarcest }, ..] && !kind.Model.Skills.ContainsKey(scarcest)
            && gaining.All(other => other.Model.Skills.ContainsKey(scarcest))
                ? $"It lacks the scarcest skill, {scarcest}."
                : null;
    }

    private string? OfChain()
    {
        if (Chain.LastOrDefault(link => link.Kind is LinkKind.NotBefore or LinkKind.Closed or LinkKind.Pinned)
            is { } held)
            return $"The finish waits for {held.Task}, which may not start sooner.";
        string[] tasks = [.. Chain.Where(link => link.Kind == LinkKind.Work).Select(link => link.Task).Distinct()];
        bool isFixed = tasks.Length > 0 && tasks.All(IsFull)
            && tasks.Zip(tasks.Skip(1)).All(pair => TaskNamed(pair.Second).After.Contains(pair.First));
        string before = tasks.Length > 1 ? " and the tasks that it comes after" : "";
        return isFixed ? $"The finish is set by {tasks[^1]}{before}, which can take no more teams." : null;
    }

    private MissionTask TaskNamed(string id) => situation.Tasks[situation.TaskIndex[id]];

    private bool IsFull(string task) => course.VisitsOf(situation.TaskIndex[task]).All(visit =>
        visit.IsRunning || TaskNamed(task).Pin?.Crew is not null || visit.Crew.Length >= TaskNamed(task).MaxTeams);
}
