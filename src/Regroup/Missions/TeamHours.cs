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
    /// <summary>After so many shifts and rests in a row without a free minute, none is expected to come.</summary>
    private const int MostPassed = 10_000;

    public static TeamHours Always { get; } = new(Calendar.Always, Calendar.Empty, Minutes.Never);

    public static TeamHours Of(Team team, Mission mission) => new(
        team.Shifts.Count == 0 ? Calendar.Always : new(team.Shifts, mission),
        team.Rests.Count == 0 ? Calendar.Empty : new(team.Rests.Select(rest => rest.AsWindow()), mission),
        team.AvailableUntil ?? Minutes.Never);

    /// <summary>The first stretch that ends after the minute, without what lies before it; or none.</summary>
    public Stretch Next(int minute)
    {
        for (int passed = 0; passed < MostPassed; passed++)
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
}
