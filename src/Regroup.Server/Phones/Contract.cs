namespace Regroup.Server;

/// <param name="Addresses">Where phones may reach this server, the likeliest first. None on loopback.</param>
internal sealed record LinksView(IReadOnlyList<string> Addresses, IReadOnlyList<LinkView> Links);

/// <param name="Key">The team's page is at /phone#KEY. Null once it is revoked.</param>
internal sealed record LinkView(string Team, string? Key);
