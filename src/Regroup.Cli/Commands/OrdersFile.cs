using System.CommandLine;
using System.Runtime.CompilerServices;
using Regroup.Atlas;
using Regroup.Cli.Terminal;
using Regroup.Formats;
using Regroup.Server;

namespace Regroup.Cli.Commands;

/// <summary>A file of orders or a report, as export and solve write it.</summary>
internal sealed class OrdersFile(ParseResult parsed, string path)
{
    public const string Kinds = ".xlsx, .csv, .geojson, .kml, .kmz, .gpx, .ics or .html";

    public string Path => path;

    public bool IsReport =>
        System.IO.Path.GetExtension(path).Equals(ReportFile.Extension, StringComparison.OrdinalIgnoreCase);

    /// <summary>Refuses what could not be written, before any time is spent on plans.</summary>
    public void Check(string plans, List<string> inputs)
    {
        inputs.ForEach(input => OutputPath.Check(path, input));
        if (System.IO.Path.GetFullPath(path) == System.IO.Path.GetFullPath(plans))
            throw new InputException("--orders", "The plans go to this file. Give the orders another.");
        if (!IsReport)
            ExportFile.WriterOf(System.IO.Path.GetExtension(path));
    }

    /// <returns>The plan that was written.</returns>
    public Plan Write(PlanSet set, string? choice = null, string? team = null)
    {
        IWays? WaysOf(Situation situation) =>
            RoadFlags.MayApply(parsed, set.Mission) ? RoadFlags.WaysOf(parsed, set, situation) : null;
        return IsReport
            ? WriteReport(path, set, choice, team, parsed.GetValue(RoadFlags.Roads), WaysOf)
            : ExportFile.Write(path, set, choice, team, WaysOf);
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
