using System.Diagnostics;
using System.Text;
using System.Text.Json.Nodes;
using Regroup.Formats;

namespace Regroup.Tests.Cli;

internal sealed record Outcome(int ExitCode, string Output, string Error)
{
    public JsonNode Json => JsonNode.Parse(Output)!;

    public string[] Lines => Output.ReplaceLineEndings("\n").TrimEnd('\n').Split('\n');

    public Outcome Expect(int exitCode)
    {
        Assert.True(ExitCode == exitCode, $"Exit code {ExitCode}, not {exitCode}:\n{Output}\n{Error}");
        return this;
    }
}

/// <summary>A folder of its own, with the examples and valley.json, in which real processes run.</summary>
internal sealed class Workspace : IDisposable
{
    /// <summary>Ends a process that hangs. No test depends on how long one takes.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(4);

    public Workspace()
    {
        Directory.CreateDirectory(PathOf("examples"));
        foreach (string example in Directory.GetFiles(Samples.InRepository("examples")))
            File.Copy(example, PathOf($"examples/{Path.GetFileName(example)}"));
        Variables["REGROUP_ROADS"] = PathOf("roads");
        MissionFile.Write(PathOf("valley.json"), Samples.Valley);
    }

    public static string Configuration { get; } = new DirectoryInfo(AppContext.BaseDirectory).Parent!.Name;

    /// <summary>The one that users run. The copy beside the tests is not precompiled.</summary>
    public static string Program { get; } = Samples.InRepository(
        $"src/Regroup.Cli/bin/{Configuration}/net10.0/regroup{(OperatingSystem.IsWindows() ? ".exe" : "")}");

    public string Folder { get; } = Directory.CreateTempSubdirectory("regroup-").FullName;

    public Dictionary<string, string> Variables { get; } = new() { ["COLUMNS"] = "80" };

    public string[] Files => [.. Directory.GetFiles(Folder).Select(path => Path.GetFileName(path)).Order()];

    public string PathOf(string name) => Path.Join(Folder, name);

    public string Read(string name) => File.ReadAllText(PathOf(name));

    public void Write(string name, string text) => File.WriteAllText(PathOf(name), text);

    /// <summary>Runs regroup with the words of the line, and then those that may hold spaces.</summary>
    public Outcome Regroup(string line, params string[] more) =>
        Run(Program, [.. line.Split(' ', StringSplitOptions.RemoveEmptyEntries), .. more]);

    public Outcome Run(string program, params string[] arguments) => Finish(Start(program, arguments));

    public Process Start(string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = Folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
        };
        // These processes end too soon to gain from compiling their hot code again.
        start.Environment["DOTNET_TC_CallCounting"] = "0";
        foreach (var (name, value) in Variables)
            start.Environment[name] = value;
        return Process.Start(start)!;
    }

    public static Outcome Finish(Process process)
    {
        using (process)
        {
            var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
            if (!process.WaitForExit(Patience))
                process.Kill(entireProcessTree: true);
            process.WaitForExit();
            return new(process.ExitCode, output.Result, error.Result);
        }
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}

/// <summary>For tests that need signals or a POSIX shell, and GNU's env.</summary>
internal sealed class LinuxTheoryAttribute : TheoryAttribute
{
    public LinuxTheoryAttribute() => Skip = OperatingSystem.IsLinux() ? null : "Needs Linux.";
}
