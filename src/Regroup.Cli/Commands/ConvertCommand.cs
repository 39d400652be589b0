using System.CommandLine;
using Regroup.Cli.Terminal;
using Regroup.Cli.Views;
using Regroup.Formats;

namespace Regroup.Cli.Commands;

internal sealed class ConvertCommand(Shell shell) : ReportingCommand("convert",
    "Write a mission of any format as JSON, a workbook or CSV tables.", [Flag.Mission, Output, .. MissionFlags.All])
{
    private static readonly Option<string> Output =
        Flag.Output("The .json or .xlsx file to write, or a folder for CSV tables.", required: true);

    protected override ExitCode Run(ParseResult parsed, bool asJson)
    {
        string output = parsed.GetRequiredValue(Output);
        string extension = Directory.Exists(output) ? "" : Path.GetExtension(output).ToLowerInvariant();
        if (extension is not (".json" or ".xlsx" or ""))
        {
            throw new InputException(Output.Name,
                $"'{output}' does not end in .json or .xlsx. For CSV tables, name a folder, such as mission/.");
        }
        var input = MissionFlags.Read(parsed, needsTeams: false);
        var mission = input.Read();
        foreach (string file in input.Files)
        {
            if (extension == "")
                CheckFolder(output, file);
            else
                OutputPath.Check(output, file);
        }
        if (extension == ".json")
            MissionFile.Write(output, mission);
        else
            MissionTables.Write(output, mission);

        if (asJson)
            JsonReport.Converted(output, mission);
        else
            Screen.Show(page => Summarize(page, output, mission));
        return ExitCode.Done;
    }

    /// <summary>The tables must not replace those that were read, such as the teams.csv beside a map.</summary>
    private static void CheckFolder(string folder, string input)
    {
        if (!Directory.Exists(folder))
            return;
        foreach (string table in Sheets.FilesIn(folder))
            OutputPath.CheckDiffers(table, input);
    }

    private void Summarize(Page page, string output, Mission mission)
    {
        page.Line($"Wrote {output}, with {Wording.Count(mission.Tasks.Count, "task")} "
            + $"and {Wording.Count(mission.Teams.Count, "team")}.");
        Notes.WriteNext(page, mission.Teams.Count == 0 ? "Fill in the teams. Then, to plan it" : "To plan it",
            shell.Command("solve", Shell.FileArgument(output)));
    }
}
