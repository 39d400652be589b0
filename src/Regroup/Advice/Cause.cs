namespace Regroup.Advice;

/// <summary>What a visit must wait for, whatever the hours: earlier work, then links, then a team's drives.</summary>
internal sealed record Cause(string Task)
{
    public Assignment? After { get; init; }

    /// <summary>Without a gap from the finish of <see cref="After"/>, or from minute 0.</summary>
    public ChainLink[] Links { get; init; } = [];

    public string? Team { get; init; }

    /// <summary>The minutes that the team's itinerary has it drive between <see cref="Ends"/> and the visit.</summary>
    public int Driving { get; init; }

    /// <summary>It counts from a disruption, so an earlier plan may hold a better reason for the same start.</summary>
    public bool IsOfReplan { get; init; }

    public int Ends => Links is [.., var last] ? last.To : After?.Finish ?? 0;

    /// <summary>The minute up to which this cause accounts for the wait.</summary>
    public int Explains => Ends + Driving;

    /// <summary>Adds a link, unless the minute has passed.</summary>
    public Cause Then(LinkKind kind, int until)
    {
        string? team = kind is LinkKind.EarlierPlan ? null : Team;
        return until > Ends ? this with { Links = [.. Links, new(kind, Ends, until, Task, team)] } : this;
    }
}
