using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace Regroup.Server;

/// <summary>The commander's side of the teams' links.</summary>
internal sealed class LinkRoutes(Links links)
{
    public void Map(IEndpointRouteBuilder app)
    {
        var all = app.MapGroup("/api/missions/{id}/links").WithTags("Phones");
        all.MapPost("", links.Issue).Is("issueLinks", "List the teams' links, and make those that were never made.");
        all.MapPut("", links.Renew).Is("renewLink", "Give a team a new link. Its old one stops working.");
        all.MapDelete("", links.Revoke).Is("revokeLink", "Revoke a team's link.");
    }
}
