using System.Net;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Routing;

namespace Regroup.Server;

/// <summary>The routes of a team's page. They name no mission and no team: the link's key alone decides both.</summary>
internal sealed class PhoneRoutes(Links links, Phones phones)
{
    public const string Prefix = "/api/phone";

    private const int MostKilobytes = 8;

    public void Map(IEndpointRouteBuilder app)
    {
        // They need no token, since they ask for a key themselves.
        var own = app.MapGroup(Prefix).WithTags("Phones").AllowAnonymous();
        own.MapGet("orders", (HttpRequest request) => phones.OrdersOf(LinkOf(request)))
            .Is("getPhoneOrders", "Get the orders of the team whose link this is.");
        own.MapPost("reports", Report).Takes<PhoneReport>()
            .Is("reportByPhone", "Apply a team's report on itself once, and repair the plan.");
    }

    private async Task<PhoneReceipt> Report(HttpRequest request)
    {
        var link = LinkOf(request);
        request.HttpContext.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize =
            MostKilobytes << 10;
        try
        {
            return phones.Take(link, PhoneReports.Read(await request.Bytes()));
        }
        catch (BadHttpRequestException bad) when (bad.StatusCode == StatusCodes.Status413PayloadTooLarge)
        {
            throw new Refusal(HttpStatusCode.RequestEntityTooLarge, $"A report has {MostKilobytes} kB at most.");
        }
    }

    private Link LinkOf(HttpRequest request)
    {
        if (links.Find(Guard.BearerOf(request)) is { } link)
            return link;
        request.HttpContext.Response.Headers.WWWAuthenticate = "Bearer";
        throw new Refusal(HttpStatusCode.Unauthorized,
            "This link is revoked or incomplete. Ask the command post for your team's code.");
    }
}
