namespace Regroup.Server;

/// <summary>How far a mission has come. Plans made for any other stage than its present one are outdated.</summary>
/// <param name="Disruptions">Its reports and withdrawals.</param>
internal sealed record Stage(string Mission, int Revision, int Disruptions);

/// <param name="Job">The one that is unfinished.</param>
internal sealed record MissionRow(Stage Stage, string? NewestSet, Choice? Choice, string? Job, DateTimeOffset Created)
{
    public string Id => Stage.Mission;

    /// <summary>Teams are in the field, so only disruptions may change the mission.</summary>
    public bool IsUnderWay => Choice is not null || Stage.Disruptions > 0;
}

/// <summary>The proof that a disruption has been applied, and what came of it.</summary>
internal sealed record Receipt(string Key, string Fingerprint, string PlanSet, string Job, int? Report);

/// <param name="Log">
/// The row of its log's last entry. Null where database 1 stored the set, whose file is then a whole plan set.
/// </param>
internal sealed record PlanSetRow(Stage Stage, PackedPlanSet Packed, long? Log);
