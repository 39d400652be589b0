using static Regroup.Tests.Shorthand;

namespace Regroup.Tests.Exports;

/// <summary>
/// A day team (07:00 to 17:00) and a night team (19:00 to 05:00) take turns at one site, 30 minutes from their base.
/// A full visit lasts 540 minutes and, after 20 of preparing, does 520 of the 1300 of work.
/// </summary>
internal static class Relay
{
    public static Mission Mission { get; } = new()
    {
        Start = new(2030, 6, 12, 7, 0, 0, TimeSpan.FromHours(2)),
        Places = [new("base") { Lat = 47, Lon = 11 }, new("dam") { Lat = 47.5, Lon = 11 }],
        Travel = new TravelMatrix([[0, 30], [30, 0]]),
        Teams = [OnShift("Lark", 0), OnShift("Owl", 720)],
        Tasks = [Survey("Dam", 1300, at: "dam") with { Prep = 20 }],
    };

    public static Plan Plan { get; } = new()
    {
        Id = 1,
        Makespan = 1750,
        Wait = 1750,
        Cost = 0,
        QualityLoss = 1,
        Assignments =
        [
            Assign("Dam", 30, 570, "urban:Lark", Cut.Planned),
            Assign("Dam", 750, 1290, "urban:Owl", Cut.Planned),
            Assign("Dam", 1470, 1750, "urban:Lark"),
        ],
    };

    public static PlanSet Set { get; } = new() { Mission = Mission, Plans = [Plan] };

    private static Team OnShift(string id, int from) =>
        Urban(id, from: "base") with { ReturnToBase = true, Shifts = [new(from, from + 600) { Every = 1440 }] };
}
