namespace Regroup;

/// <summary>How a plan differs from the one that was being followed at the last disruption.</summary>
/// <param name="Recrewed">How many tasks get another crew.</param>
/// <param name="NewOrders">The teams in service that are stopped, or whose next task, skill or start changes.</param>
public sealed record Stability(int Recrewed, IReadOnlyList<string> NewOrders);
