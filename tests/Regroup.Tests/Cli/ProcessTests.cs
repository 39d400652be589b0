namespace Regroup.Tests.Cli;

/// <summary>The program among its neighbours: signals, pipes and shells.</summary>
public sealed class ProcessTests : IDisposable
{
    private readonly Workspace here = new();

    public void Dispose() => here.Dispose();

    [LinuxTheory]
    [InlineData("INT")]
    [InlineData("TERM")]
    public void A_signal_ends_the_search_and_the_best_plans_are_written(string signal)
    {
        // A test run in the background ignores SIGINT, and its children would inherit that.
        var process = here.Start("env", "--default-signal", Workspace.Program,
            "solve", "examples/earthquake.json", "--time-limit", "100000", "--threads", "1", "-o", "plans.json");
        // Only the search can use this much of the processor.
        while (!process.WaitForExit(50) && process.TotalProcessorTime < TimeSpan.FromSeconds(1.5))
            process.Refresh();

        here.Run("sh", "-c", $"kill -{signal} {process.Id}");

        Assert.Contains("Stopped early", Workspace.Finish(process).Expect(0).Error);
        here.Regroup("verify plans.json").Expect(0);
    }

    [LinuxTheory]
    [InlineData("")]
    [InlineData("--json")]
    public void A_closed_pipe_is_harmless(string format)
    {
        var piped = here.Run("bash", "-o", "pipefail", "-c",
            $"'{Workspace.Program}' solve valley.json --time-limit 0 {format} | true").Expect(0);

        Assert.Equal("", piped.Error);
        here.Regroup("verify valley.plans.json").Expect(0);
    }

    [LinuxTheory]
    [InlineData("day one's $plans.json")]
    [InlineData("-dash.json")]
    public void The_next_command_works_as_printed(string output)
    {
        string next = here.Regroup("solve valley.json --time-limit 0", $"--output={output}").Expect(0).Lines[^1];

        Assert.Contains("urban: T", here.Run("sh", "-c", next).Expect(0).Output);
    }

    [Fact]
    public void The_next_command_uses_the_bare_name_if_that_finds_this_program()
    {
        here.Variables["PATH"] = Path.GetDirectoryName(Workspace.Program)!;

        var solved = here.Regroup("solve valley.json --time-limit 0").Expect(0);

        Assert.Equal("  regroup show valley.plans.json --plan balanced", solved.Lines[^1]);
    }
}
