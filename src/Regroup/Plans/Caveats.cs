namespace Regroup;

/// <summary>A task that no crew can do, or that comes after one.</summary>
public sealed record UnservedTask(string Task, string Reason);

/// <summary>A task that finishes <paramref name="Minutes"/> after it is due.</summary>
/// <param name="Impossible">
/// Proved: no plan has this task and all others on time. Otherwise, a longer search may yet find one.
/// </param>
public sealed record LateTask(string Task, int Minutes, bool Impossible, string Reason);

/// <summary>A task that does not get its pinned crew or start.</summary>
public sealed record BrokenPin(string Task, string Reason);

/// <summary>How a plan differs from the one that was being followed at the last disruption.</summary>
/// <param name="Recrewed">How many tasks get another crew.</param>
/// <param name="NewOrders">The teams in service that are stopped, or whose next task, skill or start changes.</param>
public sealed record Stability(int Recrewed, IReadOnlyList<string> NewOrders);
