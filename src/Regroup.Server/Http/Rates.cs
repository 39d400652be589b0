using System.Net;
using System.Threading.RateLimiting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.RateLimiting;

namespace Regroup.Server;

/// <summary>
/// How fast requests may come. Each link has an allowance of its own, and each address has one for requests with the
/// token and one for the rest, so that nobody can use up the commander's.
/// </summary>
internal sealed class Rates(Guard guard, Links links)
{
    /// <summary>Reports wait for each other, and the commander's must not queue behind a heap from one phone.</summary>
    private static readonly ConcurrencyLimiterOptions Turns = new() { PermitLimit = 2, QueueLimit = 8 };

    public static TokenBucketRateLimiterOptions Commander { get; } = Allow(perSecond: 500, atOnce: 5000);

    public static TokenBucketRateLimiterOptions Phone { get; } = Allow(perSecond: 1, atOnce: 60);

    public static TokenBucketRateLimiterOptions Stranger { get; } = Allow(perSecond: 20, atOnce: 600);

    public RateLimiterOptions Options => new()
    {
        GlobalLimiter = PartitionedRateLimiter.CreateChained(
            PartitionedRateLimiter.Create<HttpContext, object>(http => LinkOf(http) is { } link
                ? RateLimitPartition.GetConcurrencyLimiter<object>(link, _ => Turns)
                : RateLimitPartition.GetNoLimiter<object>("")),
            PartitionedRateLimiter.Create<HttpContext, object>(AllowanceOf)),
        OnRejected = (context, _) =>
        {
            context.HttpContext.Response.Headers.RetryAfter = "1";
            throw new Refusal(HttpStatusCode.TooManyRequests, "Requests come too fast. Wait a second, and try again.");
        },
    };

    private static TokenBucketRateLimiterOptions Allow(int perSecond, int atOnce) =>
        new() { TokensPerPeriod = perSecond, ReplenishmentPeriod = TimeSpan.FromSeconds(1), TokenLimit = atOnce };

    private Link? LinkOf(HttpContext http) => links.Find(Guard.BearerOf(http.Request));

    private RateLimitPartition<object> AllowanceOf(HttpContext http)
    {
        if (LinkOf(http) is { } link)
            return RateLimitPartition.GetTokenBucketLimiter<object>(link, _ => Phone);
        bool isCommander = guard.IsCommander(http);
        return RateLimitPartition.GetTokenBucketLimiter<object>(
            (isCommander, http.Connection.RemoteIpAddress), _ => isCommander ? Commander : Stranger);
    }
}
