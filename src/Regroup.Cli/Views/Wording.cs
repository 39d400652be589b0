using Regroup.Formats;

namespace Regroup.Cli.Views;

/// <summary>How figures are written for people. The process runs in the invariant culture.</summary>
internal static class Wording
{
    public static string Count(long number, string noun) => $"{number} {noun}{(number == 1 ? "" : "s")}";

    public static string Duration(int minutes) => Phrases.Duration(minutes);

    /// <summary>About six digits, with no separator of thousands that another country would take for a comma.</summary>
    public static string Figure(double value) => value switch
    {
        0 => "0",
        >= 1e12 or < 1e-3 => $"{value:0.###e0}",
        >= 10_000 => $"{value:0}",
        >= 10 => $"{value:0.00}",
        _ => $"{value:0.0000}",
    };

    /// <summary>The plan's quality as a percentage of the best attainable, or else of the best on offer.</summary>
    public static double? QualityPercent(PlanSet set, Plan plan) => 100 * Orders.QualityShare(set, plan);

    public static string Quality(PlanSet set, Plan plan) =>
        QualityPercent(set, plan) is { } share ? $"{share:0.0}%" : "";

    /// <summary>All tasks together, whatever their priority.</summary>
    public static string LateBy(Plan plan) =>
        Duration((int)Math.Min(int.MaxValue, plan.Late.Sum(late => (long)late.Minutes)));

    /// <summary>Empty where the set neither trades the wait off nor limits it.</summary>
    public static string Wait(PlanSet set, Plan plan) =>
        Shortfalls.MindsWait(set) && plan.Wait is { } wait ? Phrases.Duration(wait) : "";

    public static string Title(Objective objective) => objective switch
    {
        Objective.Makespan => "Time",
        Objective.Wait => "Mean wait",
        Objective.Cost => "Cost",
        _ => "Quality loss",
    };

    public static string Floor(Bounds bounds, Objective objective) => objective == Objective.Makespan
        ? Duration(bounds.Makespan)
        : Figure(objective == Objective.Cost ? bounds.Cost : bounds.QualityLoss);

    public static string Name<T>(T value) where T : struct, Enum => value.ToString().ToLowerInvariant();
}
