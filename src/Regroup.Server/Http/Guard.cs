using System.Net;
using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Http;

namespace Regroup.Server;

/// <summary>Keeps out other sites that are open in the same browser and, with a token, whoever lacks it.</summary>
/// <param name="token">Null only if the server listens on loopback alone.</param>
internal sealed class Guard(string? token, string? tileOrigin)
{
    private const string Bearer = "Bearer ";

    private readonly string policy = "default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self'; "
        + $"connect-src 'self'; manifest-src 'self'; {$"img-src 'self' data: blob: {tileOrigin}".TrimEnd()}; "
        + "base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

    public static string? BearerOf(HttpRequest request) => request.Headers.Authorization is [{ } shown]
        && shown.StartsWith(Bearer, StringComparison.OrdinalIgnoreCase) ? shown[Bearer.Length..] : null;

    public bool IsCommander(HttpContext http) =>
        token is null || IsToken(http.Request.Cookies[CookieOf(http)]) || IsToken(BearerOf(http.Request));

    public Task Check(HttpContext http, RequestDelegate next)
    {
        var (request, headers) = (http.Request, http.Response.Headers);
        headers.ContentSecurityPolicy = policy;
        headers.XContentTypeOptions = "nosniff";
        headers.CacheControl = "no-store";
        headers["Referrer-Policy"] = "strict-origin";

        // Another site's name can be made to point at this computer, and its pages would then pass for ours.
        if (token is null && !IsLoopback(request.Host.Host))
            throw new Refusal(HttpStatusCode.Forbidden,
                "This server answers only to 'localhost' and '127.0.0.1'. For other names, start it with --token.");
        if (IsFromAnotherSite(request))
            throw new Refusal(HttpStatusCode.Forbidden, "Pages of other sites may not use this server.");
        if (token is null)
            return next(http);

        if (request.Path == "/" && IsToken(request.Query["token"]))
        {
            http.Response.Cookies.Append(CookieOf(http), token, new()
            {
                HttpOnly = true,
                Secure = request.IsHttps,
                SameSite = SameSiteMode.Lax,
                MaxAge = TimeSpan.FromDays(30),
            });
            http.Response.Redirect("/");
            return Task.CompletedTask;
        }
        if (http.GetEndpoint()?.Metadata.GetMetadata<IAllowAnonymous>() is not null || IsCommander(http))
            return next(http);
        headers.WWWAuthenticate = Bearer.TrimEnd();
        throw new Refusal(HttpStatusCode.Unauthorized, "This server needs its token. Open the whole address that it "
            + "printed when it started, or send 'Authorization: Bearer' and the token.");
    }

    /// <summary>Cookies do not tell ports apart, and two servers may share a computer.</summary>
    private static string CookieOf(HttpContext http) => $"regroup-{http.Connection.LocalPort}";

    private static bool IsLoopback(string host) => host.Equals("localhost", StringComparison.OrdinalIgnoreCase)
        || (IPAddress.TryParse(host, out var address) && IPAddress.IsLoopback(address));

    /// <summary>A link from elsewhere may open the console or a team's page, and nothing more.</summary>
    private static bool IsFromAnotherSite(HttpRequest request) => request.Headers.Origin is [var origin, ..]
        ? !string.Equals(origin, $"http://{request.Host}", StringComparison.OrdinalIgnoreCase)
            && !string.Equals(origin, $"https://{request.Host}", StringComparison.OrdinalIgnoreCase)
        : request.Headers["Sec-Fetch-Site"] is ["cross-site" or "same-site"]
            && request.Path.Value is not ("/" or "/phone");

    private bool IsToken(string? shown) =>
        CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(shown ?? ""), Encoding.UTF8.GetBytes(token!));
}
