namespace Regroup.Server;

/// <summary>A verified plan set with the situation after its log, which is built once and then only read.</summary>
internal sealed record Replayed(PlanSet Set, Situation Situation)
{
    public static Replayed Of(PlanSet set) => new(set, Replay.Of(set));
}
