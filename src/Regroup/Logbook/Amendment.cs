namespace Regroup;

/// <summary>A plan set whose log has gained or lost a report. Its plans are still the old ones.</summary>
/// <param name="Situation">After the new log.</param>
/// <param name="Clashes">Those of a new report that the log can hold.</param>
internal sealed record Amendment(PlanSet Set, Situation Situation, LoggedReport Report, IReadOnlyList<Clash> Clashes)
{
    public bool IsWithdrawal => Set.Withdrawn.Contains(Report);
}
