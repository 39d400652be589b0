using System.CommandLine;
using Regroup.Atlas;
using Regroup.Cli.Terminal;
using Regroup.Cli.Views;
using Regroup.Formats;

namespace Regroup.Cli.Commands;

internal sealed class SectorsCommand(Shell shell) : ReportingCommand("sectors",
    "Make a mission of sectors from the buildings of a map, and what a disaster did to them.",
    [Source, MissionOutput.Option, .. SectorFlags.All, .. MissionFlags.ForSectors])
{
    private static readonly Argument<string> Source = new("SOURCE")
    {
        Description = "An OpenStreetMap extract (.osm.pbf), or a layer of building points, outlines or large polygons.",
    };

    protected override ExitCode Run(ParseResult parsed, bool asJson)
    {
        var (source, output) = (parsed.GetRequiredValue(Source), new MissionOutput(parsed));
        var (options, roads) = ReadOptions(parsed, source);
        output.Check(new[] { source, options.Footprint, options.Map.Teams, options.Setting.Routes, roads }
            .OfType<string>());
        var survey = Survey.Of(source, options, new Remarks(Screen.Tell));
        output.Write(survey.Mission);

        // Tables keep the legs, and not which roads they came from.
        string[] again = roads is null || output.IsJson ? [] : [RoadFlags.Roads.Name, Shell.FileArgument(roads)];
        // A balanced plan would keep the dear teams at home.
        string next = shell.Command(
            ["solve", Shell.FileArgument(output.Name), .. again, "--orders", "orders.xlsx", "--plan", "fastest"]);
        if (asJson)
            SurveyView.Print(output.Name, survey);
        else
            Screen.Show(page => SurveyView.Write(page, output.Name, survey, next));
        return ExitCode.Done;
    }

    /// <returns>With the extract that teams travel on, if they do.</returns>
    private static (SurveyOptions Options, string? Roads) ReadOptions(ParseResult parsed, string source)
    {
        var values = new FlagReader(parsed);
        string? roads = parsed.GetValue(RoadFlags.Roads)
            ?? (Survey.IsExtract(source) && !MissionFlags.NamesTravel(parsed) ? source : null);
        var options = SectorFlags.Read(parsed, values) with
        {
            Roads = parsed.GetValue(RoadFlags.Roads),
            Map = MissionFlags.ReadMapOptions(parsed, values),
            Setting = MissionFlags.ReadSetting(parsed, values, roads),
        };
        values.ThrowIfBad();
        string? teams = options.Map.Teams ?? (File.Exists(source) ? TeamsBeside.Find(source) : null);
        return (options with { Map = options.Map with { Teams = teams } }, roads);
    }
}
