using static Regroup.Tests.Shorthand;

namespace Regroup.Tests.Advice;

/// <summary>Plan sets for <see cref="Samples.Valley"/> that are written by hand, as if made elsewhere.</summary>
internal static class Valleys
{
    public static SearchOptions NoSearch { get; } = new() { TimeLimit = TimeSpan.Zero, Threads = 1 };

    public static StressOptions Exact { get; } = new() { Scenarios = 3, WorkErrorPercent = 0, TravelErrorPercent = 0 };

    /// <summary>The worked example, with task B at the given minute.</summary>
    public static PlanSet Worked(Mission? mission = null, int startOfB = 50) => new()
    {
        Mission = mission ?? Samples.Valley,
        Plans =
        [
            ValleyPlan with
            {
                Makespan = startOfB + 20,
                Assignments = [ValleyPlan.Assignments[0], Assign("B", startOfB, startOfB + 20, "urban:T1 terrain:T2")],
            },
        ],
    };

    public static PlanSet Disrupted(int at, params MissionEvent[] events) =>
        Planner.Replan(Worked(), ValleyPlan, new(at, events), options: NoSearch);

    public static string[] Brief(this IEnumerable<ChainLink> links) =>
        [.. links.Select(link =>
            $"{link.From}-{link.To} {link.Kind} {(link.Kind == LinkKind.Work ? link.Task : link.Team)}".TrimEnd())];
}
