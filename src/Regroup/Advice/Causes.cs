namespace Regroup.Advice;

/// <summary>Traces back why assignments start when they do, each under the situation in which it was planned.</summary>
internal sealed class Causes
{
    /// <summary>What lay ahead at the start and after each disruption. The last is the plan itself.</summary>
    private readonly List<Course> phases = [];
    private readonly ILookup<string, Assignment> partsOf;

    public Causes(PlanSet set, Course present)
    {
        var situation = new Situation(set.Mission);
        foreach (var entry in set.Log)
        {
            phases.Add(new Course(situation.Copy(), entry.Following));
            situation.Apply(entry);
        }
        phases.Add(present);
        partsOf = present.Assignments.ToLookup(work => work.Task);
    }

    public List<ChainLink> Chain(int makespan)
    {
        List<ChainLink> chain = [];
        var work = phases[^1].Assignments.LastOrDefault(work => work.Finish == makespan);
        while (work is not null)
        {
            var cause = CauseOf(work);
            chain.Add(new(LinkKind.Work, work.Start, work.Finish, work.Task, cause.Team));
            chain.AddRange(Enumerable.Reverse(cause.UpTo(work)));
            work = cause.After;
        }
        chain.Reverse();
        return chain;
    }

    public List<ChainLink> LeadingTo(Assignment work)
    {
        var cause = CauseOf(work);
        return cause.After is { } before
            ? [new(LinkKind.Work, before.Start, before.Finish, before.Task, cause.Team), .. cause.UpTo(work)]
            : cause.UpTo(work);
    }

    private Cause CauseOf(Assignment work)
    {
        Cause? found = null;
        for (int phase = phases.FindLastIndex(course => course.Situation.Now <= work.Start); phase >= 0; phase--)
        {
            // A start that a replan merely kept has its reason in the plan before.
            var course = phases[phase];
            if (!course.Situation.TaskIndex.TryGetValue(work.Task, out int task)
                || course.VisitOf(task) is not { } visit
                || visit.Work.Start != work.Start || !visit.Work.Teams.ToHashSet().SetEquals(work.Teams))
                break;
            var cause = Latest(course, visit);
            if (found is null || cause.Allows >= found.Allows)
                found = cause;
            if (cause.Allows == work.Start && !cause.IsOfReplan)
                break;
        }
        return found ?? new Cause(work.Task);
    }

    private Cause Latest(Course course, Visit visit)
    {
        var causes = Candidates(course, visit).Where(cause => cause.Allows <= visit.Work.Start).ToList();
        var latest = causes.OrderBy(cause => cause.IsOfReplan).MaxBy(cause => cause.Allows)!;
        foreach (var (team, leg, _) in visit.Crew)
        {
            string id = course.Situation.Mission.Teams[team].Id;
            foreach (var rest in course.Situation.RestsOf(team))
            {
                if (rest.Until + leg > latest.Allows && rest.Until + leg <= visit.Work.Start
                    && causes.Where(cause => cause.Ends <= rest.Until).MaxBy(cause => cause.Allows) is { } before)
                {
                    latest = (before with { Team = id, Leg = leg })
                        .Then(LinkKind.BeforeRest, rest.From).Then(LinkKind.Rest, rest.Until);
                }
            }
        }
        return latest;
    }

    private IEnumerable<Cause> Candidates(Course course, Visit visit)
    {
        var (situation, none) = (course.Situation, new Cause(visit.Work.Task));
        foreach (int before in course.TasksBefore[visit.Task])
        {
            if (AsItWent(course.Finishing(before)) is { } work)
                yield return none with { After = work };
            else if (situation.States[before].DoneAt is > 0 and var done)
                yield return none with { Links = [new(LinkKind.Reported, 0, done, situation.Tasks[before].Id)] };
        }
        foreach (var (team, leg, previous) in visit.Crew)
        {
            var arrival = none with { Team = situation.Mission.Teams[team].Id, Leg = leg };
            yield return previous is null
                ? SettingOut(course, team, arrival)
                : arrival with { After = AsItWent(previous.Work) };
        }
        yield return none.Then(LinkKind.Pinned, situation.PinnedStart(visit.Task) ?? 0);
        yield return none.Then(LinkKind.NotBefore, situation.Tasks[visit.Task].NotBefore);
        yield return Replanned(course, none).Then(LinkKind.Closed, situation.States[visit.Task].ClosedUntil);
    }

    private Cause SettingOut(Course course, int team, Cause cause)
    {
        var (_, freeAt, drive) = course.Situation.Teams[team];
        return Replanned(course, cause)
            .Then(LinkKind.Unavailable, freeAt - (drive?.Left ?? 0)).Then(LinkKind.Drive, freeAt);
    }

    /// <summary>Up to the phase's disruption: by the team's or the task's work, if it ended just then.</summary>
    private Cause Replanned(Course course, Cause cause)
    {
        int now = course.Situation.Now;
        var ended = phases[^1].Assignments.Where(work => work.Finish == now && work.Start < now).ToList();
        var after = ended.Find(work => work.Teams.Contains(cause.Team)) ?? ended.Find(work => work.Task == cause.Task);
        return (cause with { After = after, IsOfReplan = now > 0 }).Then(LinkKind.EarlierPlan, now);
    }

    /// <summary>A later disruption may have cut the assignment, given it another finish, or dropped it.</summary>
    private Assignment? AsItWent(Assignment? planned) =>
        planned is null ? null : partsOf[planned.Task].FirstOrDefault(work => work.Start == planned.Start);
}
