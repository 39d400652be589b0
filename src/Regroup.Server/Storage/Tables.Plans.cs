using Regroup.Formats;

namespace Regroup.Server;

// Plan sets. A log is a chain of rows, each naming the one before, so that sets share what their logs have in common.
internal sealed partial class Tables
{
    /// <summary>Makes it the newest, and brings the mission to its stage.</summary>
    /// <param name="log">The row of its log's last entry, or 0 for an empty log.</param>
    public string AddPlanSet(Stage stage, PlanSet set, PackedPlanSet packed, long log)
    {
        string id = sql.Insert($"""
            INSERT INTO plan_sets VALUES
                (NULL, {stage.Mission}, {stage.Revision}, {stage.Disruptions}, {packed.File}, {log}, {packed.Spare})
            """);
        sql.Run($"""
            UPDATE missions SET newest_set = {id}, disruptions = {stage.Disruptions}, teams = {Roll.Teams(set).Count()},
                tasks = {Roll.Tasks(set).Count()} WHERE id = {stage.Mission}
            """);
        return id;
    }

    public PlanSetRow? PlanSet(string id) => sql.One(
        $"SELECT mission, revision, disruptions, file, spare, log FROM plan_sets WHERE id = {id}",
        row => new PlanSetRow(StageIn(row),
            new(row.GetFieldValue<byte[]>(3), row.IsDBNull(4) ? null : row.GetFieldValue<byte[]>(4)),
            row.IsDBNull(5) ? null : row.GetInt64(5)));

    /// <summary>
    /// Gives up the spare plans of the oldest outdated sets beyond so many bytes, unless one was adopted from them.
    /// </summary>
    public void ThinPlanSets(Stage present, long mostBytes) => sql.Run($"""
        UPDATE plan_sets SET spare = NULL WHERE id IN (
            SELECT id FROM (
                SELECT id, sum(length(spare)) OVER (ORDER BY id DESC) AS newer FROM plan_sets
                WHERE mission = {present.Mission} AND spare IS NOT NULL AND disruptions < {present.Disruptions}
                    AND id NOT IN (SELECT plan_set FROM history WHERE mission = {present.Mission} AND plan IS NOT NULL))
            WHERE newer > {mostBytes})
        """);

    public long AddLogEntry(string mission, long before, byte[] entry) =>
        long.Parse(sql.Insert($"INSERT INTO log_entries VALUES (NULL, {mission}, {before}, {entry})"), null);

    /// <summary>The chain that ends with that row, from its beginning.</summary>
    public List<(long Row, byte[] Entry)> Log(long last) => sql.All(
        $"""
        WITH RECURSIVE chain AS (
            SELECT id, before, entry FROM log_entries WHERE id = {last}
            UNION ALL SELECT e.id, e.before, e.entry FROM log_entries e JOIN chain ON e.id = chain.before)
        SELECT id, entry FROM chain ORDER BY id
        """,
        row => (row.GetInt64(0), row.GetFieldValue<byte[]>(1)));
}
