using System.Diagnostics;

namespace Regroup.Cli;

/// <summary>Turns a limit on the whole process into one for the planner.</summary>
internal static class TimeBudget
{
    private static readonly TimeSpan SummaryAndExit = TimeSpan.FromMilliseconds(80);
    private static readonly TimeSpan WritingAnAssignment = TimeSpan.FromMicroseconds(4);
    private static readonly TimeSpan LongestStartUp = TimeSpan.FromMilliseconds(400);
    private static readonly TimeSpan UsualStartUp = TimeSpan.FromMilliseconds(50);

    /// <summary>Set on entering the program.</summary>
    public static long EnteredAt { get; set; }

    /// <param name="logged">The log entries to be written, each of which holds one more plan.</param>
    public static SearchOptions LeftOf(SearchOptions options, Mission mission, int logged)
    {
        var left = options.TimeLimit - Spent() - SummaryAndExit - WritingAnAssignment * logged * mission.Tasks.Count;
        return options with
        {
            TimeLimit = left > TimeSpan.Zero ? left : TimeSpan.Zero,
            TimeToWriteAssignment = WritingAnAssignment,
        };
    }

    private static TimeSpan Spent()
    {
        using var process = Process.GetCurrentProcess();
        var age = DateTime.UtcNow - process.StartTime.ToUniversalTime();
        var inProgram = Stopwatch.GetElapsedTime(EnteredAt);
        // A script that ends in "exec" hands its own age on to this process.
        return age >= inProgram && age <= inProgram + LongestStartUp ? age : inProgram + UsualStartUp;
    }
}
