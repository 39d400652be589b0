using System.CommandLine;
using Regroup.Cli.Completion;

namespace Regroup.Cli.Commands;

/// <summary>Prints a script for a shell. On each Tab, that calls this command again with the line so far.</summary>
internal sealed class CompletionCommand : Command
{
    private static readonly Argument<string> ShellName = new("SHELL") { Description = "The shell that you use." };

    private static readonly Option<string> Line = new("--line") { Hidden = true };

    public CompletionCommand() : base("completion", "Print a script that makes Tab complete these commands.")
    {
        ShellName.AcceptOnlyFromAmong("bash", "zsh", "fish", "powershell");
        Add(ShellName);
        Add(Line);
        SetAction(Run);
    }

    private static int Run(ParseResult parsed)
    {
        if (parsed.GetValue(Line) is { } line)
        {
            foreach (string word in Suggestions.For(parsed.RootCommandResult.Command, line))
                Console.Out.Write($"{word}\n");
            return (int)ExitCode.Done;
        }
        string shell = parsed.GetRequiredValue(ShellName);
        using var script = new StreamReader(typeof(CompletionCommand).Assembly
            .GetManifestResourceStream($"completion.{(shell == "powershell" ? "ps1" : shell)}")!);
        Console.Out.Write(script.ReadToEnd());
        return (int)ExitCode.Done;
    }
}
