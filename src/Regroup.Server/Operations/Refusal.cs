using System.Net;
using Regroup.Formats;

namespace Regroup.Server;

/// <summary>A request that is not carried out, for another reason than bad input.</summary>
/// <param name="message">Why, and what to do instead.</param>
internal sealed class Refusal(HttpStatusCode status, string message) : Exception(message)
{
    public HttpStatusCode Status => status;

    public static Refusal Missing(string noun, string id, string advice = "") =>
        new(HttpStatusCode.NotFound, $"There is no {noun} '{FileError.Excerpt(id)}'.{advice}");

    public static Refusal Conflict(string message) => new(HttpStatusCode.Conflict, message);
}
