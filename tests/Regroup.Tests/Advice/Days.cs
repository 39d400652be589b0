using static Regroup.Tests.Shorthand;

namespace Regroup.Tests.Advice;

/// <summary>Missions with hours whose plans are easily worked by hand.</summary>
internal static class Days
{
    public static Window Shift { get; } = new(0, 480) { Every = 1440 };

    /// <summary>Works 480 minutes a day, and sleeps at the camp.</summary>
    public static Team Red { get; } = Urban("Red", from: "camp") with { Shifts = [Shift], ReturnToBase = true };

    /// <summary>Red alone, with the farm 30 minutes from the camp.</summary>
    public static Mission With(params MissionTask[] tasks) => new()
    {
        Places = Places("camp", "farm"),
        Travel = new TravelMatrix([[0, 30], [30, 0]]),
        Teams = [Red],
        Tasks = tasks,
    };

    /// <summary>Red prepares on each day, and does 410 from 30 to 450, and 190 from 1470 to 1670.</summary>
    public static MissionTask Orchard { get; } = Survey("Orchard", 600, "farm") with { Prep = 10 };

    public static (PlanSet Set, Plan Plan) Solved(Mission mission)
    {
        var set = Planner.Solve(mission, new() { Evaluations = 300, Threads = 1 });
        return (set, set.Find(PlanLabels.Fastest));
    }
}
