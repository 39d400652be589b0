namespace Regroup.Formats;

/// <param name="Parts">In order of time. All but the last pause by plan, or were cut short.</param>
/// <param name="Reason">Why the task is unserved, if it is.</param>
internal sealed record TaskOrders(MissionTask Task, Place? Place, IReadOnlyList<Assignment> Parts, string? Reason)
{
    public bool IsCancelled { get; init; }

    /// <summary>Set where a report has ended the task, although no assignment did.</summary>
    public int? DoneAt { get; init; }

    public LateTask? Late { get; init; }

    /// <summary>The assignment that ends the task. An unserved, cancelled or merely reported one has none.</summary>
    public Assignment? Final =>
        Reason is null && !IsCancelled && DoneAt is null && Parts is [.., var last] ? last : null;

    /// <summary>Some of its work was or will be done in a visit that does not end it.</summary>
    public bool IsSplit => Parts.Any(work => work.Cut is Cut.Planned or Cut.Paused);

    /// <summary>The parts that pause by plan, and the one that ends the task.</summary>
    public IEnumerable<Assignment> Visits =>
        Parts.Where(work => work.Cut == Cut.Planned || ReferenceEquals(work, Final));
}
