using System.Diagnostics;
using System.Globalization;
using System.Text.Json;
using Regroup.Formats;

namespace Regroup.Benchmarks;

/// <summary>Runs the real command, timed from its start to its exit.</summary>
internal static class RegroupProcess
{
    /// <summary>Reports a child's exact peak memory, which .NET forgets once the child has ended.</summary>
    private const string GnuTime = "/usr/bin/time";

    private static readonly string Folder = Path.GetFullPath((string)AppContext.GetData("Regroup.Folder")!);

    public static string Program { get; } = Path.Combine(Folder, "regroup");

    /// <summary>Changes whenever the program does.</summary>
    public static string Build { get; } =
        Digest.OfFiles(Directory.GetFiles(Folder, "?egroup*.dll").Order(StringComparer.Ordinal));

    public static Outcome Run(string[] arguments)
    {
        var scratch = Directory.CreateTempSubdirectory("regroup-benchmark");
        try
        {
            string plans = Path.Combine(scratch.FullName, "plans.json");
            var (time, peak) = Metered(scratch.FullName, [.. arguments, "-o", plans]);

            using var written = JsonDocument.Parse(File.ReadAllBytes(plans));
            return Outcome.Verified(PlanSetFile.Read(plans), time) with
            {
                PeakMegabytes = peak,
                Digest = Digest.Of(written.RootElement.GetProperty("plans").GetRawText()),
            };
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }

    /// <param name="scratch">A folder for the meter's file.</param>
    public static (TimeSpan Time, double? PeakMegabytes) Metered(string scratch, string[] arguments)
    {
        string peak = Path.Combine(scratch, "peak");
        string[] meter = OperatingSystem.IsLinux() && File.Exists(GnuTime) ? [GnuTime, "-f", "%M", "-o", peak] : [];
        var time = Time([.. meter, Program, .. arguments], imports: Path.Combine(scratch, "roads"));
        return (time,
            meter is [] ? null : long.Parse(File.ReadLines(peak).Last(), CultureInfo.InvariantCulture) * 1024 / 1e6);
    }

    public static Outcome Stress(PlanSet set, int seed)
    {
        string plans = Path.GetTempFileName();
        try
        {
            PlanSetFile.Write(plans, set);
            string[] command = [Program, "stress", plans, "--scenarios", "1000", "--seed", $"{seed}"];
            return Outcome.Verified(set, Time(command));
        }
        finally
        {
            File.Delete(plans);
        }
    }

    /// <param name="imports">A folder for imported roads, so that none is found from an earlier run.</param>
    private static TimeSpan Time(string[] command, string? imports = null)
    {
        var start = new ProcessStartInfo(command[0], command[1..])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["REGROUP_ROADS"] = imports },
        };
        long began = Stopwatch.GetTimestamp();
        using var process = Process.Start(start)!;
        var messages = process.StandardError.ReadToEndAsync();
        process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        var time = Stopwatch.GetElapsedTime(began);
        // 3 means that some work is unserved, which the verifier judges.
        CheckFailedException.Unless(process.ExitCode is 0 or 3,
            $"{string.Join(' ', command)} ended with {process.ExitCode}: {messages.Result}");
        return time;
    }
}
