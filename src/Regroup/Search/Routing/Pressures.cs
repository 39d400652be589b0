namespace Regroup.Search;

/// <summary>
/// What the rules weigh in a lap on routes. Like Lagrange multipliers, each rises while its rule is broken and eases
/// while it is not: just enough to keep it, which leaves the objectives room to pull.
/// </summary>
internal struct Pressures()
{
    /// <summary>A late minute, in what a minute of an average job is worth.</summary>
    public double Urgency { get; private set; } = 1;

    /// <summary>Another crew than the followed plan's, in what an average job is worth.</summary>
    public double Reluctance { get; private set; } = 0.1;

    /// <summary>Going over a limit by some share, in that share of the weighted score.</summary>
    public double Strictness { get; private set; } = 0.1;

    /// <summary>
    /// More weight on time while a limit on it binds, as a share of the weighted score. So moves can trade time before
    /// they run into the limit.
    /// </summary>
    public double Haste { get; private set; }

    public void Adapt(Problem problem, in Tally tally, in Score score)
    {
        bool isLate = tally.MissedPins > 0 || tally.Lateness > problem.Past.Lateness + 1e-6;
        bool isSlow = problem.Excess(Objective.Makespan, score) + problem.Excess(Objective.Wait, score) > 0;
        Urgency = Math.Clamp(Urgency * (isLate ? 1.1 : 0.95), 0.01, 1e3);
        Reluctance = Math.Clamp(Reluctance * (tally.Changes >= problem.MaxChanges ? 1.3 : 0.6), 0.01, 0.3);
        Strictness = Math.Clamp(Strictness * (score.Violation.Excess > 0 ? 1.15 : 0.95), 0.01, 1e3);
        Haste = isSlow ? Math.Clamp(Haste * 1.15, 0.01, 10) : Haste * 0.95;
    }
}
