using System.Diagnostics;

namespace Regroup.Cli;

/// <summary>Turns a limit on the whole process into one for the planner.</summary>
internal static class TimeBudget
{
    /// <summary>A task of the mission takes as long to write as this many assignments.</summary>
    private const int TaskInAssignments = 3;

    private static readonly TimeSpan SummaryAndExit = TimeSpan.FromMilliseconds(20);
    private static readonly TimeSpan WritingAnAssignment = TimeSpan.FromMicroseconds(2);
    private static readonly TimeSpan LongestStartUp = TimeSpan.FromMilliseconds(400);
    private static readonly TimeSpan UsualStartUp = TimeSpan.FromMilliseconds(50);

    /// <summary>Set on entering the program.</summary>
    public static long EnteredAt { get; set; }

    /// <param name="logged">The log entries to be written, each of which holds one more plan.</param>
    public static SearchOptions LeftOf(SearchOptions options, Mission mission, int logged)
    {
        var writing = WritingAnAssignment * (logged + TaskInAssignments) * mission.Tasks.Count;
        var left = options.TimeLimit - Spent() - writing - SummaryAndExit;
        return options with { TimeLimit = left > TimeSpan.Zero ? left : TimeSpan.Zero, IncludesWriting = true };
    }

    /// <summary>In seconds: a limit that would leave most of its time to the search, going by this run.</summary>
    public static int Ample() => (int)Math.Ceiling(3 * Spent().TotalSeconds);

    private static TimeSpan Spent()
    {
        using var process = Process.GetCurrentProcess();
        var age = DateTime.UtcNow - process.StartTime.ToUniversalTime();
        var inProgram = Stopwatch.GetElapsedTime(EnteredAt);
        // A script that ends in "exec" hands its own age on to this process.
        return age >= inProgram && age <= inProgram + LongestStartUp ? age : inProgram + UsualStartUp;
    }
}
