using System.CommandLine;
using System.Runtime.CompilerServices;
using Regroup.Atlas;
using Regroup.Cli.Terminal;
using Regroup.Cli.Views;
using Regroup.Formats;

namespace Regroup.Cli.Commands;

/// <summary>
/// The options for real roads. What uses the atlas is never inlined, so that other runs do not load its assembly.
/// </summary>
internal static class RoadFlags
{
    public static readonly Option<string> Roads = Flag.Of("--roads", "FILE",
        "An OpenStreetMap extract (.osm.pbf) of the region. It is imported once, and then found again.");

    public static readonly Option<string> Slowdown = Flag.Of("--slowdown", "FACTOR",
        "With --roads: how many times longer every road takes than on an ordinary day. Default: 1.");

    /// <summary>Null if no extract is named.</summary>
    public static Func<Mission, Remarks, Mission>? Filler(string? file, ParseResult parsed, FlagReader values)
    {
        double? slowdown = values.Number(Slowdown, Limits.Slowdown.Min, Limits.Slowdown.Max);
        if (file is not null)
            return (mission, remarks) => Fill(mission, file, slowdown ?? mission.Roads?.Slowdown ?? 1, remarks);
        if (slowdown is not null)
            values.Refuse(Slowdown, $"This goes with {Roads.Name}.");
        return null;
    }

    /// <summary>Whether <see cref="RegionOf"/> may find anything.</summary>
    public static bool MayApply(ParseResult parsed, Mission mission) =>
        mission.Roads is not null || parsed.GetValue(Roads) is not null;

    /// <summary>The roads of the extract that is named, or else those that the mission was planned on.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static Region? RegionOf(ParseResult parsed, Mission mission)
    {
        if (parsed.GetValue(Roads) is not { } file)
            return Kept().Find(mission);
        var extract = Extract.Open(file);
        if (mission.Roads is { } source && source.Fingerprint != extract.Fingerprint)
            Screen.Tell($"warning: {file}: The mission was planned on another extract, {source.File}.");
        return Open(extract, mission);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static IWays? WaysOf(ParseResult parsed, PlanSet set, Situation situation)
    {
        var region = RegionOf(parsed, set.Mission);
        if (region is null)
            Screen.Tell($"note: Routes are straight lines. For the roads, add {Roads.Name} {set.Mission.Roads?.File}.");
        return region?.WaysOf(set, situation);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Mission Fill(Mission mission, string file, double slowdown, Remarks remarks) =>
        Open(Extract.Open(file), mission).Fill(mission, slowdown, remarks);

    private static Imports Kept() => new(Imports.UsualFolder) { Remarks = new(Screen.Tell) };

    private static Region Open(Extract extract, Mission mission)
    {
        bool isTold = false;
        void Show(double share)
        {
            if (Screen.HasLiveMessages)
                ProgressLine.Draw($"Importing {extract.Name}: {share:0%}");
            else if (!Interlocked.Exchange(ref isTold, true))
                Screen.Tell($"note: Importing the roads of {extract.Name}. They are kept for the next time.");
        }
        try
        {
            return Kept().Open(extract, Imports.PositionsOf(mission), Show);
        }
        finally
        {
            if (Screen.HasLiveMessages)
                ProgressLine.Draw("");
        }
    }
}
