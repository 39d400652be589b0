using System.CommandLine;
using Regroup.Cli.Terminal;

namespace Regroup.Cli.Commands;

internal static class CommandTree
{
    public static RootCommand Create(Shell shell) =>
        new("Plans missions of field teams, trading off time, cost and quality, and replans them.")
        {
            new SolveCommand(shell),
            new ReplanCommand(shell),
            new ShowCommand(shell),
            new ExplainCommand(shell),
            new StressCommand(shell),
            new ExportCommand(),
            new ServeCommand(),
            new VerifyCommand(),
            new ConvertCommand(shell),
            new GenerateCommand(shell),
            new CompareCommand(),
            new ExperimentCommand(),
            new ExampleCommand(shell),
            new CompletionCommand(),
        };
}
