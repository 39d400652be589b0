using System.Globalization;
using Microsoft.Data.Sqlite;
using Regroup.Formats;

namespace Regroup.Server;

/// <summary>Every statement that the server makes, within one transaction.</summary>
internal sealed partial class Tables(Sql sql)
{
    public List<MissionSummary> Missions() => sql.All(
        $"""
        SELECT m.id, name, teams, tasks, disruptions, time FROM missions m
        JOIN history h ON h.id = (SELECT max(id) FROM history WHERE mission = m.id) ORDER BY h.id DESC
        """,
        row => new MissionSummary(
            row.GetString(0), Text(row, 1), row.GetInt32(2), row.GetInt32(3), row.GetInt32(4), Time(row, 5)));

    public MissionRow? Mission(string id) => sql.One(
        $"""
        SELECT id, revision, disruptions, newest_set, chosen_set, chosen_plan,
            (SELECT max(id) FROM jobs WHERE mission = m.id AND state = {JobState.Queued}),
            (SELECT time FROM history WHERE mission = m.id ORDER BY id LIMIT 1)
        FROM missions m WHERE id = {id}
        """,
        row => new MissionRow(
            StageIn(row), Text(row, 3), Text(row, 4) is { } set ? new(set, row.GetInt32(5)) : null, Text(row, 6),
            Time(row, 7)));

    public Stage AddMission() => new(sql.Insert($"INSERT INTO missions DEFAULT VALUES"), Revision: 0, Disruptions: 0);

    public void DeleteMission(string id) => sql.Run($"DELETE FROM missions WHERE id = {id}");

    public void Revise(Stage stage, Draft draft)
    {
        var (id, revision, mission) = (stage.Mission, stage.Revision + 1, draft.Mission);
        var (remarks, file) = (Wire.Serialize(draft.Remarks), Wire.Serialize(mission));
        sql.Run($"INSERT INTO revisions VALUES ({id}, {revision}, {remarks}, {file})");
        sql.Run($"""
            UPDATE missions SET revision = {revision}, name = {mission.Name}, teams = {mission.Teams.Count},
                tasks = {mission.Tasks.Count}, newest_set = NULL WHERE id = {id}
            """);
    }

    public Draft? Revision(Stage stage) => sql.One(
        $"SELECT file, remarks FROM revisions WHERE mission = {stage.Mission} AND revision = {stage.Revision}",
        row => new Draft(MissionFile.Parse(row.GetString(0)), Wire.Deserialize<string[]>(row.GetString(1))));

    public void Choose(string mission, Choice? choice) =>
        sql.Run(
            $"UPDATE missions SET chosen_set = {choice?.PlanSet}, chosen_plan = {choice?.Plan} WHERE id = {mission}");

    /// <summary>
    /// A job stays queued here until it ends, so one that was running is taken up again after a restart.
    /// </summary>
    public string AddJob(string mission, JobKind kind, SearchRequest request) => sql.Insert(
        $"INSERT INTO jobs VALUES (NULL, {mission}, {kind}, {JobState.Queued}, {Wire.Serialize(request)}, NULL, NULL)");

    public JobView? Job(string id) => sql.One(
        $"SELECT id, mission, kind, state, plan_set, error FROM jobs WHERE id = {id}",
        row => new JobView(row.GetString(0), row.GetString(1), Enum.Parse<JobKind>(row.GetString(2)),
            Enum.Parse<JobState>(row.GetString(3)), null, Text(row, 4), Text(row, 5)));

    public List<(JobView Job, SearchRequest Request)> UnfinishedJobs() => sql.All(
        $"SELECT id, request FROM jobs WHERE state = {JobState.Queued} ORDER BY id",
        row => (Job(row.GetString(0))!, Wire.Deserialize<SearchRequest>(row.GetString(1))));

    public void EndJob(string id, JobState state, string? planSet = null, string? error = null) =>
        sql.Run($"UPDATE jobs SET state = {state}, plan_set = {planSet}, error = {error} WHERE id = {id}");

    public void SupersedeJobs(string mission) =>
        sql.Run(
            $"UPDATE jobs SET state = {JobState.Superseded} WHERE mission = {mission} AND state = {JobState.Queued}");

    public Receipt? Receipt(string mission, string key) => sql.One(
        $"SELECT fingerprint, plan_set, job, report FROM receipts WHERE mission = {mission} AND key = {key}",
        row => new Receipt(key, row.GetString(0), row.GetString(1), row.GetString(2), Number(row, 3)));

    public void AddReceipt(string mission, Receipt it) => sql.Run(
        $"INSERT INTO receipts VALUES ({mission}, {it.Key}, {it.Fingerprint}, {it.PlanSet}, {it.Job}, {it.Report})");

    public List<HistoryEntry> History(string mission) => sql.All(
        $"SELECT time, kind, text, plan_set, plan, report, team FROM history WHERE mission = {mission} ORDER BY id",
        row => new HistoryEntry(Time(row, 0), Enum.Parse<HistoryKind>(row.GetString(1)), row.GetString(2), Text(row, 3),
            Number(row, 4), Number(row, 5), Text(row, 6)));

    public bool HasRecorded(string mission, string text) =>
        sql.One($"SELECT 1 FROM history WHERE mission = {mission} AND text = {text} LIMIT 1", _ => true);

    /// <summary>By number, the reports that came from phones.</summary>
    public Dictionary<int, Call> Calls(string mission) => sql.All(
        $"""
        SELECT report, team, topic, said FROM history
        WHERE mission = {mission} AND report IS NOT NULL AND team IS NOT NULL
        """,
        row => (row.GetInt32(0), new Call(row.GetString(1), Topic(row, 2), Text(row, 3)))).ToDictionary();

    /// <param name="topic">What a report is about, as a phone would name it.</param>
    /// <param name="said">The team's own words.</param>
    public void Record(
        string mission, HistoryKind kind, string text, string? planSet = null, int? plan = null, int? report = null,
        string? team = null, PhoneReportKind? topic = null, string? said = null)
    {
        string time = DateTime.UtcNow.ToString("u", CultureInfo.InvariantCulture);
        sql.Run($"""
            INSERT INTO history VALUES
                (NULL, {mission}, {time}, {kind}, {text}, {planSet}, {plan}, {report}, {team}, {topic}, {said})
            """);
    }

    private static PhoneReportKind? Topic(SqliteDataReader row, int column) =>
        Text(row, column) is { } name ? Enum.Parse<PhoneReportKind>(name) : null;

    private static int? Number(SqliteDataReader row, int column) => row.IsDBNull(column) ? null : row.GetInt32(column);

    private static Stage StageIn(SqliteDataReader row) => new(row.GetString(0), row.GetInt32(1), row.GetInt32(2));

    private static string? Text(SqliteDataReader row, int column) =>
        row.IsDBNull(column) ? null : row.GetString(column);

    private static DateTimeOffset Time(SqliteDataReader row, int column) =>
        DateTimeOffset.Parse(row.GetString(column), CultureInfo.InvariantCulture);
}
