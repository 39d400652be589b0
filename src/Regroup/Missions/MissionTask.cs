using System.Collections.ObjectModel;

namespace Regroup;

/// <summary>Work at one place, done by a crew of teams.</summary>
public sealed record MissionTask(string Id)
{
    /// <summary>Without one, the task needs no travel and its teams stay where they were.</summary>
    public string? Place { get; init; }

    /// <summary>The amount per skill. A skill with 0 is not needed.</summary>
    public IReadOnlyDictionary<string, double> Work { get; init; } = ReadOnlyDictionary<string, double>.Empty;

    /// <summary>Minutes on site before work begins.</summary>
    public int Prep { get; init; }

    /// <summary>The longest that one assignment may last, <see cref="Prep"/> included.</summary>
    public int? MaxDuration { get; init; }

    public int? MaxTeams { get; init; }

    /// <summary>The tasks that must finish first.</summary>
    public IReadOnlyList<string> After { get; init; } = [];

    public IReadOnlyList<AbilityOverride> Overrides { get; init; } = [];

    /// <summary>The first minute at which it may start.</summary>
    public int NotBefore { get; init; }

    /// <summary>
    /// The minute by which it should finish, below 0 if that was before the start. Being on time comes before the
    /// objectives.
    /// </summary>
    public int? Due { get; init; }

    /// <summary>Its weight in a plan's wait, in each minute past <see cref="Due"/>, and if left undone.</summary>
    public double Priority { get; init; } = 1;

    public Pin? Pin { get; init; }

    /// <summary>The windows in which the site may be worked. Without any, it always may.</summary>
    public IReadOnlyList<Window> Open { get; init; } = [];

    /// <summary>
    /// Whether it may be done in several visits. By default it may where it has no <see cref="MaxDuration"/>, and the
    /// mission has any shifts, open hours or repeating rest.
    /// </summary>
    public bool? Split { get; init; }

    /// <summary>What its crews are told. It has no bearing on a plan.</summary>
    public string? Instructions { get; init; }
}

/// <summary>A team's figures on one task, where they differ from its usual ones.</summary>
public sealed record AbilityOverride(string Team, string Skill)
{
    public double? Rate { get; init; }

    public double? Cost { get; init; }

    public double? Quality { get; init; }

    internal Ability ApplyTo(Ability usual) => new(Rate ?? usual.Rate, Cost ?? usual.Cost, Quality ?? usual.Quality);
}
