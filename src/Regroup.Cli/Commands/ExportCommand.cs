using System.CommandLine;
using System.Runtime.CompilerServices;
using Regroup.Atlas;
using Regroup.Cli.Terminal;
using Regroup.Cli.Views;
using Regroup.Formats;
using Regroup.Server;

namespace Regroup.Cli.Commands;

internal sealed class ExportCommand() : ReportingCommand(
    "export", "Write the teams' orders as a workbook, a table, a map or a calendar, or the plans as a report.",
    Flag.Plans, Output, Choice, Team, RoadFlags.Roads)
{
    private static readonly Option<string> Output =
        Flag.Output("The .xlsx, .csv, .geojson, .kml, .kmz, .gpx, .ics or .html file to write.", required: true);

    private static readonly Option<string> Choice =
        Flag.Of("--plan", "PLAN", "The plan's id or label. Default: balanced, or least-change after a disruption.");

    private static readonly Option<string> Team = Flag.Of("--team", "TEAM", "Write the orders of this team alone.");

    protected override ExitCode Run(ParseResult parsed, bool asJson)
    {
        var (input, output) = (parsed.GetRequiredValue(Flag.Plans), parsed.GetRequiredValue(Output));
        var (choice, team) = (parsed.GetValue(Choice), parsed.GetValue(Team));
        var set = PlanSetFile.Read(input);
        OutputPath.Check(output, input);
        bool isReport = Path.GetExtension(output).Equals(ReportFile.Extension, StringComparison.OrdinalIgnoreCase);
        IWays? WaysOf(Situation situation) =>
            RoadFlags.MayApply(parsed, set.Mission) ? RoadFlags.WaysOf(parsed, set, situation) : null;
        var plan = isReport
            ? WriteReport(output, set, choice, team, parsed.GetValue(RoadFlags.Roads), WaysOf)
            : ExportFile.Write(output, set, choice, team, WaysOf);

        if (asJson)
        {
            JsonReport.Print(new() { ["file"] = output, ["plan"] = plan.Id, ["team"] = team });
            return ExitCode.Done;
        }
        Screen.Show(page =>
        {
            string whom = team ?? Wording.Count(Roll.Teams(set).Count(), "team");
            page.Line($"Wrote {output}: plan {Phrases.Name(plan)}, for {whom}.");
            if (choice is null && !isReport && set.OnOffer.Count > 1)
                page.Paragraph($"For another of the {set.OnOffer.Count} plans, add {Choice.Name} and its id or label.");
            new Caveats(set, page).WriteFor(plan);
        });
        return ExitCode.Done;
    }

    /// <summary>A method apart, so that other exports do not load the assembly that holds the report's page.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Plan WriteReport(
        string output, PlanSet set, string? choice, string? team, string? extract, Func<Situation, IWays?> waysOf)
    {
        var plan = choice is null ? ExportFile.DefaultPlan(set) : set.Find(choice);
        if (extract is null && set.Mission.Roads is { } source)
            Screen.Tell($"note: For a map behind the routes, add {RoadFlags.Roads.Name} {source.File}.");
        byte[] page = ReportFile.Render(set, plan, team, extract is null ? null : Extract.Open(extract), waysOf);
        OutputFile.Write(output, stream => stream.Write(page));
        return plan;
    }
}
