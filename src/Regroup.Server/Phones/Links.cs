using System.Buffers.Text;
using System.Security.Cryptography;
using Regroup.Formats;

namespace Regroup.Server;

/// <summary>Whom a key stands for.</summary>
internal sealed record Link(string Mission, string Team);

/// <summary>Gives each team the key to its own page, and takes it away.</summary>
internal sealed class Links(Repository repository, Func<IReadOnlyList<string>> addresses)
{
    public Link? Find(string? key) => key is null ? null : repository.Database.Read(tables => tables.Link(key));

    /// <summary>Makes a link for each team that has never had one.</summary>
    public LinksView Issue(string id) => Change(id, (tables, mission, teams) =>
    {
        foreach (string team in teams.Except(tables.LinkKeys(mission).Keys))
            tables.SetLink(new(mission, team), NewKey());
    });

    public LinksView Renew(string id, string? team) => Replace(id, team, isRevoked: false);

    public LinksView Revoke(string id, string? team) => Replace(id, team, isRevoked: true);

    private static string NewKey() => Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(18));

    private LinksView Replace(string id, string? team, bool isRevoked) => Change(id, (tables, mission, teams) =>
    {
        if (team is null)
            throw new InputException("team", "Name the team, as in ?team=Alpine%201.");
        if (!teams.Contains(team))
            throw Refusal.Missing("team", team);
        tables.SetLink(new(mission, team), NewKey(), isRevoked);
    });

    private LinksView Change(string id, Action<Tables, string, List<string>> change)
    {
        var own = addresses();
        lock (repository.Changing)
        {
            var row = repository.Mission(id);
            List<string> teams = [.. Roll.Teams(repository.Newest(row).Set).Select(team => team.Id)];
            var keys = repository.Database.Write(tables =>
            {
                change(tables, row.Id, teams);
                return tables.LinkKeys(row.Id);
            });
            return new(own, [.. teams.Where(keys.ContainsKey).Select(team => new LinkView(team, keys[team]))]);
        }
    }
}
