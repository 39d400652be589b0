using System.Collections.Immutable;

namespace Regroup;

/// <summary>What has become of one task so far.</summary>
internal sealed record TaskState
{
    /// <summary>The positions of the parts whose crew went on after a rest, without preparing again.</summary>
    private ImmutableHashSet<int> resumed = [];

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

    /// <summary>A report has said that it is done, where otherwise the plan only assumes so.</summary>
    public bool IsReportedDone { get; set; }

    public void Add(Assignment part, bool isResumed)
    {
        resumed = isResumed ? resumed.Add(Parts.Count) : resumed.Remove(Parts.Count);
        Parts.Add(part);
    }

    /// <summary>Voids the work so far. That of planned visits is kept, unless the task is cancelled.</summary>
    public void LoseWork()
    {
        bool IsKept(Assignment part) => part.Cut == Cut.Planned && !IsCancelled;

        // A report holds only if it tells of nothing that is lost now.
        bool isReportKept = Parts.Exists(IsKept)
            && Parts.TrueForAll(part => IsKept(part) || part.Cut == Cut.Lost || part.Start >= Progress?.Minute);
        Progress = isReportKept ? Progress : null;
        for (int i = 0; i < Parts.Count; i++)
            Parts[i] = IsKept(Parts[i]) ? Parts[i] : Parts[i] with { Cut = Cut.Lost };
    }

    public bool IsResumed(Assignment part) =>
        !resumed.IsEmpty && resumed.Contains(Parts.FindIndex(own => own.Start == part.Start));
}
