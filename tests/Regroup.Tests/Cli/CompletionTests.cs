using Regroup.Cli.Commands;
using Regroup.Cli.Completion;

namespace Regroup.Tests.Cli;

public sealed class CompletionTests : IDisposable
{
    private readonly Workspace here = new();

    public void Dispose() => here.Dispose();

    [Theory]
    [InlineData("regroup s", "sectors serve show solve stress")]
    [InlineData("./bin/regroup completion ", "bash fish powershell zsh")]
    [InlineData("regroup solve \"my mission.json\" --max-p", "--max-plans")]
    [InlineData("regroup solve x.json --algorithm pp", "ppls ppls-lenient ppls-wn")]
    [InlineData("regroup solve x.json --objectives cost,", "cost,makespan cost,quality cost,wait")]
    [InlineData("regroup replan x.json --mode ", "repeat resume")]
    [InlineData("regroup show x.json --plan b", "balanced best-quality")]
    [InlineData("regroup explain x.json --against f", "fastest following")]
    [InlineData("regroup solve ", "")]
    [InlineData("regroup solve --json ", "")]
    [InlineData("regroup solve x.json -o ", "")]
    [InlineData("regroup completion bash --l", "")]
    public void Commands_options_and_choices_are_suggested_and_files_left_to_the_shell(string line, string expected) =>
        Assert.Equal(expected, string.Join(' ', Suggestions.For(CommandTree.Create(new([])), line).Order()));

    [Theory]
    [InlineData("zsh")]
    [InlineData("fish")]
    [InlineData("powershell")]
    public void Each_shell_gets_its_own_script(string shell) =>
        Assert.Contains($"completion {shell} --line", here.Regroup($"completion {shell}").Expect(0).Output);

    [LinuxTheory]
    [InlineData("regroup replan x.json --mode re --json", 31, "resume repeat")]
    public void Bash_completes_at_the_cursor(string line, int cursor, string expected)
    {
        var outcome = here.Run("bash", "-ec", """
            eval "$("$0" completion bash)"
            COMP_LINE=$1 COMP_POINT=$2
            _regroup "$0"
            echo "${COMPREPLY[*]}"
            """, Workspace.Program, line, $"{cursor}");

        Assert.Equal([expected], outcome.Expect(0).Lines);
    }
}
