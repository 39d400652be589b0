using System.CommandLine;
using Regroup.Cli.Terminal;
using Regroup.Cli.Views;
using Regroup.Formats;

namespace Regroup.Cli.Commands;

internal sealed class ConvertCommand(Shell shell)
    : ReportingCommand("convert", "Write a mission of any format as JSON.", Flag.Mission, Output)
{
    private static readonly Option<string> Output = Flag.Output("The .json file to write.", required: true);

    protected override ExitCode Run(ParseResult parsed, bool asJson)
    {
        var (input, output) = (parsed.GetRequiredValue(Flag.Mission), parsed.GetRequiredValue(Output));
        if (!output.EndsWith(".json", StringComparison.OrdinalIgnoreCase))
            throw new InputException(Output.Name, $"'{output}' does not end in .json, the format that convert writes.");
        var mission = MissionFile.Read(input, new Remarks(Screen.Tell));
        OutputPath.Check(output, input);
        MissionFile.Write(output, mission);

        if (asJson)
        {
            JsonReport.Converted(output, mission);
            return ExitCode.Done;
        }
        Screen.Show(page =>
        {
            page.Line($"Wrote {output}, with {Wording.Count(mission.Tasks.Count, "task")} "
                + $"and {Wording.Count(mission.Teams.Count, "team")}.");
            Notes.WriteNext(page, "To plan it", shell.Command("solve", Shell.FileArgument(output)));
        });
        return ExitCode.Done;
    }
}
