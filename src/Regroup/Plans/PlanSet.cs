using System.Globalization;

namespace Regroup;

/// <summary>The mission as it was given, the disruptions since, and the plans on offer now.</summary>
public sealed record PlanSet
{
    public required Mission Mission { get; init; }

    public IReadOnlyList<LogEntry> Log { get; init; } = [];

    /// <summary>The reports that were taken out of the log, in the order of their withdrawal.</summary>
    internal IReadOnlyList<LoggedReport> Withdrawn { get; init; } = [];

    /// <summary>How many reports and withdrawals there have been. Unlike the log's length, it never falls.</summary>
    internal int Amendments => LoggedReport.LastNumber(this) + Withdrawn.Count;

    /// <summary>The objectives that the plans trade off.</summary>
    public IReadOnlyList<Objective> Objectives { get; init; } = [Objective.Makespan, Objective.Cost, Objective.Quality];

    /// <summary>
    /// Those that the search kept to. If no plan is within them, the plans are the nearest that it found.
    /// </summary>
    public PlanLimits? Limits { get; init; }

    /// <inheritdoc cref="SearchOptions.MaxChanges"/>
    public int? MaxChanges { get; init; }

    /// <summary>Absent where work may be split or time runs out, and in a set that was made elsewhere.</summary>
    public Bounds? Bounds { get; init; }

    /// <summary>By rising makespan, or by rising wait where that is an objective.</summary>
    public required IReadOnlyList<Plan> Plans { get; init; }

    /// <summary>
    /// After a disruption and a search: the best plan found that gives new orders to few teams, unless that is the
    /// least change. Other plans may beat it in every objective, so it stands apart from them, with the next id.
    /// </summary>
    public Plan? FewChanges { get; init; }

    /// <summary>The <see cref="Plans"/>, and then <see cref="FewChanges"/>.</summary>
    internal IReadOnlyList<Plan> OnOffer => FewChanges is null ? Plans : [.. Plans, FewChanges];

    /// <summary>The plan with this id or label.</summary>
    /// <exception cref="InputException">There is none.</exception>
    public Plan Find(string idOrLabel)
    {
        string key = idOrLabel.Trim();
        bool isId = int.TryParse(key, NumberStyles.None, CultureInfo.InvariantCulture, out int id);
        if (OnOffer.FirstOrDefault(plan =>
            isId ? plan.Id == id : plan.Labels.Contains(key, StringComparer.OrdinalIgnoreCase))
            is { } found)
            return found;

        var choices = OnOffer.SelectMany(plan => plan.Labels).ToList();
        if (Plans.Count > 0)
            choices.Add($"an id from {Plans.Min(plan => plan.Id)} to {OnOffer.Max(plan => plan.Id)}");
        throw new InputException("", choices.Count == 0
            ? "The plan set holds no plan."
            : $"There is no plan '{idOrLabel}'. Choose one of: {string.Join(", ", choices)}.");
    }
}

/// <summary>All are minimised; for <see cref="Quality"/>, that is the plan's quality loss.</summary>
public enum Objective
{
    Makespan,
    Cost,
    Quality,

    /// <summary>Stands in place of <see cref="Makespan"/>.</summary>
    Wait,
}

/// <summary>Values that no valid plan can beat.</summary>
public sealed record Bounds(int Makespan, double Cost, double QualityLoss);
