namespace Regroup.Advice;

/// <summary>
/// Reads off the calendars when a visit could not have gone on: a team rests or is off shift, or the site is outside
/// its hours. Where two shifts or open windows touch, the break between them takes no time.
/// </summary>
internal static class Breaks
{
    /// <summary>Those that end after the given minute, and by the visit's start. The site's come first.</summary>
    public static List<ChainLink> Before(Visit visit, int from, Situation situation)
    {
        var (task, start) = (visit.Work.Task, visit.Work.Start);
        List<ChainLink> breaks = [];
        void Add(LinkKind kind, IEnumerable<Period> periods, string? team) =>
            breaks.AddRange(periods.Select(period => new ChainLink(kind, period.From, period.Until, task, team)));

        Add(LinkKind.OutsideHours, Gaps(situation.OpenHoursOf(visit.Task), from, start), null);
        foreach (var member in visit.Crew)
        {
            var (hours, team) = (situation.HoursOf(member.Team), situation.Mission.Teams[member.Team].Id);
            Add(LinkKind.OffShift, Gaps(hours.Shifts, from, start), team);
            Add(LinkKind.Rest, hours.Rests.Between(from, start).Where(rest => rest.Until <= start), team);
        }
        return breaks;
    }

    public static bool IsBreak(this LinkKind kind) =>
        kind is LinkKind.Rest or LinkKind.OffShift or LinkKind.OutsideHours;

    /// <summary>Whether time passes only because a break is near.</summary>
    public static bool LeadsToBreak(this LinkKind kind) =>
        kind is LinkKind.BeforeRest or LinkKind.BeforeShiftEnd or LinkKind.BeforeClosing or LinkKind.WayHome;

    /// <summary>The kind of a wait for a break of this kind to come.</summary>
    public static LinkKind WaitFor(LinkKind kind) => kind switch
    {
        LinkKind.Rest => LinkKind.BeforeRest,
        LinkKind.OffShift => LinkKind.BeforeShiftEnd,
        _ => LinkKind.BeforeClosing,
    };

    /// <summary>The whole break, of which the link may be only a part.</summary>
    public static Reason AsReason(this ChainLink pause, Situation situation)
    {
        int task = situation.TaskIndex[pause.Task];
        if (pause.Team is not { } team)
        {
            var closed = GapAround(pause, situation.OpenHoursOf(task));
            return Over(closed, new(ReasonCode.OutsideHours) { Place = situation.Tasks[task].Place });
        }
        var hours = situation.HoursOf(situation.TeamIndex[team]);
        return pause.Kind == LinkKind.Rest
            ? Over(hours.Rests.Next(pause.From), new(ReasonCode.OnBreak) { Teams = [team] })
            : Over(GapAround(pause, hours.Shifts), new(ReasonCode.OffShift) { Teams = [team] });
    }

    private static Reason Over(Period period, Reason reason) =>
        reason with { At = Math.Max(0, period.From), Until = period.Until };

    /// <summary>A calendar is only read forwards, so this begins ever further back.</summary>
    private static Period GapAround(ChainLink pause, Calendar calendar)
    {
        int from = 0;
        for (long back = 1; from == 0 && back / 2 < pause.From; back *= 2)
            from = calendar.Between((int)Math.Max(0, pause.From - back), pause.From).LastOrDefault().Until;
        return new(from, calendar.Next(pause.From).From);
    }

    /// <summary>What lies between the periods, from the first minute up to the period that holds the second.</summary>
    private static IEnumerable<Period> Gaps(Calendar calendar, int from, int until)
    {
        int end = from;
        foreach (var period in calendar.Between(from, until + 1))
        {
            if (period.From > from)
                yield return new(end, period.From);
            end = period.Until;
        }
    }
}
