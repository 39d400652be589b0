using System.Security.Cryptography;
using Regroup.Formats;

namespace Regroup.Server;

/// <summary>The database, with the missions and plan sets that are in use kept parsed. Neither ever changes.</summary>
internal sealed class Shelf(Database database)
{
    public const int MostWhatIfs = 16;

    private const string WhatIfPrefix = "what-if-";

    private readonly Recent<Draft> drafts = new(8);
    private readonly Recent<HeldSet> sets = new(8), whatIfs = new(MostWhatIfs);

    public Database Database => database;

    /// <summary>Held from reading what a change depends on until the change is made. Readers never take it.</summary>
    public Lock Changing { get; } = new();

    public static string NewWhatIfId() => WhatIfPrefix + RandomNumberGenerator.GetHexString(12, lowercase: true);

    public static byte[] Bytes(PlanSet set)
    {
        using var file = new MemoryStream();
        PlanSetFile.Write(file, set);
        return file.ToArray();
    }

    public static PlanSet Parse(byte[] file)
    {
        var set = JsonSource.Read(null, file, DocumentKind.Plans, PlanSetJson.Read);
        Faults.Refuse(set, null, _ => "The stored plan set has faults. Restore a copy of the data folder.");
        return set;
    }

    public MissionRow Mission(string id) =>
        database.Read(tables => tables.Mission(id)) ?? throw Refusal.Missing("mission", id);

    public Draft Draft(Stage stage)
    {
        string key = $"{stage.Mission}/{stage.Revision}";
        var draft = drafts.Find(key) ?? database.Read(tables => tables.Revision(stage));
        return drafts.Keep(key, draft ?? throw Refusal.Missing("mission", stage.Mission));
    }

    public HeldSet PlanSet(string id)
    {
        if (id.StartsWith(WhatIfPrefix, StringComparison.Ordinal))
            return whatIfs.Find(id)
                ?? throw Refusal.Missing("plan set", id, " A what-if is kept only for a while. Ask it again.");
        if (sets.Find(id) is { } held)
            return held;
        var (stage, file) = database.Read(tables => tables.PlanSet(id)) ?? throw Refusal.Missing("plan set", id);
        return Keep(new(id, stage, Parse(file)));
    }

    public HeldSet Keep(HeldSet held) => (held.IsWhatIf ? whatIfs : sets).Keep(held.Id, held);

    public HeldSet KeepWhatIf(Stage stage, PlanSet set) => Keep(new(NewWhatIfId(), stage, set, isWhatIf: true));

    /// <summary>What the next search starts from: the newest plans, or none.</summary>
    public PlanSet Newest(MissionRow mission) => mission.NewestSet is { } id
        ? PlanSet(id).Set
        : new() { Mission = Draft(mission.Stage).Mission, Plans = [] };

    /// <summary>The chosen plan, if the teams can follow it now.</summary>
    public Plan Followable(MissionRow mission, Choice choice)
    {
        var held = PlanSet(choice.PlanSet);
        if (held.Stage.Mission != mission.Id)
            throw new InputException("planSet", $"Plan set {held.Id} belongs to mission {held.Stage.Mission}.");
        if (held.IsWhatIf)
            throw Refusal.Conflict("A what-if cannot be followed. Report its events as a disruption first.");
        if (held.Stage != mission.Stage)
        {
            string cause = held.Stage.Revision == mission.Stage.Revision ? "a disruption" : "an edit";
            throw Refusal.Conflict($"Plan set {held.Id} is outdated by {cause}. "
                + (mission.NewestSet is { } newest ? $"Choose from the newest, {newest}." : "Solve it again."));
        }
        return held.Set.Find($"{choice.Plan}");
    }
}
