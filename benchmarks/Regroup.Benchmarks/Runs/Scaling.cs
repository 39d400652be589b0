using System.Diagnostics;
using Regroup.Formats;
using Regroup.Research;

namespace Regroup.Benchmarks;

/// <summary>Takes a generated mission of one size from its file to the teams' orders, and measures each step.</summary>
internal static class Scaling
{
    public static readonly int[] Sizes = [75, 750, 7_500];

    /// <summary>Each as a command, and as the call that does the command's main work.</summary>
    public static readonly Stage[] Stages =
    [
        new("reading JSON", "convert mission.json -o copy.json", job => MissionFile.Read(job.PathOf("mission.json"))),
        new("reading a workbook", "convert mission.xlsx -o copy.json",
            job => MissionFile.Read(job.PathOf("mission.xlsx"))),
        new("first plan", $"solve mission.json --time-limit 0 --threads {Runner.Threads} -o first.json",
            job => FirstPlans(job.Plans.Mission)),
        new("verifying", "verify plans.json", job => Verifier.Verify(job.Plans)),
        new("export as CSV", "export plans.json -o orders.csv",
            job => ExportFile.Write(Stream.Null, ".csv", job.Plans)),
        new("export as a workbook", "export plans.json -o orders.xlsx",
            job => ExportFile.Write(Stream.Null, ".xlsx", job.Plans)),
    ];

    private static readonly TimeSpan WarmUp = TimeSpan.FromSeconds(1);

    /// <returns>By stage, the time of a warm call, without start-up, and the command's peak memory.</returns>
    public static Outcome[] Measure(int tasks, int seed)
    {
        var shape = Generator.Presets[0].Shape with { Tasks = tasks, Teams = Math.Min(tasks / 5, Limits.Teams) };
        var scratch = Directory.CreateTempSubdirectory("regroup-benchmark");
        try
        {
            var job = new Material(scratch.FullName, FirstPlans(Generator.Mission(shape, seed)));
            MissionFile.Write(job.PathOf("mission.json"), job.Plans.Mission);
            MissionTables.Write(job.PathOf("mission.xlsx"), job.Plans.Mission);
            PlanSetFile.Write(job.PathOf("plans.json"), job.Plans);
            return Array.ConvertAll(Stages, stage => Outcome.Verified(job.Plans, Warm(() => stage.Call(job))) with
            {
                PeakMegabytes = RegroupProcess.Metered(job.Folder, job.Arguments(stage.Command)).PeakMegabytes,
            });
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }

    private static PlanSet FirstPlans(Mission mission) =>
        Planner.Solve(mission, new() { TimeLimit = TimeSpan.Zero, Threads = Runner.Threads });

    /// <summary>The median of three calls, once the JIT compiler has settled.</summary>
    private static TimeSpan Warm(Action call)
    {
        for (var warming = Stopwatch.StartNew(); warming.Elapsed < WarmUp;)
            call();
        return Enumerable.Range(0, 3).Select(_ =>
        {
            long began = Stopwatch.GetTimestamp();
            call();
            return Stopwatch.GetElapsedTime(began);
        }).Order().ToArray()[1];
    }

    public sealed record Stage(string Name, string Command, Action<Material> Call);

    public sealed record Material(string Folder, PlanSet Plans)
    {
        public string PathOf(string name) => Path.Combine(Folder, name);

        /// <summary>The words of a command, with the full paths of its files.</summary>
        public string[] Arguments(string command) =>
            Array.ConvertAll(command.Split(' '), word => Path.HasExtension(word) ? PathOf(word) : word);
    }
}
