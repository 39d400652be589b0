namespace Regroup;

/// <summary>Why a task is unserved, late or off its pin, for programs: a code, and its values.</summary>
/// <param name="Code">A stable name in kebab case, such as <c>no-skill</c>. See docs/developer/formats.md.</param>
public sealed record Reason(string Code)
{
    public string? Task { get; init; }

    public string? Place { get; init; }

    public IReadOnlyList<string> Teams { get; init; } = [];

    public IReadOnlyList<string> Skills { get; init; } = [];

    /// <summary>A minute of the mission.</summary>
    public int? At { get; init; }

    /// <summary>A later minute of the mission.</summary>
    public int? Until { get; init; }

    /// <summary>A length of time.</summary>
    public int? Minutes { get; init; }

    public int? Count { get; init; }
}
