using System.CommandLine;
using Regroup.Cli.Terminal;
using Regroup.Cli.Views;

namespace Regroup.Cli.Commands;

internal sealed class ConvertCommand(Shell shell) : ReportingCommand("convert",
    "Write a mission of any format as JSON, a workbook or CSV tables.",
    [Flag.Mission, MissionOutput.Option, .. MissionFlags.All])
{
    protected override ExitCode Run(ParseResult parsed, bool asJson)
    {
        var output = new MissionOutput(parsed);
        var input = MissionFlags.Read(parsed, needsTeams: false);
        var mission = input.Read();
        output.Check(input.Files);
        output.Write(mission);

        if (asJson)
            JsonReport.Converted(output.Name, mission);
        else
            Screen.Show(page => Summarize(page, output.Name, mission));
        return ExitCode.Done;
    }

    private void Summarize(Page page, string output, Mission mission)
    {
        page.Line($"Wrote {output}, with {Wording.Count(mission.Tasks.Count, "task")} "
            + $"and {Wording.Count(mission.Teams.Count, "team")}.");
        Notes.WriteNext(page, mission.Teams.Count == 0 ? "Fill in the teams. Then, to plan it" : "To plan it",
            shell.Command("solve", Shell.FileArgument(output)));
    }
}
