using System.Diagnostics;

namespace Regroup.Cli;

/// <summary>Turns a limit on the whole process into one for the planner.</summary>
internal static class TimeBudget
{
    /// <summary>A task of the mission takes as long to write as this many assignments.</summary>
    private const int TaskInAssignments = 3;

    private static readonly TimeSpan SummaryAndExit = TimeSpan.FromMilliseconds(20);
    private static readonly TimeSpan WritingAnAssignment = TimeSpan.FromMicroseconds(2);

    /// <summary>A script that ends in "exec" hands its own time on to this process, so no more is believed.</summary>
    private static readonly TimeSpan LongestStartUp = TimeSpan.FromMilliseconds(150);

    /// <summary>
    /// So short a search about doubles what the plans are worth, so a slow start must not take it away.
    /// </summary>
    private static readonly TimeSpan FirstGains = TimeSpan.FromMilliseconds(50);

    private static long enteredAt;
    private static TimeSpan startUp;

    private static TimeSpan Spent => startUp + Stopwatch.GetElapsedTime(enteredAt);

    /// <summary>
    /// On entering the program. The runtime has started on one thread, so its processor time stands in for the age of
    /// the process, which is slow to find out.
    /// </summary>
    public static void Begin()
    {
        (enteredAt, startUp) = (Stopwatch.GetTimestamp(), Environment.CpuUsage.TotalTime);
        startUp = startUp < LongestStartUp ? startUp : LongestStartUp;
    }

    /// <param name="logged">The log entries to be written, each of which holds one more plan.</param>
    public static SearchOptions LeftOf(SearchOptions options, Mission mission, int logged)
    {
        var writing = WritingAnAssignment * (logged + TaskInAssignments) * mission.Tasks.Count;
        var left = options.TimeLimit - Spent - writing - SummaryAndExit;
        return options with
        {
            TimeLimit = left > TimeSpan.Zero ? left : TimeSpan.Zero,
            LeastSearch = options.TimeLimit / 6 < FirstGains ? options.TimeLimit / 6 : FirstGains,
            IncludesWriting = true,
        };
    }

    /// <summary>In seconds: a limit that would leave most of its time to the search, going by this run.</summary>
    public static int Ample() => (int)Math.Ceiling(3 * Spent.TotalSeconds);
}
