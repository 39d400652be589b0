using static Regroup.Tests.Samples;

namespace Regroup.Tests.Server;

internal static class PhoneSamples
{
    /// <summary>
    /// Has one sensible plan. Dogs drive 10 minutes to the mill, search it until 70, drive 20 to the weir, and search
    /// that from 90 to 120. Pumps drive 30 to the weir, and drain the cellar from 30 to 130.
    /// </summary>
    public static Mission Flood { get; } = new()
    {
        Places = [new("depot"), new("mill") { Lat = 47.2685, Lon = 11.3933 }, new("weir")],
        Travel = new TravelMatrix([[0, 10, 30], [10, 0, 20], [30, 20, 0]]),
        Teams =
        [
            new("Dogs")
            {
                Base = "depot",
                Skills = Map(("search", new Ability(2, 1, 1))),
                Instructions = "Call in hourly.",
            },
            new("Pumps") { Base = "depot", Skills = Map(("drain", new Ability(1, 1, 1))) },
        ],
        Tasks =
        [
            new("Mill") { Place = "mill", Work = Map(("search", 120.0)) },
            new("Weir") { Place = "weir", Work = Map(("search", 60.0)), After = ["Mill"] },
            new("Cellar") { Place = "weir", Work = Map(("drain", 100.0)) },
        ],
    };
}
