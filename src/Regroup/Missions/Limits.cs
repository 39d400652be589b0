using static System.FormattableString;

namespace Regroup;

/// <summary>What input may hold. Within these limits no time overflows an int, and no objective is infinite.</summary>
internal static class Limits
{
    public const int Tasks = 10_000;
    public const int Teams = 1_000;
    public const int Places = Tasks + Teams;
    public const int Modes = 20;
    public const int Skills = 1_000;
    public const int Events = 10_000;
    public const int Disruptions = 10_000;

    /// <summary>A marker may follow each report.</summary>
    public const int LogEntries = 2 * Disruptions + 1;

    /// <summary>In one list of shifts, rests or open hours.</summary>
    public const int Windows = 1_000;

    /// <summary>Those of <see cref="Windows"/> that repeat.</summary>
    public const int RepeatingWindows = 100;

    /// <summary>After so many shifts and rests in a row without the room that is sought, none is expected.</summary>
    public const int BreaksInARow = 10_000;

    /// <summary>In characters, for the ids of all things, for skills, and for the mission's name and unit.</summary>
    public const int NameLength = 1_000;

    /// <summary>No assignment ends later.</summary>
    public const int Makespan = 1_000_000_000;

    /// <summary>
    /// All tasks in a row, each at its slowest and after the longest way. What is left of <see cref="Makespan"/> holds
    /// the latest <see cref="Moment"/> and a task that is running then.
    /// </summary>
    public const int SerialMinutes = 800_000_000;

    /// <summary>The least time that work may take. Less could round to no time, and so gather no quality.</summary>
    public const double ShortestWork = 10 * Minutes.Tolerance;

    public static readonly Interval Moment = new(0, 100_000_000, "a minute of the mission");
    public static readonly Interval WindowStart = new(-100_000_000, 100_000_000, "the start of a window");
    public static readonly Interval Due = new(-100_000_000, 100_000_000, "a due time in minutes");
    public static readonly Interval Cycle = new(2, 100_000_000, "a repeat in minutes", " For every day, write 1440.");
    public static readonly Interval Duration = new(0, 10_000_000, "a duration in minutes");
    public static readonly Interval Leg = new(0, 1_000_000, "a leg in minutes", " Write null where there is no way.");
    public static readonly Interval CrewSize = new(0, int.MaxValue, "a number of teams");
    public static readonly Interval Work = new(1e-6, 1e12, "work", " Write 0 for a skill that is not needed.");
    public static readonly Interval Rate = new(1e-9, 1e12, "a rate", " Leave out a skill that the team lacks.");
    public static readonly Interval Cost = new(0, 1e12, "a cost per minute");
    public static readonly Interval Quality = new(1e-9, 1e12, "a quality per minute");
    public static readonly Interval Speed = new(0.01, 100_000, "a speed in km/h");
    public static readonly Interval SpeedFactor = new(0.01, 100, "a speed factor", " For twice as fast, write 2.");
    public static readonly Interval Priority = new(0.001, 1_000_000, "a priority", " The usual one is 1.");
    public static readonly Interval Percent = new(0, 100, "a percentage");
    public static readonly Interval Total = new(0, 1e24, "a limit");
    public static readonly Interval Detour = new(1, 100, "a detour factor", " For ways 30% longer, write 1.3.");
    public static readonly Interval Slowdown = new(1, 20, "a slowdown", " For times half as long again, write 1.5.");
    public static readonly Interval Latitude = new(-90, 90, "a latitude");
    public static readonly Interval Longitude = new(-180, 180, "a longitude");
    public static readonly Interval Year = new(1000, 7000, "the year of the start");

    public static string TooMany(long count, string things, int limit) =>
        Invariant($"There are {count:N0} {things}; the limit is {limit:N0}.");
}

/// <summary>The values, both ends included, that one kind of field may take.</summary>
internal sealed record Interval(double Min, double Max, string Kind, string Advice = "")
{
    /// <summary>False for NaN.</summary>
    public bool Contains(double value) => value >= Min && value <= Max;

    public string Objection(double value) =>
        Invariant($"{value} is out of range: {Kind} is from {Min:#,0.#########} to {Max:#,0}.{Advice}");
}
