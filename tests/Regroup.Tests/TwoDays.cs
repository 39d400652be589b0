using static Regroup.Tests.Shorthand;

namespace Regroup.Tests;

/// <summary>The worked example of docs/developer/model.md with a shift: one team needs two days for one task.</summary>
internal static class TwoDays
{
    public static Mission Mission { get; } = new()
    {
        Places = Places("base", "site"),
        Travel = new TravelMatrix([[0, 40], [40, 0]]),
        Teams =
        [
            Urban("T", cost: 1, from: "base") with { Shifts = [Daily(0, 600)], ReturnToBase = true, TravelCost = 2 },
        ],
        Tasks = [Survey("A", 700, at: "site") with { Prep = 20 }],
    };

    public static Assignment First { get; } = Pause(40, 560);

    public static Assignment Second { get; } = Finish(1480, 1700);

    /// <summary>The team takes a break from 300 to 330, and the task has only 400 of work.</summary>
    public static Mission WithLunch { get; } = Mission
        .WithTeam(0, team => team with { Rests = [new(300, 330) { Every = 1440 }] })
        .WithTask(0, task => task with { Work = Samples.Map(("urban", 400.0)) });

    public static Window Daily(int from, int until) => new(from, until) { Every = 1440 };

    public static Assignment Pause(int start, int finish, string team = "T") =>
        Assign("A", start, finish, $"urban:{team}", Cut.Planned);

    public static Assignment Finish(int start, int finish, string team = "T") =>
        Assign("A", start, finish, $"urban:{team}");

    /// <summary>A disruption of the two visits, in resume mode.</summary>
    public static LogEntry News(int minute, params MissionEvent[] events) => At(minute, events).After(First, Second);
}
