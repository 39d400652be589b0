using System.Globalization;

namespace Regroup.Server;

// The exercise clock, and what each team was last told.
internal sealed partial class Tables
{
    public ExerciseClock? Clock(string mission) => sql.One(
        $"SELECT minute, since, speed FROM clocks WHERE mission = {mission}",
        row => new ExerciseClock(row.GetDouble(0), Time(row, 1), row.GetDouble(2)));

    public void SetClock(string mission, ExerciseClock clock)
    {
        string since = clock.Since.ToString("O", CultureInfo.InvariantCulture);
        sql.Run($"INSERT OR REPLACE INTO clocks VALUES ({mission}, {clock.Minute}, {since}, {clock.Speed})");
    }

    public void DeleteClock(string mission) => sql.Run($"DELETE FROM clocks WHERE mission = {mission}");

    public Dictionary<string, Visit[]> Told(string mission) => sql.All(
        $"SELECT team, orders FROM told WHERE mission = {mission}",
        row => (row.GetString(0), Wire.Deserialize<Visit[]>(row.GetString(1)))).ToDictionary();

    public Visit[]? Told(string mission, string team) => sql.One(
        $"SELECT orders FROM told WHERE mission = {mission} AND team = {team}",
        row => Wire.Deserialize<Visit[]>(row.GetString(0)));

    public void SetTold(string mission, string team, Visit[] visits) =>
        sql.Run($"INSERT OR REPLACE INTO told VALUES ({mission}, {team}, {Wire.Serialize(visits)})");

    /// <summary>The last entries of the history, the oldest first.</summary>
    public List<NewsView> News(string mission, int count) => sql.All(
        $"""
        SELECT * FROM (SELECT id, kind, text, team, plan_set, plan, topic FROM history WHERE mission = {mission}
            ORDER BY id DESC LIMIT {count}) ORDER BY id
        """,
        row => new NewsView(row.GetInt64(0), Enum.Parse<HistoryKind>(row.GetString(1)), row.GetString(2),
            Text(row, 3), Text(row, 4), Number(row, 5),
            Urgent: Topic(row, 6) is PhoneReportKind.Down or PhoneReportKind.Blocked
                || row.GetString(1) == nameof(HistoryKind.Refused)));
}
