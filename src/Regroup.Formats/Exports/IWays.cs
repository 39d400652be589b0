namespace Regroup.Formats;

/// <summary>The lines that a plan's drives follow on the ground.</summary>
internal interface IWays
{
    /// <summary>Whose data they are, which must be shown with them.</summary>
    string Attribution { get; }

    /// <summary>From its origin to its place. Null for a flight, and where no way is known.</summary>
    IReadOnlyList<Position>? Of(Step drive);
}
