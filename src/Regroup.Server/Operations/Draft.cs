namespace Regroup.Server;

/// <summary>A mission as it was uploaded or edited.</summary>
internal sealed record Draft(Mission Mission, IReadOnlyList<string> Remarks)
{
    public Mission WithoutTravel { get; } = Mission with { Travel = null };

    /// <summary>Set where the mission came in a plan set.</summary>
    public Replayed? Plans { get; init; }

    public HoursView Hours => field ??= HoursViews.Of(Mission, now: 0);
}
