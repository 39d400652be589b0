using System.Text;
using Regroup.Formats;
using static Regroup.Tests.Shorthand;

namespace Regroup.Tests.Exports;

/// <summary>The worked example of the manual, on the map and by the clock, and what can befall it.</summary>
internal static class Examples
{
    /// <summary>Markup, a formula, the escapes of several formats, and letters of three and four bytes.</summary>
    public const string Awkward = "=1+1 <b>&amp; \"輪島市\"; 𠮷, C:\\new _x0041_ $[name]";

    /// <summary>Half an hour before the clocks go forward, from 02:00 to 03:00.</summary>
    public static Mission Valley { get; } = Samples.Valley with
    {
        Start = new(2030, 3, 31, 1, 30, 0, TimeSpan.FromHours(1)),
        TimeZone = "Europe/Vienna",
        Places =
        [
            new("base") { Lat = 47, Lon = 11 },
            new("north") { Lat = 47.5, Lon = 11 },
            new("ridge") { Lat = 47.5, Lon = 11.25 },
        ],
    };

    public static PlanSet Before { get; } = new() { Mission = Valley, Plans = [ValleyPlan] };

    /// <summary>
    /// T1 is lost at 20. Of A's 120, 5 × 8 are done, and T2 needs 5 + 27 minutes for the rest. B needs two teams.
    /// </summary>
    public static PlanSet After { get; } = Replanned(Before, 20, new TeamDown("T1"));

    /// <summary>One team and one task of this name, and a second task that is unserved.</summary>
    public static PlanSet Named(string name) => Solved(Valley with
    {
        Name = name,
        Places = [new(name) { Lat = 37.39, Lon = 136.9 }],
        Travel = null,
        Teams = [Urban(name, from: name)],
        Tasks = [Survey(name, 30, at: name), new("dive") { Work = Samples.Map((name, 1.0)) }],
    });

    public static PlanSet Solved(Mission mission) => Planner.Solve(mission, Quick);

    public static PlanSet Replanned(PlanSet set, int at, params MissionEvent[] events) =>
        Planner.Replan(set, Followed(set), new Disruption(at, events), RecoveryMode.Resume, Quick);

    public static Plan Followed(PlanSet set) => set.Log.Count > 0 ? set.Find("least-change") : set.Plans[0];

    public static MemoryStream Exported(PlanSet set, string extension, string? team = null)
    {
        var stream = new MemoryStream();
        ExportFile.Write(stream, extension, set, team: team);
        stream.Position = 0;
        return stream;
    }

    public static string Text(PlanSet set, string extension, string? team = null) =>
        Encoding.UTF8.GetString(Exported(set, extension, team).ToArray());

    private static SearchOptions Quick => new() { Evaluations = 200, Threads = 1 };
}
