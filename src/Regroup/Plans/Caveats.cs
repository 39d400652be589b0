namespace Regroup;

/// <summary>A task that no crew can do, or that comes after one.</summary>
public sealed record UnservedTask(string Task, string Reason)
{
    /// <summary>What <see cref="Reason"/> says, as codes. Empty in a plan that was made elsewhere.</summary>
    public IReadOnlyList<Reason> Why { get; init; } = [];
}

/// <summary>A task that finishes <paramref name="Minutes"/> after it is due.</summary>
/// <param name="Impossible">
/// Proved: no plan has this task and all others on time. Otherwise, a longer search may yet find one.
/// </param>
public sealed record LateTask(string Task, int Minutes, bool Impossible, string Reason)
{
    /// <summary>What <see cref="Reason"/> says, as codes. Empty in a plan that was made elsewhere.</summary>
    public IReadOnlyList<Reason> Why { get; init; } = [];
}

/// <summary>A task that does not get its pinned crew or start.</summary>
public sealed record BrokenPin(string Task, string Reason)
{
    /// <summary>What <see cref="Reason"/> says, as codes. Empty in a plan that was made elsewhere.</summary>
    public IReadOnlyList<Reason> Why { get; init; } = [];
}
