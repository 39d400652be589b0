namespace Regroup;

/// <summary>Minutes on duty without a break: a shift, or the part of one between two rests.</summary>
/// <param name="Shift">The whole shift. For a team without shifts, all time.</param>
internal readonly record struct Stretch(int From, int Until, Period Shift)
{
    public static Stretch None => new(Minutes.Never, Minutes.Never, Period.None);

    public bool Exists => From != Minutes.Never;
}

/// <summary>When a team may work and drive.</summary>
/// <param name="Until">The minute at which it leaves the mission, and so the end of its last shift.</param>
internal sealed record TeamHours(Calendar Shifts, Calendar Rests, int Until)
{
    public static TeamHours Always { get; } = new(Calendar.Always, Calendar.Empty, Minutes.Never);

    /// <summary>The first stretch that ends after the minute, without what lies before it; or none.</summary>
    public Stretch Next(int minute)
    {
        for (int passed = 0; passed < Limits.BreaksInARow; passed++)
        {
            var shift = Shifts.Next(minute);
            if ((minute = Math.Max(minute, shift.From)) >= Until)
                break;
            var rest = Rests.Next(minute);
            shift = shift with { Until = Math.Min(shift.Until, Until) };
            if (rest.From > minute)
                return new(minute, Math.Min(shift.Until, rest.From), shift);
            minute = rest.Until;
        }
        return Stretch.None;
    }

    /// <summary>The shift that holds the minute, whether or not the team rests then.</summary>
    public Period? ShiftAt(int minute) =>
        minute < Until && Shifts.At(minute) is { } shift ? shift with { Until = Math.Min(shift.Until, Until) } : null;

    /// <summary>The first start of so many minutes that lie within one stretch and between the two times.</summary>
    public int? FirstRoom(int length, int from, int until = Minutes.Never) =>
        Rooms(length, from, until).Select(room => (int?)room.From).FirstOrDefault();

    /// <summary>The last start of so many minutes that lie within one stretch and between the two times.</summary>
    public int? LastRoom(int length, int from, int until)
    {
        // Stretches can only be walked forwards, so look back twice as far each time.
        for (long span = Math.Max(1, length); ; span *= 2)
        {
            int since = (int)Math.Max(from, until - span);
            int? start = Rooms(length, since, until).Max(room => (int?)room.Until - length);
            if (start is not null || since == from)
                return start;
        }
    }

    private IEnumerable<Period> Rooms(int length, int from, int until)
    {
        var stretch = Next(from);
        for (int passed = 0; passed < Limits.BreaksInARow && stretch.From < until; passed++)
        {
            int end = Math.Min(stretch.Until, until);
            if (end - stretch.From >= length)
                yield return new(stretch.From, end);
            stretch = Next(stretch.Until);
        }
    }
}
