using System.Net;
using System.Threading.RateLimiting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.RateLimiting;

namespace Regroup.Server;

/// <summary>
/// How fast requests may come. Each link has an allowance of its own, and each address has one for requests with the
/// token and one for the rest, so that nobody can use up the commander's.
/// </summary>
internal sealed class RequestRates(Guard guard, Links links)
{
    /// <summary>Reports wait for each other, and the commander's must not queue behind a heap from one phone.</summary>
    private static readonly ConcurrencyLimiterOptions Turns = new() { PermitLimit = 2, QueueLimit = 8 };

    private static readonly TokenBucketRateLimiterOptions
        Commander = Allow(perSecond: 10_000, atOnce: 100_000),
        Phone = Allow(perSecond: 3, atOnce: 60),
        Stranger = Allow(perSecond: 20, atOnce: 600);

    public RateLimiterOptions Options => new()
    {
        GlobalLimiter = PartitionedRateLimiter.CreateChained(
            PartitionedRateLimiter.Create<HttpContext, object>(http => KeyOf(http) is { } key
                ? RateLimitPartition.GetConcurrencyLimiter<object>(key, _ => Turns)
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

    /// <summary>By key, so that a team's new link does not suffer for whoever had its old one.</summary>
    private string? KeyOf(HttpContext http) =>
        Guard.BearerOf(http.Request) is var key && links.Find(key) is not null ? key : null;

    private RateLimitPartition<object> AllowanceOf(HttpContext http)
    {
        if (KeyOf(http) is { } key)
            return RateLimitPartition.GetTokenBucketLimiter<object>(key, _ => Phone);
        bool isCommander = guard.IsCommander(http);
        return RateLimitPartition.GetTokenBucketLimiter<object>(
            (isCommander, http.Connection.RemoteIpAddress), _ => isCommander ? Commander : Stranger);
    }
}
