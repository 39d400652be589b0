using System.CommandLine;
using Regroup.Cli.Terminal;
using Regroup.Cli.Views;
using Regroup.Formats;

namespace Regroup.Cli.Commands;

internal sealed class ExportCommand() : ReportingCommand(
    "export", "Write the teams' orders as a workbook, a table, a map or a calendar, or the plans as a report.",
    Flag.Plans, Output, PlanChoice.Option, Team, RoadFlags.Roads)
{
    private static readonly Option<string> Output =
        Flag.Output($"The {OrdersFile.Kinds} file to write.", required: true);

    private static readonly Option<string> Team = Flag.Of("--team", "TEAM", "Write the orders of this team alone.");

    protected override ExitCode Run(ParseResult parsed, bool asJson)
    {
        var (input, output) = (parsed.GetRequiredValue(Flag.Plans), parsed.GetRequiredValue(Output));
        var (choice, team) = (parsed.GetValue(PlanChoice.Option), parsed.GetValue(Team));
        var set = PlanSetFile.Read(input);
        OutputPath.Check(output, input);
        var file = new OrdersFile(parsed, output);
        var plan = file.Write(set, choice, team);

        if (asJson)
        {
            JsonReport.Print(new() { ["file"] = output, ["plan"] = plan.Id, ["team"] = team });
            return ExitCode.Done;
        }
        Screen.Show(page =>
        {
            string whom = team ?? Wording.Count(Roll.Teams(set).Count(), "team");
            page.Line($"Wrote {output}: plan {Phrases.Name(plan)}, for {whom}.");
            if (choice is null && !file.IsReport && set.OnOffer.Count > 1)
                page.Paragraph($"For another of the {set.OnOffer.Count} plans, add --plan and its id or label.");
            new Caveats(set, page).WriteFor(plan);
        });
        return ExitCode.Done;
    }
}
