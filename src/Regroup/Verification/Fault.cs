namespace Regroup;

/// <summary>One way in which a plan set breaks the model.</summary>
/// <param name="Rule">A stable name in kebab case, such as <c>precedence</c>. See docs/developer/model.md.</param>
/// <param name="Message">What is wrong, with the task, the team and the times.</param>
public sealed record Fault(string Rule, string Message)
{
    /// <summary>The plan's id; null for a fault of the log or of the whole set.</summary>
    public int? Plan { get; init; }

    public string? Task { get; init; }

    public string? Team { get; init; }

    public override string ToString() =>
        Plan is null ? $"{Rule}: {Message}" : FormattableString.Invariant($"plan {Plan}: {Rule}: {Message}");
}
