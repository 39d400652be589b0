namespace Regroup.Advice;

/// <summary>Traces back why assignments start when they do, each under the situation in which it was planned.</summary>
internal sealed class CriticalChain
{
    /// <summary>What lay ahead at the start and after each disruption. The last is the plan itself.</summary>
    private readonly List<(Course Course, Holdups Holdups)> phases = [];

    public CriticalChain(PlanSet set, Course present)
    {
        var situation = new Situation(set.Mission);
        foreach (var entry in set.Log)
        {
            var followed = new Course(situation.Copy(), entry.Following);
            phases.Add((followed, new Holdups(followed, present)));
            situation.Apply(entry);
        }
        phases.Add((present, new Holdups(present)));
    }

    public List<ChainLink> EndingAt(int makespan)
    {
        List<ChainLink> chain = [];
        var work = phases[^1].Course.Assignments.LastOrDefault(work => work.Finish == makespan);
        while (work is not null)
        {
            var holdup = HoldupOf(work);
            chain.Add(new(LinkKind.Work, work.Start, work.Finish, work.Task, holdup.Team));
            chain.AddRange(Enumerable.Reverse(holdup.Links));
            work = holdup.After;
        }
        chain.Reverse();
        return chain;
    }

    public List<ChainLink> LeadingTo(Assignment work)
    {
        var holdup = HoldupOf(work);
        return holdup.After is { } before
            ? [new(LinkKind.Work, before.Start, before.Finish, before.Task, holdup.Team), .. holdup.Links]
            : holdup.Links;
    }

    private Holdup HoldupOf(Assignment work)
    {
        Holdup? found = null;
        for (int phase = phases.FindLastIndex(then => then.Course.Situation.Now <= work.Start); phase >= 0; phase--)
        {
            // A start that a replan merely kept has its reason in the plan before.
            var (course, holdups) = phases[phase];
            if (VisitLike(work, course) is not { } visit)
                break;
            var holdup = holdups.Of(visit);
            if (found is null || holdup.Explains >= found.Explains)
                found = holdup;
            if (holdup.Explains == work.Start && !holdup.IsOfReplan)
                break;
        }
        return found ?? new(null, null, work.Start > 0 ? [new(LinkKind.Held, 0, work.Start, work.Task)] : [], 0);
    }

    private static Visit? VisitLike(Assignment work, Course course) =>
        course.Situation.TaskIndex.TryGetValue(work.Task, out int task)
            ? course.VisitsOf(task).FirstOrDefault(visit =>
                visit.Work.Start == work.Start && visit.Work.Teams.ToHashSet().SetEquals(work.Teams))
            : null;
}
