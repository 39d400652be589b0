using System.CommandLine;
using Regroup.Cli.Terminal;

namespace Regroup.Cli.Commands;

internal static class CommandTree
{
    private const string About = "Plans missions of field teams, trading off time, cost and quality, and replans them.";

    /// <summary>A command that runs against the clock does not wait for the others to be set up.</summary>
    public static RootCommand For(Shell shell) => shell.Arguments switch
    {
        ["solve", ..] => new(About) { new SolveCommand(shell) },
        ["replan", ..] => new(About) { new ReplanCommand(shell) },
        _ => Create(shell),
    };

    public static RootCommand Create(Shell shell) =>
        new(About)
        {
            new SolveCommand(shell),
            new ReplanCommand(shell),
            new ShowCommand(shell),
            new ExplainCommand(shell),
            new StressCommand(shell),
            new GainCommand(shell),
            new ExportCommand(),
            new ServeCommand(),
            new VerifyCommand(),
            new ConvertCommand(shell),
            new SectorsCommand(shell),
            new GenerateCommand(shell),
            new CompareCommand(),
            new ExperimentCommand(),
            new ExampleCommand(shell),
            new CompletionCommand(),
        };
}
