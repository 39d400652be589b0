using Regroup.Formats;

namespace Regroup.Server;

/// <summary>A verified plan set with the situation after its log, which is built once and then only read.</summary>
internal sealed record Replayed(PlanSet Set, Situation Situation)
{
    /// <summary>Set for the views that draw routes, if the roads are at hand.</summary>
    public IWays? Ways { get; init; }

    public static Replayed Of(PlanSet set) => new(set, Replay.Of(set));

    /// <summary>The old plans, repaired for the new log without any search.</summary>
    public static Replayed Repaired(Amendment amendment, SearchRequest search)
    {
        var atOnce = Requests.Options(search) with { TimeLimit = TimeSpan.Zero, Evaluations = null };
        return new(Planner.Improve(amendment.Set, atOnce, null, default, amendment.Situation), amendment.Situation);
    }
}
