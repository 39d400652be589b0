namespace Regroup;

/// <summary>The verifier's own reading of a team's calendars.</summary>
internal static class Hours
{
    /// <summary>The first shift that ends after the minute, cut short where the team leaves the mission.</summary>
    public static Period NextShift(TeamHours hours, int minute)
    {
        var (from, until) = hours.Shifts.Next(minute);
        return Math.Max(from, minute) < hours.Until ? new(from, Math.Min(until, hours.Until)) : Period.None;
    }

    /// <summary>The end of the shift that holds the minute, or 0 if there is none.</summary>
    public static int ShiftEnd(TeamHours hours, int minute) =>
        NextShift(hours, minute) is var shift && shift.From <= minute ? shift.Until : 0;

    /// <summary>
    /// The first arrival of a drive that lies within one shift, between two rests and between the two minutes.
    /// </summary>
    public static int? FirstArrival(TeamHours hours, int leg, long from, int until)
    {
        for (int passed = 0; passed < 10 * Limits.BreaksInARow && from + leg <= until; passed++)
        {
            if (leg == 0)
                return (int)from;
            var (shift, rest) = (NextShift(hours, (int)from), hours.Rests.Next((int)from));
            if (shift.From > from)
                from = shift.From;
            else if (rest.From < from + leg)
                from = rest.Until;
            else if (shift.Until < from + leg)
                from = shift.Until;
            else
                return (int)from + leg;
        }
        return null;
    }

    /// <summary>Whether the team's hours never run out, and have room for any visit.</summary>
    public static bool AreBoundless(TeamHours hours) =>
        hours.Shifts == Calendar.Always && !hours.Rests.Repeats && hours.Until == Minutes.Never;
}
