using System.CommandLine;
using Regroup.Cli.Terminal;
using Regroup.Formats;

namespace Regroup.Cli.Commands;

internal sealed class SolveCommand(Shell shell)
    : ReportingCommand("solve", "Plan a mission.", [Flag.Mission, Output, .. SearchFlags.All])
{
    private static readonly Option<string> Output =
        Flag.Output("Where to write the plans. Default: a new file in this folder, named after the mission's.");

    protected override ExitCode Run(ParseResult parsed, bool asJson)
    {
        var options = SearchFlags.Read(parsed);
        string input = parsed.GetRequiredValue(Flag.Mission);
        var mission = MissionFile.Read(input, new Remarks(Screen.Tell));
        string output = parsed.GetValue(Output) ?? OutputPath.ForPlans(input);
        OutputPath.Check(output, input);

        return new PlanningRun(shell, options, output, asJson).Run(mission, logged: 0,
            (timed, progress, stop) => Planner.Solve(mission, timed, progress, stop));
    }
}
