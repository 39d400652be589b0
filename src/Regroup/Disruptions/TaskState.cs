namespace Regroup;

/// <summary>What has become of one task so far.</summary>
internal sealed record TaskState
{
    /// <summary>Its fixed assignments, in order of time.</summary>
    public List<Assignment> Parts { get; init; } = [];

    public int ClosedUntil { get; set; }

    public bool IsCancelled { get; set; }

    /// <summary>Set where a report has ended the task, although no assignment did.</summary>
    public int? DoneAt { get; set; }

    /// <summary>The work per skill that was done by some minute, as last reported.</summary>
    public (int Minute, Dictionary<string, double> Done)? Progress { get; set; }

    /// <summary>How many of the parts a report has vouched for. No other report can undo these.</summary>
    public int Confirmed { get; set; }
}
