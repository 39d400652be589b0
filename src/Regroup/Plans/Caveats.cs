namespace Regroup;

// The codes say what the text says, so they have no part in equality.

/// <summary>A task that no crew can do, that gets no time, or that comes after such a one.</summary>
public sealed record UnservedTask(string Task, string Reason)
{
    /// <summary>What <see cref="Reason"/> says, as codes. Empty in a plan that was made elsewhere.</summary>
    public IReadOnlyList<Reason> Why { get; init; } = [];

    public bool Equals(UnservedTask? other) => other is not null && (Task, Reason) == (other.Task, other.Reason);

    public override int GetHashCode() => HashCode.Combine(Task, Reason);
}

/// <summary>A task that finishes <paramref name="Minutes"/> after it is due.</summary>
/// <param name="Impossible">
/// Proved: no plan has this task and all others on time. Otherwise, a longer search may yet find one.
/// </param>
public sealed record LateTask(string Task, int Minutes, bool Impossible, string Reason)
{
    /// <summary>What <see cref="Reason"/> says, as codes. Empty in a plan that was made elsewhere.</summary>
    public IReadOnlyList<Reason> Why { get; init; } = [];

    public bool Equals(LateTask? other) =>
        other is not null && (Task, Minutes, Impossible) == (other.Task, other.Minutes, other.Impossible)
        && Reason == other.Reason;

    public override int GetHashCode() => HashCode.Combine(Task, Minutes, Impossible, Reason);
}

/// <summary>A task that does not get its pinned crew or start.</summary>
public sealed record BrokenPin(string Task, string Reason)
{
    /// <summary>What <see cref="Reason"/> says, as codes. Empty in a plan that was made elsewhere.</summary>
    public IReadOnlyList<Reason> Why { get; init; } = [];

    public bool Equals(BrokenPin? other) => other is not null && (Task, Reason) == (other.Task, other.Reason);

    public override int GetHashCode() => HashCode.Combine(Task, Reason);
}
