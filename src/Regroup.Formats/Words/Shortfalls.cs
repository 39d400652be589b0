using static System.FormattableString;

namespace Regroup.Formats;

/// <summary>Where a plan falls short of what was asked, in the words that screens and exports share.</summary>
internal static class Shortfalls
{
    public static bool Any(PlanSet set, Plan plan) =>
        plan.Unserved.Count + plan.Late.Count + plan.BrokenPins.Count > 0 || IsOverLimits(set, plan);

    public static bool IsOverLimits(PlanSet set, Plan plan) => set.Limits?.Admit(plan) == false;

    /// <summary>The objectives whose limit lies below what any plan can reach.</summary>
    public static IEnumerable<Objective> ImpossibleLimits(PlanSet set)
    {
        if (set is not { Limits: { } limits, Bounds: { } bounds })
            return [];
        var ideal = new Plan
        {
            Id = 0,
            Makespan = bounds.Makespan,
            Cost = bounds.Cost,
            QualityLoss = bounds.QualityLoss,
            Assignments = [],
        };
        return Exceeded(limits, ideal);
    }

    public static IEnumerable<Objective> Exceeded(PlanLimits limits, Plan plan)
    {
        if (!new PlanLimits { Makespan = limits.Makespan }.Admit(plan))
            yield return Objective.Makespan;
        if (!new PlanLimits { Cost = limits.Cost }.Admit(plan))
            yield return Objective.Cost;
        if (!new PlanLimits { QualityLoss = limits.QualityLoss }.Admit(plan))
            yield return Objective.Quality;
        if (!new PlanLimits { Wait = limits.Wait }.Admit(plan))
            yield return Objective.Wait;
    }

    /// <summary>Such as "done by 18:00 (minute 720), cost at most 50000". Empty if the set has no limit.</summary>
    public static string Limits(PlanSet set)
    {
        string?[] limits =
        [
            set.Limits?.Makespan is { } minute ? $"done by {new Clock(set.Mission, minute).Describe(minute)}" : null,
            set.Limits?.Wait is { } wait ? $"mean wait at most {Phrases.Duration(wait)}" : null,
            set.Limits?.Cost is { } cost ? Invariant($"cost at most {cost}") : null,
            set.Limits?.QualityLoss is { } loss ? Invariant($"quality loss at most {loss}") : null,
        ];
        return string.Join(", ", limits.OfType<string>());
    }

    /// <summary>Whether the mean wait is an objective or has a limit, and so is worth a reader's time.</summary>
    public static bool MindsWait(PlanSet set) =>
        set.Objectives.Contains(Objective.Wait) || set.Limits?.Wait is not null;

    public static List<string> Unserved(Plan plan, Clock clock) =>
        [.. plan.Unserved.Select(unserved => $"{unserved.Task}: {clock.Reason(unserved)}")];

    /// <summary>A passage for each late task.</summary>
    public static List<string> Late(PlanSet set, Plan plan, Clock clock) =>
    [
        .. from late in plan.Late
           join task in Roll.Tasks(set) on late.Task equals task.Id
           let due = task.Due.GetValueOrDefault()
           select $"{late.Task}: {Phrases.Duration(late.Minutes)} late, due {clock.Short(due)} "
               + $"and done {clock.Short(due + late.Minutes)}. {clock.Reason(late)}",
    ];

    public static List<string> BrokenPins(Plan plan, Clock clock) =>
        [.. plan.BrokenPins.Select(pin => $"{pin.Task}: {clock.Reason(pin)}")];
}
