using Regroup.Search;

namespace Regroup;

public sealed record SearchOptions
{
    internal const int MostThreads = 1024;

    /// <summary>
    /// Wall time of the whole call, verifying included. Zero builds or repairs plans, with no search.
    /// </summary>
    public TimeSpan TimeLimit { get; init; } = TimeSpan.FromSeconds(10);

    /// <summary>
    /// Stops by count instead of by time. With one <see cref="Seed"/>, the plans are then the same on every run and for
    /// any number of <see cref="Threads"/>.
    /// </summary>
    public long? Evaluations { get; init; }

    public int Seed { get; init; } = 1;

    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>
    /// Keeps the best spread of at most this many, first the best in each of the <see cref="Objectives"/>. A
    /// <see cref="TimeLimit"/> that is very short for the mission may leave time for fewer.
    /// </summary>
    public int MaxPlans { get; init; } = 100;

    /// <summary>Unless they are set, the mission's own hold, or else makespan, cost and quality.</summary>
    public IReadOnlyList<Objective> Objectives
    {
        get;
        init => (field, NamesObjectives) = (value, true);
    } = [Objective.Makespan, Objective.Cost, Objective.Quality];

    private bool NamesObjectives { get; init; }

    /// <summary>Each that is set takes the place of the mission's own.</summary>
    public PlanLimits? Limits { get; init; }

    /// <summary>In a replan, the most tasks that may get another crew, unless the events force more.</summary>
    public int? MaxChanges { get; init; }

    /// <summary>Null for Regroup's own search.</summary>
    public Algorithm? Algorithm { get; init; }

    /// <summary>For a caller that writes the plans within the <see cref="TimeLimit"/>.</summary>
    internal bool IncludesWriting { get; init; }

    /// <summary>The search gets this long, even if the <see cref="TimeLimit"/> is then passed.</summary>
    internal TimeSpan LeastSearch { get; init; }

    /// <summary>Those that the options or the mission name, if any. Plans that went by the wait go on so.</summary>
    /// <param name="earlier">The objectives of the plans that are being replaced.</param>
    internal IReadOnlyList<Objective>? NamedObjectives(Mission mission, IReadOnlyList<Objective>? earlier = null) =>
        NamesObjectives ? Objectives : earlier?.Contains(Objective.Wait) is true ? earlier : mission.Objectives;

    internal void Validate()
    {
        List<InputError> errors = [];
        void Require(bool holds, string option, FormattableString message)
        {
            if (!holds)
                errors.Add(new InputError(option, FormattableString.Invariant(message)));
        }

        Require(
            TimeLimit >= TimeSpan.Zero, nameof(TimeLimit), $"{TimeLimit.TotalSeconds} s is negative. Use 0 or more.");
        Require(Evaluations is null or >= 0, nameof(Evaluations), $"{Evaluations} is negative. Use 0 or more.");
        Require(
            Threads is >= 1 and <= MostThreads, nameof(Threads), $"{Threads} is out of range. Use 1 to {MostThreads}.");
        Require(MaxPlans >= 1, nameof(MaxPlans), $"{MaxPlans} would leave no plan. Use 1 or more.");
        Require(Objectives is { Count: > 0 } && Objectives.Where(Enum.IsDefined).Distinct().Count() == Objectives.Count,
            nameof(Objectives), $"Name at least one of makespan, cost and quality, and none twice.");
        Require(Objectives?.Contains(Objective.Wait) is not true || !Objectives.Contains(Objective.Makespan),
            nameof(Objectives), $"The wait stands in place of the makespan. Name one of the two.");
        Require(MaxChanges is null or >= 0, nameof(MaxChanges), $"{MaxChanges} is negative. Use 0 or more.");
        var root = new Field();
        Limits?.Check(root[nameof(Limits)]);
        errors.AddRange(root.Errors);
        if (errors.Count > 0)
            throw new InputException(errors);
    }
}

/// <summary>
/// How far a search has come, and the best value so far in each objective, each perhaps of another plan.
/// </summary>
public sealed record SearchProgress
{
    /// <summary>The share of the time or evaluations that is spent, from 0 to 1.</summary>
    public double Fraction { get; init; }

    public long Evaluations { get; init; }

    /// <summary>How many plans that no other beats are known.</summary>
    public int Plans { get; init; }

    public int Makespan { get; init; }

    public double Wait { get; init; }

    public double Cost { get; init; }

    public double QualityLoss { get; init; }

    /// <summary>Whether the wait stands in place of the makespan.</summary>
    internal bool GoesByWait { get; init; }

    /// <summary>Whether the time limit has run out with no search, or next to none.</summary>
    internal bool IsStarved { get; init; }

    /// <summary>Only for an <see cref="IFrontWatcher"/> that wants it.</summary>
    internal FrontSample? Front { get; init; }
}
