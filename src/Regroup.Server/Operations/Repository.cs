using System.Security.Cryptography;
using Regroup.Formats;

namespace Regroup.Server;

/// <summary>The database, with the missions and plan sets that are in use kept parsed. Neither ever changes.</summary>
internal sealed class Repository(Database database)
{
    public const int MostWhatIfs = 16;

    public const string Damaged = "The stored plan set has faults. Restore a copy of the data folder.";

    private const string WhatIfPrefix = "what-if-";

    private readonly LruCache<Draft> drafts = new(8);
    private readonly LruCache<CachedPlanSet> sets = new(8), whatIfs = new(MostWhatIfs);

    public Database Database => database;

    public PlanStore Plans { get; } = new(database);

    /// <summary>Held from reading what a change depends on until the change is made. Readers never take it.</summary>
    public Lock Changing { get; } = new();

    public static string NewWhatIfId() => WhatIfPrefix + RandomNumberGenerator.GetHexString(12, lowercase: true);

    public static byte[] Bytes(PlanSet set)
    {
        using var file = new MemoryStream();
        PlanSetFile.Write(file, set);
        return file.ToArray();
    }

    public MissionRow Mission(string id) =>
        database.Read(tables => tables.Mission(id)) ?? throw Refusal.Missing("mission", id);

    public Draft Draft(Stage stage)
    {
        string key = $"{stage.Mission}/{stage.Revision}";
        var draft = drafts.Find(key) ?? database.Read(tables => tables.Revision(stage));
        return drafts.Keep(key, draft ?? throw Refusal.Missing("mission", stage.Mission));
    }

    public CachedPlanSet PlanSet(string id)
    {
        if (id.StartsWith(WhatIfPrefix, StringComparison.Ordinal))
            return whatIfs.Find(id)
                ?? throw Refusal.Missing("plan set", id, " A what-if is kept only for a while. Ask it again.");
        if (sets.Find(id) is { } cached)
            return cached;
        var row = database.Read(tables => tables.PlanSet(id)) ?? throw Refusal.Missing("plan set", id);
        return Keep(new(id, row.Stage, Plans.Read(row, () => Draft(row.Stage).Mission)));
    }

    public CachedPlanSet Keep(CachedPlanSet cached) => (cached.IsWhatIf ? whatIfs : sets).Keep(cached.Id, cached);

    public CachedPlanSet KeepWhatIf(Stage stage, Replayed plans) =>
        Keep(new(NewWhatIfId(), stage, plans, isWhatIf: true));

    /// <summary>What the next search starts from: the newest plans, or none.</summary>
    public Replayed Newest(MissionRow mission) => mission.NewestSet is { } id
        ? PlanSet(id).Plans
        : Replayed.Of(new() { Mission = Draft(mission.Stage).Mission, Plans = [] });

    /// <summary>The plan that the teams follow: the adopted one, or else least-change. Null before any is.</summary>
    public (CachedPlanSet Set, Plan Plan)? InForce(MissionRow mission)
    {
        if (!mission.IsUnderWay)
            return null;
        var cached = PlanSet(mission.Choice?.PlanSet ?? mission.NewestSet!);
        var set = cached.Plans.Set;
        return (cached, mission.Choice is { } choice ? set.Find($"{choice.Plan}") : ExportFile.DefaultPlan(set));
    }

    /// <summary>The chosen plan, if the teams can follow it now.</summary>
    public Plan Followable(MissionRow mission, Choice choice)
    {
        var cached = PlanSet(choice.PlanSet);
        if (cached.Stage.Mission != mission.Id)
            throw new InputException("planSet", $"Plan set {cached.Id} belongs to mission {cached.Stage.Mission}.");
        if (cached.IsWhatIf)
            throw Refusal.Conflict("A what-if cannot be followed. Report its events as a disruption first.");
        if (cached.Stage != mission.Stage)
        {
            string cause = cached.Stage.Revision == mission.Stage.Revision ? "a disruption" : "an edit";
            throw Refusal.Conflict($"Plan set {cached.Id} is outdated by {cause}. "
                + (mission.NewestSet is { } newest ? $"Choose from the newest, {newest}." : "Solve it again."));
        }
        return cached.Plans.Set.Find($"{choice.Plan}");
    }
}
