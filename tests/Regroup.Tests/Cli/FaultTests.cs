using System.Runtime.Versioning;
using Regroup.Formats;

namespace Regroup.Tests.Cli;

/// <summary>Whatever goes wrong around the program, the files that were there stay as they were.</summary>
[UnsupportedOSPlatform("windows")]
public sealed class FaultTests : IDisposable
{
    /// <summary>No file may grow past 1 KB. The runtime maps its code through a file, unless told not to.</summary>
    private const string SmallDisk = "export DOTNET_EnableWriteXorExecute=0; ulimit -c 0 -f 1;";

    private const string Solve = "regroup solve examples/earthquake.json --time-limit 0";

    private readonly Workspace here = new();

    public FaultTests()
    {
        here.Variables["PATH"] =
            $"{Path.GetDirectoryName(Workspace.Program)}:{Environment.GetEnvironmentVariable("PATH")}";
        here.Write("old.json", "old");
        MissionTables.Write(here.PathOf("tables"), Samples.Valley);
        PlanSetFile.Write(here.PathOf("plans.json"), Fuzzing.Corpus.ValleyPlans);
    }

    public void Dispose() => here.Dispose();

    [LinuxTheory]
    [InlineData($"{SmallDisk} trap '' XFSZ; {Solve} -o old.json", "old.json: The file cannot be written")]
    [InlineData($"{SmallDisk} trap '' XFSZ; regroup convert examples/earthquake.json -o tables", "cannot be written")]
    [InlineData($"{Solve} -o /dev/full", "No space left")]
    [InlineData("regroup show plans.json --json >/dev/full", "No space left")]
    [InlineData("regroup show absent.json 2>/dev/full", "")]
    public void A_full_disk_is_an_error_that_changes_nothing(string script, string cause) =>
        AssertRefused(script, cause);

    [LinuxTheory]
    [InlineData("regroup solve tables -o tables/tasks.csv")]
    [InlineData("regroup convert tables -o linked")]
    [InlineData("regroup convert valley.json -o linked/up.json")]
    [InlineData("regroup export plans.json -o orders.csv")]
    public void No_output_replaces_an_input(string script)
    {
        Directory.CreateSymbolicLink(here.PathOf("linked"), "tables");
        File.CreateSymbolicLink(here.PathOf("tables/up.json"), "../valley.json");
        File.CreateSymbolicLink(here.PathOf("orders.csv"), "plans.json");

        AssertRefused(script, "also the input");
    }

    [LinuxTheory]
    [InlineData("tables/teams.csv")]
    public void A_read_only_folder_is_refused(string output)
    {
        // Root may write anywhere, unless it gives up that right.
        string plainly = Environment.IsPrivilegedProcess ? "setpriv --bounding-set -dac_override" : "";

        AssertRefused($"chmod a-w tables; trap 'chmod u+w tables' EXIT; {plainly} {Solve} -o {output}",
            "no permission");
    }

    [LinuxTheory]
    [InlineData("old.json")]
    public void A_kill_during_a_write_leaves_the_old_file_and_a_draft_that_a_later_write_removes(string output)
    {
        const int KilledAtTheSizeLimit = 128 + 25;
        here.Run("bash", "-c", $"{SmallDisk} {Solve} -o {output}; exit $?").Expect(KilledAtTheSizeLimit);
        string abandoned = Assert.Single(Directory.GetFiles(here.Folder, "*.tmp"));
        Assert.Equal(("old", 1024), (here.Read(output), new FileInfo(abandoned).Length));

        using var busy = new FileStream(Drafts.Beside(abandoned), FileMode.CreateNew, FileAccess.Write, FileShare.None);
        foreach (string draft in new[] { abandoned, busy.Name })
            File.SetLastWriteTimeUtc(draft, DateTime.UtcNow.AddHours(-1));
        MissionFile.Write(here.PathOf(output), Samples.Valley);

        Assert.Equal([busy.Name], Directory.GetFiles(here.Folder, "*.tmp"));
    }

    private void AssertRefused(string script, string cause)
    {
        string[] before = Contents();

        string error = here.Run("bash", "-c", script).Expect(2).Error;

        Assert.Contains(cause, error);
        Assert.DoesNotMatch("Exception|itself failed", error);
        Assert.Equal(before, Contents());
    }

    private string[] Contents() =>
    [
        .. new[] { here.Folder, here.PathOf("tables") }.SelectMany(Directory.GetFiles).Order()
            .Select(file => $"{file}: {File.ReadAllText(file)}"),
    ];
}
