using System.Runtime.CompilerServices;
using Regroup.Formats;

namespace Regroup.Server;

/// <summary>Writes and reads plan sets. A report adds its own entry to the database, and not the whole log.</summary>
internal sealed class PlanStore(Database database)
{
    /// <summary>For each mission, of its outdated plan sets.</summary>
    public const long MostSpareBytes = 16 << 20;

    private readonly ConditionalWeakTable<LogEntry, object> rowOf = [];

    /// <summary>Stores the set as the mission's newest, together with whatever else belongs to the change.</summary>
    /// <param name="also">Is given the set's id.</param>
    public T Add<T>(Stage stage, PlanSet set, PackedPlanSet packed, Func<Tables, string, T> also) =>
        Add(_ => stage, set, packed, (tables, _, id) => also(tables, id));

    /// <param name="stageIn">For a mission that is made in the same transaction.</param>
    public T Add<T>(Func<Tables, Stage> stageIn, PlanSet set, PackedPlanSet packed, Func<Tables, Stage, string, T> also)
    {
        int stored = set.Log.Count;
        object? known = null;
        while (stored > 0 && !rowOf.TryGetValue(set.Log[stored - 1], out known))
            stored--;

        List<long> rows = [(long?)known ?? 0];
        var result = database.Write(tables =>
        {
            var stage = stageIn(tables);
            for (int i = stored; i < set.Log.Count; i++)
            {
                var written = WrittenEntry.Shortened(set.Log[i], i > 0 ? set.Log[i - 1] : null);
                rows.Add(tables.AddLogEntry(stage.Mission, rows[^1], PackedPlanSet.Pack(LogJson.Entry, written)));
            }
            string id = tables.AddPlanSet(stage, set, packed, rows[^1]);
            tables.ThinPlanSets(stage, MostSpareBytes);
            return also(tables, stage, id);
        });
        // Only now are the rows sure to exist.
        for (int i = stored; i < set.Log.Count; i++)
            rowOf.AddOrUpdate(set.Log[i], rows[i - stored + 1]);
        return result;
    }

    /// <exception cref="InputException">What is stored has faults.</exception>
    public Replayed Read(PlanSetRow row, Func<Mission> mission)
    {
        if (row.Log is not { } last)
        {
            var whole = JsonSource.Read(null, row.Packed.File, DocumentKind.Plans, PlanSetJson.Read);
            return new(whole, Faults.Refuse(whole, null, _ => Repository.Damaged));
        }

        List<LogEntry> log = [];
        foreach (var (id, packed) in database.Read(tables => tables.Log(last)))
        {
            log.Add(PackedPlanSet.Unpack(LogJson.Entry, packed).After(log.LastOrDefault())
                ?? throw new InputException("", Repository.Damaged));
            rowOf.AddOrUpdate(log[^1], id);
        }
        // Each entry was verified before it was stored, and to do so again would make a long log slow to open.
        var set = row.Packed.Unpack(mission(), log);
        var situation = Replay.Trusting(set.Mission, log);
        return Verifier.Verify(set, situation, Environment.ProcessorCount) is [var fault, ..]
            ? throw new InputException([new("", $"{fault}"), new("", Repository.Damaged)])
            : new(set, situation);
    }
}
