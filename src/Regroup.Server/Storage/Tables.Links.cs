namespace Regroup.Server;

// The teams' links. A revoked one keeps its row, so that its team gets no other until the commander says so.
internal sealed partial class Tables
{
    /// <summary>Put before a key that is revoked. No key has a space.</summary>
    private const string Revoked = "revoked ";

    /// <summary>Null for a key that is unknown or revoked.</summary>
    public Link? Link(string key) => key.StartsWith(Revoked, StringComparison.Ordinal) ? null : sql.One(
        $"SELECT mission, team FROM links WHERE key = {key}", row => new Link(row.GetString(0), row.GetString(1)));

    /// <summary>By team. A revoked key is null.</summary>
    public Dictionary<string, string?> LinkKeys(string mission) => sql.All(
        $"SELECT team, iif(key LIKE {Revoked + "%"}, NULL, key) FROM links WHERE mission = {mission}",
        row => (row.GetString(0), Text(row, 1))).ToDictionary();

    public void SetLink(Link link, string key, bool isRevoked = false) =>
        sql.Run($"REPLACE INTO links VALUES ({(isRevoked ? Revoked + key : key)}, {link.Mission}, {link.Team})");
}
