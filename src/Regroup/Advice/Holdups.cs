namespace Regroup.Advice;

/// <summary>What held one visit up.</summary>
/// <param name="After">The work that it waited for last, if any.</param>
/// <param name="Team">The team that the links follow, if any.</param>
/// <param name="Links">Without a gap from the finish of <paramref name="After"/>, or minute 0, to its start.</param>
/// <param name="Explains">The minute up to which rules account for the wait.</param>
internal sealed record Holdup(Assignment? After, string? Team, List<ChainLink> Links, int Explains)
{
    /// <inheritdoc cref="Cause.IsOfReplan"/>
    public bool IsOfReplan { get; init; }

    /// <summary>The breaks among the links, in order, and any between two shifts or open windows that touch.</summary>
    public List<ChainLink> Breaks { get; init; } = [];
}

/// <summary>
/// Says what held each visit of a course up. It times nothing: it reads back from the planned start, through the
/// itineraries and the calendars, to whatever ended last.
/// </summary>
/// <param name="outcome">How the course's work went, where later disruptions have changed it.</param>
internal sealed class Holdups(Course course, Course? outcome = null)
{
    private readonly Situation situation = course.Situation;
    private readonly Holdup?[] known = new Holdup[course.Visits.Count];

    public Course Course => course;

    private List<Assignment> JustEnded => field ??=
        [.. (outcome ?? course).Assignments.Where(work => work.Finish == situation.Now && work.Start < work.Finish)];

    public Holdup Of(Visit visit) => known[visit.Index] ??= Trace(visit);

    /// <summary>The member of the crew that could be there last, if no one ever had a break.</summary>
    public Cause? LastToArrive(Visit visit) =>
        visit.Crew.Select(member => Arrival(visit, member)).MaxBy(cause => cause.Explains);

    private Holdup Trace(Visit visit)
    {
        int start = visit.Work.Start;
        var causes = Candidates(visit).Where(cause => cause.Explains <= start).ToList();
        var cause = causes.OrderBy(cause => cause.IsOfReplan).MaxBy(cause => cause.Explains)!;
        var (team, explains) = (cause.Team, cause.Explains);

        // A break holds the visit up if it, and what the team drives after it, ends later than all else.
        int Explains(ChainLink pause) => pause.To + Length(DrivesOf(pause.Team, pause.To, start));
        var breaks = Breaks.Before(visit, Math.Min(cause.Ends, start - LongestDriving(causes) - 1), situation);
        if (breaks.OrderByDescending(pause => pause.To).MaxBy(Explains) is { } last && Explains(last) > explains
            && causes.Where(other => other.Ends <= last.To).MaxBy(other => other.Explains) is { } before)
        {
            (cause, team, explains) = (before, last.Team, Explains(last));
            breaks = Breaks.Before(visit, cause.Ends - 1, situation);
        }

        var wait = new WaitLinks(visit.Work.Task, cause.Ends, start);
        wait.Cover(DrivesOf(team, cause.Ends, start).Select(drive => LinkOf(drive, visit)));
        wait.Cover(breaks.OrderBy(pause => pause.Team != team));
        wait.Fill(RoomFor(visit, causes));
        return new(cause.After, team ?? cause.Team, [.. cause.Links, .. wait.Links], explains)
        {
            IsOfReplan = cause.IsOfReplan,
            Breaks = wait.Breaks,
        };
    }

    private IEnumerable<Cause> Candidates(Visit visit)
    {
        var none = new Cause(visit.Work.Task);
        foreach (int before in course.TasksBefore[visit.Task])
        {
            if (AsItWent(course.Finishing(before)) is { } work)
                yield return none with { After = work };
            else if (situation.States[before].DoneAt is > 0 and var done)
                yield return none with { Links = [new(LinkKind.Reported, 0, done, situation.Tasks[before].Id)] };
        }
        if (AsItWent(visit.Previous?.Work) is { } earlier)
            yield return none with { After = earlier };
        foreach (var member in visit.Crew)
            yield return Arrival(visit, member);
        yield return none.Then(LinkKind.Pinned, situation.PinnedStart(visit.Task) ?? 0);
        yield return none.Then(LinkKind.NotBefore, situation.Tasks[visit.Task].NotBefore);
        yield return Replanned(none).Then(LinkKind.Closed, situation.States[visit.Task].ClosedUntil);
    }

    private Cause Arrival(Visit visit, Member member)
    {
        string team = situation.Mission.Teams[member.Team].Id;
        var cause = new Cause(visit.Work.Task) { Team = team, Driving = Length(course.DrivesTo(visit, member)) };
        if (member.Previous is { } previous)
            return cause with { After = AsItWent(previous.Work) };

        int free = situation.Teams[member.Team].FreeAt;
        cause = Replanned(cause);
        foreach (var drive in DrivesOf(team, situation.Now, free))
            cause = cause.Then(LinkKind.Unavailable, drive.From).Then(LinkOf(drive, visit).Kind, drive.To);
        return cause.Then(LinkKind.Unavailable, free);
    }

    /// <summary>Up to the course's disruption: by the team's or the task's work, if it ended just then.</summary>
    private Cause Replanned(Cause cause)
    {
        var after = JustEnded.Find(work => work.Teams.Contains(cause.Team))
            ?? JustEnded.Find(work => work.Task == cause.Task);
        return (cause with { After = after, IsOfReplan = situation.Now > 0 }).Then(LinkKind.EarlierPlan, situation.Now);
    }

    /// <summary>A later disruption may have cut the assignment, given it another finish, or dropped it.</summary>
    private Assignment? AsItWent(Assignment? planned) => planned is null || outcome is null
        ? planned
        : outcome.PartsOf(situation.TaskIndex[planned.Task]).FirstOrDefault(work => work.Start == planned.Start);

    /// <summary>A time without a break that would surely have held the visit, with the drives there and home.</summary>
    private long RoomFor(Visit visit, List<Cause> causes)
    {
        int site = situation.PlaceOf(situation.Tasks[visit.Task].Place);
        int[] homes = [.. visit.Crew.Select(member => situation.HomeOf(member.Team))];
        // The way home from a task without a place depends on where the team would have been.
        if (site == TravelTimes.Nowhere && homes.Any(home => home != TravelTimes.Nowhere))
            return Minutes.Never;
        long wayHome = visit.Crew.Zip(homes, (member, home) => situation.Leg(member.Team, site, home)).Append(0).Max();
        return visit.Work.Finish - visit.Work.Start + LongestDriving(causes) + wayHome;
    }

    private IEnumerable<Step> DrivesOf(string? team, int from, int until) =>
        team is null ? [] : course.DrivesOf(situation.TeamIndex[team], from, until);

    private static ChainLink LinkOf(Step drive, Visit visit) =>
        new(drive.IsWayHome ? LinkKind.WayHome : LinkKind.Drive, drive.From, drive.To, visit.Work.Task, drive.Team);

    private static int Length(IEnumerable<Step> drives) => drives.Sum(drive => drive.To - drive.From);

    private static int LongestDriving(List<Cause> causes) => causes.Max(cause => cause.Driving);
}
