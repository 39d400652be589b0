namespace Regroup.Advice;

/// <summary>One thing that a task's start must wait for: earlier work, then links, then a team's drive.</summary>
internal sealed record Cause(string Task)
{
    public Assignment? After { get; init; }

    /// <summary>Without a gap from the finish of <see cref="After"/>, or from minute 0.</summary>
    public ChainLink[] Links { get; init; } = [];

    public string? Team { get; init; }

    public int Leg { get; init; }

    /// <summary>It counts from a disruption, so an earlier plan may hold a better reason for the same start.</summary>
    public bool IsOfReplan { get; init; }

    public int Ends => Links is [.., var last] ? last.To : After?.Finish ?? 0;

    /// <summary>The earliest start, as far as this cause goes.</summary>
    public int Allows => Ends + Leg;

    /// <summary>Adds a link, unless the minute has passed.</summary>
    public Cause Then(LinkKind kind, int until)
    {
        string? team = kind is LinkKind.Held or LinkKind.EarlierPlan ? null : Team;
        return until > Ends ? this with { Links = [.. Links, new(kind, Ends, until, Task, team)] } : this;
    }

    /// <summary>Teams leave as late as they can, so any time to spare comes before the drive.</summary>
    public List<ChainLink> UpTo(Assignment work) =>
        [.. Then(LinkKind.Held, work.Start - Leg).Then(LinkKind.Drive, work.Start).Links];
}
