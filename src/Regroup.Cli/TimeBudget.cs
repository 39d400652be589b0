using System.Diagnostics;

namespace Regroup.Cli;

/// <summary>Turns a limit on the whole process into one for the planner.</summary>
internal static class TimeBudget
{
    private static readonly TimeSpan SummaryAndExit = TimeSpan.FromMilliseconds(30);
    private static readonly TimeSpan WritingAnAssignment = TimeSpan.FromMicroseconds(1.5);
    private static readonly TimeSpan LongestStartUp = TimeSpan.FromMilliseconds(400);
    private static readonly TimeSpan UsualStartUp = TimeSpan.FromMilliseconds(50);

    /// <summary>Set on entering the program.</summary>
    public static long EnteredAt { get; set; }

    /// <param name="logged">The log entries to be written, each of which holds one more plan.</param>
    public static TimeSpan LeftOf(SearchOptions options, Mission mission, int logged)
    {
        double left = (options.TimeLimit - Spent() - SummaryAndExit).TotalSeconds;
        double plans = logged + (options.Objectives.Count == 1 ? 1.0 : options.MaxPlans);
        // A huge --max-plans means "keep them all", and must not starve the search.
        double writing = Math.Min(WritingAnAssignment.TotalSeconds * plans * mission.Tasks.Count, left / 2);
        return TimeSpan.FromSeconds(Math.Max(0, left - writing));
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
